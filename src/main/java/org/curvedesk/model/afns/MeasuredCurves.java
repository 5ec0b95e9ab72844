package org.curvedesk.model.afns;

import java.util.Arrays;
import org.curvedesk.model.CurvePricer;

/** Prices a state: the factors and, in a bounded model, its bound. Moving the bound and the level together moves every yield. */
record MeasuredCurves(Measurement measurement, int factors, AfnsParameters parameters) implements CurvePricer {

    @Override
    public void price(double[] state, double[] yields) {
        double step = step(state);
        measurement.price(state[0] - step, state[1], factors > 2 ? state[2] : 0, yields);
        for (int k = 0; step != 0 && k < yields.length; k++) {
            yields[k] += step;
        }
    }

    @Override
    public void price(double[][] states, double[] shift, double[][] yields, int first) {
        double[] by = Arrays.copyOf(shift, 3);
        double[][] columns = new double[3][states.length];
        boolean stepped = false;
        for (int path = 0; path < states.length; path++) {
            double[] state = states[path];
            columns[0][path] = state[0] + by[0] - step(state);
            columns[1][path] = state[1] + by[1];
            columns[2][path] = factors > 2 ? state[2] + by[2] : 0;
            stepped = stepped || step(state) != 0;
        }
        measurement.price(columns, yields, first);
        for (int k = 0; stepped && k < yields.length; k++) {
            for (int path = 0; path < states.length; path++) {
                yields[k][first + path] += step(states[path]);
            }
        }
    }

    private double step(double[] state) {
        return parameters.bounded() ? state[factors] - parameters.bound() : 0;
    }
}
