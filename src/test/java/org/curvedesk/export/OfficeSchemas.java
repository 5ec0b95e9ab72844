package org.curvedesk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Checks every part of an Office file, and of the workbooks in it, against the transitional schemas of ECMA-376 as POI
 * ships them. Those of a package's content types and core properties are not among them, and are restated in resources.
 */
public final class OfficeSchemas {
    /** It stays off the class path, where it would supply classes that the product lacks. */
    private static final Path JAR = Path.of(System.getProperty(
            "curvedesk.schemas",
            System.getProperty("user.home") + "/.m2/repository/org/apache/poi/poi-ooxml-full/"
                    + org.apache.poi.Version.getVersion() + "/poi-ooxml-full-" + org.apache.poi.Version.getVersion()
                    + ".jar"));

    private static final Schema SCHEMA = schema();

    private OfficeSchemas() {}

    private static Schema schema() {
        Stream<String> own = Stream.of("xml", "content-types", "core-properties")
                .map(name -> requireNonNull(OfficeSchemas.class.getResource(name + ".xsd"))
                        .toString());
        Stream<String> standard = Stream.of(
                        "wml",
                        "pml",
                        "sml",
                        "dml-chart",
                        "opc-relationships",
                        "shared-documentPropertiesExtended",
                        "shared-documentPropertiesCustom")
                .map(name -> "jar:" + JAR.toUri() + "!/org/apache/poi/schemas/ooxml/src/" + name + ".xsd");
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar:file");
            return factory.newSchema(
                    Stream.concat(own, standard).map(StreamSource::new).toArray(Source[]::new));
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Map<String, byte[]> parts(byte[] file) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    static byte[] zipped(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** With a pattern replaced in one part. */
    static byte[] edited(byte[] file, String part, String pattern, String replacement) throws IOException {
        Map<String, byte[]> parts = parts(file);
        String before = new String(parts.get(part), UTF_8);
        assertThat(before).containsPattern(pattern);
        parts.put(part, before.replaceAll(pattern, replacement).getBytes(UTF_8));
        return zipped(parts);
    }

    static Document parse(byte[] part) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(part));
    }

    static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    /** The first fault of each part, and every relation that leads nowhere. */
    public static List<String> faults(byte[] file) throws Exception {
        Map<String, byte[]> parts = parts(file);
        List<String> faults =
                new ArrayList<>(parts.containsKey("[Content_Types].xml") ? List.of() : List.of("no content types"));
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            String name = part.getKey();
            if (name.endsWith(".xlsx")) {
                faults(part.getValue()).forEach(fault -> faults.add(name + ": " + fault));
            } else if (!name.matches(".*\\.(png|jpeg|bin)")) {
                Document xml = parse(part.getValue());
                try {
                    SCHEMA.newValidator().validate(new DOMSource(xml));
                } catch (SAXException e) {
                    faults.add(name + ": " + e.getMessage());
                }
                for (Element relation : elements(xml.getElementsByTagName("Relationship"))) {
                    String target = URI.create("/" + name.replace("_rels/", ""))
                            .resolve(relation.getAttribute("Target"))
                            .getPath();
                    if (!relation.getAttribute("TargetMode").equals("External")
                            && !parts.containsKey(target.substring(1))) {
                        faults.add(name + ": no " + target);
                    }
                }
            }
        }
        return faults;
    }
}
