package org.curvedesk.export;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ooxml.POIXMLDocument;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipCollection;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xslf.usermodel.XSLFRelation;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.curvedesk.base.InputException;
import org.curvedesk.report.Report;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** An office's own document or presentation, emptied of its content: styles, theme, masters, headers and footers. */
public final class OfficeTemplate {
    private static final long MOST_BYTES = 100_000_000;
    /** What a document's body or old slides bring, which must not travel on in a report. */
    private static final Pattern CONTENT = Pattern.compile(
            ".*/(image|chart|chartEx|package|oleObject|hyperlink|diagram\\w+|comments\\w*|commentAuthors|authors|people|aFChunk|control|glossaryDocument|slide|thumbnail)");

    /** Held, because a logger that is collected forgets its level. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi.xslf");

    private final Path file;
    private final ReportFormat format;
    private final byte[] emptied;

    private OfficeTemplate(Path file, ReportFormat format, byte[] emptied) {
        this.file = file;
        this.format = format;
        this.emptied = emptied;
    }

    /** Reads a .docx, .dotx, .pptx or .potx, and tries it, so that a damaged one is refused before any long work. */
    public static OfficeTemplate read(Path file) {
        POI_LOG.setLevel(Level.SEVERE); // it warns of harmless habits of the programs that make templates
        try {
            OPCPackage parts = open(file);
            PackagePart main = main(parts);
            String type = main.getContentType();
            if (type.contains("macroEnabled")) {
                throw new InputException("it may hold macros");
            }
            if (!type.contains("wordprocessingml") && !type.contains("presentationml")) {
                throw new InputException("it is neither a Word document nor a PowerPoint presentation");
            }
            requireWhole(parts);
            boolean word = type.contains("wordprocessingml");
            parts.replaceContentType(type, (word ? XWPFRelation.DOCUMENT : XSLFRelation.MAIN).getContentType());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (POIXMLDocument document = word ? WordStyles.emptied(parts) : SlideMaster.emptied(parts)) {
                document.write(bytes);
            }
            OfficeTemplate template = new OfficeTemplate(
                    file, word ? ReportFormat.WORD : ReportFormat.POWERPOINT, pruned(bytes.toByteArray()));
            try (Paper trial = template.format.paper(
                    new Report("Title", "Subtitle", "", List.of(), List.of(), List.of()), template)) {
                trial.section("Finding", List.of("Sentence"), List.of());
                trial.writeTo(OutputStream.nullOutputStream());
            }
            return template;
        } catch (InputException e) {
            throw refusal(file, String.valueOf(e.getMessage()), e);
        } catch (IOException | OpenXML4JException | RuntimeException e) { // POI has many unchecked ways of saying so
            throw refusal(file, "it is damaged (" + e.getMessage() + ")", e);
        }
    }

    /** So that a report does not take its template's place. */
    public void requireOtherThan(Path report) {
        try {
            if (Files.exists(report) && Files.isSameFile(file, report)) {
                throw new InputException(report + " is the template; give the report another name");
            }
        } catch (IOException e) {
            throw refusal(file, "it cannot be read", e);
        }
    }

    /** The kind of report that it is for. */
    public ReportFormat format() {
        return format;
    }

    InputStream stream() {
        return new ByteArrayInputStream(emptied);
    }

    private static InputException refusal(Path file, String cause, Exception e) {
        return new InputException(
                file + " cannot be a template: " + cause
                        + ". Give a .docx or .pptx that Word or PowerPoint has saved, without a password",
                e);
    }

    private static OPCPackage open(Path file) throws IOException, InvalidFormatException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InputException("there is no such file, or it cannot be read");
        }
        if (Files.size(file) == 0 || Files.size(file) > MOST_BYTES) {
            throw new InputException(Files.size(file) == 0 ? "it is empty" : "it is larger than 100 MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        FileMagic kind = FileMagic.valueOf(bytes);
        if (kind != FileMagic.OOXML) {
            throw new InputException(
                    kind == FileMagic.OLE2
                            ? "it has a password, or the format of Office 2003"
                            : "it is not an Office file");
        }
        return OPCPackage.open(new ByteArrayInputStream(bytes));
    }

    private static PackagePart main(OPCPackage parts) {
        if (parts.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                        .size()
                > 0) {
            throw new InputException("it was saved as Strict Open XML");
        }
        return parts.getPartsByRelationshipType(PackageRelationshipTypes.CORE_DOCUMENT).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("it holds no Word document or PowerPoint presentation"));
    }

    /** POI passes over a missing part, and copies a broken one that it does not need. Office would refuse the report. */
    private static void requireWhole(OPCPackage parts) throws IOException, InvalidFormatException {
        for (PackagePart part : parts.getParts()) {
            if (part.isRelationshipPart() || part instanceof PackageProperties) {
                continue;
            }
            if (part.getContentType().endsWith("+xml")) {
                try (InputStream in = part.getInputStream()) {
                    XMLReader reader = XMLHelper.newXMLReader();
                    reader.setErrorHandler(new DefaultHandler());
                    reader.parse(new InputSource(in));
                } catch (SAXException | ParserConfigurationException e) {
                    throw new InputException(
                            "its part " + part.getPartName().getName() + " is damaged (" + e.getMessage() + ")", e);
                }
            }
            for (PackagePartName target : targets(part.getRelationships())) {
                if (!parts.containPart(target)) {
                    throw new InputException("its part " + target.getName() + " is missing");
                }
            }
        }
    }

    private static List<PackagePartName> targets(PackageRelationshipCollection relations)
            throws InvalidFormatException {
        List<PackagePartName> targets = new ArrayList<>();
        for (PackageRelationship relation : relations) {
            if (relation.getTargetMode() == TargetMode.INTERNAL
                    && relation.getTargetURI().getFragment() == null
                    && !relation.getRelationshipType().endsWith("/hyperlink")) {
                targets.add(PackagingURIHelper.createPartName(
                        PackagingURIHelper.resolvePartUri(relation.getSourceURI(), relation.getTargetURI())));
            }
        }
        return targets;
    }

    /** Without the old content's parts, and whatever only they refer to. */
    private static byte[] pruned(byte[] bytes) throws IOException, InvalidFormatException {
        OPCPackage parts = OPCPackage.open(new ByteArrayInputStream(bytes));
        PackagePart main = main(parts);
        content(main.getRelationships()).forEach(main::removeRelationship);
        content(parts.getRelationships()).forEach(parts::removeRelationship);
        Set<PackagePartName> reached = new HashSet<>();
        Deque<PackagePartName> next = new ArrayDeque<>(targets(parts.getRelationships()));
        while (!next.isEmpty()) {
            PackagePart part = parts.getPart(next.pop());
            if (part != null && reached.add(part.getPartName())) {
                next.addAll(targets(part.getRelationships()));
            }
        }
        for (PackagePart part : parts.getParts()) {
            if (!part.isRelationshipPart() && !reached.contains(part.getPartName())) {
                parts.removePart(part.getPartName());
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.save(out);
        return out.toByteArray();
    }

    private static List<String> content(PackageRelationshipCollection relations) {
        return StreamSupport.stream(relations.spliterator(), false)
                .filter(relation ->
                        CONTENT.matcher(relation.getRelationshipType()).matches())
                .map(PackageRelationship::getId)
                .toList();
    }
}
