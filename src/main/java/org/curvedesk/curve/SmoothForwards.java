package org.curvedesk.curve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.Vectors;

/**
 * The smoothest forward curve through zero rates at fixed maturities: it minimises ∫f″² with f(0) at the shortest rate
 * and a flat far end. It is a quartic on each interval (Lim and Xiao, 2002), and linear in the rates, so it is solved
 * once for any number of curves.
 */
public final class SmoothForwards {
    private static final int TERMS = 5;

    /** Zero, then the maturities. */
    private final double[] knots;
    /** By interval, power and input rate: ∫₀ᵗf as a polynomial of the time since the interval began. The last has no end. */
    private final double[][][] pieces;

    /** One curve, by maturity in years. */
    public record Curve(DoubleUnaryOperator integral, DoubleUnaryOperator forward) {
        public double rate(double years) {
            return years > 0 ? integral.applyAsDouble(years) / years : forward.applyAsDouble(0);
        }

        public double discount(double years) {
            return Math.exp(-integral.applyAsDouble(years));
        }
    }

    public SmoothForwards(double[] years) {
        int count = years.length;
        knots = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(years)).toArray();
        double[][] quartics = solve();
        pieces = new double[count + 1][TERMS + 1][count];
        for (int i = 0; i < count; i++) {
            pieces[i + 1][0][i] = years[i];
            for (int j = 0; j < TERMS; j++) {
                pieces[i][j + 1] = MathArrays.scale(Math.pow(width(i), -j) / (j + 1), quartics[TERMS * i + j]);
            }
        }
        for (int j = 0; j < TERMS; j++) {
            pieces[count][1] = MathArrays.ebeAdd(pieces[count][1], quartics[TERMS * (count - 1) + j]);
        }
    }

    /** The coefficients of each interval's forwards in the share of it that has passed, by input rate. */
    private double[][] solve() {
        int count = knots.length - 1;
        double[][] left = new double[TERMS * count][TERMS * count];
        double[][] right = new double[TERMS * count][count];
        // f(0) is the shortest rate; the minimum then has f″(0) = 0.
        left[0][0] = 1;
        right[0][0] = 1;
        left[1][2] = 1;
        int row = 2;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < TERMS; j++) {
                left[row][TERMS * i + j] = width(i) / (j + 1);
            }
            right[row][i] = knots[i + 1];
            right[row++][Math.max(0, i - 1)] -= knots[i];
            // Three derivatives are continuous. At the far end f′ = 0, and the minimum then has f‴ = 0.
            for (int order : i < count - 1 ? new int[] {0, 1, 2, 3} : new int[] {1, 3}) {
                for (int j = order; j < TERMS; j++) {
                    left[row][TERMS * i + j] =
                            CombinatoricsUtils.factorialDouble(j) / CombinatoricsUtils.factorialDouble(j - order);
                }
                if (i < count - 1) {
                    left[row][TERMS * (i + 1) + order] =
                            -CombinatoricsUtils.factorialDouble(order) * Math.pow(width(i) / width(i + 1), order);
                }
                row++;
            }
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(left), 1e-30)
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(right))
                .getData();
    }

    private double width(int interval) {
        return knots[interval + 1] - knots[interval];
    }

    private int interval(double years) {
        int found = Arrays.binarySearch(knots, years);
        return found >= 0 ? found : -found - 2;
    }

    public Curve through(double[] rates) {
        double[][] own = new double[pieces.length][TERMS + 1];
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; j <= TERMS; j++) {
                for (int k = 0; k < rates.length; k++) {
                    own[i][j] += pieces[i][j][k] * rates[k];
                }
            }
        }
        return new Curve(years -> evaluate(own, years, 0), years -> evaluate(own, years, 1));
    }

    /** The integral, or with an order of 1 its derivative. */
    private double evaluate(double[][] polynomials, double years, int order) {
        int i = interval(years);
        double sum = 0;
        for (int j = TERMS; j >= order; j--) {
            sum = sum * (years - knots[i]) + (order == 0 ? 1 : j) * polynomials[i][j];
        }
        return sum;
    }

    /** For many curves, given by input and curve: hands on the discount factors of each ascending time, in one reused array. */
    public void discount(double[][] rates, double[] times, ObjIntConsumer<double[]> each) {
        int curves = rates[0].length;
        double[][] c = new double[TERMS + 1][curves];
        double[] discounts = new double[curves];
        int current = -1;
        for (int index = 0; index < times.length; index++) {
            if (interval(times[index]) != current) {
                current = interval(times[index]);
                for (int j = 0; j <= TERMS; j++) {
                    combine(pieces[current][j], rates, c[j]);
                }
            }
            double u = times[index] - knots[current];
            for (int s = 0; s < curves; s++) {
                discounts[s] = Math.exp(-c[0][s]
                        - u * (c[1][s] + u * (c[2][s] + u * (c[3][s] + u * (c[4][s] + u * c[5][s])))));
            }
            each.accept(discounts, index);
        }
    }

    private static void combine(double[] weights, double[][] rates, double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                Vectors.addTo(into, weights[k], rates[k]);
            }
        }
    }
}
