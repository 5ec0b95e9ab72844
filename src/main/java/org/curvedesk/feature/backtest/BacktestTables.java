package org.curvedesk.feature.backtest;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.Exceptions;
import org.curvedesk.backtest.NullDistribution;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.backtest.VolatilityErrors;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** Tables of backtests: one row for each model, horizon and tenor. */
public final class BacktestTables {
    private BacktestTables() {}

    private record Row<T>(FittedModel model, TrackRecord record, T item) {}

    private static <T> Table.Builder<Row<T>> start(Caption caption, Stream<Row<T>> rows) {
        return Table.of(caption, rows.toList())
                .model(Row::model)
                .text("horizon", "Horizon", row -> row.record().horizon())
                .text("tenor", "Tenor", row -> row.record().tenor());
    }

    private static Stream<Row<TrackRecord>> records(List<ByModel<Backtest>> backtests) {
        return backtests.stream()
                .flatMap(each ->
                        each.result().records().stream().map(record -> new Row<>(each.model(), record, record)));
    }

    public static Table errors(List<ByModel<Backtest>> backtests) {
        return start(
                        new Caption(
                                "errors",
                                "Forecast errors, bp",
                                "Outcome less forecast. A ratio below 1 beats the random walk; the difference is more than chance if p is below 0.05. CRPS scores the whole distribution; lower is better."),
                        records(backtests))
                .number("count", "Count", 0, row -> row.record().outcomes().size())
                .number("mean_bp", "Mean", 1, row -> 1e4 * row.record().errors().mean())
                .number("sd_bp", "SD", 1, row -> 1e4 * row.record().errors().sd())
                .number("rmse_bp", "RMSE", 1, row -> 1e4 * row.record().errors().rootMeanSquare())
                .number("crps_bp", "CRPS", 1, row -> 1e4 * row.record().crps())
                .number("ratio", "To random walk", 2, row -> row.record().ratio())
                .number(
                        "dm",
                        "Diebold-Mariano",
                        2,
                        row -> row.record().againstRandomWalk().statistic())
                .number("dm_p", "p", 3, row -> row.record().againstRandomWalk().probability())
                .number("rho1", "ρ(1)", 2, row -> row.record().errors().autocorrelation(1))
                .number(
                        "rho_horizon",
                        "ρ(horizon)",
                        2,
                        row -> row.record()
                                .errors()
                                .autocorrelation(row.record().reach()))
                .number("failed", "Failed fits", 0, row -> row.record().failed())
                .build();
    }

    public static Table volatilityErrors(List<ByModel<Backtest>> backtests, YieldPanel unsampled) {
        return start(
                        new Caption(
                                "volatility-errors",
                                "Errors of real-time volatility forecasts, bp",
                                "The forecast is the 90 % band's width as a standard deviation. The realised one is the root of the summed squared changes up to the target; daily data measure it best."),
                        records(backtests)
                                .map(row -> new Row<>(
                                        row.model(), row.record(), VolatilityErrors.of(row.record(), unsampled))))
                .number(
                        "forecast_bp",
                        "Forecast",
                        1,
                        row -> 1e4 * row.item().forecast().mean())
                .number(
                        "realised_bp",
                        "Realised",
                        1,
                        row -> 1e4 * row.item().realised().mean())
                .number("rmse_bp", "RMSE", 1, row -> 1e4 * row.item().errors().rootMeanSquare())
                .build();
    }

    /** The lights as words, with a column for each horizon. */
    public static Table grid(List<ByModel<Verdicts>> judged) {
        record Line(ByModel<Verdicts> of, Tenor tenor) {}
        List<Line> lines = judged.stream()
                .flatMap(each -> each.result().all().stream()
                        .map(verdict -> verdict.record().tenor())
                        .distinct()
                        .map(tenor -> new Line(each, tenor)))
                .toList();
        Table.Builder<Line> table = Table.of(
                        new Caption(
                                "light-grid",
                                "Traffic lights, and outcomes inside the 90 % band",
                                "Yellow happens to one true model in 20, and red to one in 10,000. Green only means not rejected: with a ? the band held far too few or too many outcomes."),
                        lines)
                .model(line -> line.of().model())
                .text("tenor", "Tenor", Line::tenor);
        judged.get(0).result().all().stream()
                .map(verdict -> verdict.record().horizon())
                .distinct()
                .forEach(horizon -> table.text(horizon.toString(), horizon + " ahead", line -> {
                    Verdict verdict = line.of().result().at(horizon, line.tenor());
                    return verdict.light()
                            + (verdict.doubtful() ? "?" : "")
                            + (verdict.record().outcomes().isEmpty()
                                    ? ""
                                    : Words.format(
                                            ", %.0f %%", 100 * verdict.record().coverage(0.9)));
                }));
        return table.build();
    }

