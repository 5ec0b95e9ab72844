package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/** An estimated model of forward rates. Its short rate is the one-month rate. */
class ForwardFit implements LikelihoodFit {
    final Sample sample;
    final Sample.Structure structure;
    final ForwardEstimation.Found found;

    private final YieldPanel panel;
    private final int n;
    private final double[][] states;
    private final List<double[]> smoothed = new ArrayList<>();
    private final double logLikelihood;
    private final List<String> warnings;
    private final ExpectedRates expected;

    /** Between month ends, a date has its own portfolios and the last month end's volatility. */
    ForwardFit(YieldPanel panel, Sample sample, Sample.Built built, boolean filtered, ForwardEstimation.Found found) {
        this.panel = panel;
        this.sample = sample;
        this.found = found;
        structure = built.structure();
        n = sample.model.factors();
        expected = new ExpectedRates(structure.curve(), structure.motion());
        double[] terms = new double[sample.forwards.dates()];
        sample.exactTerms(built, terms);
        ForwardFilter filter = filtered ? new ForwardFilter(sample, built) : null;
        logLikelihood = StatUtils.sum(filter == null ? terms : filter.terms);
        if (!Double.isFinite(logLikelihood)) {
            throw notFinite();
        }
        double[] bounds = sample.bounds(panel, structure.bound());
        Forwards every = panel.size() == terms.length ? sample.forwards : new Forwards(panel, sample.forwards.tenors);
        Portfolios all = panel.size() == terms.length
                ? built.portfolios()
                : new Portfolios(every, sample.axes, sample.link, structure.curve().thetas, bounds);
        double[][] backwards = filter == null ? built.portfolios().values : filter.smoothed();
        double[] running = structure.motion().volatility.newState();
        states = new double[panel.size()][];
        int month = 0;
        for (int date = 0; date < states.length; date++) {
            boolean end =
                    panel.dates().get(date).equals(sample.forwards.panel.dates().get(month));
            if (end) {
                built.innovations().arrive(running, month);
            }
            states[date] = running.clone();
            double[] own = all.values[date];
            if (filter != null && end) {
                own = filter.means[month];
            } else if (filter != null && structure.curve().squares.length > 0) {
                own = filter.between(Math.max(0, month - 1), every.rates[date], bounds[date]);
            }
            System.arraycopy(own, 0, states[date], 0, n);
            states[date][n] = bounds[date];
            smoothed.add(end ? backwards[month] : own);
            month += end ? 1 : 0;
        }
        warnings = warnings(filtered ? 0 : all.raised());
    }

    static ForwardFit of(
            YieldPanel panel, Sample sample, Sample.Built built, boolean filtered, ForwardEstimation.Found found) {
        return sample.link == Link.NONE
                ? new ForwardFit(panel, sample, built, filtered, found)
                : new Bounded(panel, sample, built, filtered, found);
    }

    static InputException notFinite() {
        return new InputException(
                "the fit failed, because the likelihood is not finite; check that the yields move, their units, and any fixed parameters");
    }

    private List<String> warnings(int raised) {
        List<String> all = new ArrayList<>(found.warnings());
        all.addAll(sample.forwards.warnings());
        if (panel.size() > sample.forwards.dates()) {
            all.add("It is estimated on each month's last curve, and its likelihood is theirs.");
        }
        if (raised > 0) {
            all.add("It raised " + Words.count(raised, "forward rate")
                    + " to 1 bp above the lower bound, which the model cannot reach.");
        }
        return List.copyOf(all);
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    @Override
    public SavedFit saved() {
        return new SavedFit(
                found.values().byName(),
                found.errors(),
                new SavedFit.Search(found.free(), found.starts(), found.converged(), found.warnings()),
                List.of(),
                List.of());
    }

    @Override
    public List<Estimate> estimates() {
        List<Estimate> estimates = new ArrayList<>();
        for (Unknown each : Stream.concat(Unknown.of(sample.model).stream(), Unknown.ofMean(n).stream())
                .toList()) {
            if (each.name().equals("b")) {
                estimates.add(new Estimate(
                        new Parameter("a", Parameter.Unit.NUMBER), Sample.memory(found.values()), Double.NaN));
            }
            estimates.add(new Estimate(
                    each.parameter(),
                    found.values().get(each.name()),
                    found.errors().getOrDefault(each.name(), Double.NaN)));
        }
        return List.copyOf(estimates);
    }

    @Override
    public List<String> factorNames() {
        return NelsonSiegel.FACTORS.subList(0, n);
    }

    @Override
    public double[] state(int date) {
        return states[date].clone();
    }

    @Override
    public List<double[]> smoothedFactors() {
        return smoothed.stream().map(double[]::clone).toList();
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return structure.curve().pricer(years);
    }

    @Override
    public Transition transition(double years) {
        return structure.motion().transition(years);
    }

    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        return MotionDraws.of(this, random);
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return expected.after(state, years);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public OptionalDouble largestRoot() {
        return OptionalDouble.of(structure.motion().over(1).largestRoot());
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public List<Double> starts() {
        return found.starts();
    }

    @Override
    public boolean converged() {
        return found.converged();
    }

    @Override
    public int freeParameters() {
        return found.free();
    }

    @Override
    public OptionalDouble jensenTerm(double years) {
        return sample.model.form() == ForwardModel.Form.GAUSSIAN || sample.model.form() == ForwardModel.Form.WU_XIA
                ? OptionalDouble.of(structure
                        .curve()
                        .jensen(
                                (int) Math.round(12 * years),
                                Symmetric.flat(found.values().covariance(n))))
                : OptionalDouble.empty();
    }

    /** The forms with a link. */
    static final class Bounded extends ForwardFit implements ShadowRateFit {
        Bounded(YieldPanel panel, Sample sample, Sample.Built built, boolean filtered, ForwardEstimation.Found found) {
            super(panel, sample, built, filtered, found);
        }

        @Override
        public double bound(double[] state) {
            return state[sample.model.factors()];
        }

        @Override
        public double shortRate(double shadow, double bound) {
            double theta = structure.curve().thetas[0];
            return bound + theta * sample.link.value((shadow - bound) / theta);
        }

        @Override
        public double linkedRate(double[] state) {
            return structure.curve().shadow(0, state);
        }

        /** What is squared is no rate, so the quadratic form has only its short rate. */
        @Override
        public double shadowRate(double[] state) {
            return sample.link == Link.SQUARE
                    ? expectedShortRate(state, 0)
                    : structure.curve().shadow(0, state);
        }
    }
}
