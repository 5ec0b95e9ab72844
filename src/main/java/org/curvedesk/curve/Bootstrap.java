package org.curvedesk.curve;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Parallel;

/** Turns quoted yields into continuously compounded zero rates. */
public final class Bootstrap {
    private Bootstrap() {}

    /** The panel as zero rates. Empty cells stay empty, and a par curve is bootstrapped across them. */
    public static YieldPanel zeroRates(YieldPanel quotes, QuoteType type, Compounding compounding) {
        double[] years = Tenor.inYears(quotes.tenors());
        double[][] rows = new double[quotes.size()][];
        Parallel.forEach(rows.length, date -> {
            double[] row = quotes.row(date);
            double[] zeros = new double[years.length];
            Arrays.fill(zeros, Double.NaN);
            for (int k = 0; k < years.length; k++) {
                if (Double.isNaN(row[k])) {
                    continue;
                }
                boolean onePayment = type == QuoteType.ZERO || years[k] <= compounding.couponPeriod();
                zeros[k] = onePayment
                        ? compounding.toContinuous(row[k], years[k])
                        : solvePar(years, zeros, k, row[k], compounding);
                if (!Double.isFinite(zeros[k])) {
                    throw new InputException(Words.format(
                            "%s, %s: no zero rate matches a %s yield of %s; check the value, its units and the quote type",
                            quotes.dates().get(date), quotes.tenors().get(k), Words.of(type), Words.percent(row[k])));
                }
            }
            rows[date] = zeros;
        });
        return YieldPanel.of(quotes.dates(), quotes.tenors(), rows);
    }

    /** The zero rate at knot k that prices its par bond at 1, given the shorter knots; NaN if there is none. */
    private static double solvePar(double[] years, double[] zeros, int k, double quote, Compounding compounding) {
        double period = compounding.couponPeriod();
        int count = (int) Math.ceil(years[k] / period - 1e-9);
        double[] times = new double[count];
        double[] flows = new double[count];
        for (int i = 0; i < count; i++) {
            // Coupons count back from maturity; a short first one earns the quoted yield for its own length.
            times[i] = years[k] - i * period;
            double accrual = Math.min(period, times[i]);
            flows[i] = Math.expm1(compounding.toContinuous(quote, accrual) * accrual) + (i == 0 ? 1 : 0);
        }
        // Each coupon date's rate is linear in the unknown knot, so two curves give it for every trial value.
        zeros[k] = 0;
        YieldCurve atZero = YieldCurve.of(years, zeros);
        zeros[k] = 1;
        YieldCurve atOne = YieldCurve.of(years, zeros);
        double[] exposure = new double[count];
        for (int i = 0; i < count; i++) {
            exposure[i] = (atOne.rate(times[i]) - atZero.rate(times[i])) * times[i];
            flows[i] *= atZero.discount(times[i]);
        }
        try {
            return new BrentSolver(1e-15, 1e-14).solve(500, zero -> price(flows, exposure, zero) - 1, -0.5, 5, quote);
        } catch (MathIllegalArgumentException e) {
            return Double.NaN;
        }
    }

    private static double price(double[] flows, double[] exposure, double zero) {
        double price = 0;
        for (int i = 0; i < flows.length; i++) {
            price += flows[i] * Math.exp(-exposure[i] * zero);
        }
        return price;
    }
}