    public static Table lights(List<ByModel<Verdicts>> judged) {
        return start(
                        new Caption(
                                "lights",
                                "Traffic lights",
                                "A true model gives a yellow light one time in 20, and a red one time in 10,000."),
                        judged.stream()
                                .flatMap(each -> each.result().all().stream()
                                        .map(verdict -> new Row<>(each.model(), verdict.record(), verdict))))
                .number("count", "Count", 0, row -> row.record().outcomes().size())
                .number("distance", "Distance", 2, row -> row.item().distance())
                .text("light", "Light", row -> row.item().light())
                .number(
                        "coverage90",
                        "In 90 % band",
                        0,
                        row -> 100 * row.record().coverage(0.9))
                .number(
                        "independent",
                        "Independent",
                        0,
                        row -> row.record().independent().size())
                .number(
                        "yellow_from",
                        "Yellow from",
                        2,
                        row -> row.item()
                                .underTruth()
                                .map(NullDistribution::yellowFrom)
                                .orElse(Double.NaN))
                .number(
                        "red_from",
                        "Red from",
                        2,
                        row -> row.item()
                                .underTruth()
                                .map(NullDistribution::redFrom)
                                .orElse(Double.NaN))
                .number("crps_bp", "CRPS, bp", 1, row -> 1e4 * row.record().crps())
                .number("failed", "Failed fits", 0, row -> row.record().failed())
                .text("verdict", "Verdict", row -> row.item().sentence())
                .build();
    }

    public static Table exceptions(List<ByModel<Backtest>> backtests) {
        return exceptions("Exceptions", records(backtests));
    }

    /** Of one track record, in few enough columns for a small pane. */
    public static Table exceptions(FittedModel model, TrackRecord record) {
        return exceptions(
                        "Exceptions in " + Words.count(record.independent().size(), "independent outcome"),
                        Stream.of(new Row<>(model, record, record)))
                .only("level", "exceptions", "expected", "zone", "kupiec_p", "christoffersen_p");
    }

    private static Table exceptions(String title, Stream<Row<TrackRecord>> records) {
        return start(
                        new Caption(
                                "exceptions",
                                title,
                                "Outcomes outside each band, among forecasts that do not overlap, with the Basel zone. A probability below 0.05 means a wrong count (Kupiec) or exceptions in runs (Christoffersen)."),
                        records.flatMap(row -> Exceptions.LEVELS.stream()
                                .map(level ->
                                        new Row<>(row.model(), row.record(), Exceptions.of(row.record(), level)))))
                .number("level", "Band, %", 0, row -> 100 * row.item().level())
                .number("independent", "Independent", 0, row -> row.item().observations())
                .number("exceptions", "Found", 0, row -> row.item().count())
                .number("expected", "Expected", 1, row -> row.item().expected())
                .text("zone", "Zone", row -> row.item().zone())
                .number("kupiec_p", "Kupiec", 3, row -> row.item().kupiec())
                .number(
                        "christoffersen_p",
                        "Christoffersen",
                        3,
                        row -> row.item().christoffersen())
                .build();
    }

    public static Table forecasts(List<ByModel<Backtest>> backtests) {
        return start(
                        new Caption("forecasts", "Every forecast, %", "Each was made from the data up to its origin."),
                        records(backtests)
                                .flatMap(row -> row.record().outcomes().stream()
                                        .map(outcome -> new Row<>(row.model(), row.record(), outcome))))
                .column(
                        "origin",
                        "Origin",
                        false,
                        row -> new Value.Day(row.item().origin()))
                .column(
                        "target",
                        "Target",
                        false,
                        row -> new Value.Day(row.item().target()))
                .percent("forecast", "Forecast", row -> row.item().forecast())
                .percent("p5", "p5", row -> row.item().p5())
                .percent("p95", "p95", row -> row.item().p95())
                .percent("outcome", "Outcome", row -> row.item().actual())
                .percent("percentile", "Percentile", row -> row.item().rank())
                .build();
    }

    public static Table failures(List<ByModel<Backtest>> backtests) {
        return Table.of(
                        new Caption("failures", "Failed fits", "These origins have no forecast."),
                        backtests.stream()
                                .flatMap(each -> each.result().failures().entrySet().stream()
                                        .map(entry -> new ByModel<>(each.model(), entry)))
                                .toList())
                .model(ByModel::model)
                .date(row -> row.result().getKey())
                .text("reason", "Reason", row -> row.result().getValue())
                .build();
    }
}
