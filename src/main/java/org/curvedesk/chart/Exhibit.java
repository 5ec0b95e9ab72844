package org.curvedesk.chart;

/** A table or a figure: what a pane shows, a command prints and a file holds. */
public sealed interface Exhibit permits Table, Figure {
    Caption caption();

    /** The numbers. */
    Table table();
}
