package org.curvedesk.debt;

import java.time.LocalDate;
import org.curvedesk.curve.Tenor;

/**
 * The months of a study, counted from 0 at the last curve.
 *
 * @param lead months before year 1 begins: they are simulated, but their cost is in no year
 */
public record Timeline(LocalDate valuation, int lead, int years) {
    public int months() {
        return lead + 12 * years;
    }

    /** The first month after a year; after year 0, the month in which year 1 begins. */
    public int endOf(int year) {
        return lead + 12 * year;
    }

    /** The date at the start of a month. */
    public LocalDate date(int month) {
        return month == 0 ? valuation : Tenor.ofMonths(month).after(valuation);
    }

    /** 0 for year 1 and the months before it. */
    int yearIndex(int month) {
        return Math.max(0, month - lead) / 12;
    }
}
