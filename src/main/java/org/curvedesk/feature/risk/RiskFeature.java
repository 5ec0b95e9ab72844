package org.curvedesk.feature.risk;

import static org.curvedesk.feature.risk.RiskAnalyses.BOOK;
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
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.study.Settings;

/** Market risk, at the file's own frequency. */
public final class RiskFeature {
    private static final ControlSpec MEASURE = ControlSpec.button("risk-measure", "Measure…", Errand.RISK_MEASURE);
    private static final ControlSpec DYNAMICS =
            ControlSpec.button("risk-dynamics", "Volatility…", Errand.RISK_DYNAMICS);

    private static final ViewSpec VAR =
            ViewSpec.of("VaR", 6, 10, MEASURE, DYNAMICS).ofHistory();
    private static final ViewSpec GRID = ViewSpec.of("Grids", 1, 1, MEASURE).ofHistory();
    private static final ViewSpec POSITIONS = ViewSpec.of(
            "Positions",
            7,
            2,
            ControlSpec.choice(
                    "duration-kind",
                    "",
                    List.of(true, false),
                    each -> each ? "Factor durations" : "Key-rate durations",
                    Settings.FACTOR_DURATIONS),
            MEASURE);
    private static final ViewSpec CALLABLE =
            ViewSpec.of("Callable", 1, 1, ControlSpec.button("risk-mortgages", "Prepayments…", Errand.RISK_MORTGAGES));
    private static final ViewSpec PAST = ViewSpec.of(
                    "Breaches",
                    2,
                    3,
                    ControlSpec.button("risk-backtest", "Dates…", Errand.RISK_BACKTEST),
                    MEASURE,
                    DYNAMICS)
            .ofHistory();
    private static final ViewSpec FACTORS = ViewSpec.of(
                    "Factors",
                    2,
                    2,
                    ControlSpec.choice(
                            "pca-of",
                            "",
                            List.of(FactorAnalysis.Of.values()),
                            Words::capitalised,
                            Settings.COMPONENTS_OF),
                    ControlSpec.choice(
                            "pca-factors",
                            "",
                            Stream.concat(
                                            Stream.of(OptionalInt.empty()),
                                            IntStream.rangeClosed(1, 8).mapToObj(OptionalInt::of))
                                    .toList(),
                            count -> count.isEmpty() ? "Kaiser's rule" : Words.count(count.getAsInt(), "factor"),
                            Settings.COMPONENTS),
                    ControlSpec.choice(
                            "pca-rotate",
                            "",
                            List.of(false, true),
                            each -> each ? "Rotated shares" : "Plain shares",
                            Settings.ROTATED_SHARES),
                    DYNAMICS)
            .ofHistory();
    private static final ViewSpec VOLATILITY =
            ViewSpec.of("Volatility", 6, 2, SharedControls.TENOR, DYNAMICS).ofHistory();

