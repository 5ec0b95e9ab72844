package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Gaussian;

/** An estimated AFNS model, with its filtered factors. */
class AfnsFit implements LikelihoodFit {
    final AfnsParameters parameters;

    private final YieldPanel panel;
    private final int factors;
    private final double[] states;
    private final Estimation.Result result;

    AfnsFit(YieldPanel panel, int factors, double[] states, Estimation.Result result) {
        this.panel = panel;
        this.factors = factors;
        this.states = states;
        this.result = result;
        parameters = result.parameters();
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    @Override
    public List<Estimate> estimates() {
        return result.estimates();
    }

    @Override
    public List<String> factorNames() {
        return List.of("Level", "Slope", "Curvature").subList(0, factors);
    }

    @Override
    public double[] state(int date) {
        return Arrays.copyOfRange(states, 3 * date, 3 * date + factors);
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return Measurement.of(parameters, years);
    }

    /** Exact, whatever the step. */
    @Override
    public Transition transition(double years) {
        List<Factor> all = parameters.factors();
        double[] persistence =
                all.stream().mapToDouble(factor -> factor.persistence(years)).toArray();
        double[] drift =
                all.stream().mapToDouble(factor -> factor.mean(0, years)).toArray();
        double[] shock = all.stream()
                .mapToDouble(factor -> Math.sqrt(factor.variance(years)))
                .toArray();
        return (state, random) -> {
            for (int i = 0; i < state.length; i++) {
                state[i] = drift[i] + persistence[i] * state[i] + shock[i] * random.normal();
            }
        };
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return parameters.level().mean(state[0], years) + parameters.slope().mean(state[1], years);
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public double logLikelihood() {
        return result.logLikelihood();
    }

    @Override
    public List<Double> starts() {
        return result.starts();
    }

    @Override
    public boolean converged() {
        return result.converged();
    }

    /** The same factors under a lower bound: the AFNS short rate becomes the shadow rate. */
    static final class Bounded extends AfnsFit implements ShadowRateFit {
        Bounded(YieldPanel panel, int factors, double[] states, Estimation.Result result) {
            super(panel, factors, states, result);
        }

        @Override
        public double bound() {
            return parameters.bound();
        }

        @Override
        public double shadowRate(double[] state) {
            return state[0] + state[1];
        }

        /** b + v·g((m − b)/v), for the shadow rate's mean m and standard deviation v. */
        @Override
        public double expectedShortRate(double[] state, double years) {
            double mean = super.expectedShortRate(state, years);
            double sd = Math.sqrt(
                    parameters.level().variance(years) + parameters.slope().variance(years));
            return sd > 0 ? bound() + sd * Gaussian.g((mean - bound()) / sd) : Math.max(bound(), mean);
        }
    }
}
