package org.curvedesk.debt.ledger;

import java.util.Arrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Payment;
import org.jspecify.annotations.Nullable;

/** A leg's payments laid on a study's timeline, per 1 of notional. Times are the timeline's months. */
final class Periods {
    final Leg leg;
    final double[] start;
    final double[] end;
    final long[] epochDay;
    final double[] before;
    final double[] repaid;

    /** By the day count. */
    final double[] years;

    /** The rate of each period that is read off the path; null where the coupon is known. */
    final @Nullable Fixing[] fixings;

    private final @Nullable PriceIndex prices;

    /** A period that begins before {@code issued} is cut short there. */
    Periods(Leg leg, Timeline timeline, PriceIndex prices, double issued) {
        this.leg = leg;
        this.prices = leg.basis() == Leg.Basis.INDEXED ? prices : null;
        int count = leg.payments().size();
        start = new double[count];
        end = new double[count];
        epochDay = new long[count];
        before = new double[count];
        repaid = new double[count];
        years = new double[count];
        fixings = new Fixing[count];
        for (int i = 0; i < count; i++) {
            Payment payment = leg.payments().get(i);
            double whole = timeline.time(payment.start());
            start[i] = Math.max(issued, whole);
            end[i] = timeline.time(payment.date());
            epochDay[i] = payment.date().toEpochDay();
            before[i] = payment.before();
            repaid[i] = payment.repaid();
            years[i] = payment.years() * (end[i] - start[i]) / (end[i] - whole);
            fixings[i] = switch (leg.basis()) {
                case FIXED, INDEXED -> null;
                // Today's rate stands in for one that was fixed in the past.
                case FLOATING ->
                    i == 0 && leg.present() != null
                            ? null
                            : new Fixing(
                                    start[i] <= timeline.time(0) ? 0 : timeline.curve((int) Math.round(start[i])),
                                    Tenor.ofMonths(leg.dates().months()));
            };
        }
    }

    int size() {
        return end.length;
    }

    double maturity() {
        return end[end.length - 1];
    }

    /** The first period that ends after a time; {@link #size} if none does. */
    int after(double time) {
        int found = Arrays.binarySearch(end, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** What 1 of today's notional has grown to. */
    double uplift(double time) {
        return prices == null ? 1 : prices.at(time);
    }

    boolean isDebt() {
        return leg.role() == Leg.Role.DEBT;
    }

    boolean floats() {
        return leg.basis() == Leg.Basis.FLOATING;
    }

    /** 1 if the government pays it, −1 if it receives it. */
    double sign() {
        return switch (leg.role()) {
            case DEBT, SWAP_PAID -> 1;
            case SWAP_RECEIVED -> -1;
        };
    }
}