    public static final Feature FEATURE = Feature.of(
                    "Market risk", "market-risk.md", VAR, GRID, POSITIONS, CALLABLE, PAST, FACTORS, VOLATILITY)
            .command("pca", RiskPrintouts::pca)
            .command("volatility", RiskPrintouts::volatility)
            .command("var", RiskPrintouts::valueAtRisk)
            .panes(
                    VAR.pane("risk", "VaR and ETL", 0, 0, 4, 3)
                            .usualWithPortfolio()
                            .shows(in -> RiskExhibits.risk(in.get(RISK)).without("mean")),
                    VAR.pane("loss-distribution", "Losses", 0, 3, 2, 7)
                            .usualWithPortfolio()
                            .shows(in -> RiskExhibits.distribution(in.get(RISK), false)),
                    VAR.pane("loss-tail", "The tail", 2, 3, 2, 7)
                            .shows(in -> RiskExhibits.distribution(in.get(RISK), true)),
                    VAR.pane("etl-by-position", "ETL by position", 4, 5, 2, 5)
                            .shows(in -> RiskExhibits.byPosition(in.get(RISK))),
                    VAR.pane("etl-by-factor", "ETL by factor", 4, 0, 2, 5)
                            .shows(in -> RiskExhibits.byFactor(in.get(RISK))),
                    GRID.pane("grids", "Grids against Monte Carlo", 0, 0)
                            .shows(in -> RiskExhibits.grids(in.get(GRIDS))),
                    POSITIONS
                            .pane("valued-positions", "Positions", 0, 0, 7, 1)
                            .shows(in -> PositionExhibits.positions(in.get(RISK), in.get(SENSITIVITIES))
                                    .without("type")
                                    .without("yield_basis")),
                    POSITIONS
                            .pane("durations", "Durations", 0, 1, 3, 1)
                            .shows(in -> in.get(Settings.FACTOR_DURATIONS)
                                    ? PositionExhibits.factorDurations(in.get(SENSITIVITIES))
                                    : PositionExhibits.keyRates(in.get(RISK).book(), in.get(SENSITIVITIES))),
                    POSITIONS
                            .pane("key-rate-exposure", "Loss from 1 bp at each key rate", 3, 1, 2, 1)
                            .usualWithPortfolio()
                            .shows(in -> PositionExhibits.exposure(in.get(RISK).book(), in.get(SENSITIVITIES))),
                    POSITIONS
                            .pane("smooth-curve", "The smoothest curve", 5, 1, 2, 1)
                            .shows(in -> PositionExhibits.curve(in.get(RISK).book())),
                    CALLABLE.pane("price-yield", "Callable bonds", 0, 0)
                            .ifEmpty(
                                    "The portfolio has no callable bond. Give a position the type callable-mortgage, in its file or under Cost-at-Risk › Portfolio.")
                            .computes(
                                    "Pricing callable bonds",
                                    in -> PositionExhibits.priceYield(in.get(BOOK), PriceYield.of(in.get(BOOK)))),
                    PAST.pane("breaches", "Breaches of VaR", 0, 0, 2, 1)
                            .shows(in -> BreachExhibits.counts(in.get(BREACHES))),
                    PAST.pane("profit-and-loss", "Profit and loss", 0, 1, 1, 2)
                            .shows(in -> BreachExhibits.profits(in.get(BREACHES), false)),
                    PAST.pane("profit-one-step", "Profit and loss one step ahead", 1, 1, 1, 2)
                            .shows(in -> BreachExhibits.profits(in.get(BREACHES), true)),
                    FACTORS.pane("component-loadings", "Loadings of the components", 0, 0)
                            .usual()
                            .shows(in -> ComponentExhibits.loadings(in.get(COMPONENTS), false)),
                    FACTORS.pane("rotated-loadings", "Loadings after varimax", 1, 0)
                            .shows(in -> ComponentExhibits.loadings(in.get(COMPONENTS), true)),
                    FACTORS.pane("eigenvalues", "Eigenvalues", 0, 1)
                            .shows(in -> ComponentExhibits.eigenvalues(in.get(COMPONENTS))),
                    FACTORS.pane("explained", "Variance explained", 1, 1)
                            .shows(in ->
                                    ComponentExhibits.explained(in.get(COMPONENTS), in.get(Settings.ROTATED_SHARES))),
                    VOLATILITY
                            .pane("volatility-history", "Volatility through time", 0, 0, 2, 1)
                            .usual()
                            .shows(in -> VolatilityExhibits.history(in.get(RULES))),
                    VOLATILITY
                            .pane("volatility-by-tenor", "Volatility by tenor", 2, 0, 2, 1)
                            .shows(in -> VolatilityExhibits.byTenor(in.get(TENORS), days(in))),
                    VOLATILITY
                            .pane("volatility-by-horizon", "Volatility by horizon", 4, 0, 2, 1)
                            .shows(in -> VolatilityExhibits.byHorizon(in.get(RULES))),
                    VOLATILITY
                            .pane("variance-rules", "Variance rules compared", 0, 1, 3, 1)
                            .shows(in -> VolatilityExhibits.rulesInBrief(in.get(RULES), days(in))),
                    VOLATILITY
                            .pane("changes", "Changes from date to date", 3, 1, 3, 1)
                            .computes("Describing changes", in -> VolatilityExhibits.changes(in.get(CHANGES))));

    private RiskFeature() {}
}
