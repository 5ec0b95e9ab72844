package org.curvedesk.backtest;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * How often independent outcomes fell outside a band.
 *
 * @param kupiec the probability of a count so far from the expected one
 * @param christoffersen the probability of exceptions that follow each other so much more, or less, than by chance
 */
public record Exceptions(double level, int observations, int count, Light zone, double kupiec, double christoffersen) {
    public static final List<Double> LEVELS = List.of(0.9, 0.95, 0.99);

    public static Exceptions of(TrackRecord record, double level) {
        return of(
                record.independent().stream()
                        .map(outcome -> outcome.isException(level))
                        .toList(),
                level);
    }

    /** From whether each outcome, in order, was an exception. */
    public static Exceptions of(List<Boolean> outside, double level) {
        int n = outside.size();
        int count = Collections.frequency(outside, true);
        int[][] pairs = new int[2][2];
        for (int i = 1; i < n; i++) {
            pairs[outside.get(i - 1) ? 1 : 0][outside.get(i) ? 1 : 0]++;
        }
        double coverage = 2 * (best(n - count, count) - (n - count) * Math.log(level) - count * Math.log(1 - level));
        double clustering = 2
                * (best(pairs[0][0], pairs[0][1])
                        + best(pairs[1][0], pairs[1][1])
                        - best(pairs[0][0] + pairs[1][0], pairs[0][1] + pairs[1][1]));
        // In a short sample even no exception has a cumulative probability of 95 %.
        double cumulative = count == 0 ? 0 : new BinomialDistribution(null, n, 1 - level).cumulativeProbability(count);
        Light zone = n < TrackRecord.FEWEST
                ? Light.TOO_FEW
                : cumulative >= Light.RED_FROM
                        ? Light.RED
                        : cumulative >= Light.YELLOW_FROM ? Light.YELLOW : Light.GREEN;
        return new Exceptions(level, n, count, zone, beyond(coverage), beyond(clustering));
    }

    public double expected() {
        return observations * (1 - level);
    }

    /** The highest log-likelihood of two counts, with 0·ln 0 = 0. */
    private static double best(int a, int b) {
        return IntStream.of(a, b)
                .filter(each -> each > 0)
                .mapToDouble(each -> each * Math.log(each / (double) (a + b)))
                .sum();
    }

    /** The upper tail of χ² with one degree of freedom. */
    private static double beyond(double statistic) {
        return Erf.erfc(Math.sqrt(Math.max(0, statistic) / 2));
    }
}
