package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.numerics.Vectors;

/**
 * The rates at which debt is issued at par. A bill, of up to a year, pays (1/P(τ) − 1)/τ. A bond's coupons add up to
 * a yearly (1 − P(τ))/Σδᵢ·P(tᵢ), counted back from maturity, of which the first may be short.
 */
final class ParRates {
    /** Every month, ascending, at which a discount factor is needed. */
    private final int[] months;
    /** For each tenor: its payment dates as indices into {@link #months}, maturity first. */
    private final int[][] payments;

    private final int[] periods;

    ParRates(List<Tenor> tenors, Coupons coupons) {
        periods = tenors.stream().mapToInt(coupons::period).toArray();
        months = tenors.stream()
                .flatMapToInt(tenor -> paymentMonths(tenor, coupons))
                .distinct()
                .sorted()
                .toArray();
        payments = tenors.stream()
                .map(tenor -> paymentMonths(tenor, coupons)
                        .map(month -> Arrays.binarySearch(months, month))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static IntStream paymentMonths(Tenor tenor, Coupons coupons) {
        return IntStream.iterate(tenor.months(), month -> month > 0, month -> month - coupons.period(tenor));
    }

    /** The maturities, in years, whose zero rates {@link #convert} takes. */
    double[] maturities() {
        return Arrays.stream(months).mapToDouble(month -> month / 12.0).toArray();
    }

    /** Fills {@code rates[tenor][path]} from {@code zeros[maturity][path]}, which it leaves as discount factors. */
    void convert(double[][] zeros, double[][] rates) {
        double[] discounts = new double[rates.length == 0 ? 0 : rates[0].length];
        for (int k = 0; k < months.length; k++) {
            Vectors.exp(-months[k] / 12.0, zeros[k], discounts);
            System.arraycopy(discounts, 0, zeros[k], 0, discounts.length);
        }
        for (int tenor = 0; tenor < payments.length; tenor++) {
            double[] rate = rates[tenor];
            Arrays.fill(rate, 0);
            for (int payment : payments[tenor]) {
                Vectors.addTo(rate, Math.min(periods[tenor], months[payment]) / 12.0, zeros[payment]);
            }
            double[] last = zeros[payments[tenor][0]];
            for (int path = 0; path < rate.length; path++) {
                rate[path] = (1 - last[path]) / rate[path];
            }
        }
    }
}
