package org.curvedesk.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.series.Statistics;

/** The excess log returns that a holding had, on each month's last curve, linear between tenors. */
public final class RealisedReturns {
    public static final int WINDOW_MONTHS = 36;

    private final YieldPanel months;
    /** By the date of sale; NaN where the purchase has no curve, or lies beyond its longest quote. */
    private final double[] returns;

    public RealisedReturns(YieldPanel panel, Tenor horizon, Holding holding) {
        months = panel.sampled(Frequency.MONTHLY);
        int[] bought = months.earlier(horizon.years());
        returns = IntStream.range(0, months.size())
                .mapToDouble(date -> bought[date] < 0
                                || !reaches(bought[date], holding.longest() + horizon.years())
                                || !reaches(date, holding.longest())
                        ? Double.NaN
                        : holding.carry(months.curve(bought[date])::rate, horizon.years())
                                - holding.discount(months.curve(date)::rate, 0))
                .toArray();
    }

    private boolean reaches(int date, double years) {
        return IntStream.range(0, months.tenors().size())
                .anyMatch(k -> months.tenors().get(k).years() > years - 1e-9 && !Double.isNaN(months.get(date, k)));
    }

    public List<LocalDate> dates() {
        return months.dates();
    }

    /** The return of the holding that was sold on this date. */
    public double sold(int date) {
        return returns[date];
    }

    /** The returns of the 36 months to a date; none unless all are there. */
    public Statistics window(int date) {
        int first = date + 1 - WINDOW_MONTHS;
        boolean whole = first >= 0
                && YearMonth.from(dates().get(first))
                        .plusMonths(WINDOW_MONTHS - 1)
                        .equals(YearMonth.from(dates().get(date)))
                && Arrays.stream(returns, first, date + 1).noneMatch(Double::isNaN);
        return new Statistics(whole ? Arrays.copyOfRange(returns, first, date + 1) : new double[0]);
    }

    /** By date, the window's mean over its standard deviation. */
    public double[] sharpe() {
        return IntStream.range(0, returns.length)
                .mapToObj(this::window)
                .mapToDouble(window -> window.sd() > 0 ? window.mean() / window.sd() : Double.NaN)
                .toArray();
    }
}
