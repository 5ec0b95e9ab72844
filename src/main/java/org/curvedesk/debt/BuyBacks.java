package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** A twelfth of a yearly amount is bought each month, of the old fixed bonds that mature first with a year or more left. */
final class BuyBacks {
    /** What is bought, as negative legs, in the order of their start. */
    final List<Leg> legs = new ArrayList<>();

    private final int months;
    private int firstShortMonth = -1;

    BuyBacks(List<Leg> bonds, double yearly, int months) {
        this.months = months;
        List<Leg> queue =
                bonds.stream().sorted(Comparator.comparingInt(Leg::end)).toList();
        double[] left = queue.stream().mapToDouble(Leg::notional).toArray();
        for (int month = 0; month < months && yearly > 0 && firstShortMonth < 0; month++) {
            double wanted = yearly / 12;
            for (int i = 0; i < left.length; i++) {
                Leg bond = queue.get(i);
                double bought = bond.end() - month < 12 ? 0 : Math.min(wanted, left[i]);
                if (bought > 0) {
                    legs.add(new Leg(Leg.Kind.BULLET, false, month, bond.end(), bond.period(), -bought, bond.coupon()));
                }
                left[i] -= bought;
                wanted -= bought;
            }
            firstShortMonth = wanted > 1e-9 * yearly ? month : -1;
        }
    }

    /** The month in which there is no longer enough to buy. */
    OptionalInt runsOut() {
        return firstShortMonth < 0 ? OptionalInt.empty() : OptionalInt.of(firstShortMonth);
    }

    /** What is paid above par, at the clean price, by month and path. Something must be bought. */
    double[][] premia(RateScenarios scenarios, int block, int size) {
        PathCurves curves = scenarios.curvesOf(
                block,
                legs.stream().mapToInt(leg -> leg.end() - leg.start()).max().orElseThrow());
        double[][] premia = new double[months][size];
        int now = -1;
        for (Leg leg : legs) {
            if (leg.start() != now) {
                now = leg.start();
                curves.moveTo(now);
            }
            double bought = -leg.notional();
            double coupon = bought * leg.coupon() * leg.period() / 12;
            int next = leg.nextPayment(now + 1);
            for (int payment = next; payment <= leg.end(); payment += leg.period()) {
                curves.add(coupon + (payment == leg.end() ? bought : 0), payment - now, premia[now]);
            }
            // Accrued interest has already been counted as cost, month by month.
            double accrued = coupon * (1 - (next - now) / (double) leg.period());
            for (int path = 0; path < size; path++) {
                premia[now][path] -= bought + accrued;
            }
        }
        return premia;
    }
}
