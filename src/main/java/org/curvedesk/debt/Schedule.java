package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;

/** All payments that do not depend on how much is borrowed, by month. The amounts are the same on every path. */
final class Schedule {
    final List<Leg> legs = new ArrayList<>();
    /** Repaid at the start of each month, at par. */
    final double[] redemptions;
    /** Accrued during each month at rates that are already known. */
    final double[] interest;
    /** The growth of index-linked debt during each month: a cost, but paid only at maturity. */
    final double[] uplift;
    /** By the month in which the rate is read off the path. */
    final List<Map<Fixing, Double>> fixings;

    private final OpeningDebt opening;
    private final int months;

    /** A path's par rate of a tenor, paid on some notional until the start of a month. */
    record Fixing(Tenor tenor, int until) {}

    Schedule(OpeningDebt opening, int months) {
        this.opening = opening;
        this.months = months;
        redemptions = new double[months];
        interest = new double[months];
        uplift = new double[months];
        fixings = Stream.<Map<Fixing, Double>>generate(LinkedHashMap::new)
                .limit(months)
                .toList();
        opening.legs.forEach(this::add);
    }

    void add(Leg leg) {
        legs.add(leg);
        int first = Math.max(0, leg.start());
        Double present = opening.presentRates.get(leg);
        int floatsFrom = present == null ? first : leg.nextPayment(0);
        for (int month = first; month <= Math.min(leg.end(), months - 1); month++) {
            double index = opening.uplift(leg, month);
            double outstanding = leg.outstanding(month);
            double rate = present != null && month < floatsFrom
                    ? present
                    : leg.kind() == Leg.Kind.AT_MARKET ? 0 : leg.coupon();
            redemptions[month] += leg.swap() ? 0 : leg.repaid(month) * index;
            interest[month] += outstanding * index * rate / 12;
            uplift[month] += outstanding * (opening.uplift(leg, month + 1) - index);
        }
        if (leg.kind() == Leg.Kind.AT_MARKET) {
            fix(leg.start(), leg.end() - leg.start(), leg.end(), leg.notional());
        } else if (leg.kind() == Leg.Kind.FLOATING) {
            for (int month = floatsFrom; month < Math.min(leg.end(), months); month = leg.nextPayment(month + 1)) {
                fix(month, leg.period(), leg.nextPayment(month + 1), leg.notional());
            }
        }
    }

    /** The debt during each month by tenor. Each leg counts under the shortest tenor that covers its life, or the last. */
    double[][] stock(List<Tenor> tenors) {
        double[][] stock = new double[tenors.size()][months];
        for (Leg leg : legs) {
            int k = 0;
            while (k < tenors.size() - 1 && tenors.get(k).months() < leg.end()) {
                k++;
            }
            for (int month = 0; month < Math.min(leg.end(), months) && !leg.swap(); month++) {
                stock[k][month] += leg.outstanding(month) * opening.uplift(leg, month);
            }
        }
        return stock;
    }

    private void fix(int month, int tenorMonths, int until, double notional) {
        fixings.get(month)
                .merge(new Fixing(Tenor.ofMonths(tenorMonths), Math.min(until, months)), notional, Double::sum);
    }
}
