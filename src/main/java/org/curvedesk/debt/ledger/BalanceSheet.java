package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.CurrencyBaseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Timeline;

/** Sums over the tranches that are outstanding at a close of one path, after that day's payments and borrowing. */
final class BalanceSheet {
    private final Baseline baseline;
    private final int close;

    /** A year after the close. */
    private final double yearOn;

    private final int curveIndex;
    private final long today;
    private final YieldCurve curve;
    private final Fixing.Rates rates;
    private double[] discounts = new double[0];

    private double debt;
    private double debtValue;
    private double swapValue;
    private double valueYears;
    private double maturityYears;
    private double refixingYears;
    private double maturing;
    private double refixing;

    BalanceSheet(Baseline baseline, int close, YieldCurve curve, Fixing.Rates rates) {
        Timeline timeline = baseline.timeline();
        this.baseline = baseline;
        this.close = close;
        yearOn = timeline.time(close) + 12;
        this.curve = curve;
        this.rates = rates;
        curveIndex = timeline.curve(close);
        today = timeline.date(close).toEpochDay();
    }

    BalanceSheet add(Collection<Tranche> tranches) {
        for (Tranche tranche : tranches) {
            if (tranche.isHeld(close)) {
                addValue(tranche);
                addTimes(tranche);
            }
        }
        return this;
    }

    /** Enough for {@link #value} and {@link #valueYears}. */
    BalanceSheet addValues(Collection<Tranche> tranches) {
        for (Tranche tranche : tranches) {
            if (tranche.isHeld(close)) {
                addValue(tranche);
            }
        }
        return this;
    }

    private void addValue(Tranche tranche) {
        boolean isDebt = tranche.periods().isDebt();
        Denomination denomination = tranche.periods().denomination;
        CurrencyBaseline foreign = denomination.isForeign() ? baseline.currency(denomination.currency()) : null;
        tranche.value(close, curveIndex, (time, amount, fixing) -> {
            double discount = foreign == null
                    ? discount(time - close)
                    : foreign.level(close) * foreign.discount((time - close) / 12);
            double value = amount * (fixing == null ? 1 : rates.at(fixing)) * discount;
            debtValue += isDebt ? value : 0;
            swapValue += isDebt ? 0 : value;
            valueYears += value * (time - close) / 12;
        });
    }

    private void addTimes(Tranche tranche) {
        Periods periods = tranche.periods();
        double notional = tranche.notional() * periods.uplift(close) * baseline.level(periods.denomination, close);
        int next = periods.after(close);
        for (int i = next; i < periods.size(); i++) {
            double principal = notional * periods.repaid[i];
            int refixed = periods.floats() ? next : i;
            refixingYears += principal * yearsTo(periods, refixed);
            refixing += periods.end[refixed] <= yearOn ? principal : 0;
            if (periods.isDebt()) {
                debt += principal;
                maturityYears += principal * yearsTo(periods, i);
                maturing += periods.end[i] <= yearOn ? principal : 0;
            }
        }
    }

    /** The share of these tranches' principal that falls due within a year; 0 without debt. It adds nothing to the sums. */
    double maturingShare(List<List<Tranche>> lists) {
        double all = 0;
        double soon = 0;
        for (List<Tranche> tranches : lists) {
            for (Tranche tranche : tranches) {
                Periods periods = tranche.periods();
                if (tranche.isHeld(close) && periods.isDebt()) {
                    double notional =
                            tranche.notional() * periods.uplift(close) * baseline.level(periods.denomination, close);
                    int next = periods.after(close);
                    all += notional * periods.before[next];
                    for (int i = next; i < periods.size() && periods.end[i] <= yearOn; i++) {
                        soon += notional * periods.repaid[i];
                    }
                }
            }
        }
        return all > 1e-9 ? soon / all : 0;
    }

    private double yearsTo(Periods periods, int period) {
        return (periods.epochDay[period] - today) / Tenor.DAYS_A_YEAR;
    }

    /** Linear between whole months, as simple interest up to the next close implies. */
    private double discount(double months) {
        int ahead = (int) Math.ceil(months);
        if (ahead >= discounts.length) {
            discounts = Arrays.copyOf(discounts, 2 * ahead + 1);
        }
        return ahead == months ? whole(ahead) : whole(ahead) + (ahead - months) * (whole(ahead - 1) - whole(ahead));
    }

    private double whole(int months) {
        if (discounts[months] == 0) {
            discounts[months] = curve.discount(months / 12.0);
        }
        return discounts[months];
    }

    /** The market value of the debt, without swaps. */
    double value() {
        return debtValue;
    }

    /** Σ time × market value of every payment, with swaps. */
    double valueYears() {
        return valueYears;
    }

    Indicators indicators(int year, double cash, double grossIssuance) {
        double total = debt > 1e-9 * Math.max(1, cash) ? debt : Double.NaN;
        return new Indicators(
                year,
                debt,
                cash,
                grossIssuance,
                maturityYears / total,
                Double.isNaN(total) ? Double.NaN : valueYears / debtValue,
                refixingYears / total,
                maturing / total,
                refixing / total,
                debtValue + swapValue - cash);
    }
}
