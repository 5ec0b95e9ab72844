package org.curvedesk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.study.Analyses;

/** Lists panes of one of the window's pages. */
final class PagePanes {
    private final String title;
    final List<ReportPane> panes = new ArrayList<>();

    PagePanes(String title) {
        this.title = title;
    }

    PagePanes add(String id, String name, ReportPane.Use use, Function<Analyses, Exhibit> make) {
        panes.add(new ReportPane(title, id, name, use, make));
        return this;
    }
}
