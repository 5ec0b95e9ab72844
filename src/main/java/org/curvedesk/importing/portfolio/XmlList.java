package org.curvedesk.importing.portfolio;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.TextEncoding;
import org.curvedesk.instrument.InstrumentType;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Lays out XML with one element a security as a table. What the elements around them say becomes titles. */
final class XmlList {
    private static final Pattern XML =
            Pattern.compile("(?is)\\s*<(?!!doctype html|html|head|body|table|meta)[?!\\p{L}].*");
    private static final int MOST_CHARACTERS = 30_000_000;

    private final Set<Element> securities = new LinkedHashSet<>();
    private final Map<String, Boolean> maturityNames = new HashMap<>();
    private final List<String> headings = new ArrayList<>();
    private final Sheet sheet;
    private int elements;

    private XmlList(String file) {
        sheet = Sheet.rearranged(file, null, ',', number -> number == 0 ? "the field names" : "element " + number);
    }

    /** Empty if the file is not XML. */
    static Optional<Sheet> read(SourceFile file) {
        if (file.isWorkbook()) {
            return Optional.empty();
        }
        try (BufferedReader text = TextEncoding.open(file)) {
            char[] start = new char[500];
            StringBuilder xml = new StringBuilder().append(start, 0, Math.max(0, text.read(start)));
            if (!XML.matcher(xml).matches()) {
                return Optional.empty();
            }
            for (int count = text.read(start); count > 0; count = text.read(start)) {
                if (xml.append(start, 0, count).length() > MOST_CHARACTERS) {
                    throw new InputException(file.name() + ": the XML is beyond the limit of 30 million characters");
                }
            }
            return Optional.of(
                    new XmlList(file.name()).table(parse(xml.toString().stripLeading())));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException(
                    file.name()
                            + ": the XML is damaged, or has a DOCTYPE, which is never read; download it again or remove that line ("
                            + e.getMessage() + ")",
                    e);
        }
    }

    private static Element parse(String xml) throws ParserConfigurationException, IOException, SAXException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        // Without a document type there can be no entity, external or not.
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        factory.setAttribute("jdk.xml.maxElementDepth", "50");
        factory.setNamespaceAware(true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler()); // which throws and does not print
        return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    }

    private Sheet table(Element root) {
        find(root);
        if (securities.isEmpty()) {
            // No field is known as a maturity, so the user will map those of the commonest element.
            descendants(root)
                    .filter(element -> fields(element).size() > 2)
                    .collect(Collectors.groupingBy(Element::getLocalName, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .max(Comparator.comparingInt(List::size))
                    .ifPresent(securities::addAll);
        }
        if (securities.isEmpty() || root.getLocalName().equals("Workbook")) {
            throw new InputException(
                    sheet.source() + ": this XML does not have one element a security; save it from Excel as .xlsx");
        }
        securities.stream()
                .flatMap(each -> row(each).keySet().stream())
                .distinct()
                .forEach(headings::add);
        // The UK Debt Management Office's XML alone leaves out the unit that its other editions state.
        if (securities.iterator().next().getLocalName().equals("View_GILTS_IN_ISSUE")) {
            sheet.add(0, List.of(Cell.ofText("The UK Debt Management Office's report, in £ million")));
        }
        title(root, false);
        sheet.add(0, headings.stream().map(Cell::ofText).toList());
        children(root).forEach(this::write);
        return sheet;
    }

    /** A security is the outermost element that holds one maturity, unless it only wraps another. */
    private void find(Element parent) {
        for (Element child : children(parent)) {
            boolean wrapper = children(child).stream().anyMatch(inner -> maturities(inner) == 1 && isWhole(inner));
            if (maturities(child) == 1 && fields(child).size() > 1 && !wrapper) {
                securities.add(child);
            } else {
                find(child);
            }
        }
    }

    private static boolean isWhole(Element element) {
        return fields(element).keySet().stream().anyMatch(PortfolioField.NOTIONAL::isNamedBy);
    }

    private long maturities(Element element) {
        return Stream.concat(Stream.of(element), descendants(element))
                .filter(each -> Stream.concat(
                                attributes(each).keySet().stream(),
                                children(each).stream().map(Element::getLocalName))
                        .anyMatch(name -> maturityNames.computeIfAbsent(name, PortfolioField.MATURITY::isNamedBy)))
                .count();
    }

    private void write(Element element) {
        if (securities.contains(element)) {
            Map<String, String> row = row(element);
            sheet.add(
                    ++elements,
                    headings.stream()
                            .map(name -> Cell.ofText(row.getOrDefault(name, "")))
                            .toList());
        } else if (holdsSecurities(element)) {
            title(element, true);
            children(element).forEach(this::write);
        }
    }

    private void title(Element group, boolean named) {
        Map<String, String> said = attributes(group);
        for (Element child : children(group)) {
            if (!holdsSecurities(child)) {
                fields(child)
                        .forEach((name, value) -> said.put(
                                name.startsWith(child.getLocalName()) ? name : child.getLocalName() + " " + name,
                                value));
            }
        }
        if (named && TypeWords.inText(group.getLocalName()).isPresent()) {
            sheet.add(++elements, List.of(Cell.ofText(group.getLocalName())));
        }
        said.forEach((name, value) -> sheet.add(named ? ++elements : 0, List.of(Cell.ofText(name + ": " + value))));
    }

    private boolean holdsSecurities(Element element) {
        return securities.contains(element) || descendants(element).anyMatch(securities::contains);
    }

    /** An element's own name counts where it says more than "bond". */
    private static Map<String, String> row(Element security) {
        Map<String, String> row = fields(security);
        TypeWords.ofCell(security.getLocalName())
                .filter(type -> type != InstrumentType.FIXED)
                .ifPresent(type -> row.put("element", security.getLocalName()));
        return row;
    }

    /** The attributes and texts of an element and of all within it. */
    private static Map<String, String> fields(Element element) {
        Map<String, String> fields = attributes(element);
        List<Element> children = children(element);
        if (children.isEmpty() && !element.getTextContent().isBlank()) {
            fields.put(element.getLocalName(), element.getTextContent().strip());
        }
        for (Element child : children) {
            fields(child).forEach((name, value) -> {
                boolean qualifies = child.hasAttribute(name)
                        && child.hasChildNodes()
                        && children(child).isEmpty();
                String key = qualifies ? name + " of " + child.getLocalName() : name;
                fields.put(fields.containsKey(key) ? key + " #" + fields.size() + "b" : key, value);
            });
        }
        return fields;
    }

    private static Map<String, String> attributes(Element element) {
        Map<String, String> found = new LinkedHashMap<>();
        NamedNodeMap all = element.getAttributes();
        IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(each -> !String.valueOf(each.getNamespaceURI()).contains("w3.org"))
                .forEach(each -> found.put(each.getLocalName(), each.getNodeValue()));
        return found;
    }

    private static List<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static Stream<Element> descendants(Element parent) {
        return children(parent).stream().flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
    }
}
