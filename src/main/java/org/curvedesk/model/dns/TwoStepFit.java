package org.curvedesk.model.dns;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.DirectForecast;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.FactorDynamics;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;

/** Nelson-Siegel or Svensson factors fitted date by date, with their autoregression. */
final class TwoStepFit implements DirectForecast {
    private static final List<String> NAMES = List.of("Level", "Slope", "Curvature", "Second curvature");

    /** Each date's betas and decays, which a refit need not find again. */
    final Map<LocalDate, double[]> crossSections;

    final FactorDynamics dynamics;

    private final YieldPanel panel;
    private final double[][] states;
    final Decays decays;

    final boolean full;
    private final List<String> warnings;

    TwoStepFit(
            YieldPanel panel,
            Map<LocalDate, double[]> crossSections,
            double[][] states,
            Decays decays,
            FactorDynamics dynamics,
            boolean full,
            List<String> warnings) {
        this.panel = panel;
        this.states = states;
        this.decays = decays;
        this.dynamics = dynamics;
        this.full = full;
        this.crossSections = crossSections;
        this.warnings =
                Stream.concat(warnings.stream(), dynamics.warnings().stream()).toList();
    }

    @Override
    public SavedFit saved() {
        return DirectForecast.super
                .saved()
                .with(
                        panel.dates().stream()
                                .map(date -> Arrays.stream(crossSections.get(date))
                                        .boxed()
                                        .toList())
                                .toList(),
                        List.of());
    }

    @Override
    public double[] forecast(double[] state, double years) {
        return dynamics.direct(state, years);
    }

    @Override
    public OptionalDouble largestRoot() {
        return dynamics.largestRoot();
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    /** The step's coefficients per year, as the continuous-time models name them; for a moving decay, of its logarithm. */
    @Override
    public List<Estimate> estimates() {
        Autoregression regression = dynamics.regression();
        int size = states[0].length;
        int betas = factorNames().size();
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = full ? 0 : i; j < (full ? size : i + 1); j++) {
                double slope = regression.slope(i, j);
                double kappa = (i == j ? -Math.log(slope) : -slope) / dynamics.step();
                estimates.add(new Estimate(
                        new Parameter("kappa" + suffix(i) + (full ? suffix(j) : ""), Parameter.Unit.PER_YEAR),
                        Double.isFinite(kappa) ? kappa : Double.NaN,
                        regression.slopeError(i, j) / (i == j ? Math.abs(slope) : 1) / dynamics.step()));
            }
        }
        for (int i = 0; i < size; i++) {
            estimates.add(plain("theta", i, i < betas, regression.longRun()[i]));
        }
        for (int i = 0; i < size; i++) {
            estimates.add(plain(
                    "sigma",
                    i,
                    i < betas,
                    Math.sqrt(regression.over(1).covariance().getEntry(i, i) / dynamics.step())));
        }
        for (int i = 0; i < decays.count(); i++) {
            if (!decays.moves(i)) {
                estimates.add(new Estimate(TwoStepModel.decay(i, decays.count()), decays.in(states[0], i), Double.NaN));
            }
        }
        return estimates;
    }

    private Estimate plain(String name, int index, boolean rate, double value) {
        return new Estimate(
                new Parameter(name + suffix(index), rate ? Parameter.Unit.RATE : Parameter.Unit.PER_YEAR),
                value,
                Double.NaN);
    }

    private String suffix(int index) {
        int place = index - factorNames().size();
        return place < 0
                ? String.valueOf(index + 1)
                : "_log_"
                        + TwoStepModel.decay(decays.moves(0) ? place : 1, decays.count())
                                .name();
    }

    @Override
    public List<String> factorNames() {
        return NAMES.subList(0, 2 + decays.count());
    }

    @Override
    public List<Double> decays(double[] state) {
        return decays.moving() == 0
                ? List.of()
                : IntStream.range(0, decays.count())
                        .mapToObj(i -> decays.in(state, i))
                        .toList();
    }

    @Override
    public double[] state(int date) {
        return states[date].clone();
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return new StatePricer(years, decays);
    }

    @Override
    public Transition transition(double years) {
        return dynamics.transition(years);
    }

    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        return Optional.of(dynamics.drawn(random));
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        double[] mean = dynamics.over(years).mean(state);
        return mean[0] + mean[1];
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
