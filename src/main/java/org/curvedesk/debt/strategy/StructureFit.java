package org.curvedesk.debt.strategy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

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
    private final Line[] lines;

    /** The opening debt's, by programme and month. */
    private final double[][] repayments;

    private double power;

    private record Line(NewInstrument terms, int programme, double amount, int life) {}

    StructureFit(List<Programme> programmes) {
        this.programmes = programmes;
        factors = programmes.stream().mapToDouble(programme -> 1).toArray();
        debt = programmes.stream().mapToDouble(Programme::total).sum();
        lines = IntStream.range(0, programmes.size())
                .boxed()
                .flatMap(k -> programmes.get(k).amounts().entrySet().stream()
                        .map(line -> new Line(line.getKey(), k, line.getValue(), life(line.getKey()))))
                .toArray(Line[]::new);
        repayments = programmes.stream()
                .map(programme -> IntStream.rangeClosed(0, MONTHS)
                        .mapToDouble(month -> programme.repayments().getOrDefault(month, 0.0))
                        .toArray())
                .toArray(double[][]::new);
    }

    Map<NewInstrument, Double> shares() {
        for (int round = 0; round < ROUNDS; round++) {
            adjust(present());
        }
        double[] shares = present();
        Map<NewInstrument, Double> byLine = new LinkedHashMap<>();
        for (int i = 0; i < lines.length; i++) {
            byLine.put(lines[i].terms, shares[i]);
        }
        return byLine;
    }

    private double[] present() {
        double[] weights = new double[lines.length];
        for (int i = 0; i < lines.length; i++) {
            Line line = lines[i];
            weights[i] = factors[line.programme]
                    * line.amount
                    / line.life
                    * (line.terms.isBill() ? 1 : Math.pow(line.life / 60.0, power));
        }
        return MathArrays.normalizeArray(weights, 1);
    }

    /** In months; a loan counts as a bullet of its average life. */
    private static int life(NewInstrument line) {
        return line.type() == NewInstrument.Type.LOAN
                ? line.tenor().months() / 2 + 6
                : line.tenor().months();
    }

    /** Rolls the debt over with these shares, and moves the factors and the power against what drifts. */
    private void adjust(double[] shares) {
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
                double repaid = due[k][month] + repayments[k][month];
                owed[k] -= repaid;
                need += repaid;
            }
            double after = before * (1 + GROWTH / 12);
            for (int i = 0; i < lines.length; i++) {
                Line line = lines[i];
                double amount = need * shares[i];
                owed[line.programme] += amount;
                monthsLeft += amount * line.life;
                if (month + line.life <= MONTHS) {
                    due[line.programme][month + line.life] += amount;
                }
            }
            for (int k = 0; k < owed.length; k++) {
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
