package org.curvedesk.feature.risk;

import static org.curvedesk.feature.risk.RiskAnalyses.BREACHES;
import static org.curvedesk.feature.risk.RiskAnalyses.CHANGES;
import static org.curvedesk.feature.risk.RiskAnalyses.COMPONENTS;
import static org.curvedesk.feature.risk.RiskAnalyses.GRIDS;
import static org.curvedesk.feature.risk.RiskAnalyses.RISK;
import static org.curvedesk.feature.risk.RiskAnalyses.RULES;
import static org.curvedesk.feature.risk.RiskAnalyses.SENSITIVITIES;
import static org.curvedesk.feature.risk.RiskAnalyses.TENORS;
import static org.curvedesk.feature.risk.RiskAnalyses.days;

import java.util.List;
import java.util.function.Supplier;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.Printout;
import org.curvedesk.marketrisk.Book;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.series.VarianceRule;
import org.curvedesk.study.Settings;

/** The output of {@code pca}, {@code volatility} and {@code var}. */
final class RiskPrintouts {
    private RiskPrintouts() {}

    static Printout pca(Inputs in) {
        FactorAnalysis analysis = in.get(COMPONENTS);
        boolean rotate = in.get(Settings.ROTATED_SHARES);
        Figure explained = ComponentExhibits.explained(analysis, rotate);
        return new Printout()
                .shows(() -> ComponentExhibits.eigenvalues(analysis).first(analysis.factors() + 3))
                .shows(() ->
                        ComponentExhibits.loadings(analysis, rotate).table().thinned(12))
                .table("eigenvalues", () -> ComponentExhibits.eigenvalues(analysis))
                .table("loadings", () -> ComponentExhibits.byTenor(ComponentExhibits.loadings(analysis, rotate)))
                .table("explained", () -> ComponentExhibits.byTenor(explained))
                .figure(() -> ComponentExhibits.loadings(analysis, false))
                .figure(() -> ComponentExhibits.loadings(analysis, true))
                .figure(() -> explained);
    }

    static Printout volatility(Inputs in) {
        CurveHistory history = in.get(CHANGES);
        List<VarianceRule> own = List.of(RiskAnalyses.dynamics(in).volatility());
        Supplier<Table> rules = () -> VolatilityExhibits.rules(in.get(RULES), days(in));
        return new Printout()
                .shows(() -> rules.get()
                        .only(
                                "tenor",
                                "rule",
                                "volatility",
                                "alpha",
                                "beta",
                                "gamma",
                                "aic",
                                "ljung_box_p",
                                "converged"))
                .table(
                        "tenors",
                        () -> VolatilityExhibits.rules(
                                TenorVolatility.of(history, own, history.tenors(), in.progress()), days(in)))
                .table("rules", rules)
                .table(
                        "history",
                        () -> VolatilityExhibits.history(in.get(RULES).subList(0, 1))
                                .table()
                                .named(List.of("date", "volatility")))
                .table("changes", () -> VolatilityExhibits.changes(history))
                .figure(() -> VolatilityExhibits.byTenor(in.get(TENORS), days(in)))
                .figure(() -> VolatilityExhibits.byHorizon(in.get(RULES)))
                .figure(() -> VolatilityExhibits.history(in.get(RULES)));
    }

    static Printout valueAtRisk(Inputs in) {
        ValueAtRisk risk = in.get(RISK);
        Book book = risk.book();
        Printout printout = Printout.of("risk", RiskExhibits.risk(risk))
                .says(() -> RiskExhibits.headline(risk))
                .table("positions", () -> PositionExhibits.positions(risk, in.get(SENSITIVITIES)))
                .table("contributions", () -> RiskExhibits.byPosition(risk))
                .table("factors", () -> RiskExhibits.byFactor(risk))
                .table("factor-durations", () -> PositionExhibits.factorDurations(in.get(SENSITIVITIES)))
                .table("key-rates", () -> PositionExhibits.keyRates(book, in.get(SENSITIVITIES)))
                .table("grids", () -> RiskExhibits.grids(in.get(GRIDS)))
                .figure(() -> RiskExhibits.distribution(risk, false))
                .figure(() -> RiskExhibits.distribution(risk, true))
                .figure(() -> PositionExhibits.exposure(book, in.get(SENSITIVITIES)))
                .figure(() -> PositionExhibits.curve(book))
                .figure(() -> PositionExhibits.priceYield(book, PriceYield.of(book)));
        if (in.get(RiskAnalyses.BACKTESTED)) {
            Supplier<RiskBacktest> past = () -> in.get(BREACHES);
            printout.shows(() -> BreachExhibits.counts(past.get()))
                    .table("backtest", () -> BreachExhibits.outcomes(past.get()))
                    .table("breaches", () -> BreachExhibits.counts(past.get()))
                    .figure(() -> BreachExhibits.profits(past.get(), false))
                    .figure(() -> BreachExhibits.profits(past.get(), true));
        }
        return BondFeature.added(printout, in);
    }
}
