package org.curvedesk.model.dns;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A model's one or two decays: which are fixed, and the range that the others were ever fitted in. */
final class Decays {
    private final double[] fixed;
    private final double least;
    private final double most;

    /** Logarithms, with NaN for a decay that moves. */
    Decays(double[] fixed, double least, double most) {
        this.fixed = fixed.clone();
        this.least = least;
        this.most = most;
    }

    int count() {
        return fixed.length;
    }

    int moving() {
        return (int) Arrays.stream(fixed).filter(Double::isNaN).count();
    }

    boolean moves(int index) {
        return Double.isNaN(fixed[index]);
    }

    double[] fixed() {
        return fixed.clone();
    }

    /** A decay, per year, in a state: a simulated one is held within the range. */
    double in(double[] state, int index) {
        int place = 2 + fixed.length + (index == 1 && moves(0) ? 1 : 0);
        return Math.exp(moves(index) ? Math.max(least, Math.min(most, state[place])) : fixed[index]);
    }

    /** The state of betas and all decays' logarithms: without the fixed ones. */
    double[] state(double[] fitted) {
        int betas = 2 + fixed.length;
        return IntStream.range(0, fitted.length)
                .filter(i -> i < betas || moves(i - betas))
                .mapToDouble(i -> fitted[i])
                .toArray();
    }
}
