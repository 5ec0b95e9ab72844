package org.curvedesk.report;

import static org.curvedesk.report.ReportPane.Use.ALWAYS;
import static org.curvedesk.report.ReportPane.Use.WITH_PORTFOLIO;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.study.Settings;

/** Every pane that a report can hold, in the order of the window's pages. */
public final class ReportPanes {
    private static final List<ReportPane> ALL = Stream.of(
                    ModelPanes.data(),
                    ModelPanes.fit(),
                    ModelPanes.shadowRate(),
                    ModelPanes.forecast(),
                    ModelPanes.sharpe(),
                    BacktestPanes.backtest(),
                    RiskPanes.portfolio(),
                    RiskPanes.dynamics(),
                    CostPanes.cost(),
                    CostPanes.structure())
            .flatMap(page -> page.panes.stream())
            .toList();

    private ReportPanes() {}

    public static List<ReportPane> all() {
        return ALL;
    }

    public static List<ReportPane> usual(Settings settings) {
        boolean portfolio = settings.get(Settings.PORTFOLIO).isPresent();
        return ALL.stream()
                .filter(pane -> pane.use() == ALWAYS || (portfolio && pane.use() == WITH_PORTFOLIO))
                .toList();
    }

    public static List<ReportPane> chosen(Settings settings) {
        List<String> ids = settings.get(Settings.REPORT_PANES);
        return ids.isEmpty()
                ? usual(settings)
                : ALL.stream().filter(pane -> ids.contains(pane.id())).toList();
    }

    public static Table table() {
        return Table.of(new Caption("panes", "Panes", "Name them with --panes."), ALL)
                .text("pane", "Pane", ReportPane::id)
                .text("page", "Page", ReportPane::page)
                .text("title", "Title", ReportPane::title)
                .text("use", "In a report", pane -> Words.of(pane.use()).replace('-', ' '))
                .build();
    }
}
