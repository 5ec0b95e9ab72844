package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * One line of a portfolio.
 *
 * @param coupon a decimal a year; a bill's rate at issue, a floating bond's present rate, a swap's fixed rate; null for none
 * @param frequency payments a year
 * @param price per 100 of notional; null for none
 * @param spread a decimal a year, on top of a floating rate; for a callable bond without a price, its option-adjusted spread
 * @param place where it stands in the user's file, for messages
 * @param issued the date of its first issue; null if it is not known
 * @param issuePrice per 100 of notional; null if it is not known
 * @param firstRepayment the end of a loan's grace period; null for none
 * @param currency of its notional; empty for the portfolio's own
 * @param schedule a scheduled loan's debt service, which is scaled to the notional; else empty
 */
public record Position(
        String id,
        InstrumentType type,
        double notional,
        @Nullable Double coupon,
        Maturity maturity,
        int frequency,
        @Nullable Double price,
        double spread,
        DayCount dayCount,
        String place,
        @Nullable LocalDate issued,
        @Nullable Double issuePrice,
        @Nullable Maturity firstRepayment,
        String currency,
        List<ScheduledLoan.Due> schedule) {
    private static final int LONGEST_YEARS = 125;

    public Position {
        currency = ForeignCurrency.code(currency);
        schedule = List.copyOf(schedule);
        if (!currency.isEmpty() && (type.isSwap() || type == InstrumentType.INDEX_LINKED)) {
            throw new InputException("swaps and index-linked bonds can be in the home currency only, not " + currency);
        }
        if ((type == InstrumentType.SCHEDULED) == schedule.isEmpty()) {
            throw new InputException(
                    "a scheduled loan comes from a file of its principal and interest by year, and keeps its type");
        }
        if (!schedule.isEmpty()
                && !maturity.equals(
                        new Maturity.On(schedule.get(schedule.size() - 1).date()))) {
            throw new InputException("a scheduled loan matures with its last repayment");
        }
        if (!(notional > 0)) {
            throw new InputException("the notional must be above zero, not " + Words.number(notional));
        }
        if (notional > 1e24) { // sums of products with it must stay finite
            throw new InputException("the notional is larger than any debt, in any currency");
        }
        if (coupon == null && type != InstrumentType.BILL && type != InstrumentType.FLOATING) {
            throw new InputException("the coupon is missing");
        }
        if (!type.isSwap()) {
            requirePer100("a price", price);
            requirePer100("an issue price", issuePrice);
        }
        if (maturity instanceof Maturity.On end) {
            if (issued != null && !issued.isBefore(end.day())) {
                throw new InputException("the issue date " + issued + " is not before the maturity, " + end);
            }
            if (firstRepayment instanceof Maturity.On first && first.day().isAfter(end.day())) {
                throw new InputException("the first repayment " + first + " is after the maturity, " + end);
            }
        }
        if (!(Math.abs(spread) < 0.1)) {
            throw new InputException("a spread of " + Words.percent(spread) + " is not plausible; give it in percent");
        }
        if (coupon != null && !(coupon > -0.1 && coupon < 1)) {
            throw new InputException("a coupon of " + Words.percent(coupon) + " is not plausible; give it in percent");
        }
        if (frequency < 1 || 12 % frequency != 0) {
            throw new InputException("the frequency must be 1, 2, 3, 4, 6 or 12 payments a year, not " + frequency);
        }
    }

    /** One in the home currency, with no schedule. */
    public Position(
            String id,
            InstrumentType type,
            double notional,
            @Nullable Double coupon,
            Maturity maturity,
            int frequency,
            @Nullable Double price,
            double spread,
            DayCount dayCount,
            String place,
            @Nullable LocalDate issued,
            @Nullable Double issuePrice,
            @Nullable Maturity firstRepayment) {
        this(
                id,
                type,
                notional,
                coupon,
                maturity,
                frequency,
                price,
                spread,
                dayCount,
                place,
                issued,
                issuePrice,
                firstRepayment,
                "",
                List.of());
    }

    /** One whose issue is not known, with no grace period. */
    public Position(
            String id,
            InstrumentType type,
            double notional,
            @Nullable Double coupon,
            Maturity maturity,
            int frequency,
            @Nullable Double price,
            double spread,
            DayCount dayCount,
            String place) {
        this(id, type, notional, coupon, maturity, frequency, price, spread, dayCount, place, null, null, null);
    }

    private static void requirePer100(String name, @Nullable Double price) {
        if (price != null && !(price > 2 && price < 1000)) {
            throw new InputException(name + " of " + Words.number(price) + " is not plausible; give it per 100");
        }
    }

    /** The same without what was quoted on one date: its price, and a floating bond's present rate. */
    public Position unquoted() {
        return quoted(null);
    }

    /** The same with this price in place of all that was quoted. */
    public Position quoted(@Nullable Double clean) {
        return new Position(
                id,
                type,
                notional,
                type == InstrumentType.FLOATING ? null : coupon,
                maturity,
                frequency,
                clean,
                spread,
                dayCount,
                place,
                issued,
                issuePrice,
                firstRepayment,
                currency,
                schedule);
    }

    /** The same amounts, said to be in a currency. */
    public Position in(String next) {
        return new Position(
                id,
                type,
                notional,
                coupon,
                maturity,
                frequency,
                price,
                spread,
                dayCount,
                place,
                issued,
                issuePrice,
                firstRepayment,
                next,
                schedule);
    }

    public static Position scheduled(String id, ScheduledLoan loan, String place) {
        Maturity end =
                new Maturity.On(loan.schedule().get(loan.schedule().size() - 1).date());
        return new Position(
                id,
                InstrumentType.SCHEDULED,
                loan.principal(),
                loan.rate(),
                end,
                1,
                null,
                0,
                DayCount.ACT_ACT,
                place,
                null,
                null,
                null,
                "",
                loan.schedule());
    }

    /** The same terms under another id, for another amount. */
    public Position as(String name, double amount) {
        return new Position(
                name,
                type,
                amount,
                coupon,
                maturity,
                frequency,
                price,
                spread,
                dayCount,
                place,
                issued,
                issuePrice,
                firstRepayment,
                currency,
                schedule);
    }

    /** Whether its schedule has a repayment on or before a date. */
    public boolean repaysBy(LocalDate date) {
        return schedule.stream()
                .anyMatch(due -> due.principal() > 0 && !due.date().isAfter(date));
    }

    /** Without the repayments that its schedule has up to a date before its maturity. */
    Position after(LocalDate date) {
        if (!repaysBy(date)) {
            return this;
        }
        ScheduledLoan rest = new ScheduledLoan(
                schedule.stream().filter(due -> due.date().isAfter(date)).toList());
        return scheduled(id, rest, place)
                .in(currency)
                .as(id, notional * rest.principal() / new ScheduledLoan(schedule).principal());
    }

    public boolean isForeign() {
        return !currency.isEmpty();
    }

    /** Its terms, with any that count from the valuation date made into dates. */
    public Instrument instrument(LocalDate valuation) {
        PaymentDates dates = new PaymentDates(maturity.date(valuation), frequency, dayCount);
        if (dates.maturity().isAfter(valuation.plusYears(LONGEST_YEARS))) {
            throw new InputException("the maturity is more than " + LONGEST_YEARS + " years away");
        }
        double rate = Objects.requireNonNullElse(coupon, 0.0);
        LocalDate first = firstRepayment == null ? null : firstRepayment.date(valuation);
        return switch (type) {
            case BILL -> new Bill(dates);
            case FIXED -> new FixedBond(dates, rate);
            case FLOATING -> new FloatingBond(dates, spread, rate == 0 ? null : coupon);
            case INDEX_LINKED -> new IndexLinkedBond(dates, rate);
            case SERIAL -> new Loan(dates, rate, Loan.Repayment.SERIAL, first);
            case ANNUITY -> new Loan(dates, rate, Loan.Repayment.ANNUITY, first);
            case SCHEDULED -> new ScheduledLoan(schedule);
            case CALLABLE_MORTGAGE -> new CallableMortgage(new Loan(dates, rate, Loan.Repayment.ANNUITY, first));
            case RECEIVER_SWAP -> new Swap(true, dates, rate, dates, spread);
            case PAYER_SWAP -> new Swap(false, dates, rate, dates, spread);
        };
    }

    /** Months from the valuation date to maturity, to the nearest. */
    public int monthsLeft(LocalDate valuation) {
        return (int) Math.round(12 * ChronoUnit.DAYS.between(valuation, maturity.date(valuation)) / Tenor.DAYS_A_YEAR);
    }
}
