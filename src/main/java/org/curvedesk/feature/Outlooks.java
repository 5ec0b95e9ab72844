package org.curvedesk.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Span;

/** The series that show simulated distributions, for yields and costs alike. */
public final class Outlooks {
    private Outlooks() {}

    /** The mean with the 90 % and 50 % bands, each value times the {@code scale} of its index. */
    public static List<Series> fan(
            Subject subject, double[] x, List<Distribution> outlooks, IntToDoubleFunction scale) {
        Function<ToDoubleFunction<Distribution>, double[]> line = figure -> IntStream.range(0, x.length)
                .mapToDouble(i -> scale.applyAsDouble(i) * figure.applyAsDouble(outlooks.get(i)))
                .toArray();
        return fan(subject, x, line.apply(Distribution::mean), p -> line.apply(each -> each.percentile(p)));
    }

    /** The same from the lines themselves. */
    public static List<Series> fan(Subject subject, double[] x, double[] mean, IntFunction<double[]> percentile) {
        return List.of(
                Series.of(subject, "mean", Series.Mark.LINE, x, mean),
                Series.band(
                        subject, "50 % band", Series.Mark.INNER_BAND, x, percentile.apply(25), percentile.apply(75)),
                Series.band(subject, "90 % band", Series.Mark.BAND, x, percentile.apply(5), percentile.apply(95)));
    }

    /** The mean and the median of rates, in percent. */
    public static List<Series> meanAndMedian(Subject subject, double[] x, List<Distribution> rates) {
        return List.of(
                Series.of(
                        subject,
                        "mean",
                        Series.Mark.LINE,
                        x,
                        rates.stream().mapToDouble(each -> 100 * each.mean()).toArray()),
                Series.of(
                        subject,
                        "median",
                        Series.Mark.DASHED,
                        x,
                        rates.stream()
                                .mapToDouble(each -> 100 * each.percentile(50))
                                .toArray()));
    }

    /** Histograms on common bins, in percent of the paths, with each value times {@code scale}. */
    public static List<Series> histograms(Map<Subject, Distribution> samples, double scale) {
        int bins = 50;
        double from = samples.values().stream()
                .mapToDouble(each -> each.percentile(0.1))
                .min()
                .orElse(0);
        double to = samples.values().stream()
                .mapToDouble(each -> each.percentile(99.9))
                .max()
                .orElse(0);
        Span span = new Span(scale * from, scale * to).padded(0.01);
        double width = (span.to() - span.from()) / bins;
        double[] x = IntStream.range(0, bins)
                .mapToDouble(bin -> span.from() + (bin + 0.5) * width)
                .toArray();
        List<Series> series = new ArrayList<>();
        samples.forEach((subject, sample) -> {
            double[] shares = Arrays.stream(x)
                    .map(middle -> sample.cdf((middle + width / 2) / scale) - sample.cdf((middle - width / 2) / scale))
                    .toArray();
            series.add(Series.of(subject, "", Series.Mark.HISTOGRAM, x, Series.percent(shares)));
        });
        return series;
    }
}
