package org.curvedesk.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.sl.extractor.SlideShowExtractor;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.chart.XDDFAreaChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.curvedesk.analysis.Results;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.Report;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class ExportTest {
    private static final Study STUDY = Studies.rich("dns", "random-walk");
    private static final Report REPORT = Report.of(STUDY, new Results(), LocalDate.of(2026, 1, 2), Progress.NONE);
    /** The names as they must come back: only the control character is replaced. */
    private static final List<String> NAMES =
            Studies.NAMES.stream().map(name -> name.replace('\u0001', '\uFFFD')).toList();

    @TempDir
    Path folder;

    private static Exhibit exhibit(String name) {
        return REPORT.sections().stream()
                .flatMap(section -> section.items().stream())
                .map(Report.Item::exhibit)
                .filter(each -> each.caption().name().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private static Figure fans() {
        return REPORT.sections().stream()
                .flatMap(section -> section.items().stream())
                .map(Report.Item::exhibit)
                .filter(exhibit -> exhibit.caption().name().equals("strategy-fans"))
                .map(Figure.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyKindOfOfficeFileFollowsTheSchemas() throws Exception {
        for (ReportFormat format : List.of(ReportFormat.WORD, ReportFormat.POWERPOINT, ReportFormat.EXCEL)) {
            assertThat(OfficeSchemas.faults(saved(format).readAllBytes())).isEmpty();
        }
        Path book = folder.resolve("book.xlsx");
        ExcelBook.save(exhibit("side-by-side").table(), book);
        assertThat(OfficeSchemas.faults(Files.readAllBytes(book))).isEmpty();
        LedgerBook.save(new Results().on(STUDY, Progress.NONE).get(CostAnalyses.LEDGER), book);
        assertThat(OfficeSchemas.faults(Files.readAllBytes(book))).isEmpty();
    }

    private InputStream saved(ReportFormat format) throws IOException {
        Path file = folder.resolve("report" + format.ending());
        format.save(REPORT, file, Progress.NONE);
        return new ByteArrayInputStream(Files.readAllBytes(file));
    }

    private static void assertWhole(String text) {
        String cost = exhibit("headlines").table().columns().get(2).cell(0).shown();
        assertThat(text.replaceAll("\\s+", " "))
                .containsSubsequence(
                        "Headline figures",
                        "=1+1: expected cost in 2026/27",
                        cost,
                        "Fitted curves, 31 Mar 2015",
                        "SHA-256",
                        "144 dates from 2010-10-31",
                        "seed 42",
                        "Parameters");
    }

    @Test
    void wordKeepsTheText() throws IOException {
        try (XWPFDocument document = new XWPFDocument(saved(ReportFormat.WORD))) {
            String text = new XWPFWordExtractor(document).getText();
            assertWhole(text);
            assertThat(text).contains(NAMES);
            assertThat(document.getAllPictures()).isEmpty();
            assertThat(document.getCharts()).hasSize(4);
        }
    }

    @Test
    void powerPointKeepsTheTextAndStaysOnItsSlides() throws IOException {
        try (XMLSlideShow show = new XMLSlideShow(saved(ReportFormat.POWERPOINT))) {
            String text = new SlideShowExtractor<>(show).getText();
            assertWhole(text);
            assertThat(text).contains(NAMES);
            assertThat(show.getSlides().stream().flatMap(slide -> slide.getShapes().stream()))
                    .allMatch(shape -> new Rectangle2D.Double(0, 0, 960, 540).contains(shape.getAnchor()));
        }
    }

    @Test
    void aPdfHasTextAndNoPictures() throws IOException {
        byte[] bytes = saved(ReportFormat.PDF).readAllBytes();
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertWhole(new PDFTextStripper().getText(pdf));
        }
        assertThat(new String(bytes, java.nio.charset.StandardCharsets.ISO_8859_1))
                .doesNotContain("/Subtype /Image");
    }

    @Test
    void excelHasNumbersDatesAndNoFormulaFromText() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(saved(ReportFormat.EXCEL))) {
            List<Cell> cells = cells(book.getSheet("side-by-side"));
            assertThat(cells).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
            assertThat(cells.stream()
                            .filter(cell -> cell.getCellType() == CellType.STRING)
                            .map(Cell::getStringCellValue))
                    .containsAll(NAMES);
            Value.Uncertain absolute = (Value.Uncertain)
                    exhibit("side-by-side").table().columns().get(3).cell(0);
            assertThat(cells.stream()
                            .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                            .map(Cell::getNumericCellValue))
                    .containsSequence(absolute.value().value(), absolute.error().value());
            assertThat(cells(book.getSheet("fan-5Y")).stream()
                            .filter(cell ->
                                    cell.getCellType() == CellType.NUMERIC && DateUtil.isCellDateFormatted(cell))
                            .map(cell -> cell.getLocalDateTimeCellValue().toLocalDate()))
                    .contains(LocalDate.of(2015, 3, 31));
        }
    }

    @Test
    void anExcelFanStacksUpToTheEdgesOfItsBands() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(saved(ReportFormat.EXCEL))) {
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            XSSFSheet sheet = book.getSheet("fan-5Y");
            XDDFChartData areas = sheet.getDrawingPatriarch().getCharts().get(0).getChartSeries().stream()
                    .filter(XDDFAreaChartData.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            List<Series> bands = ((Figure) exhibit("fan-5Y"))
                    .series().stream().filter(series -> series.mark().isBand()).toList();
            assertThat(areas.getSeriesCount()).isEqualTo(8);
            double height = 0;
            for (int layer = 0; layer < areas.getSeriesCount(); layer++) {
                CellRangeAddress range = CellRangeAddress.valueOf(
                        areas.getSeries(layer).getValuesData().getDataRangeReference());
                height += sheet.getRow(range.getLastRow())
                        .getCell(range.getFirstColumn())
                        .getNumericCellValue();
                Series band = bands.get(layer / 2);
                assertThat(height)
                        .isCloseTo(layer % 2 == 0 ? band.y(band.size() - 1) : band.top(band.size() - 1), within(1e-12));
            }
        }
    }

    private static List<Cell> cells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        for (Row row : sheet) {
            row.forEach(cells::add);
        }
        return cells;
    }

    @Test
    void aChartHasItsChosenSizeInEveryFormat() throws Exception {
        ChartImage image = new ChartImage(fans(), null, new ChartLayout(25.4, 12.7, true, "Source: ours"));
        Stream.of(ChartImage.Format.values()).forEach(format -> image.save(format, folder.resolve(format.name())));
        assertThat(ImageIO.read(folder.resolve("PNG").toFile()))
                .returns(3000, BufferedImage::getWidth)
                .returns(1500, BufferedImage::getHeight)
                .returns(-1, png -> png.getRGB(0, 0));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("PDF").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(720);
            assertThat(new PDFTextStripper().getText(pdf)).contains("=1+1", "Source: ours");
        }
        Element svg = svg(folder.resolve("SVG"));
        assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 720 360");
        assertThat(svg.getTextContent())
                .contains(NAMES)
                .contains(fans().caption().title(), "Source: ours");
        new ChartImage(fans(), null, new ChartLayout(16, 9, false, ""))
                .save(ChartImage.Format.SVG, folder.resolve("bare"));
        assertThat(svg(folder.resolve("bare")).getTextContent())
                .doesNotContain(fans().caption().title(), "Source");
    }

    private static Element svg(Path file) throws Exception {
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return parser.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    }

    @Test
    void aDanishCsvHasCommasInItsNumbersOnly() throws IOException {
        Table table = new Table(
                new Caption("t", "", ""),
                1,
                List.of(
                        new Table.Column("=a", "A", false, row -> new Value.Text(" =1.5; æ", "")),
                        new Table.Column("b", "B", true, row -> new Value.Quantity(-1234.5, 1))));
        TableText.saveCsv(table, CsvStyle.of(Locale.forLanguageTag("da")), folder.resolve("t.csv"));
        assertThat(Files.readString(folder.resolve("t.csv"))).isEqualTo("\uFEFF'=a;b\n\"' =1.5; æ\";-1234,5\n");
        assertThat(TableText.tabbed(table, ',')).isEqualTo("A\tB\n' =1.5; æ\t-1234,5\n");
    }

    @Test
    void aWideTableLosesNoColumnOnANarrowPage() {
        Table table = exhibit("side-by-side").table().withErrorsApart();
        List<TablePart> parts = TablePart.of(table, 300, 8);
        assertThat(parts).hasSizeGreaterThan(1).allSatisfy(part -> {
            assertThat(part.heading().cells()).startsWith("Model", "Strategy");
            assertThat(part.widths().stream().mapToDouble(width -> width).sum()).isCloseTo(300, within(1e-9));
        });
        assertThat(parts.stream()
                        .flatMap(part -> part.heading().cells().stream())
                        .distinct())
                .containsExactlyElementsOf(
                        table.columns().stream().map(Table.Column::heading).toList());
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void aCancelledReportLeavesNoFile(ReportFormat format) {
        Progress late = new Progress() {
            private double done;

            @Override
            public void report(double fraction, String message) {
                done = fraction;
            }

            @Override
            public boolean cancelled() {
                return done > 0;
            }
        };
        assertThatThrownBy(() -> format.save(REPORT, folder.resolve("r"), late))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
