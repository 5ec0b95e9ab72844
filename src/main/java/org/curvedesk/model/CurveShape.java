package org.curvedesk.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.LeastSquares;

/**
 * A curve at some tenors, held exactly as three Nelson-Siegel factors and then what they miss at each tenor. Between
 * the tenors the misses are linear, and beyond them flat.
 */
public final class CurveShape {
    public static final int FACTORS = 3;

    private final double[] years;
    private final double[][] loadings;
    /** By tenor, the factors of a curve that is 1 there and 0 elsewhere. */
    private final double[][] projection;

    public CurveShape(List<Tenor> tenors) {
        years = Tenor.inYears(tenors);
        loadings = NelsonSiegel.loadings(NelsonSiegel.USUAL_DECAY, years);
        projection = Arrays.stream(
                        MatrixUtils.createRealIdentityMatrix(years.length).getData())
                .map(unit -> new LeastSquares(loadings, unit).coefficients())
                .toArray(double[][]::new);
    }

    /** The length of a state. */
    public int size() {
        return FACTORS + years.length;
    }

    /** A date's yields at the tenors; empty cells are interpolated. */
    public double[] observed(YieldPanel panel, int date) {
        return Arrays.stream(years).map(panel.curve(date)::rate).toArray();
    }

    public double[] state(double[] yields) {
        double[] state = new double[size()];
        toState(yields, state);
        return state;
    }

    public void toState(double[] yields, double[] state) {
        for (int i = 0; i < FACTORS; i++) {
            state[i] = 0;
            for (int k = 0; k < years.length; k++) {
                state[i] += projection[k][i] * yields[k];
            }
        }
        for (int k = 0; k < years.length; k++) {
            state[FACTORS + k] = yields[k] - smooth(state, loadings, k);
        }
    }

    public void toYields(double[] state, double[] yields) {
        for (int k = 0; k < years.length; k++) {
            yields[k] = state[FACTORS + k] + smooth(state, loadings, k);
        }
    }

    /** Prices a state that stands at the start of an array. */
    public CurvePricer pricer(double[] maturities) {
        double[][] own = NelsonSiegel.loadings(NelsonSiegel.USUAL_DECAY, maturities);
        double[] places = places(years, maturities);
        return (state, yields) -> {
            for (int k = 0; k < places.length; k++) {
                yields[k] = smooth(state, own, k) + between(state, FACTORS, places[k]);
            }
        };
    }

    /** Each maturity's place among the tenors: 1.5 is halfway from the second to the third. */
    public static double[] places(double[] tenors, double[] maturities) {
        YieldCurve places = YieldCurve.of(
                tenors, IntStream.range(0, tenors.length).asDoubleStream().toArray());
        return Arrays.stream(maturities).map(places::rate).toArray();
    }

    /** Interpolates at such a place among values by tenor, which begin at index {@code first}. */
    public static double between(double[] values, int first, double place) {
        int below = (int) place;
        double share = place - below;
        return (1 - share) * values[first + below] + (share > 0 ? share * values[first + below + 1] : 0);
    }

    /** The yield of a state as its maturity goes to zero. */
    public static double shortRate(double[] state) {
        return state[0] + state[1] + state[FACTORS];
    }

    private static double smooth(double[] state, double[][] loadings, int k) {
        return state[0] + state[1] * loadings[1][k] + state[2] * loadings[2][k];
    }
}
