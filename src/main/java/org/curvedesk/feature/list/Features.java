package org.curvedesk.feature.list;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.advice.AdviceFeature;
import org.curvedesk.feature.backtest.BacktestFeature;
import org.curvedesk.feature.cost.CostFeature;
import org.curvedesk.feature.data.DataFeature;
import org.curvedesk.feature.economy.EconomyFeature;
import org.curvedesk.feature.fit.FitFeature;
import org.curvedesk.feature.fit.ShadowRateFeature;
import org.curvedesk.feature.forecast.ForecastFeature;
import org.curvedesk.feature.markets.MarketsFeature;
import org.curvedesk.feature.overview.OverviewFeature;
import org.curvedesk.feature.risk.BondFeature;
import org.curvedesk.feature.risk.RiskFeature;
import org.curvedesk.feature.sharpe.SharpeFeature;
import org.curvedesk.study.Settings;

/** Every feature, from the answer to the evidence furthest behind it. A line here gives it a page, a chapter in reports, and its commands' output. */
public final class Features {
    public static final List<Feature> ALL = List.of(
            OverviewFeature.FEATURE,
            CostFeature.FEATURE,
            AdviceFeature.FEATURE,
            EconomyFeature.FEATURE,
            BacktestFeature.FEATURE,
            ForecastFeature.FEATURE,
            RiskFeature.FEATURE,
            BondFeature.FEATURE,
            FitFeature.FEATURE,
            ShadowRateFeature.FEATURE,
            SharpeFeature.FEATURE,
            MarketsFeature.FEATURE,
            DataFeature.FEATURE);

    private Features() {}

    public static List<PaneSpec> panes() {
        return ALL.stream().flatMap(feature -> feature.panes().stream()).toList();
    }

    public static Feature of(PaneSpec pane) {
        return ALL.stream()
                .filter(feature -> feature.panes().contains(pane))
                .findFirst()
                .orElseThrow();
    }

    /** The panes of a report when none are chosen. */
    public static List<PaneSpec> usual(Settings settings) {
        boolean portfolio = settings.get(Settings.PORTFOLIO).isPresent();
        return panes().stream()
                .filter(pane -> pane.use() == PaneSpec.Use.ALWAYS
                        || (portfolio && pane.use() == PaneSpec.Use.WITH_PORTFOLIO)
                        || (portfolio
                                && settings.get(Settings.COST).economy().hasGdp()
                                && pane.use() == PaneSpec.Use.WITH_GDP))
                .toList();
    }

    public static List<PaneSpec> chosen(Settings settings) {
        List<String> ids = settings.get(Settings.REPORT_PANES);
        return ids.isEmpty()
                ? usual(settings)
                : panes().stream().filter(pane -> ids.contains(pane.id())).toList();
    }

    public static Printout printout(String command, Inputs in) {
        return ALL.stream()
                .flatMap(feature -> Stream.ofNullable(feature.commands().get(command)))
                .map(printout -> printout.apply(in))
                .reduce(Printout::and)
                .orElseThrow();
    }

    public static Table table() {
        return Table.of(new Caption("panes", "Panes", "Name them with --panes."), panes())
                .text("pane", "Pane", PaneSpec::id)
                .text("page", "Page", pane -> of(pane).title())
                .text("title", "Title", PaneSpec::title)
                .text("use", "In a report", pane -> Words.of(pane.use()).replace('-', ' '))
                .build();
    }
}
