package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the full quadratic model (B.13) adds to the one of rank one. With δ₂ positive semidefinite, δ₀ + δ₁′X + X′δ₂X is
 * the bound plus one square for each factor. In the chain of {@link Recursion} they can be taken as triangular: the
 * first is that of X₁, and square i is of centreᵢ + Σ squareᵢⱼ·Xⱼ over j ≥ i.
 */
final class Squares {
    private Squares() {}

    static List<Unknown> unknowns(ForwardModel model) {
        List<Unknown> all = new ArrayList<>();
        for (int i = 2; model.form() == ForwardModel.Form.ND_QUADRATIC_FULL && i <= model.factors(); i++) {
            all.add(Unknown.rate("centre" + i, -0.5, 0.5, 0.02));
            for (int j = i; j <= model.factors(); j++) {
                all.add(Unknown.number("square" + i + j, -20, 20, 0, 1));
            }
        }
        return all;
    }

    /** Zero is a saddle of the likelihood, so each start lies off it, on another side. */
    static Map<String, Double> start(int index) {
        double side = index % 2 == 0 ? 1 : -1;
        double size = 0.3 * (1 + index / 2 % 3);
        return Map.of(
                "centre2",
                0.01 * side,
                "square22",
                size,
                "square23",
                0.0,
                "centre3",
                index / 2 % 2 == 0 ? 0.005 : -0.005,
                "square33",
                size);
    }

    /** Each as a curve whose forward, over a bound of zero, is that square. None before the filter's stage, which holds K₀. */
    static List<ForwardCurve> of(
            Values values, double[] decays, double[] thetas, double[][] loadings, double[] centre, double[] mean) {
        int n = mean.length;
        if (!values.has("centre2") || !values.has("k0_1")) {
            return List.of();
        }
        // By month, the loadings of a latent factor's path, and then that path from the mean state.
        double[][][] latent = new double[n][][];
        latent[0] = IntStream.range(0, centre.length)
                .mapToObj(month -> {
                    double[] row = Arrays.copyOf(loadings[month], n + 1);
                    row[n] = centre[month];
                    return row;
                })
                .toArray(double[][]::new);
        for (int j = 1; j < n; j++) {
            latent[j] = next(latent[j - 1], Math.exp(-decays[j - 1] / 12), centre.length - 1 - j);
        }
        List<ForwardCurve> squares = new ArrayList<>();
        for (int i = 1; i < n; i++) {
            double[][] slopes = new double[centre.length][n];
            double[] middle = new double[centre.length];
            Arrays.fill(middle, values.get("centre" + (i + 1)));
            for (int j = i; j < n; j++) {
                double weight = values.get("square" + (i + 1) + (j + 1));
                for (int month = 0; month < middle.length; month++) {
                    for (int p = 0; p < n; p++) {
                        slopes[month][p] += weight * latent[j][month][p];
                    }
                    middle[month] += weight * latent[j][month][n];
                }
            }
            squares.add(new ForwardCurve(Link.SQUARE, thetas, slopes, middle, mean));
        }
        return squares;
    }

    /** The chain's next factor, from what moves this one; of mean zero and unit loadings now, and flat after {@code last}. */
    private static double[][] next(double[][] path, double root, int last) {
        int n = path[0].length - 1;
        double[][] next = new double[path.length][n + 1];
        for (int month = 0; month < path.length; month++) {
            int at = Math.min(month, last);
            Arrays.setAll(next[month], p -> path[at + 1][p] - root * path[at][p]);
        }
        double level = next[0][n];
        double size = MathArrays.safeNorm(Arrays.copyOf(next[0], n));
        for (double[] row : next) {
            row[n] -= level;
            MathArrays.scaleInPlace(1 / size, row);
        }
        return next;
    }
}
