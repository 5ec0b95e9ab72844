package org.curvedesk.model.walk;

import java.util.Arrays;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.numerics.Vectors;

/** Linear between the tenors and flat beyond them. A shift of the factors is added as a Nelson-Siegel curve. */
final class WalkPricer implements CurvePricer {

    private final int tenors;
    private final double[] places;
    private final double[][] loadings;

    WalkPricer(WalkMotion motion, double[] years) {
        tenors = motion.tenors;
        places = motion.places(years);
        loadings = NelsonSiegel.loadings(NelsonSiegel.USUAL_DECAY, years);
    }

    @Override
    public void price(double[] state, double[] yields) {
        double level = state[WalkMotion.FLOOR] / 100 + moved(state, 0);
        double slope = moved(state, 1);
        double curvature = moved(state, 2);
        for (int k = 0; k < places.length; k++) {
            int below = (int) places[k];
            double share = places[k] - below;
            double above =
                    (1 - share) * aboveFloor(state, below) + (share > 0 ? share * aboveFloor(state, below + 1) : 0);
            yields[k] = level + above + slope * loadings[1][k] + curvature * loadings[2][k];
        }
    }

    /** The same sum, a maturity at a time. */
    @Override
    public void price(double[][] states, double[] shift, double[][] yields, int first) {
        double[] by = Arrays.copyOf(shift, CurveShape.FACTORS);
        double[][] factors = new double[CurveShape.FACTORS][states.length];
        double[][] above = new double[tenors][states.length];
        for (int path = 0; path < states.length; path++) {
            double[] state = states[path];
            factors[0][path] = state[WalkMotion.FLOOR] / 100 + (moved(state, 0) + by[0]);
            factors[1][path] = moved(state, 1) + by[1];
            factors[2][path] = moved(state, 2) + by[2];
            for (int tenor = 0; tenor < tenors; tenor++) {
                above[tenor][path] = aboveFloor(state, tenor);
            }
        }
        double[] row = new double[states.length];
        for (int k = 0; k < places.length; k++) {
            int below = (int) places[k];
            double share = places[k] - below;
            System.arraycopy(factors[0], 0, row, 0, row.length);
            Vectors.addTo(row, 1 - share, above[below]);
            if (share > 0) {
                Vectors.addTo(row, share, above[below + 1]);
            }
            Vectors.addTo(row, loadings[1][k], factors[1]);
            Vectors.addTo(row, loadings[2][k], factors[2]);
            System.arraycopy(row, 0, yields[k], first, row.length);
        }
    }

    private static double moved(double[] state, int factor) {
        return state[factor] - state[WalkMotion.UNSHIFTED + factor];
    }

    /** As a decimal. */
    private static double aboveFloor(double[] state, int tenor) {
        double root = state[WalkMotion.ROOTS + tenor];
        return root > 0 ? 0.01 * root * root : 0;
    }
}
