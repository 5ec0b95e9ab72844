package org.curvedesk.debt.strategy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the shares of gross issuance under which, on average over ten years of refinancing, each programme keeps its
 * share of the debt and the debt its average time to maturity. A line's share is its amount over its life, times a
 * factor for its programme, times, unless it is a bill, its life to a power.
 */
final class StructureFit {
    private static final int MONTHS = 120;
    private static final int ROUNDS = 200;
    private static final double GROWTH = 0.03;

    /** Beyond it the shorter benchmarks would vanish; the time to maturity is then allowed to drift. */
    private static final double MOST_POWER = 2;

    private final List<Programme> programmes;
    private final double[] factors;
    private final double debt;
    private double power;

    StructureFit(List<Programme> programmes) {
        this.programmes = programmes;
        factors = programmes.stream().mapToDouble(programme -> 1).toArray();
        debt = programmes.stream().mapToDouble(Programme::total).sum();
    }

    Map<NewInstrument, Double> shares() {
        for (int round = 0; round < ROUNDS; round++) {
            adjust(present());
        }
        return present();
    }

    private Map<NewInstrument, Double> present() {
        Map<NewInstrument, Double> shares = new LinkedHashMap<>();
        for (int k = 0; k < factors.length; k++) {
            double factor = factors[k];
            programmes
                    .get(k)
                    .amounts()
                    .forEach((line, amount) -> shares.put(
                            line,
                            factor * amount / life(line) * (line.isBill() ? 1 : Math.pow(life(line) / 60.0, power))));
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((line, weight) -> weight / sum);
        return shares;
    }

    /** In months; a loan counts as a bullet of its average life. */
    private static int life(NewInstrument line) {
        return line.type() == NewInstrument.Type.LOAN
                ? line.tenor().months() / 2 + 6
                : line.tenor().months();
    }

    /** Rolls the debt over with these shares, and moves the factors and the power against what drifts. */
    private void adjust(Map<NewInstrument, Double> shares) {
        double[][] due = new double[factors.length][MONTHS + 1];
        double[] owed = programmes.stream().mapToDouble(Programme::total).toArray();
        double[] meanShares = new double[factors.length];
        double monthsLeft =
                programmes.stream().mapToDouble(Programme::monthsLeft).sum();
        double target = monthsLeft / debt;
        double meanLife = 0;
        for (int month = 1; month <= MONTHS; month++) {
            double before = StatUtils.sum(owed);
            double need = before * GROWTH / 12;
            monthsLeft -= before;
            for (int k = 0; k < owed.length; k++) {
                double repaid = due[k][month] + programmes.get(k).repayments().getOrDefault(month, 0.0);
                owed[k] -= repaid;
                need += repaid;
            }
            double after = before * (1 + GROWTH / 12);
            for (int k = 0; k < owed.length; k++) {
                for (NewInstrument line : programmes.get(k).amounts().keySet()) {
                    double amount = need * shares.getOrDefault(line, 0.0);
                    owed[k] += amount;
                    monthsLeft += amount * life(line);
                    if (month + life(line) <= MONTHS) {
                        due[k][month + life(line)] += amount;
                    }
                }
                meanShares[k] += owed[k] / after / MONTHS;
            }
            meanLife += monthsLeft / after / MONTHS;
        }
        for (int k = 0; k < factors.length; k++) {
            factors[k] *= Math.sqrt(programmes.get(k).total() / debt / meanShares[k]);
        }
        power = Math.max(-MOST_POWER, Math.min(MOST_POWER, power + Math.log(target / meanLife)));
    }
}
