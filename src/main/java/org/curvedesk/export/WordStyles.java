package org.curvedesk.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFAbstractFootnoteEndnote;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.curvedesk.base.InputException;
import org.openxmlformats.schemas.officeDocument.x2006.sharedTypes.STTwipsMeasure;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STLineSpacingRule;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** A Word report's page and named styles. A template's own are kept, and what it lacks is added in its font. */
final class WordStyles {
    static final double SMALL = 8;
    /** Word's unit of length, to the point. */
    private static final int TWIPS = 20;

    /** By the names that Word stores in every language; their ids are translated. */
    enum Role {
        NORMAL("Normal", 9.5, 0, 4),
        TITLE("Title", 22, 0, 4),
        SUBTITLE("Subtitle", 10, 0, 6),
        SECTION("heading 1", 15, 13, 3),
        HEADING("heading 2", 11, 10, 3),
        CAPTION("caption", 8.5, 4, 2),
        NOTE("Chart Note", SMALL, 3, 4),
        CELL("Table Cell", SMALL, TablePart.LEAD, TablePart.LEAD);

        private final String stored;
        private final double size;
        private final double before;
        private final double after;

        Role(String stored, double size, double before, double after) {
            this.stored = stored;
            this.size = size;
            this.before = before;
            this.after = after;
        }
    }

    private final XWPFDocument document;
    private final boolean own;
    private final Map<Role, CTStyle> styles = new EnumMap<>(Role.class);

    /** {@code own} says that the document is no template. */
    WordStyles(XWPFDocument document, boolean own, String title) {
        this.document = document;
        this.own = own;
        for (Role role : Role.values()) {
            styles.put(
                    role,
                    document.createStyles().getCtStyles().getStyleList().stream()
                            .filter(style -> style.isSetName()
                                    && style.getStyleId() != null
                                    && role.stored.equalsIgnoreCase(
                                            style.getName().getVal()))
                            .findFirst()
                            .orElseGet(() -> add(role, role == Role.TITLE ? Lettering.titleSize(title) : role.size)));
        }
        if (own) {
            XWPFParagraph number =
                    document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
            number.setStyle(id(Role.NOTE));
            number.setAlignment(ParagraphAlignment.CENTER);
            number.getCTP().addNewFldSimple().setInstr("PAGE");
            // Or Word opens it in compatibility mode.
            Markup.append(
                    document.getSettings().getCTSettings(),
                    "<w:compat xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><w:compatSetting w:name='compatibilityMode' w:uri='http://schemas.microsoft.com/office/word' w:val='15'/></w:compat>");
        }
        completePage();
    }

    /** Without its text and notes. The last section's page stays, in one column, with the headers that it inherits. */
    static XWPFDocument emptied(OPCPackage parts) throws IOException {
        XWPFDocument document = new XWPFDocument(parts);
        CTBody body = document.getDocument().getBody();
        CTSectPr last = body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
        for (int i = body.sizeOfPArray() - 1; i >= 0; i--) {
            CTP paragraph = body.getPArray(i);
            if (paragraph.isSetPPr() && paragraph.getPPr().isSetSectPr()) {
                CTSectPr earlier = paragraph.getPPr().getSectPr();
                if (last.sizeOfHeaderReferenceArray() == 0) {
                    last.setHeaderReferenceArray(earlier.getHeaderReferenceArray());
                }
                if (last.sizeOfFooterReferenceArray() == 0) {
                    last.setFooterReferenceArray(earlier.getFooterReferenceArray());
                }
            }
        }
        Markup.remove(last, "cols"::equals);
        Markup.remove(body, name -> !name.equals("sectPr"));
        Stream.concat(document.getFootnotes().stream(), document.getEndnotes().stream())
                .map(XWPFAbstractFootnoteEndnote::getCTFtnEdn)
                .filter(note -> !note.isSetType())
                .forEach(note -> {
                    Markup.remove(note, name -> true);
                    note.addNewP();
                });
        return document;
    }

    String id(Role role) {
        return requireNonNull(styles.get(role)).getStyleId();
    }

