package org.curvedesk.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/** A report's file as it is being written. It starts with the title block, which on paper shares its page with what follows. */
interface Paper extends Closeable {
    String REMARKS = "Before you quote these";

    /**
     * One section of a briefing. On paper it flows as a heading, short paragraphs and compact exhibits. In PowerPoint it is
     * exactly one slide, which shows only the first exhibit.
     */
    void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException;

    void heading(String title);

    void figure(Figure figure, @Nullable Span zoom) throws IOException;

    void table(Table table);

    void remarks(List<String> remarks);

    void writeTo(OutputStream out) throws IOException;
}
