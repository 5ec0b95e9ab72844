package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;

/** Debt that is known only by what it pays on each date, as debt-recording systems export it. */
public record ScheduledLoan(List<Due> schedule) implements Instrument {
    /** One date's debt service. Interest may include fees. */
    public record Due(LocalDate date, double principal, double interest) {
        public Due {
            if (!(principal >= 0 && interest >= 0) || Double.isInfinite(principal + interest)) {
                throw new InputException("the principal and interest due on " + date + " cannot be negative");
            }
        }
    }

    public ScheduledLoan {
        schedule = List.copyOf(schedule);
        if (schedule.isEmpty() || schedule.get(schedule.size() - 1).principal == 0) {
            throw new InputException("a scheduled loan needs a schedule that ends with a repayment");
        }
        for (int i = 1; i < schedule.size(); i++) {
            if (!schedule.get(i).date.isAfter(schedule.get(i - 1).date)) {
                throw new InputException("a loan's schedule must be in the order of its dates");
            }
        }
    }

    public double principal() {
        return schedule.stream().mapToDouble(Due::principal).sum();
    }

    /** All its interest, over the principal that is owed and the years for which it is. */
    public double rate() {
        double owed = principal();
        double owedYears = 0;
        for (int i = 0; i < schedule.size(); i++) {
            owedYears += owed * start(i).until(schedule.get(i).date, ChronoUnit.DAYS) / Tenor.DAYS_A_YEAR;
            owed -= schedule.get(i).principal;
        }
        return schedule.stream().mapToDouble(Due::interest).sum() / owedYears;
    }

    /** Per 1 of the whole schedule's principal. Each period is as long as makes the one rate give its interest. */
    @Override
    public List<Leg> legs(LocalDate after) {
        double total = principal();
        double rate = rate();
        double owed = total;
        List<Payment> payments = new ArrayList<>();
        for (int i = 0; i < schedule.size(); i++) {
            Due due = schedule.get(i);
            if (due.date.isAfter(after)) {
                LocalDate start = payments.isEmpty() && start(i).isAfter(after) ? after : start(i);
                payments.add(new Payment(
                        start,
                        due.date,
                        rate == 0 ? 0 : due.interest / (owed * rate),
                        owed / total,
                        due.principal / total));
            }
            owed -= due.principal;
        }
        PaymentDates dates = new PaymentDates(schedule.get(schedule.size() - 1).date, 1, DayCount.ACT_ACT);
        return List.of(Leg.of(Leg.Basis.FIXED, rate, dates, payments));
    }

    private LocalDate start(int index) {
        return index == 0 ? schedule.get(0).date.minusYears(1) : schedule.get(index - 1).date;
    }
}
