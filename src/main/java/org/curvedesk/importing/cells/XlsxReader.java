package org.curvedesk.importing.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Streams the sheets of an .xlsx or .xlsm workbook. POI's own sheet handler gives only formatted, rounded text. */
final class XlsxReader {
    private final ReadOnlySharedStringsTable strings;
    private final @Nullable StylesTable styles;
    private final Set<String> hiddenSheets = new HashSet<>();
    private boolean from1904;
    private final Map<String, Cell.Kind> kindsByStyle = new HashMap<>();

    private XlsxReader(OPCPackage archive, XSSFReader parts)
            throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        strings = new ReadOnlySharedStringsTable(archive, false);
        styles = parts.getStylesTable();
        try (InputStream workbook = parts.getWorkbookData()) {
            readSettings(XMLHelper.newXMLInputFactory().createXMLStreamReader(workbook));
        }
    }

    static List<Sheet> read(SourceFile file, Progress progress) throws IOException {
        try {
            OPCPackage archive = OPCPackage.open(GuardedArchive.open(file));
            try {
                XSSFReader parts = new XSSFReader(archive);
                XlsxReader reader = new XlsxReader(archive, parts);
                List<Sheet> sheets = new ArrayList<>();
                Limits.Budget budget = new Limits.Budget(file.name());
                XSSFReader.SheetIterator each = parts.getSheetIterator();
                while (each.hasNext()) {
                    try (CappedStream xml = new CappedStream(
                            each.next(),
                            Limits.ROW_CHARACTERS,
                            () -> Limits.exceeded(file.name(), "characters in one row", Limits.ROW_CHARACTERS))) {
                        Sheet sheet = Sheet.ofWorkbook(file.name(), each.getSheetName(), reader.from1904, budget);
                        reader.fill(sheet, xml, progress);
                        if (reader.hiddenSheets.contains(each.getSheetName())) {
                            sheet.hide();
                        }
                        sheets.add(sheet);
                    }
                }
                return sheets;
            } finally {
                archive.revert();
            }
        } catch (OpenXML4JException | SAXException | XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void readSettings(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("workbookPr")) {
                String flag = xml.getAttributeValue(null, "date1904");
                from1904 |= "1".equals(flag) || "true".equals(flag);
            } else if (element.equals("sheet")
                    && !Objects.requireNonNullElse(xml.getAttributeValue(null, "state"), "visible")
                            .equals("visible")) {
                hiddenSheets.add(xml.getAttributeValue(null, "name"));
            }
        }
    }

    private void fill(Sheet sheet, CappedStream bytes, Progress progress) throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(bytes);
        List<Cell> cells = new ArrayList<>();
        int row = 0;
        int column = -1;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
                String number = xml.getAttributeValue(null, "r");
                row = number == null ? row + 1 : Integer.parseInt(number);
                column = -1;
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("c")) {
                String address = xml.getAttributeValue(null, "r");
                column = address == null ? column + 1 : columnOf(address);
                WorkbookReader.put(cells, column, cell(xml));
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("row")) {
                progress.stopIfCancelled();
                sheet.add(row, cells);
                cells.clear();
                bytes.renew();
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("sheetData")) {
                return;
            }
        }
    }

    private static int columnOf(String address) {
        int letters = 0;
        while (letters < Math.min(3, address.length()) && Character.isLetter(address.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(address.substring(0, letters));
    }

    /** Reads from a cell's start tag to its end tag. */
    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String style = xml.getAttributeValue(null, "s");
        StringBuilder value = new StringBuilder();
        String formula = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                if (xml.getLocalName().equals("f")) {
                    formula = xml.getElementText();
                } else if (xml.getLocalName().equals("v") || xml.getLocalName().equals("t")) {
                    value.append(xml.getElementText());
                }
            }
        }
        if (formula != null
                && type.equals("n")
                && WorkbookReader.isUnavailable(formula, value.isEmpty() ? 0 : Double.parseDouble(value.toString()))) {
            return Cell.ofText("#N/A");
        }
        if (value.isEmpty()) {
            return formula != null && type.equals("n") ? Cell.ofText("a formula with no saved value") : Cell.EMPTY;
        }
        return switch (type) {
            case "n" -> number(Double.parseDouble(value.toString()), style);
            case "s" ->
                Cell.ofText(
                        strings.getItemAt(Integer.parseInt(value.toString())).getString());
            case "b" -> Cell.ofText(value.charAt(0) == '1' ? "true" : "false");
            case "e" -> Cell.ofText("#N/A");
            default -> Cell.ofText(value.toString());
        };
    }

    private Cell number(double value, @Nullable String styleIndex) {
        return WorkbookReader.number(
                value,
                styleIndex == null ? Cell.Kind.NUMBER : kindsByStyle.computeIfAbsent(styleIndex, this::kindOf),
                from1904);
    }

    private Cell.Kind kindOf(String styleIndex) {
        XSSFCellStyle style = styles == null ? null : styles.getStyleAt(Integer.parseInt(styleIndex));
        return style == null ? Cell.Kind.NUMBER : WorkbookReader.kindOf(style);
    }
}
