package org.curvedesk.feature.sharpe;

import static org.curvedesk.feature.sharpe.SharpeAnalyses.REGRESSIONS;
import static org.curvedesk.feature.sharpe.SharpeAnalyses.RETURNS;
import static org.curvedesk.feature.sharpe.SharpeAnalyses.STUDY;
import static org.curvedesk.feature.sharpe.SharpeAnalyses.VOLATILITY;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.SharpeStudy;

/** What bonds are expected to earn for their risk, and three checks of whether a model gets that right. */
public final class SharpeFeature {
    /** The simulation study that Run was pressed for. It takes minutes, so the window waits to be asked. */
    private static final Setting<Optional<SharpeAnalyses.Design>> ASKED = Setting.passing(Optional.empty());

    private static final ControlSpec HELD = ControlSpec.choice(
            "holding-period", "Held for", SharpeStudy.HORIZONS, Tenor::toString, Settings.HOLDING_PERIOD);

    private static final ViewSpec BONDS = ViewSpec.of(
                    "Bonds",
                    10,
                    2,
                    HELD,
                    SharedControls.TENOR,
                    new ControlSpec.Remark(
                            "issuers-reading",
                            in -> SharpeExhibits.reading(
                                    returns(in).get(in.focusAmong(in.fits())), bond(in), in.cursor())))
            .ofHistory();
    private static final ViewSpec PORTFOLIOS = ViewSpec.of(
                    "Portfolios",
                    2,
                    2,
                    HELD,
                    ControlSpec.choice("bond-portfolio", "Bonds", Holding.PORTFOLIOS, Holding::name, Settings.HOLDING))
            .ofHistory();
    private static final ViewSpec FORECASTS =
            ViewSpec.of("Volatility", 1, 2, HELD, SharedControls.TENOR).ofHistory();
    private static final ViewSpec PREMIUM = ViewSpec.of(
                    "Premium test",
                    2,
                    1,
                    ControlSpec.choice(
                            "premium-refit",
                            "Estimate every",
                            Stream.of(1, 3, 12).map(Tenor::ofMonths).toList(),
                            Tenor::toString,
                            Settings.PREMIUM_REFIT),
                    ControlSpec.focus("Band of", Inputs::fits))
            .ofHistory();
    private static final ViewSpec SIMULATED = ViewSpec.of(
                    "Study",
                    2,
                    2,
                    ControlSpec.choice(
                            "study-models",
                            "",
                            List.of(false, true),
                            own -> own ? "The ticked models" : "The paper's five models",
                            Settings.STUDY_OF_TICKED),
                    ControlSpec.choice(
                            "study-samples",
                            "Samples",
                            List.of(2, 5, SharpeStudy.USUAL_SAMPLES, 100),
                            String::valueOf,
                            Settings.STUDY_SAMPLES),
                    new ControlSpec.Apply(
                            "run-study",
                            "Run",
                            in -> settings -> settings.with(ASKED, Optional.of(SharpeAnalyses.design(in)))))
            .ofHistory();

    public static final Feature FEATURE = Feature.of(
                    "Sharpe", "sharpe.md", BONDS, PORTFOLIOS, FORECASTS, PREMIUM, SIMULATED)
            .ofModels()
            .command("sharpe", SharpeFeature::printout)
            .panes(
                    BONDS.pane("sharpe-ratios", "Sharpe ratio through time", 0, 0, 6, 1)
                            .usual()
                            .shows(in -> SharpeExhibits.ratios(returns(in), bond(in))),
                    BONDS.pane("sharpe-by-maturity", "Sharpe ratios by maturity", 6, 0, 4, 1)
                            .usual()
                            .shows(in -> SharpeExhibits.termStructure(returns(in), in.cursor())),
                    BONDS.pane("excess-returns", "Expected excess return", 0, 1, 5, 1)
                            .shows(in -> SharpeExhibits.excessReturns(returns(in), bond(in))),
                    BONDS.pane("return-volatility", "Volatility of the return", 5, 1, 5, 1)
                            .shows(in -> SharpeExhibits.volatilities(returns(in), bond(in))),
                    PORTFOLIOS
                            .pane("portfolio-ratios", "A portfolio's Sharpe ratio", 0, 0, 2, 1)
                            .shows(in -> SharpeExhibits.ratios(returns(in), held(in, in.get(Settings.HOLDING)))),
                    PORTFOLIOS
                            .pane("portfolios-on-date", "Portfolios on the date", 0, 1)
                            .shows(in -> SharpeExhibits.onDate(returns(in), Holding.PORTFOLIOS, in.cursor())),
                    PORTFOLIOS
                            .pane("realised-quantiles", "Realised Sharpe ratios", 1, 1)
                            .computes("Computing realised ratios", in -> SharpeExhibits.realisedQuantiles(in.panel())),
                    FORECASTS
                            .pane("volatility-forecasts", "Volatility forecasts", 0, 0)
                            .shows(in -> PremiumChecks.volatility(
                                    in.get(VOLATILITY), in.get(Settings.HOLDING_PERIOD), in.tenor())),
                    FORECASTS
                            .pane("volatility-errors", "Errors of the volatility forecasts", 0, 1)
                            .shows(in -> PremiumChecks.volatilityErrors(in.get(VOLATILITY))),
                    PREMIUM.pane("campbell-shiller", "Campbell-Shiller regressions", 0, 0)
                            .shows(in -> PremiumChecks.slopes(in.get(REGRESSIONS), in.focusAmong(in.fits()))),
                    PREMIUM.pane("campbell-shiller-table", "Campbell-Shiller slopes", 1, 0)
                            .shows(in -> PremiumChecks.slopeTable(in.get(REGRESSIONS))),
                    SIMULATED
                            .pane("study-ranking", "Simulation study", 0, 0)
                            .gate(SharpeFeature::unasked)
                            .shows(in -> SharpeStudyExhibits.ranking(in.get(STUDY))),
                    SIMULATED
                            .pane("study-distribution", "Errors across samples", 1, 0)
                            .gate(SharpeFeature::unasked)
                            .shows(in -> SharpeStudyExhibits.distribution(in.get(STUDY), Tenor.ofYears(1))),
                    SIMULATED
                            .pane("study-errors", "Errors and their sources", 0, 1, 2, 1)
                            .gate(SharpeFeature::unasked)
                            .shows(in -> SharpeStudyExhibits.errors(in.get(STUDY))));

