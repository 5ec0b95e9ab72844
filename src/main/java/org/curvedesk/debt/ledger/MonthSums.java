package org.curvedesk.debt.ledger;

import org.curvedesk.debt.issuance.Rows;
import org.curvedesk.numerics.RowSum;

/** What the debt pays and costs in one month, in home currency. Each part of the debt adds its terms. */
final class MonthSums {
    final RowSum interest;
    final RowSum redemptions;

    /** What the cash cost has beside the interest. */
    final RowSum discounts;

    /** Σ payment × years to the close, less cash, on which the month's short rate is paid. */
    final RowSum carried;

    final RowSum accrued;
    final RowSum revaluation;

    MonthSums(Rows rows) {
        interest = rows.sum();
        redemptions = rows.sum();
        discounts = rows.sum();
        carried = rows.sum();
        accrued = rows.sum();
        revaluation = rows.sum();
    }

    /** Begins a month with what a schedule pays on every path. */
    void begin(Schedule schedule, int month) {
        interest.clear().add(schedule.coupons[month]);
        redemptions.clear().add(schedule.redemptions[month]);
        discounts.clear().add(schedule.discounts[month]);
        carried.clear().add(schedule.carried[month]);
        accrued.clear().add(schedule.accrued[month]);
        revaluation.clear();
    }
}
