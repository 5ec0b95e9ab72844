package org.curvedesk.export;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSheet;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFSlideLayout;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.curvedesk.base.InputException;
import org.openxmlformats.schemas.drawingml.x2006.main.CTBaseStyles;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextParagraphProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.STTextAlignType;
import org.openxmlformats.schemas.presentationml.x2006.main.CTShape;

/** The layouts that a report's slides use, and the room that they leave. Without a template the master is ours. Lengths are points. */
final class SlideMaster {
    private static final Set<Placeholder> TITLES = EnumSet.of(Placeholder.TITLE, Placeholder.CENTERED_TITLE);
    private static final Set<Placeholder> BODIES =
            EnumSet.of(Placeholder.BODY, Placeholder.CONTENT, Placeholder.SUBTITLE);
    private static final Set<Placeholder> FEET = EnumSet.of(Placeholder.FOOTER, Placeholder.SLIDE_NUMBER);

    final XSLFSlideLayout cover;
    final XSLFSlideLayout content;
    /** Under the title and above the footer. */
    final Rectangle2D body;

    private final XMLSlideShow show;

    SlideMaster(XMLSlideShow show) {
        this.show = show;
        List<XSLFSlideLayout> layouts = show.getSlideMasters().stream()
                .flatMap(master -> Stream.of(master.getSlideLayouts()))
                .filter(layout -> title(layout).isPresent())
                .sorted(Comparator.comparing(layout -> layout.getPackagePart().getPartName()))
                .toList();
        content = layouts.stream()
                .filter(layout -> text(layout)
                        .map(this::room)
                        .filter(box -> box.getWidth() >= 300 && box.getHeight() >= 150)
                        .isPresent())
                .max(Comparator.comparing((XSLFSlideLayout layout) -> layout.getType() == SlideLayout.TITLE_AND_CONTENT)
                        .thenComparingDouble(
                                layout -> area(text(layout).orElseThrow().getAnchor())))
                .orElseThrow(() -> new InputException(
                        "none of its slide layouts has a title and a place for content of 11 by 6 cm or more"));
        cover = layouts.stream()
                .filter(layout -> layout.getType() == SlideLayout.TITLE)
                .findFirst()
                .orElse(content);
        body = room(text(content).orElseThrow());
    }

    private Rectangle2D room(XSLFTextShape shape) {
        return shape.getAnchor()
                .createIntersection(new Rectangle2D.Double(0, 0, show.getPageSize().width, show.getPageSize().height));
    }

    /** A 16:9 presentation without slides. */
    static XMLSlideShow ours() {
        XMLSlideShow show = new XMLSlideShow();
        XSLFSlideMaster master = show.getSlideMasters().get(0);
        for (XSLFSheet sheet : Stream.<XSLFSheet>concat(Stream.of(master.getSlideLayouts()), Stream.of(master))
                .toList()) {
            for (XSLFShape shape : sheet.getShapes()) {
                if (shape instanceof XSLFTextShape text
                        && ((CTShape) text.getXmlObject()).getSpPr().isSetXfrm()) {
                    Rectangle2D old = text.getAnchor(); // POI's slides are 4:3
                    text.setAnchor(new Rectangle2D.Double(
                            old.getX() * 4 / 3, old.getY(), old.getWidth() * 4 / 3, old.getHeight()));
                }
            }
        }
        show.setPageSize(new Dimension(960, 540));
        Markup.remove(show.getCTPresentation(), "extLst"::equals);
        if (show.getCTPresentation().getSldSz().isSetType()) {
            show.getCTPresentation().getSldSz().unsetType();
        }
        title(master).orElseThrow().setAnchor(new Rectangle2D.Double(40, 20, 880, 74));
        text(master).orElseThrow().setAnchor(new Rectangle2D.Double(40, 100, 880, 402));
        XSLFSlideLayout cover = master.getLayout(SlideLayout.TITLE);
        title(cover).orElseThrow().setAnchor(new Rectangle2D.Double(40, 110, 880, 190));
        title(cover).orElseThrow().setVerticalAlignment(org.apache.poi.sl.usermodel.VerticalAlignment.BOTTOM);
        text(cover).orElseThrow().setAnchor(new Rectangle2D.Double(40, 310, 880, 90));
        CTTextParagraphProperties subtitle = ((CTShape)
                        text(cover).orElseThrow().getXmlObject())
                .getTxBody()
                .getLstStyle()
                .getLvl1PPr();
        subtitle.setAlgn(STTextAlignType.L);
        subtitle.unsetDefRPr(); // a grey too pale to read
        CTTextParagraphProperties titles =
                master.getXmlObject().getTxStyles().getTitleStyle().getLvl1PPr();
        titles.setAlgn(STTextAlignType.L);
        titles.getDefRPr().setB(true);
        titles.getDefRPr().setSz(2400);
        CTBaseStyles theme = master.getTheme().getXmlObject().getThemeElements();
        theme.getFontScheme().getMajorFont().getLatin().setTypeface(Lettering.FACE);
        theme.getFontScheme().getMinorFont().getLatin().setTypeface(Lettering.FACE);
        return show;
    }

    /** Without its slides, and the lists of them. */
    static XMLSlideShow emptied(OPCPackage parts) {
        XMLSlideShow show = new XMLSlideShow(parts);
        Markup.remove(show.getCTPresentation(), Set.of("sldIdLst", "custShowLst", "extLst")::contains);
        return show;
    }

    static Optional<XSLFTextShape> title(XSLFSheet sheet) {
        return holders(sheet, TITLES).findFirst();
    }

    /** The largest place for text. */
    static Optional<XSLFTextShape> text(XSLFSheet sheet) {
        return holders(sheet, BODIES).max(Comparator.comparingDouble(shape -> area(shape.getAnchor())));
    }

    private static Stream<XSLFTextShape> holders(XSLFSheet sheet, Set<Placeholder> kinds) {
        return Stream.of(sheet.getPlaceholders())
                .filter(shape -> kinds.contains(shape.getTextType()) && shape.getAnchor() != null);
    }

    /** POI alone would move the master's placeholder, from which this one inherits its place. */
    static void move(XSLFTextShape shape, Rectangle2D place) {
        CTShapeProperties own = ((CTShape) shape.getXmlObject()).getSpPr();
        if (!own.isSetXfrm()) {
            own.addNewXfrm();
        }
        shape.setAnchor(place);
    }

    private static double area(Rectangle2D box) {
        return box.getWidth() * box.getHeight();
    }

    /** With only its title, its place for text if that is wanted, and the layout's footer and number. */
    XSLFSlide slide(XSLFSlideLayout layout, boolean withText) {
        XSLFSlide slide = show.createSlide(layout);
        List<XSLFTextShape> kept = Stream.concat(title(slide).stream(), text(slide).filter(any -> withText).stream())
                .toList();
        List.copyOf(slide.getShapes()).stream()
                .filter(shape -> !kept.contains(shape))
                .forEach(slide::removeShape);
        if (layout.equals(content)) {
            holders(layout, FEET)
                    .filter(foot -> foot.getTextType() == Placeholder.SLIDE_NUMBER
                            || !foot.getText().isBlank())
                    .forEach(foot -> {
                        CTShape copy = (CTShape) slide.createAutoShape().getXmlObject();
                        long id = copy.getNvSpPr().getCNvPr().getId();
                        copy.set(foot.getXmlObject());
                        copy.getNvSpPr().getCNvPr().setId(id);
                    });
        }
        return slide;
    }
}
