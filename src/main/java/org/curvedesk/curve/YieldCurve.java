package org.curvedesk.curve;

import java.util.Arrays;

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
        double[] knownYears = new double[years.length];
        double[] knownRates = new double[years.length];
        int count = 0;
        for (int i = 0; i < years.length; i++) {
            if (!Double.isNaN(rates[i])) {
                knownYears[count] = years[i];
                knownRates[count++] = rates[i];
            }
        }
        if (count == 0) {
            throw new IllegalArgumentException("A curve needs a rate");
        }
        return new YieldCurve(Arrays.copyOf(knownYears, count), Arrays.copyOf(knownRates, count));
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
