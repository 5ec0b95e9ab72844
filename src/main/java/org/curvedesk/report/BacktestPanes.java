package org.curvedesk.report;

import static org.curvedesk.report.ReportPane.Use.ALWAYS;
import static org.curvedesk.report.ReportPane.Use.ON_REQUEST;

import java.util.Collections;
import java.util.List;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.backtest.BacktestFigures;
import org.curvedesk.feature.backtest.BacktestTables;
import org.curvedesk.study.Analyses;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.Settings;

/** The report's panes of the Backtest page. */
final class BacktestPanes {
    private BacktestPanes() {}

    static PagePanes backtest() {
        return new PagePanes("Backtest")
                .add("light-grid", "Traffic lights", ALWAYS, in -> BacktestTables.grid(in.verdicts.get()))
                .add(
                        "past-bands",
                        "Past forecasts",
                        ALWAYS,
                        in -> BacktestFigures.bands(
                                judged(in).model(), verdict(in).record()))
                .add(
                        "outcome-percentiles",
                        "Where outcomes fell",
                        ON_REQUEST,
                        in -> BacktestFigures.percentiles(
                                judged(in).model(), verdict(in).record()))
                .add(
                        "distance",
                        "Distance against a true model's",
                        ON_REQUEST,
                        in -> BacktestFigures.distance(
                                judged(in).model(),
                                verdict(in),
                                verdict(in)
                                        .underTruth()
                                        .orElseThrow(() -> new InputException("there are too few outcomes")),
                                judged(in).result().metric()))
                .add(
                        "exceptions",
                        "Exceptions",
                        ON_REQUEST,
                        in -> BacktestTables.exceptions(
                                judged(in).model(), verdict(in).record()))
                .add(
                        "ratios",
                        "RMSE against the random walk's",
                        ALWAYS,
                        in -> BacktestFigures.ratios(backtests(in), horizon(in)))
                .add("scores", "CRPS", ON_REQUEST, in -> BacktestFigures.scores(backtests(in), horizon(in)))
                .add("forecast-errors", "Forecast errors", ON_REQUEST, in -> BacktestTables.errors(backtests(in)))
                .add(
                        "light-table",
                        "The numbers behind the lights",
                        ON_REQUEST,
                        in -> BacktestTables.lights(in.verdicts.get()));
    }

    private static ByModel<Verdicts> judged(Analyses in) {
        List<ByModel<Verdicts>> all = in.verdicts.get();
        return all.get(in.focusAmong(all.stream().map(ByModel::model).toList()));
    }

    private static Tenor horizon(Analyses in) {
        List<Tenor> horizons = in.get(Settings.BACKTEST).horizons();
        return horizons.contains(in.get(Settings.BACKTEST_HORIZON))
                ? in.get(Settings.BACKTEST_HORIZON)
                : Collections.min(horizons);
    }

    private static Verdict verdict(Analyses in) {
        Verdict verdict = judged(in).result().at(horizon(in), in.tenor());
        if (verdict.record().outcomes().isEmpty()) {
            throw new InputException("the " + in.tenor() + " yield was never observed at both ends of a forecast");
        }
        return verdict;
    }

    private static List<ByModel<Backtest>> backtests(Analyses in) {
        return ByModel.map(in.verdicts.get(), Verdicts::backtest);
    }
}
