package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.curvedesk.debt.strategy.Timeline;

/** Each close buys its month's share of a yearly amount, of the old fixed bonds that mature first with a year or more left. */
final class BuyBacks {
    /** What is bought, in the order of its closes. */
    final List<Tranche> tranches = new ArrayList<>();

    /** By month: the book value of what is bought. */
    final double[] book;

    /** By month: the part of that which is accrued coupon and discount, and so a cash cost. */
    final double[] interest;

    private final Timeline timeline;
    private int firstShortClose = -1;

    BuyBacks(List<Tranche> bonds, double yearly, Timeline timeline) {
        this.timeline = timeline;
        book = new double[timeline.months()];
        interest = new double[timeline.months()];
        List<Tranche> queue = bonds.stream()
                .sorted(Comparator.comparingDouble(bond -> bond.periods().maturity()))
                .toList();
        double[] left = queue.stream().mapToDouble(Tranche::notional).toArray();
        for (int month = 0; month < book.length && yearly > 0 && firstShortClose < 0; month++) {
            double wanted = yearly * timeline.span(month);
            for (int i = 0; i < left.length; i++) {
                double face = queue.get(i).periods().maturity() - (month + 1) < 12 ? 0 : Math.min(wanted, left[i]);
                if (face > 0) {
                    Tranche bought = queue.get(i).boughtBack(face, month + 1);
                    tranches.add(bought);
                    book[month] += bookOf(bought);
                    interest[month] += interestIn(bought);
                }
                left[i] -= face;
                wanted -= face;
            }
            firstShortClose = wanted > 1e-9 * yearly ? month + 1 : -1;
        }
    }

    static double bookOf(Tranche bought) {
        return -bought.book(bought.from(), Fixing.Rates.NONE);
    }

    static double interestIn(Tranche bought) {
        return bookOf(bought) + bought.notional() * (1 - bought.discount().share());
    }

    /** The close at which there is no longer enough to buy. */
    OptionalInt runsOut() {
        return firstShortClose < 0 ? OptionalInt.empty() : OptionalInt.of(firstShortClose);
    }

    /** What is paid, at each path's market price with accrued interest, by month and path. */
    double[][] outlays(RateScenarios scenarios, int block, double[] zeros) {
        double[][] outlays = new double[book.length][];
        Arrays.fill(outlays, zeros);
        if (!tranches.isEmpty()) {
            PathCurves curves = scenarios.curvesOf(block, timeline, tranches, false);
            for (Tranche bought : tranches) {
                int month = bought.from() - 1;
                outlays[month] = outlays[month].clone();
                curves.subtract(bought, bought.from(), outlays[month]);
            }
        }
        return outlays;
    }
}