    private SharpeFeature() {}

    private static Optional<String> unasked(Inputs in) {
        return in.get(ASKED).equals(Optional.of(SharpeAnalyses.design(in)))
                ? Optional.empty()
                : Optional.of("Press Run to fit models to simulated samples whose true Sharpe ratios are known.");
    }

    private static List<ByModel<ExpectedReturns>> returns(Inputs in) {
        return ByModel.map(in.get(RETURNS), byHorizon -> byHorizon.get(0));
    }

    private static Holding bond(Inputs in) {
        return held(in, Holding.of(in.tenor()));
    }

    private static Holding held(Inputs in, Holding holding) {
        in.warn(ExpectedReturns.warnings(in.panel(), in.get(Settings.HOLDING_PERIOD), List.of(holding)));
        return holding;
    }

    private static Printout printout(Inputs in) {
        SharpeAnalyses.Request request = in.get(SharpeAnalyses.REQUEST).orElseThrow();
        List<Holding> holdings = SharpeAnalyses.holdings(in);
        List<ByModel<ExpectedReturns>> all = in.get(RETURNS).stream()
                .flatMap(each -> each.result().stream().map(returns -> new ByModel<>(each.model(), returns)))
                .toList();
        Tenor longest = Collections.max(request.horizons());
        in.warn(ExpectedReturns.warnings(in.panel(), longest, holdings));
        Printout printout = new Printout()
                .shows(() -> SharpeExhibits.onDate(all, request.bonds(), in.origin()))
                .says(() -> SharpeExhibits.reading(
                        all.get(all.size() - 1),
                        request.bonds().get(request.bonds().size() - 1),
                        in.origin()))
                .table("sharpe", () -> SharpeExhibits.table(all, false))
                .table("portfolios", () -> SharpeExhibits.table(all, true))
                .table("realised", () -> SharpeExhibits.realisedQuantiles(in.panel(), request.horizons(), holdings))
                .table("volatility-errors", () -> PremiumChecks.volatilityErrors(in.get(VOLATILITY)))
                .table("campbell-shiller", () -> PremiumChecks.slopeTable(in.get(REGRESSIONS)))
                .figure(() -> PremiumChecks.volatility(
                        in.get(VOLATILITY), longest, in.panel().nearestTenor(2)))
                .figure(() ->
                        PremiumChecks.slopes(in.get(REGRESSIONS), in.fits().size() - 1));
        for (int horizon : Table.indices(request.horizons().size())) {
            List<ByModel<ExpectedReturns>> results = ByModel.map(in.get(RETURNS), each -> each.get(horizon));
            printout.figure(() -> SharpeExhibits.termStructure(results, in.origin()));
            holdings.forEach(holding -> printout.figure(() -> SharpeExhibits.ratios(results, holding))
                    .figure(() -> SharpeExhibits.excessReturns(results, holding))
                    .figure(() -> SharpeExhibits.volatilities(results, holding)));
        }
        return printout;
    }

    /** The output of {@code sharpe-study}, which has no data and so no study to read. */
    public static Printout printout(SharpeStudy study) {
        return Printout.of("ranking", SharpeStudyExhibits.ranking(study))
                .table("errors", () -> SharpeStudyExhibits.errors(study))
                .table("sample", () -> SharpeStudyExhibits.yields(study))
                .figure(() -> SharpeStudyExhibits.sample(study))
                .table("realised", () -> SharpeExhibits.quantiles(study.realised()))
                .figures(() ->
                        SharpeStudy.HORIZONS.stream().map(horizon -> SharpeStudyExhibits.distribution(study, horizon)));
    }
}
