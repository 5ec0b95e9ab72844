package org.curvedesk.report;

import java.util.function.Function;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.study.Analyses;

/** A pane that a report can hold. Its id is that of the window's pane with the same contents. */
public record ReportPane(String page, String id, String title, Use use, Function<Analyses, Exhibit> make) {
    /** When it is in a report whose panes were not chosen. */
    public enum Use {
        ALWAYS,
        WITH_PORTFOLIO,
        ON_REQUEST
    }
}
