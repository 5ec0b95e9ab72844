package org.curvedesk.curve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Continuously compounded zero rates: linear in the rate between knots, flat beyond the first and the last. */
public final class YieldCurve {
    private final double[] years;
    private final double[] rates;

    private YieldCurve(double[] years, double[] rates) {
        this.years = years;
        this.rates = rates;
    }

    /** A curve through the rates that are not NaN, of which there must be one; {@code years} ascend. */
    public static YieldCurve of(double[] years, double[] rates) {
        int[] known = IntStream.range(0, years.length)
                .filter(i -> !Double.isNaN(rates[i]))
                .toArray();
        if (known.length == 0) {
            throw new IllegalArgumentException("A curve needs a rate");
        }
        return new YieldCurve(
                Arrays.stream(known).mapToDouble(i -> years[i]).toArray(),
                Arrays.stream(known).mapToDouble(i -> rates[i]).toArray());
    }

    public double rate(double maturity) {
        int found = Arrays.binarySearch(years, maturity);
        if (found >= 0) {
            return rates[found];
        }
        int above = -found - 1;
        if (above == 0 || above == years.length) {
            return rates[Math.max(0, above - 1)];
        }
        double weight = (maturity - years[above - 1]) / (years[above] - years[above - 1]);
        return rates[above - 1] + weight * (rates[above] - rates[above - 1]);
    }

    public double discount(double maturity) {
        return Math.exp(-rate(maturity) * maturity);
    }
}
