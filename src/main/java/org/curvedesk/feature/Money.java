package org.curvedesk.feature;

import org.curvedesk.chart.Formats;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.instrument.MoneyUnit;

/**
 * How a portfolio's amounts are shown to people: in a unit that keeps them short, and to about three digits. Tables for
 * programs stay in the file's own unit.
 *
 * @param factor from the portfolio's unit to {@code unit}
 * @param debt its size, in {@code unit}
 */
public record Money(MoneyUnit unit, double factor, double debt) {
    /** A year's cost is a few percent of the debt. */
    private static final double COST_SHARE = 0.03;

    private static final double LONGEST_DEBT = 100_000;

    public static Money of(MoneyUnit unit, double debt) {
        Money money = new Money(unit, 1, debt);
        while (money.debt >= LONGEST_DEBT && money.unit.larger().isPresent()) {
            money = new Money(money.unit.larger().orElseThrow(), money.factor / 1000, money.debt / 1000);
        }
        return money;
    }

    public static Money of(DebtModel debt) {
        return of(debt.unit(), debt.debt());
    }

    /** In the file's own unit. */
    public static Money asGiven(DebtModel debt) {
        return new Money(debt.unit(), 1, debt.debt());
    }

    /** For an axis or a title. */
    public String label() {
        return unit.brief();
    }

    /** Of a year's cost. */
    public int decimals() {
        return threeDigits(COST_SHARE * debt);
    }

    /** Of the debt, or a year's financing. */
    public int stockDecimals() {
        return threeDigits(debt / 10);
    }

    /** "£85.2 bn", of a cost in the portfolio's unit. */
    public String cost(double amount) {
        return unit.brief(Formats.number(
                factor * amount,
                amount == 0 ? decimals() : Math.min(decimals(), threeDigits(Math.abs(factor * amount)))));
    }

    /** Whether a cost reads as zero. */
    public boolean vanishes(double amount) {
        return cost(Math.abs(amount)).equals(cost(0));
    }

    /** "£2,617 bn". */
    public String stock(double amount) {
        return unit.brief(Formats.number(factor * amount, stockDecimals()));
    }

    private static int threeDigits(double size) {
        return size > 0 ? (int) Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(size)))) : 2;
    }
}
