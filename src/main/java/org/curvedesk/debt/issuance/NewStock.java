package org.curvedesk.debt.issuance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.numerics.RowSum;
import org.jspecify.annotations.Nullable;

/** Bills and bullet bonds. What falls due at a close is looked up in the sales of one life before. */
public final class NewStock implements Stock {
    private final List<Sales> lines;
    private final List<Sales> bills = new ArrayList<>();
    private final List<Sales> bonds = new ArrayList<>();
    private final int period;
    private final double[] interest;
    private final double @Nullable [] owed;

    /** The yearly interest of the bonds that pay at a close, by that close modulo the period. */
    private final double[][] paying;

    private final double[] discounts;

    /** What short first coupons lack of whole ones. */
    private final double[] lacking;

    private final double[] change;
    private final RowSum due;
    private final RowSum sum;
    private final RowSum part;

    /** Keeping the face costs a pass a month, so it is kept only if it is wanted. */
    public NewStock(List<Sales> lines, Coupons coupons, boolean keepsFace, Rows rows) {
        this.lines = lines;
        lines.forEach(line -> (Coupons.isBill(line.terms().tenor()) ? bills : bonds).add(line));
        period = coupons.months;
        interest = rows.filled(0);
        owed = keepsFace ? rows.filled(0) : null;
        paying = rows.cleared(period);
        discounts = rows.scratch();
        lacking = rows.scratch();
        change = rows.scratch();
        due = rows.sum();
        sum = rows.sum();
        part = rows.sum();
    }

    @Override
    public double[] interest() {
        return interest;
    }

    @Override
    public double[] owed() {
        return requireNonNull(owed, "The face was not kept");
    }

    @Override
    public void pay(int close, RowSum coupons, RowSum principal, RowSum discount) {
        coupons.add(period / 12.0, paying[close % period]);
        sum.clear();
        for (Sales bond : bonds) {
            int first = bond.life() % period;
            if (first > 0) {
                bond.addInterest((period - first) / 12.0, close - first, sum);
            }
        }
        if (!sum.isEmpty()) {
            coupons.add(-1, sum.into(lacking));
        }
        due.clear();
        for (Sales line : lines) {
            line.addRaised(1, close - line.life(), due);
        }
        sum.clear();
        for (Sales bill : bills) {
            bill.addInterest(bill.life() / 12.0, close - bill.life(), sum);
        }
        if (!sum.isEmpty()) {
            due.add(1, sum.into(discounts));
            discount.add(1, discounts);
        }
        principal.add(1, due);
    }

    @Override
    public void settle(int close) {
        sum.clear();
        for (Sales bond : bonds) {
            bond.addInterest(-1, close - bond.life(), sum);
            if (bond.life() % period == 0) {
                bond.addInterest(1, close, sum);
            } else {
                bond.addInterest(1, close, part.clear());
                part.addTo(paying[(close + bond.life()) % period]);
                part.addTo(interest);
            }
        }
        part.clear();
        if (!sum.isEmpty()) {
            part.add(1, sum.into(change)).addTo(paying[close % period]);
        }
        for (Sales bill : bills) {
            bill.addInterest(-1, close - bill.life(), part);
            bill.addInterest(1, close, part);
        }
        part.addTo(interest);
        if (owed != null) {
            sum.clear().add(-1, due);
            for (Sales line : lines) {
                line.addRaised(1, close, sum);
            }
            for (Sales bill : bills) {
                bill.addInterest(bill.life() / 12.0, close, sum);
            }
            sum.addTo(owed);
        }
    }
}
