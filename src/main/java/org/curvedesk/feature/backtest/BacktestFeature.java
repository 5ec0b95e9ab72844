package org.curvedesk.feature.backtest;

import static org.curvedesk.feature.backtest.BacktestAnalyses.VERDICTS;
import static org.curvedesk.feature.backtest.BacktestAnalyses.horizon;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.NullDistribution;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.Widget;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** Each ticked model's past forecasts as traffic lights, and why a light has its colour. */
public final class BacktestFeature {
    private static final ViewSpec LIGHTS = ViewSpec.of("Lights", 20, 2).ofHistory();
    private static final ViewSpec ERRORS = ViewSpec.of(
                    "Errors",
                    2,
                    2,
                    ControlSpec.choice(
                            "backtest-horizon",
                            "Horizon",
                            BacktestAnalyses::horizons,
                            Tenor::toString,
                            BacktestAnalyses::horizon,
                            Settings.BACKTEST_HORIZON))
            .ofHistory();
    private static final ViewSpec TABLE = ViewSpec.of("Table", 1, 1).ofHistory();

    public static final Feature FEATURE = Feature.of("Backtest", "backtests.md", LIGHTS, ERRORS, TABLE)
            .ofModels()
            .controls(
                    ControlSpec.button("backtest-settings", "Settings…", Errand.BACKTEST),
                    new ControlSpec.Remark(
                            "backtest-choices", in -> in.get(Settings.BACKTEST).description()))
            .command("evaluate", BacktestFeature::evaluate)
            .command("backtest", BacktestFeature::backtest)
            .panes(
                    LIGHTS.pane("light-grid", "Traffic lights", 0, 0, 6, 2)
                            .usual()
                            .face(Widget.LIGHTS)
                            .shows(in -> BacktestTables.grid(in.get(VERDICTS))),
                    LIGHTS.pane("past-bands", "Past forecasts", 6, 0, 9, 1)
                            .usual()
                            .shows(ofRecord(BacktestFigures::bands)),
                    LIGHTS.pane("outcome-percentiles", "Where outcomes fell", 15, 0, 5, 1)
                            .shows(ofRecord(BacktestFigures::percentiles)),
                    LIGHTS.pane("distance", "Distance against a true model's", 14, 1, 6, 1)
                            .shows(BacktestFeature::distance),
                    LIGHTS.pane("exceptions", "Exceptions", 6, 1, 8, 1).shows(ofRecord(BacktestTables::exceptions)),
                    ERRORS.pane("ratios", "RMSE against the random walk's", 0, 0)
                            .usual()
                            .shows(in -> BacktestFigures.ratios(backtests(in), horizon(in))),
                    ERRORS.pane("scores", "CRPS", 1, 0).shows(in -> BacktestFigures.scores(backtests(in), horizon(in))),
                    ERRORS.pane("forecast-errors", "Forecast errors", 0, 1, 2, 1)
                            .shows(in -> BacktestTables.errors(backtests(in))),
                    TABLE.pane("light-table", "The numbers behind the lights", 0, 0)
                            .shows(in -> BacktestTables.lights(in.get(VERDICTS))));

    private BacktestFeature() {}

    private static List<ByModel<Backtest>> backtests(Inputs in) {
        return ByModel.map(in.get(VERDICTS), Verdicts::backtest);
    }

    /** The chosen light, if it has outcomes. */
    private static ByModel<Verdict> light(Inputs in) {
        ByModel<Verdict> light = BacktestAnalyses.chosen(in);
        if (light.result().record().outcomes().isEmpty()) {
            String never = in.tenor() + " yield was never observed at both ends of a forecast";
            throw new Missing("the " + never, "The " + never + ".");
        }
        return light;
    }

    private static Function<Inputs, Exhibit> ofRecord(BiFunction<FittedModel, TrackRecord, Exhibit> make) {
        return in -> make.apply(light(in).model(), light(in).result().record());
    }

    private static Figure distance(Inputs in) {
        Verdict verdict = light(in).result();
        NullDistribution truth =
                verdict.underTruth().orElseThrow(() -> new Missing("there are too few outcomes", verdict.sentence()));
        return BacktestFigures.distance(
                light(in).model(), verdict, truth, in.get(Settings.BACKTEST).metric());
    }

    /** The tables that both commands have. */
    private static Printout tables(List<ByModel<Backtest>> backtests) {
        return new Printout()
                .table("errors", () -> BacktestTables.errors(backtests))
                .table("forecasts", () -> BacktestTables.forecasts(backtests))
                .table("failures", () -> BacktestTables.failures(backtests));
    }

    private static Printout evaluate(Inputs in) {
        List<ByModel<Backtest>> backtests = in.get(BacktestAnalyses.BACKTESTS);
        return tables(backtests)
                .table(
                        "volatility-errors",
                        () -> BacktestTables.volatilityErrors(
                                backtests, in.data().unsampled()))
                .shows(() -> BacktestTables.errors(backtests)
                        .only("model", "horizon", "tenor", "count", "mean_bp", "rmse_bp", "crps_bp", "ratio", "dm_p"))
                .figures(() -> BacktestAnalyses.horizons(in).stream()
                        .flatMap(ahead -> Stream.of(
                                BacktestFigures.ratios(backtests, ahead), BacktestFigures.scores(backtests, ahead))));
    }

    private static Printout backtest(Inputs in) {
        List<ByModel<Verdicts>> judged = in.get(BacktestAnalyses.JUDGED);
        List<ByModel<Backtest>> backtests = ByModel.map(judged, Verdicts::backtest);
        Printout printout = tables(backtests)
                .shows(() -> BacktestTables.lights(judged)
                        .only("model", "horizon", "tenor", "count", "independent", "light", "coverage90", "crps_bp"))
                .says(() -> String.join("\n", BacktestAnalyses.summaries(in)))
                .table("lights", () -> BacktestTables.lights(judged))
                .table("exceptions", () -> BacktestTables.exceptions(backtests));
        List<Tenor> drawn = List.of(in.panel().tenors().get(0), in.tenor());
        for (ByModel<Verdicts> each : judged) {
            for (Verdict verdict : each.result().all()) {
                TrackRecord record = verdict.record();
                if (!record.outcomes().isEmpty() && drawn.contains(record.tenor())) {
                    printout.figure(() -> BacktestFigures.bands(each.model(), record))
                            .figure(() -> BacktestFigures.percentiles(each.model(), record))
                            .figures(() -> verdict.underTruth().stream()
                                    .map(truth -> BacktestFigures.distance(
                                            each.model(),
                                            verdict,
                                            truth,
                                            each.result().metric())));
                }
            }
        }
        return printout;
    }
}
