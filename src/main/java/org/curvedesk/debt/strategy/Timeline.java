package org.curvedesk.debt.strategy;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * The months of a study. Close 0 is the last curve's date, and each later close a month's last day; month m runs from
 * close m to close m + 1, so the first may be a part of one.
 *
 * @param lead months before year 1 begins: they are simulated, but their cost is in no year
 */
public record Timeline(LocalDate valuation, int lead, int years) {
    /** Year 1 begins on the first day of this month, or without one of whichever month comes next. */
    static Timeline of(LocalDate valuation, @Nullable Month fiscalStart, int years) {
        int whole = fiscalStart == null ? 0 : Math.floorMod(fiscalStart.getValue() - 1 - valuation.getMonthValue(), 12);
        return new Timeline(valuation, whole + (isMonthEnd(valuation) ? 0 : 1), years);
    }

    public int months() {
        return lead + 12 * years;
    }

    /** The close that ends a year; for year 0, the one after which year 1 begins. */
    public int endOf(int year) {
        return lead + 12 * year;
    }

    /** "2025/26", or "2026" for a calendar year. Year 0 is the one before year 1. */
    public String name(int year) {
        LocalDate end = date(endOf(year));
        return end.getMonth() == Month.DECEMBER
                ? String.valueOf(end.getYear())
                : Words.format("%d/%02d", end.getYear() - 1, end.getYear() % 100);
    }

    public LocalDate date(int close) {
        return close == 0 ? valuation : origin().plusMonths(close).atEndOfMonth();
    }

    /** The year that holds a month; 0 before year 1. */
    public int yearOf(int month) {
        return month < lead ? 0 : yearIndex(month) + 1;
    }

    /** How many curves a path has. They are whole months apart, from the last observed one. */
    public int curves() {
        return curve(months()) + 1;
    }

    /** The index of the path's curve that is nearest to a close. */
    public int curve(int close) {
        return close > 0 && time(0) > 0.5 ? close - 1 : close;
    }

    public LocalDate curveDate(int curve) {
        return curve == 0 ? valuation : Tenor.ofMonths(curve).after(valuation);
    }

    /** 0 for year 1 and the months before it. */
    public int yearIndex(int month) {
        return Math.max(0, month - lead) / 12;
    }

    /** In months, each shared evenly by its days, such that close m is at m. Only close 0 may be later than that. */
    public double time(LocalDate date) {
        return origin().until(YearMonth.from(date), ChronoUnit.MONTHS)
                - 1
                + date.getDayOfMonth() / (double) date.lengthOfMonth();
    }

    public double time(int close) {
        return close > 0 || isMonthEnd(valuation)
                ? close
                : valuation.getDayOfMonth() / (double) valuation.lengthOfMonth();
    }

    /** A month's length in years. */
    public double span(int month) {
        return (month + 1 - time(month)) / 12;
    }

    /** The month that holds a payment at this time, which falls at the close of its day. */
    public static int monthOf(double time) {
        return (int) Math.ceil(time) - 1;
    }

    private YearMonth origin() {
        return YearMonth.from(valuation).minusMonths(isMonthEnd(valuation) ? 0 : 1);
    }

    private static boolean isMonthEnd(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }
}
