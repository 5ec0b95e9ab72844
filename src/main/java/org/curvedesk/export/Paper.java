package org.curvedesk.export;

import java.io.Closeable;

import org.curvedesk.present.Figure;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.io.OutputStream;
import org.curvedesk.numerics.Span;
import org.curvedesk.present.Table;

/** A report's file as it is being written, from its title on. */
interface Paper extends Closeable {
    String REMARKS = "Before you quote these";

    void heading(String title);

    void figure(Figure figure, @Nullable Span zoom) throws IOException;

    void table(Table table);

    void remarks(List<String> remarks);

    void writeTo(OutputStream out) throws IOException;
}
