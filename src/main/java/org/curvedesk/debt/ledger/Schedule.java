package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.debt.issuance.Line;
import org.curvedesk.debt.strategy.Timeline;

/** By month, all that is paid on tranches whose amounts do not depend on how much is borrowed. */
final class Schedule {
    final List<Tranche> tranches = new ArrayList<>();

    // What is the same on every path.
    final double[] coupons;
    final double[] redemptions;

    /** Of the redemptions, what is the issues' discounts less their premiums. */
    final double[] discounts;

    /** Σ payment × years from its date to the month's close, for which it bears the short rate. */
    final double[] carried;

    final double[] accrued;

    /** What is in proportion to a rate of the path. */
    final List<Map<Fixing, Weights>> floating = new ArrayList<>();

    private final Timeline timeline;

    /**
     * What a fixing is multiplied by in one month.
     *
     * @param accruing the change in the month's accrual from the month before's
     */
    record Weights(double coupons, double carried, double accruing) {
        Weights plus(Weights other) {
            return new Weights(coupons + other.coupons, carried + other.carried, accruing + other.accruing);
        }
    }

    Schedule(Timeline timeline) {
        this.timeline = timeline;
        coupons = new double[timeline.months()];
        redemptions = coupons.clone();
        discounts = coupons.clone();
        carried = coupons.clone();
        accrued = coupons.clone();
        for (int month = 0; month < coupons.length; month++) {
            floating.add(new LinkedHashMap<>());
        }
    }

    /** A copy that can be added to. */
    Schedule(Schedule other) {
        timeline = other.timeline;
        tranches.addAll(other.tranches);
        coupons = other.coupons.clone();
        redemptions = other.redemptions.clone();
        discounts = other.discounts.clone();
        carried = other.carried.clone();
        accrued = other.accrued.clone();
        other.floating.forEach(month -> floating.add(new LinkedHashMap<>(month)));
    }

    /** A month's accrued cost is what is paid in it, plus the rise in the book value. */
    void add(Tranche tranche) {
        tranches.add(tranche);
        Periods periods = tranche.periods();
        double from = timeline.time(tranche.from());
        for (int i = periods.after(from); i < periods.size() && periods.start[i] < coupons.length; i++) {
            int month = Timeline.monthOf(periods.end[i]);
            double wait = (month + 1 - periods.end[i]) / 12;
            Fixing fixing = tranche.fixing(i);
            if (month < coupons.length) {
                double coupon = tranche.coupon(i, Fixing.Rates.NONE);
                coupons[month] += coupon;
                redemptions[month] += tranche.principal(i);
                discounts[month] += tranche.discountRepaid(i);
                carried[month] += (coupon + tranche.principal(i)) * wait;
                accrued[month] += coupon + tranche.principal(i);
                if (fixing != null) {
                    add(month, fixing, new Weights(tranche.weight(i), tranche.weight(i) * wait, 0));
                }
            }
            if (fixing != null) {
                double monthly = tranche.weight(i) / (periods.end[i] - periods.start[i]);
                accrue(fixing, monthly, Math.max(from, periods.start[i]));
                accrue(fixing, -monthly, periods.end[i]);
            }
        }
        double book = tranche.book(from, Fixing.Rates.NONE);
        for (int month = tranche.from(); month < Math.min(coupons.length, periods.maturity()); month++) {
            double next = tranche.book(month + 1, Fixing.Rates.NONE);
            accrued[month] += next - book;
            book = next;
        }
    }

    /** So much more accrues a month, from a time on. */
    private void accrue(Fixing fixing, double monthly, double since) {
        int month = (int) since;
        add(month, fixing, new Weights(0, 0, monthly * (month + 1 - since)));
        add(month + 1, fixing, new Weights(0, 0, monthly * (since - month)));
    }

    private void add(int month, Fixing fixing, Weights weights) {
        if (month < coupons.length && (weights.coupons != 0 || weights.accruing != 0)) {
            floating.get(month).merge(fixing, weights, Weights::plus);
        }
    }

    /** The debt at the close of each month, by the line whose target it counts towards. */
    double[][] stock(List<Line> lines) {
        double[][] stock = new double[lines.size()][coupons.length];
        for (Tranche tranche : tranches) {
            int k = lines.indexOf(lineOf(tranche.periods(), lines));
            for (int month = Math.max(0, tranche.from() - 1); month < coupons.length; month++) {
                stock[k][month] += tranche.outstanding(month + 1);
            }
        }
        return stock;
    }

    /** Of the lines that are most like it, the shortest that covers its life, or else the longest. */
    private Line lineOf(Periods periods, List<Line> lines) {
        long life = Math.round(periods.maturity() - timeline.time(0));
        return Collections.max(
                lines,
                Comparator.<Line, Boolean>comparing(line -> line.share() > 0)
                        .thenComparing(line -> line.terms().currency().equals(periods.denomination.currency()))
                        .thenComparing(line -> line.terms().type() == periods.type
                                && line.terms().currency().equals(periods.denomination.currency()))
                        .thenComparing(line -> line.terms().isPlain())
                        .thenComparing(line -> line.terms().tenor().months() >= life)
                        .thenComparingLong(
                                line -> -Math.abs(line.terms().tenor().months() - life)));
    }

    /** The face of all its debt at a close. */
    double owed(int close) {
        double time = timeline.time(close);
        return tranches.stream()
                .filter(tranche -> tranche.from() <= close)
                .mapToDouble(tranche -> tranche.outstanding(time))
                .sum();
    }
}
