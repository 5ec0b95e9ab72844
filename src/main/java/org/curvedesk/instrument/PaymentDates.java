package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Dates that count back from maturity. One on a month's end keeps to month ends, and none moves for a weekend.
 *
 * @param frequency payments a year
 */
public record PaymentDates(LocalDate maturity, int frequency, DayCount dayCount) {
    /** The share of the principal still owed that is repaid on a date, with this many payments left, itself included. */
    @FunctionalInterface
    interface Instalment {
        double share(LocalDate date, int left);
    }

    /** The length of a period. */
    public int months() {
        return 12 / frequency;
    }

    List<Payment> bullet(LocalDate after) {
        return payments(after, (date, left) -> 0);
    }

    /** The periods that end after a date. The last repays all that is left. */
    List<Payment> payments(LocalDate after, Instalment instalment) {
        boolean monthEnds = maturity.getDayOfMonth() == maturity.lengthOfMonth();
        List<LocalDate> dates = new ArrayList<>(List.of(maturity));
        while (dates.get(dates.size() - 1).isAfter(after)) {
            LocalDate earlier = maturity.minusMonths((long) months() * dates.size());
            dates.add(monthEnds ? earlier.withDayOfMonth(earlier.lengthOfMonth()) : earlier);
        }
        List<Payment> payments = new ArrayList<>();
        double before = 1;
        for (int left = dates.size() - 1; left > 0; left--) {
            LocalDate start = dates.get(left);
            LocalDate end = dates.get(left - 1);
            double repaid = left == 1 ? before : before * instalment.share(end, left);
            payments.add(new Payment(start, end, dayCount.years(start, end, end, frequency), before, repaid));
            before -= repaid;
        }
        return payments;
    }
}
