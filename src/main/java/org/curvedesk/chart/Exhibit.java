package org.curvedesk.chart;

/** A table, a figure or a statement: what a pane shows, a command prints and a file holds. */
public sealed interface Exhibit permits Table, Figure, Statement {
    Caption caption();

    /** The numbers. */
    Table table();
}
