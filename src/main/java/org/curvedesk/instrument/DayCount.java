package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** How days become a share of a year's interest. */
public enum DayCount {
    /** ICMA: each period is its share of the year, whatever its days. */
    ACT_ACT,
    ACT_360,
    ACT_365,
    /** 30E/360, in which the 31st counts as the 30th. */
    THIRTY_360;

    /** The years from a period's start to a date in it. */
    double years(LocalDate start, LocalDate date, LocalDate end, int frequency) {
        double days = (double) ChronoUnit.DAYS.between(start, date);
        return switch (this) {
            case ACT_ACT -> days / (double) ChronoUnit.DAYS.between(start, end) / frequency;
            case ACT_360 -> days / 360;
            case ACT_365 -> days / 365;
            case THIRTY_360 -> (thirties(date) - thirties(start)) / 360.0;
        };
    }

    private static int thirties(LocalDate date) {
        return 360 * date.getYear() + 30 * date.getMonthValue() + Math.min(30, date.getDayOfMonth());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace("thirty", "30").replace('_', '/');
    }
}
