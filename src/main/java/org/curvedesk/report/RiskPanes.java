package org.curvedesk.report;

import static org.curvedesk.report.ReportPane.Use.ALWAYS;
import static org.curvedesk.report.ReportPane.Use.ON_REQUEST;
import static org.curvedesk.report.ReportPane.Use.WITH_PORTFOLIO;

import org.curvedesk.chart.Figure;
import org.curvedesk.feature.risk.BreachExhibits;
import org.curvedesk.feature.risk.ComponentExhibits;
import org.curvedesk.feature.risk.PositionExhibits;
import org.curvedesk.feature.risk.RiskExhibits;
import org.curvedesk.feature.risk.VolatilityExhibits;
import org.curvedesk.marketrisk.GridComparison;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.study.Analyses;
import org.curvedesk.study.Settings;

/** The report's panes of the Market risk page. */
final class RiskPanes {
    private RiskPanes() {}

    static PagePanes portfolio() {
        return new PagePanes("Market risk")
                .add(
                        "risk",
                        "VaR and ETL",
                        WITH_PORTFOLIO,
                        in -> RiskExhibits.risk(in.risk.get()).without("mean"))
                .add(
                        "loss-distribution",
                        "Losses",
                        WITH_PORTFOLIO,
                        in -> RiskExhibits.distribution(in.risk.get(), false))
                .add("loss-tail", "The tail", ON_REQUEST, in -> RiskExhibits.distribution(in.risk.get(), true))
                .add("etl-by-position", "ETL by position", ON_REQUEST, in -> RiskExhibits.byPosition(in.risk.get()))
                .add("etl-by-factor", "ETL by factor", ON_REQUEST, in -> RiskExhibits.byFactor(in.risk.get()))
                .add(
                        "grids",
                        "Grids against Monte Carlo",
                        ON_REQUEST,
                        in -> RiskExhibits.grids(GridComparison.of(in.risk.get(), in.progress())))
                .add(
                        "valued-positions",
                        "Positions",
                        ON_REQUEST,
                        in -> PositionExhibits.positions(in.risk.get(), in.sensitivities.get())
                                .without("type"))
                .add(
                        "durations",
                        "Durations",
                        ON_REQUEST,
                        in -> in.get(Settings.FACTOR_DURATIONS)
                                ? PositionExhibits.factorDurations(in.sensitivities.get())
                                : PositionExhibits.keyRates(in.risk.get().book(), in.sensitivities.get()))
                .add(
                        "key-rate-exposure",
                        "Loss from 1 bp at each key rate",
                        WITH_PORTFOLIO,
                        in -> PositionExhibits.exposure(in.risk.get().book(), in.sensitivities.get()))
                .add(
                        "smooth-curve",
                        "The smoothest curve",
                        ON_REQUEST,
                        in -> PositionExhibits.curve(in.risk.get().book()))
                .add(
                        "price-yield",
                        "Callable bonds",
                        ON_REQUEST,
                        in -> PositionExhibits.priceYield(
                                in.risk.get().book(),
                                PriceYield.of(in.risk.get().book())))
                .add("breaches", "Breaches of VaR", ON_REQUEST, in -> BreachExhibits.counts(in.breaches.get()))
                .add(
                        "profit-and-loss",
                        "Profit and loss",
                        ON_REQUEST,
                        in -> BreachExhibits.profits(in.breaches.get(), false))
                .add(
                        "profit-one-step",
                        "Profit and loss one step ahead",
                        ON_REQUEST,
                        in -> BreachExhibits.profits(in.breaches.get(), true));
    }

    static PagePanes dynamics() {
        return new PagePanes("Market risk")
                .add(
                        "component-loadings",
                        "Loadings of the components",
                        ALWAYS,
                        in -> ComponentExhibits.loadings(in.components.get(), false))
                .add(
                        "rotated-loadings",
                        "Loadings after varimax",
                        ON_REQUEST,
                        in -> ComponentExhibits.loadings(in.components.get(), true))
                .add("eigenvalues", "Eigenvalues", ON_REQUEST, in -> ComponentExhibits.eigenvalues(in.components.get()))
                .add(
                        "explained",
                        "Variance explained",
                        ON_REQUEST,
                        in -> ComponentExhibits.explained(in.components.get(), in.get(Settings.ROTATED_SHARES)))
                .add(
                        "volatility-history",
                        "Volatility through time",
                        ALWAYS,
                        in -> VolatilityExhibits.history(in.varianceRules.get()))
                .add("volatility-by-tenor", "Volatility by tenor", ON_REQUEST, RiskPanes::volatilityByTenor)
                .add(
                        "volatility-by-horizon",
                        "Volatility by horizon",
                        ON_REQUEST,
                        in -> VolatilityExhibits.byHorizon(in.varianceRules.get()))
                .add(
                        "variance-rules",
                        "Variance rules compared",
                        ON_REQUEST,
                        in -> VolatilityExhibits.rulesInBrief(
                                in.varianceRules.get(), in.get(Settings.RISK).days()))
                .add(
                        "changes",
                        "Changes from date to date",
                        ON_REQUEST,
                        in -> VolatilityExhibits.changes(in.changes.get()));
    }

    private static Figure volatilityByTenor(Analyses in) {
        RiskSettings settings = in.get(Settings.RISK);
        CurveHistory history = in.changes.get();
        return VolatilityExhibits.byTenor(
                TenorVolatility.of(
                        history, settings.dynamics().volatility().withRivals(false), history.tenors(), in.progress()),
                settings.days());
    }
}
