package org.curvedesk.marketrisk;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A discrete distribution of losses; a profit is a negative one. */
public final class Losses {
    private final double[] losses;
    private final double[] weights;
    /** The distinct losses in ascending order, and the probability of more than each. */
    private final double[] atoms;

    private final double[] beyond;

    Losses(double[] losses, double[] weights) {
        this.losses = losses;
        this.weights = weights;
        double[] sorted = losses.clone();
        Arrays.parallelSort(sorted);
        atoms = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || Double.compare(sorted[i], sorted[i - 1]) > 0)
                .mapToDouble(i -> sorted[i])
                .toArray();
        double[] masses = new double[atoms.length];
        for (int s = 0; s < losses.length; s++) {
            masses[Arrays.binarySearch(atoms, losses[s])] += weights[s];
        }
        beyond = new double[atoms.length];
        for (int i = atoms.length - 2; i >= 0; i--) {
            beyond[i] = beyond[i + 1] + masses[i + 1];
        }
    }

    public int size() {
        return losses.length;
    }

    public double mean() {
        return IntStream.range(0, size())
                .mapToDouble(s -> weights[s] * losses[s])
                .sum();
    }

    public double sd() {
        double mean = mean();
        return Math.sqrt(IntStream.range(0, size())
                .mapToDouble(s -> weights[s] * (losses[s] - mean) * (losses[s] - mean))
                .sum());
    }

    public double lowest() {
        return atoms[0];
    }

    public double highest() {
        return atoms[atoms.length - 1];
    }

    /** The probability of a greater loss. */
    public double beyond(double loss) {
        int found = Arrays.binarySearch(atoms, loss);
        return found >= 0 ? beyond[found] : found == -1 ? 1 : beyond[-found - 2];
    }

    /** The least loss that is exceeded with a probability of at most 1 − level. */
    public double valueAtRisk(double level) {
        int i = atoms.length - 1;
        while (i > 0 && beyond[i - 1] <= (1 - level) * (1 + 1e-9)) {
            i--;
        }
        return atoms[i];
    }

    /** The mean of the worst 1 − level; of the atom at the VaR it takes only what it needs. */
    public double tailLoss(double level) {
        double edge = valueAtRisk(level);
        return edge
                + IntStream.range(0, size())
                                .filter(s -> losses[s] > edge)
                                .mapToDouble(s -> weights[s] * (losses[s] - edge))
                                .sum()
                        / (1 - level);
    }

    /** Each scenario's weight in that mean. */
    double[] tailWeights(double level) {
        double edge = valueAtRisk(level);
        double atom = IntStream.range(0, size())
                .filter(s -> losses[s] == edge)
                .mapToDouble(s -> weights[s])
                .sum();
        double needed = Math.max(0, 1 - level - beyond(edge)) / atom;
        return IntStream.range(0, size())
                .mapToDouble(s -> (losses[s] > edge ? 1 : losses[s] == edge ? needed : 0) * weights[s] / (1 - level))
                .toArray();
    }
}
