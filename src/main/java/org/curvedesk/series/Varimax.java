package org.curvedesk.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Kaiser's varimax rotation, which brings each loading near zero or one, and keeps each tenor's explained share. */
final class Varimax {
    private static final int MOST_SWEEPS = 500;

    private Varimax() {}

    /** Loadings by factor and variable. The result's factors sum above zero, and the largest comes first. */
    static double[][] rotate(double[][] loadings) {
        double[] lengths = IntStream.range(0, loadings[0].length)
                .mapToDouble(k -> Math.max(
                        1e-100,
                        Math.sqrt(Arrays.stream(loadings)
                                .mapToDouble(factor -> factor[k] * factor[k])
                                .sum())))
                .toArray();
        double[][] turned = Arrays.stream(loadings)
                .map(factor -> MathArrays.ebeDivide(factor, lengths))
                .toArray(double[][]::new);
        double largest = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largest > 1e-10; sweep++) {
            largest = 0;
            for (int i = 0; i < turned.length; i++) {
                for (int j = 0; j < i; j++) {
                    largest = Math.max(largest, Math.abs(turn(turned[j], turned[i])));
                }
            }
        }
        return Arrays.stream(turned)
                .map(factor -> MathArrays.ebeMultiply(factor, lengths))
                .map(factor -> MathArrays.scale(StatUtils.sum(factor) < 0 ? -1 : 1, factor))
                .sorted(Comparator.comparingDouble(factor -> -StatUtils.sumSq(factor)))
                .toArray(double[][]::new);
    }

    /** Turns two factors by their best angle: a quarter of the argument of Σz⁴ − (Σz²)²/n, for z = x + iy. */
    private static double turn(double[] x, double[] y) {
        Complex squares = Complex.ZERO;
        Complex fourths = Complex.ZERO;
        for (int k = 0; k < x.length; k++) {
            Complex square = new Complex(x[k] * x[k] - y[k] * y[k], 2 * x[k] * y[k]);
            squares = squares.add(square);
            fourths = fourths.add(square.multiply(square));
        }
        double angle =
                fourths.subtract(squares.multiply(squares).divide(x.length)).getArgument() / 4;
        for (int k = 0; k < x.length; k++) {
            double first = x[k];
            x[k] = Math.cos(angle) * first + Math.sin(angle) * y[k];
            y[k] = Math.cos(angle) * y[k] - Math.sin(angle) * first;
        }
        return angle;
    }
}