    /** Between the margins, in points. */
    double room() {
        CTSectPr page = document.getDocument().getBody().getSectPr();
        double room = points(page.getPgSz().xgetW())
                - points(page.getPgMar().xgetLeft())
                - points(page.getPgMar().xgetRight());
        if (!(room >= 7 * ChartLayout.POINTS_A_CM && room <= 50 * ChartLayout.POINTS_A_CM)) {
            throw new InputException("its text must be from 7 to 50 cm wide");
        }
        return room;
    }

    /** Charts have the font of the text, which need not be the theme's. */
    ChartLook look() {
        CTStyles all = document.getStyles().getCtStyles();
        String face = Stream.of(requireNonNull(styles.get(Role.NORMAL)), all.getDocDefaults())
                .filter(Objects::nonNull)
                .flatMap(
                        holder -> Stream.of(
                                holder.selectPath(
                                        "declare namespace w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' .//w:rFonts")))
                .map(CTFonts.class::cast)
                .filter(fonts -> fonts.isSetAscii() || fonts.isSetAsciiTheme())
                .findFirst()
                .filter(fonts -> !fonts.isSetAsciiTheme())
                .map(CTFonts::getAscii)
                .orElse("");
        return new ChartLook(!own && document.getTheme() != null, face, SMALL);
    }

    static BigInteger twips(double points) {
        return BigInteger.valueOf(Math.round(TWIPS * points));
    }

    private static double points(STTwipsMeasure length) {
        return org.apache.poi.util.Units.toPoints(POIXMLUnits.parseLength(length));
    }

    /** A4 with margins of 2 cm, as far as nothing else is set. */
    private void completePage() {
        CTSectPr section = document.getDocument().getBody().getSectPr();
        if (!section.isSetPgSz()) {
            section.addNewPgSz().setW(twips(21 * ChartLayout.POINTS_A_CM));
            section.getPgSz().setH(twips(29.7 * ChartLayout.POINTS_A_CM));
        }
        if (!section.isSetPgMar()) {
            CTPageMar margins = section.addNewPgMar();
            Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                    .forEach(side -> side.accept(twips(2 * ChartLayout.POINTS_A_CM)));
            Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
                    .forEach(side -> side.accept(twips(ChartLayout.POINTS_A_CM)));
            margins.setGutter(BigInteger.ZERO);
        }
    }

    private CTStyle add(Role role, double size) {
        CTStyle style = document.getStyles().getCtStyles().addNewStyle();
        style.setType(STStyleType.PARAGRAPH);
        style.setStyleId(role.stored.replace("heading", "Heading").replace(" ", ""));
        style.addNewName().setVal(role.stored);
        style.addNewQFormat();
        if (role != Role.NORMAL) {
            style.addNewBasedOn().setVal(id(Role.NORMAL));
        } else if (!own) {
            return style;
        }
        CTSpacing spacing = style.addNewPPr().addNewSpacing();
        spacing.setBefore(twips(role.before));
        spacing.setAfter(twips(role.after));
        spacing.setLine(twips(role == Role.NORMAL ? 13 : 12)); // twelve points stand for single spacing
        spacing.setLineRule(STLineSpacingRule.AUTO);
        style.getPPr().addNewInd().setFirstLine(BigInteger.ZERO);
        CTRPr letters = style.addNewRPr();
        if (role == Role.NORMAL) {
            CTFonts fonts = letters.addNewRFonts();
            fonts.setAscii(Lettering.FACE);
            fonts.setHAnsi(Lettering.FACE);
        }
        if (Set.of(Role.TITLE, Role.SECTION, Role.HEADING, Role.CAPTION).contains(role)) {
            letters.addNewB();
        }
        if (role == Role.SECTION || role == Role.HEADING) {
            style.getPPr().addNewOutlineLvl().setVal(role == Role.SECTION ? BigInteger.ZERO : BigInteger.ONE);
        }
        if (own) {
            letters.addNewColor()
                    .setVal(Markup.hex(
                            Set.of(Role.SUBTITLE, Role.NOTE, Role.CAPTION).contains(role)
                                    ? Lettering.MUTED
                                    : Lettering.INK));
        }
        letters.addNewSz().setVal(BigInteger.valueOf(Math.round(2 * size)));
        return style;
    }
}
