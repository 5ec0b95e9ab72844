package org.curvedesk.debt.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.ForeignCurrency;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which a strategy can borrow. Rates are decimals a year.
 *
 * @param currency empty for the home currency
 * @param rate a certain coupon, real if it is index-linked, or a foreign floater's reference rate; null for the market's
 * @param spread paid on top
 * @param grace a loan's whole years of interest only; 0 for any other type
 * @param cap the most cash that it raises in a year, in home currency; infinite for no limit
 */
public record NewInstrument(
        String name,
        Type type,
        Tenor tenor,
        String currency,
        @Nullable Double rate,
        double spread,
        int grace,
        double cap) {
    /** A floater pays, and is fixed anew, this often. */
    public static final Tenor FLOATING_PERIOD = Tenor.ofMonths(3);

    /** The bill that takes what no other instrument has room for. */
    public static final Tenor LAST_RESORT = Tenor.ofMonths(3);

    /** The terms of IDA's regular credit of October 2025. */
    public static final NewInstrument USUAL_LOAN =
            new NewInstrument("Loan", Type.LOAN, Tenor.ofYears(31), "", 0.0075, 0, 6, Double.POSITIVE_INFINITY);

    /** A search asks for these for each of its thousands of plans. */
    private static final Map<Tenor, NewInstrument> PLAIN = new ConcurrentHashMap<>();

    /** What its payments follow. */
    public enum Type {
        /** A bill up to a year, else a bullet bond. */
        FIXED,
        INDEX_LINKED,
        FLOATING,
        /** Yearly interest, and equal yearly repayments after the grace period. */
        LOAN
    }

    public NewInstrument {
        name = name.strip();
        currency = ForeignCurrency.code(currency);
        if (!name.matches("[^,:=]+")) {
            throw new InputException("an instrument needs a name, without a comma, a colon or an equals sign");
        }
        String fault = fault(type, tenor, currency, rate, grace);
        if (fault.isEmpty() && (!(Math.abs(spread) < 0.1) || (rate != null && !(rate > -0.1 && rate < 1)))) {
            fault = "its rate or spread is not plausible; give them in percent";
        }
        if (fault.isEmpty() && !(cap >= 0)) {
            fault = "its yearly cap cannot be negative";
        }
        if (!fault.isEmpty()) {
            throw new InputException("instrument " + name + ": " + fault);
        }
    }

    private static String fault(Type type, Tenor tenor, String currency, @Nullable Double rate, int grace) {
        int months = tenor.months();
        if (months == 0 || months > Strategy.LONGEST_MONTHS) {
            return "debt is issued in whole months from 1M to 100Y, not " + tenor;
        }
        if (type != Type.LOAN && grace != 0) {
            return "only a loan has a grace period";
        }
        return switch (type) {
            case FIXED -> "";
            case INDEX_LINKED ->
                !currency.isEmpty()
                        ? "an index-linked bond can be in the home currency only"
                        : Coupons.isBill(tenor) ? "an index-linked bond runs for more than a year" : "";
            case FLOATING ->
                months % FLOATING_PERIOD.months() != 0
                        ? "a floater runs for whole quarters, not " + tenor
                        : rate != null && currency.isEmpty()
                                ? "a floater pays the bill rate, so give a spread and no rate"
                                : "";
            case LOAN ->
                months % 12 != 0 || grace < 0 || grace >= months / 12
                        ? "a loan runs for whole years, and longer than its grace period"
                        : rate == null ? "a loan needs a rate" : "";
        };
    }

    /** The home bill or bond of a tenor, which is named after it. */
    public static NewInstrument of(Tenor tenor) {
        return PLAIN.computeIfAbsent(
                tenor,
                key -> new NewInstrument(
                        tenor.toString(), Type.FIXED, tenor, "", null, 0, 0, Double.POSITIVE_INFINITY));
    }

    /** Whether it is a fixed bill or bullet bond in the home currency. */
    public boolean isPlain() {
        return type == Type.FIXED && currency.isEmpty();
    }

    /** Whether it has a fixed coupon, nominal or real, and is repaid at once. */
    public boolean isBullet() {
        return type == Type.FIXED || type == Type.INDEX_LINKED;
    }

    public boolean isBill() {
        return type == Type.FIXED && Coupons.isBill(tenor);
    }

    public boolean isCapped() {
        return Double.isFinite(cap);
    }

    /** Months from an issue to its first repayment. */
    public int firstRepayment() {
        return type == Type.LOAN ? 12 * (grace + 1) : tenor.months();
    }

    /** Months between its payments. */
    public int period(Coupons coupons) {
        return switch (type) {
            case FIXED, INDEX_LINKED -> Math.min(tenor.months(), coupons.period(tenor));
            case FLOATING -> FLOATING_PERIOD.months();
            case LOAN -> 12;
        };
    }

    /** The par rates that the scenarios must have for it. */
    List<Tenor> tenors() {
        List<Tenor> tenors = new ArrayList<>(isCapped() ? List.of(LAST_RESORT) : List.of());
        if (currency.isEmpty() && rate == null && type != Type.INDEX_LINKED) {
            tenors.add(type == Type.FLOATING ? FLOATING_PERIOD : tenor);
        }
        return tenors;
    }

    /** Its terms in words: "31Y loan in USD at 0.75 %, 6 years of grace, at most 40 a year". */
    public String terms() {
        return tenor + " " + Words.of(type)
                + (currency.isEmpty() ? "" : " in " + currency)
                + (rate == null ? "" : " at " + Words.percent(rate))
                + (spread == 0 ? "" : ", spread " + Words.percent(spread))
                + (grace == 0 ? "" : ", " + Words.count(grace, "year") + " of grace")
                + (isCapped() ? ", at most " + Words.number(cap) + " a year" : "");
    }
}
