package org.curvedesk.feature.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.Metric;
import org.curvedesk.backtest.NullDistribution;
import org.curvedesk.backtest.Outcome;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** The charts that show why a light has its colour. */
public final class BacktestFigures {
    private static final int BINS = 10;
    private static final Subject OUTCOME = new Subject("Outcome", Ink.OBSERVED);

    private BacktestFigures() {}

    private static String name(String kind, FittedModel model, TrackRecord record) {
        return kind + "-" + model.id() + "-" + record.horizon() + "-" + record.tenor();
    }

    public static Figure bands(FittedModel model, TrackRecord record) {
        double[] days =
                Series.days(record.outcomes().stream().map(Outcome::target).toList());
        Function<ToDoubleFunction<Outcome>, double[]> line = figure ->
                Series.percent(record.outcomes().stream().mapToDouble(figure).toArray());
        return new Figure(
                new Caption(
                        name("bands", model, record),
                        model.label() + ": the " + record.tenor() + " yield, " + record.horizon() + " ahead",
                        "Each band was made " + record.horizon() + " before its date, from the data known then."),
                XAxis.HISTORY,
                "Zero rate, %",
                List.of(
                        Series.band(
                                Subject.of(model),
                                "90 % band",
                                Series.Mark.BAND,
                                days,
                                line.apply(Outcome::p5),
                                line.apply(Outcome::p95)),
                        Series.of(Subject.of(model), "forecast", Series.Mark.LINE, days, line.apply(Outcome::forecast)),
                        Series.of(OUTCOME, "", Series.Mark.THIN, days, line.apply(Outcome::actual)),
                        Series.of(
                                new Subject("Exception", Ink.second(0)),
                                "",
                                Series.Mark.POINTS,
                                days,
                                line.apply(outcome -> outcome.isException(0.9) ? outcome.actual() : Double.NaN))));
    }

    public static Figure percentiles(FittedModel model, TrackRecord record) {
        double[] middles = IntStream.range(0, BINS)
                .mapToDouble(bin -> 100 * (bin + 0.5) / BINS)
                .toArray();
        double[] shares = new double[BINS];
        record.outcomes()
                .forEach(outcome -> shares[(int) (BINS * outcome.rank())] +=
                        100.0 / record.outcomes().size());
        return new Figure(
                new Caption(
                        name("percentiles", model, record),
                        "Where outcomes fell",
                        "Flat if the model is right. High ends mean narrow bands; a hump, wide ones."),
                XAxis.of(XAxis.Kind.NUMBER, "Percentile of the forecast"),
                "Share of outcomes, %",
                List.of(
                        Series.of(Subject.of(model), "", Series.Mark.HISTOGRAM, middles, shares),
                        Series.of(
                                new Subject("A true model", Ink.OBSERVED),
                                "",
                                Series.Mark.DASHED,
                                new double[] {0, 100},
                                new double[] {100.0 / BINS, 100.0 / BINS})));
    }

    /** The distance on the distribution function of a true model's. */
    public static Figure distance(FittedModel model, Verdict verdict, NullDistribution truth, Metric metric) {
        double reach = 1.1 * Math.max(truth.redFrom(), verdict.distance());
        double[] xs = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> reach * Math.pow(i / 200.0, 2))
                .toArray();
        double[] limits = {truth.yellowFrom(), truth.redFrom()};
        UnaryOperator<double[]> share =
                at -> Arrays.stream(at).map(x -> 100 * truth.distances().cdf(x)).toArray();
        double[] found = {verdict.distance()};
        return new Figure(
                new Caption(
                        name("distance", model, verdict.record()),
                        "Distance against a true model's",
                        Words.format(
                                "The distance is %.2f. Yellow begins at %.2f, and red at %.2f.",
                                verdict.distance(), truth.yellowFrom(), truth.redFrom())),
                XAxis.of(XAxis.Kind.NUMBER, metric.label() + " distance"),
                "True models below, %",
                List.of(
                        Series.of(new Subject("A true model", Ink.MUTED), "", Series.Mark.LINE, xs, share.apply(xs)),
                        Series.of(
                                new Subject("Limits", Ink.OBSERVED),
                                "",
                                Series.Mark.RINGS,
                                limits,
                                share.apply(limits)),
                        Series.of(Subject.of(model), "", Series.Mark.DIAMONDS, found, share.apply(found))));
    }

    public static Figure ratios(List<ByModel<Backtest>> backtests, Tenor horizon) {
        return byTenor(
                backtests,
                horizon,
                new Caption(
                        "ratio-" + horizon,
                        "RMSE against the random walk's, " + horizon + " ahead",
                        "Below zero, the model beat the guess that yields stay where they are."),
                "Above the random walk's, %",
                record -> 100 * (record.ratio() - 1));
    }

    public static Figure scores(List<ByModel<Backtest>> backtests, Tenor horizon) {
        return byTenor(
                backtests,
                horizon,
                new Caption(
                        "crps-" + horizon,
                        "CRPS, " + horizon + " ahead",
                        "The error of the whole forecast distribution; lower is better. Add the random walk to compare."),
                "CRPS, bp",
                record -> 1e4 * record.crps());
    }

    private static Figure byTenor(
            List<ByModel<Backtest>> backtests,
            Tenor horizon,
            Caption caption,
            String label,
            ToDoubleFunction<TrackRecord> figure) {
        XAxis axis = XAxis.of(backtests.get(0).model().fit().panel().tenors());
        return new Figure(
                caption,
                axis,
                label,
                backtests.stream()
                        .map(each -> Series.of(
                                Subject.of(each.model()),
                                "",
                                Series.Mark.BARS,
                                axis.places(),
                                each.result().records().stream()
                                        .filter(record -> record.horizon().equals(horizon))
                                        .mapToDouble(figure)
                                        .toArray()))
                        .toList());
    }
}
