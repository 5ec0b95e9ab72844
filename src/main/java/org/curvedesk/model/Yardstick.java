package org.curvedesk.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Span;
import org.curvedesk.series.Statistics;

/** How one yield has moved in a sample, by each month's last curve. A figure is NaN without two months. */
public final class Yardstick {
    private final YieldPanel monthly;
    private final double[] yields;
    private final double[] steps;

    public Yardstick(YieldPanel panel, Tenor tenor) {
        monthly = panel.sampled(Frequency.MONTHLY);
        steps = monthly.steps();
        int column = monthly.tenors().indexOf(tenor);
        yields = IntStream.range(0, monthly.size())
                .mapToDouble(date -> column < 0 || Double.isNaN(monthly.get(date, column))
                        ? monthly.curve(date).rate(tenor.years())
                        : monthly.get(date, column))
                .toArray();
    }

    double years() {
        return Arrays.stream(steps).sum();
    }

    public Statistics levels() {
        return new Statistics(yields);
    }

    /** The root mean square of the changes over this many years; a random walk's where the dates have no such pairs. */
    double usualMove(double years) {
        int[] earlier = monthly.earlier(years);
        double found = new Statistics(IntStream.range(0, yields.length)
                        .mapToDouble(date -> earlier[date] < 0 ? Double.NaN : yields[date] - yields[earlier[date]])
                        .toArray())
                .rootMeanSquare();
        return Double.isNaN(found) ? volatilityAfter(0) * Math.sqrt(years) : found;
    }

    /** The change over the last three months. */
    double lastMove() {
        return yields[yields.length - 1]
                - yields[monthly.nearest(monthly.lastDate().minusMonths(3))];
    }

    /** The larger of the yearly changes' root mean square and the monthly changes', scaled to a year. */
    public double volatility() {
        return Math.max(usualMove(1), volatilityAfter(0));
    }

    /** From the least to the most of those two and the last year's volatility. */
    Span volatilities() {
        double recent = volatilityAfter(
                Math.min(yields.length - 2, monthly.nearest(monthly.lastDate().minusYears(1))));
        return new Span(Math.min(recent, Math.min(usualMove(1), volatilityAfter(0))), Math.max(recent, volatility()));
    }

    /** √(Σ change²/Σ years), with no mean taken off. */
    private double volatilityAfter(int first) {
        double squares = 0;
        double years = 0;
        for (int date = Math.max(0, first) + 1; date < yields.length; date++) {
            squares += Math.pow(yields[date] - yields[date - 1], 2);
            years += steps[date];
        }
        return Math.sqrt(squares / years);
    }
}
