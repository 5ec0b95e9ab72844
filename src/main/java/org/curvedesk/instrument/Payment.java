package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One period of a position, per 1 of the notional that is outstanding now.
 *
 * @param years its length by the day count
 * @param before the principal during it
 * @param repaid the principal that is paid at its end
 */
record Payment(LocalDate start, LocalDate date, double years, double before, double repaid) {
    /** The periods that end after settlement, counted back from maturity. One on a month's end keeps to month ends. */
    static List<Payment> of(Position position, LocalDate maturity, LocalDate settlement) {
        int months = 12 / position.frequency();
        boolean monthEnds = maturity.getDayOfMonth() == maturity.lengthOfMonth();
        List<LocalDate> dates = new ArrayList<>(List.of(maturity));
        while (dates.get(dates.size() - 1).isAfter(settlement)) {
            LocalDate earlier = maturity.minusMonths((long) months * dates.size());
            dates.add(monthEnds ? earlier.withDayOfMonth(earlier.lengthOfMonth()) : earlier);
        }
        double rate = Objects.requireNonNullElse(position.coupon(), 0.0) / position.frequency();
        List<Payment> payments = new ArrayList<>();
        double before = 1;
        for (int left = dates.size() - 1; left > 0; left--) {
            LocalDate start = dates.get(left);
            LocalDate end = dates.get(left - 1);
            double repaid = left == 1
                    ? before
                    : before
                            * switch (position.type()) {
                                case SERIAL -> 1.0 / left;
                                case ANNUITY, CALLABLE_MORTGAGE ->
                                    rate == 0 ? 1.0 / left : rate / (Math.pow(1 + rate, left) - 1);
                                default -> 0;
                            };
            payments.add(new Payment(
                    start, end, position.dayCount().years(start, end, end, position.frequency()), before, repaid));
            before -= repaid;
        }
        return payments;
    }

    double amount(double coupon) {
        return before * coupon * years + repaid;
    }
}
