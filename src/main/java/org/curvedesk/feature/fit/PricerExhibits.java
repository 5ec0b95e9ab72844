package org.curvedesk.feature.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.PricerComparison;

/** Krippner's and Priebsch's approximations against Monte Carlo. */
public final class PricerExhibits {
    private static final List<Pricer> APPROXIMATIONS = List.of(Pricer.KRIPPNER, Pricer.PRIEBSCH);
    private static final String MISS = "Less Monte Carlo, bp";

    private PricerExhibits() {}

    public static String name(Pricer pricer) {
        return switch (pricer) {
            case KRIPPNER -> "Krippner";
            case PRIEBSCH -> "Priebsch";
            case MONTE_CARLO -> "Monte Carlo";
        };
    }

    public static Figure byTenor(ByModel<PricerComparison> found) {
        PricerComparison comparison = found.result();
        return new Figure(
                new Caption(
                        "pricers-by-tenor-" + found.model().id(),
                        "Pricing errors on " + Formats.day(comparison.dates().get(0)) + ", "
                                + found.model().label(),
                        "The same factors and parameters under each pricer. The band is Monte Carlo's own 90 % error. "
                                + reach(found)),
                XAxis.MATURITY,
                MISS,
                series(
                        Tenor.inYears(comparison.tenors()),
                        (pricer, k) -> comparison.miss(pricer, 0, k),
                        k -> comparison.error(0, k)));
    }

    private static double worst(FittedModel model, Tenor tenor) {
        return 1e4 * ((OptionPricedFit) model.fit()).priebschError(tenor.years());
    }

    private static String reach(ByModel<PricerComparison> found) {
        return found.result().tenors().stream()
                .filter(tenor -> worst(found.model(), tenor) > 1)
                .findFirst()
                .map(tenor -> "At these volatilities Priebsch's error can pass 1 bp from " + tenor + " on.")
                .orElse("At these volatilities Priebsch's error stays under 1 bp at all these tenors.");
    }

    public static Figure throughTime(ByModel<PricerComparison> found) {
        PricerComparison comparison = found.result();
        return new Figure(
                new Caption(
                        "pricers-through-time-" + found.model().id(),
                        "Pricing errors of the " + comparison.tenors().get(0) + " yield, "
                                + found.model().label(),
                        "Krippner's error grows as rates near the bound. Click a date to price its whole curve."),
                XAxis.HISTORY,
                MISS,
                series(
                        Series.days(comparison.dates()),
                        (pricer, date) -> comparison.miss(pricer, date, 0),
                        date -> comparison.error(date, 0)));
    }

    private static List<Series> series(
            double[] x, ToDoubleBiFunction<Pricer, Integer> miss, IntToDoubleFunction error) {
        List<Series> series = new ArrayList<>();
        for (Pricer pricer : APPROXIMATIONS) {
            series.add(Series.of(
                    new Subject(name(pricer), Ink.second(series.size())),
                    "",
                    Series.Mark.LINE,
                    x,
                    IntStream.range(0, x.length)
                            .mapToDouble(i -> 1e4 * miss.applyAsDouble(pricer, i))
                            .toArray()));
        }
        DoubleFunction<double[]> edge = side -> IntStream.range(0, x.length)
                .mapToDouble(i -> side * 1.645e4 * error.applyAsDouble(i))
                .toArray();
        series.add(Series.band(
                new Subject(name(Pricer.MONTE_CARLO), Ink.OBSERVED),
                "",
                Series.Mark.BAND,
                x,
                edge.apply(-1),
                edge.apply(1)));
        return series;
    }

    public static Table timings(PricerComparison comparison) {
        return Table.of(
                        new Caption(
                                "pricer-timings",
                                "Time for one curve",
                                Words.format(
                                        "Measured just now on this computer. Monte Carlo has %,d paths.",
                                        PricedCurve.USUAL_PATHS)),
                        List.of(Pricer.values()))
                .text("pricer", "Pricer", PricerExhibits::name)
                .number("microseconds", "Microseconds", 1, pricer -> 1e6 * comparison.seconds(pricer))
                .number(
                        "largest_error_bp",
                        "Largest error, bp",
                        2,
                        pricer -> pricer == Pricer.MONTE_CARLO
                                ? Double.NaN
                                : IntStream.range(0, comparison.tenors().size())
                                        .mapToDouble(k -> 1e4 * Math.abs(comparison.miss(pricer, 0, k)))
                                        .max()
                                        .orElseThrow())
                .build();
    }

    public static Table table(List<ByModel<PricerComparison>> found) {
        record Row(FittedModel model, PricerComparison comparison, Pricer pricer, int tenor) {}
        List<Row> rows = found.stream()
                .flatMap(each -> Stream.of(Pricer.values())
                        .flatMap(pricer -> Table.indices(each.result().tenors().size()).stream()
                                .map(k -> new Row(each.model(), each.result(), pricer, k))))
                .toList();
        return Table.of(
                        new Caption("pricers", "The last curve under each pricer", "Errors are against Monte Carlo."),
                        rows)
                .model(Row::model)
                .text("pricer", "Pricer", row -> Words.of(row.pricer()))
                .text("tenor", "Tenor", row -> row.comparison().tenors().get(row.tenor()))
                .percent("yield", "Yield", row -> row.comparison().rate(row.pricer(), 0, row.tenor()))
                .number(
                        "error_bp",
                        "Error, bp",
                        2,
                        row -> 1e4 * row.comparison().miss(row.pricer(), 0, row.tenor()))
                .number("seconds", "Seconds a curve", 6, row -> row.comparison().seconds(row.pricer()))
                .number(
                        "worst_error_bp",
                        "At worst, bp",
                        2,
                        row -> row.pricer() == Pricer.PRIEBSCH
                                ? worst(row.model(), row.comparison().tenors().get(row.tenor()))
                                : Double.NaN)
                .build();
    }
}
