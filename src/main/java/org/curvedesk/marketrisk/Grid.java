package org.curvedesk.marketrisk;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * Jamshidian and Zhu's scenarios: a few states for each factor, in every combination.
 *
 * @param states how many, by factor
 */
public record Grid(List<Integer> states, Spacing spacing) {
    public static final Grid DEFAULT = new Grid(List.of(7, 5, 3, 3), Spacing.BINOMIAL);

    private static final int MOST_STATES = 99;

    /** Where a factor's states lie. Either way they have a variance of one. */
    public enum Spacing {
        /** At (2i − (n − 1))/√(n − 1), with binomial weights. */
        BINOMIAL,
        GAUSS_HERMITE;

        public String label() {
            return this == BINOMIAL ? "Binomial" : "Gauss-Hermite";
        }
    }

    public Grid {
        states = List.copyOf(states);
        if (states.isEmpty() || states.stream().anyMatch(count -> count < 2)) {
            throw new InputException("each factor needs at least 2 states, as in 7,5,3,3");
        }
        double size = states.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b);
        if (size > FactorStates.MOST || Collections.max(states) > MOST_STATES) {
            throw new InputException(Words.format(
                    "a grid of %,.0f scenarios is too large; use fewer states or factors, at most %d a factor and %,d in all",
                    size, MOST_STATES, FactorStates.MOST));
        }
    }

    public int size() {
        return states.stream().reduce(1, (a, b) -> a * b);
    }

    /** Without the factors beyond this many. */
    public Grid upTo(int factors) {
        return new Grid(states.stream().limit(factors).toList(), spacing);
    }

    /** "7,5,3,3". */
    public String name() {
        return states.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    FactorStates scenarios() {
        double[][] values = new double[states.size()][size()];
        double[] weights = new double[size()];
        Arrays.fill(weights, 1);
        int run = 1;
        for (int factor = 0; factor < values.length; factor++) {
            int n = states.get(factor);
            double[][] own = marginal(n);
            for (int s = 0; s < weights.length; s++) {
                values[factor][s] = own[0][s / run % n];
                weights[s] *= own[1][s / run % n];
            }
            run *= n;
        }
        return new FactorStates(values, weights);
    }

    /** The states, and their weights. */
    private double[][] marginal(int n) {
        double[][] own = new double[2][n];
        if (spacing == Spacing.BINOMIAL) {
            Arrays.setAll(own[0], i -> (2 * i - (n - 1)) / Math.sqrt(n - 1));
            Arrays.setAll(own[1], i -> Math.scalb(CombinatoricsUtils.binomialCoefficientDouble(n - 1, i), 1 - n));
        } else {
            GaussIntegrator rule = new GaussIntegratorFactory().hermite(n);
            Arrays.setAll(own[0], i -> Math.sqrt(2) * rule.getPoint(i));
            Arrays.setAll(own[1], i -> rule.getWeight(i) / Math.sqrt(Math.PI));
        }
        return own;
    }
}
