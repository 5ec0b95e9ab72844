package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.economy.PriceIndex;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.Instrument;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Loan;
import org.curvedesk.instrument.Payment;
import org.curvedesk.instrument.ScheduledLoan;
import org.jspecify.annotations.Nullable;

/** A leg's payments laid on a study's timeline, per 1 of notional. Times are the timeline's months. */
final class Periods {
    final Leg leg;
    final NewInstrument.Type type;
    final Denomination denomination;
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

    /** One for each leg. A period that begins before {@code issued} is cut short there. */
    static List<Periods> of(Instrument instrument, String currency, Baseline baseline, LocalDate after, double issued) {
        boolean loan = instrument instanceof Loan || instrument instanceof ScheduledLoan;
        return instrument.legs(after).stream()
                .map(leg -> new Periods(leg, loan, currency, baseline.timeline(), baseline.prices(), issued))
                .toList();
    }

    private Periods(Leg leg, boolean loan, String currency, Timeline timeline, PriceIndex prices, double issued) {
        type = switch (leg.basis()) {
            case FIXED -> loan ? NewInstrument.Type.LOAN : NewInstrument.Type.FIXED;
            case INDEXED -> NewInstrument.Type.INDEX_LINKED;
            case FLOATING -> NewInstrument.Type.FLOATING;
        };
        denomination = new Denomination(leg.basis() == Leg.Basis.INDEXED, currency);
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

    /** What 1 of today's notional has grown to with baseline prices. */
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
