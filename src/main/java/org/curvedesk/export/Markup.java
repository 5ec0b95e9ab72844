package org.curvedesk.export;

import java.awt.Color;
import java.util.function.Predicate;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.curvedesk.base.Words;

/** Pieces of Office XML, for what POI has no classes for. Only {@link #escaped} text may come from a user. */
final class Markup {
    static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";
    static final String CHART = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Markup() {}

    /** {@code start} is the element's name and any attributes. */
    static String tag(String start, String... children) {
        return "<" + start + ">" + String.join("", children) + "</" + start.split(" ", 2)[0] + ">";
    }

    static String val(String name, Object value) {
        return "<" + name + " val='" + value + "'/>";
    }

    static String escaped(String text) {
        return Lettering.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;");
    }

    /** Office would read _x0041_ in a cell or a chart's cache as an A, unless its underscore is escaped. */
    static String literal(String text) {
        return Lettering.printable(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }

    static String hex(Color colour) {
        return Words.format("%06X", colour.getRGB() & 0xFFFFFF);
    }

    /** Adds an element as the last child. */
    static void append(XmlObject parent, String element) {
        try (XmlCursor from = XmlObject.Factory.parse(element).newCursor();
                XmlCursor to = parent.newCursor()) {
            from.toFirstChild();
            to.toEndToken();
            from.copyXml(to);
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Removes the children whose local names pass the test. */
    static void remove(XmlObject parent, Predicate<String> names) {
        for (XmlObject child : parent.selectPath("./*")) {
            try (XmlCursor cursor = child.newCursor()) {
                if (names.test(cursor.getName().getLocalPart())) {
                    cursor.removeXml();
                }
            }
        }
    }
}
