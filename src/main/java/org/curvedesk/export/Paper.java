package org.curvedesk.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/** A report's file as it is being written, from its title on. */
interface Paper extends Closeable {
    String REMARKS = "Before you quote these";

    void heading(String title);

    void figure(Figure figure, @Nullable Span zoom) throws IOException;

    void table(Table table);

    void remarks(List<String> remarks);

    void writeTo(OutputStream out) throws IOException;
}
