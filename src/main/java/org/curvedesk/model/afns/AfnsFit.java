package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/** An estimated AFNS model, with its filtered factors. */
class AfnsFit implements LikelihoodFit {
    final AfnsParameters parameters;

    final int factors;
    final Estimation.Result result;

    private final YieldPanel panel;
    private final double[] record;
    /** The names of the parameters that the user fixed. */
    private final Set<String> held;

    AfnsFit(YieldPanel panel, double[] record, Estimation.Result result, Set<String> held) {
        this.panel = panel;
        this.record = record;
        this.held = held;
        factors = result.model().factors();
        this.result = result;
        parameters = result.parameters();
    }

    static AfnsFit of(YieldPanel panel, double[] record, Estimation.Result result, Set<String> held) {
        return result.model().bounded()
                ? new Bounded(panel, record, result, held)
                : new AfnsFit(panel, record, result, held);
    }

    /** The same fit, saying how it was guarded. */
    AfnsFit guarded(Guard.Applied applied) {
        return of(panel, record, result.guarded(applied), held);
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
        return Arrays.copyOfRange(record, KalmanFilter.RECORD * date, KalmanFilter.RECORD * date + factors);
    }

    @Override
    public List<double[]> smoothedFactors() {
        return Smoother.smooth(parameters, factors, record, panel.steps());
    }

    @Override
    public SavedFit saved() {
        return SavedFit.of(estimates(), new SavedFit.Search(result.free(), starts(), converged(), warnings()));
    }

    @Override
    public int freeParameters() {
        return result.free();
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return result.model().pricer(parameters, years);
    }

    /** Exact, whatever the step. */
    @Override
    public Transition transition(double years) {
        return transition(parameters.factors().subList(0, factors), years);
    }

    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        return Optional.of(FactorDraws.of(this, held, random));
    }

    static Transition transition(List<Factor> all, double years) {
        double[] persistence =
                all.stream().mapToDouble(factor -> factor.persistence(years)).toArray();
        double[] drift =
                all.stream().mapToDouble(factor -> factor.mean(0, years)).toArray();
        double[] shock = all.stream()
                .mapToDouble(factor -> Math.sqrt(factor.variance(years)))
                .toArray();
        return (state, random) -> {
            for (int i = 0; i < drift.length; i++) {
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
    public OptionalDouble largestRoot() {
        return parameters.factors().stream()
                .limit(factors)
                .mapToDouble(factor -> factor.persistence(1))
                .max();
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

    @Override
    public OptionalDouble jensenTerm(double years) {
        return result.model().form() == AfnsModel.Form.NELSON_SIEGEL
                ? OptionalDouble.empty()
                : OptionalDouble.of(parameters.forwardConvexity(years, Math.exp(-parameters.lambda() * years)));
    }

    /** The same factors under a lower bound: the AFNS short rate becomes the shadow rate. A state ends with its bound. */
    static final class Bounded extends AfnsFit implements OptionPricedFit {
        Bounded(YieldPanel panel, double[] record, Estimation.Result result, Set<String> held) {
            super(panel, record, result, held);
        }

        @Override
        public double[] state(int date) {
            double[] state = Arrays.copyOf(super.state(date), factors + 1);
            state[factors] =
                    parameters.bound() + result.bound().stepOn(panel().dates().get(date));
            return state;
        }

        @Override
        public double bound(double[] state) {
            return state[factors];
        }

        @Override
        public double priebschError(double years) {
            return PriebschPricer.worstError(parameters, years);
        }

        @Override
        public List<String> warnings() {
            return Stream.concat(
                            super.warnings().stream(),
                            result.model().pricingWarnings(parameters, Tenor.inYears(panel().tenors())).stream())
                    .distinct()
                    .toList();
        }

        @Override
        public List<PricedCurve> price(
                Pricer pricer, List<double[]> states, double[] years, int paths, Progress progress) {
            return result.model()
                    .with(pricer, List.of())
                    .price(parameters, states, years, paths, RandomStream.DEFAULT_SEED, progress);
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
            double bound = bound(state);
            return sd > 0 ? bound + sd * Gaussian.g((mean - bound) / sd) : Math.max(bound, mean);
        }
    }
}
