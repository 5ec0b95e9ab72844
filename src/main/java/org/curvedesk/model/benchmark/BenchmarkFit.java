package org.curvedesk.model.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.DirectForecast;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.FactorDynamics;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/** A rule that moves the yields themselves. Its state is a {@link CurveShape}, so it fits each date exactly. */
final class BenchmarkFit implements DirectForecast {
    private final YieldPanel panel;
    private final CurveShape shape;
    private final FactorDynamics dynamics;

    BenchmarkFit(YieldPanel panel, CurveShape shape, FactorDynamics dynamics) {
        this.panel = panel;
        this.shape = shape;
        this.dynamics = dynamics;
    }

    /** The same rule on other dates. */
    BenchmarkFit on(YieldPanel other) {
        return new BenchmarkFit(other, shape, dynamics);
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    /** Each tenor's volatility. */
    @Override
    public List<Estimate> estimates() {
        RealMatrix covariance = dynamics.regression().over(1).covariance();
        return IntStream.range(0, panel.tenors().size())
                .mapToObj(k -> new Estimate(
                        new Parameter("sigma_" + panel.tenors().get(k), Parameter.Unit.RATE),
                        Math.sqrt(covariance.getEntry(k, k) / dynamics.step()),
                        Double.NaN))
                .toList();
    }

    @Override
    public List<String> factorNames() {
        return NelsonSiegel.FACTORS;
    }

    @Override
    public double[] state(int date) {
        return shape.state(shape.observed(panel, date));
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return shape.pricer(years);
    }

    @Override
    public Transition transition(double years) {
        return ofStates(dynamics.transition(years));
    }

    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        DrawnDynamics drawn = dynamics.drawn(random);
        return Optional.of(years -> ofStates(drawn.transition(years)));
    }

    private Transition ofStates(Transition move) {
        ThreadLocal<double[]> scratch =
                ThreadLocal.withInitial(() -> new double[panel.tenors().size()]);
        return (state, random) -> {
            double[] yields = scratch.get();
            shape.toYields(state, yields);
            move.advance(yields, random);
            shape.toState(yields, state);
        };
    }

    @Override
    public double[] forecast(double[] state, double years) {
        return shape.state(dynamics.direct(yields(state), years));
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return CurveShape.shortRate(shape.state(dynamics.over(years).mean(yields(state))));
    }

    private double[] yields(double[] state) {
        double[] yields = new double[panel.tenors().size()];
        shape.toYields(state, yields);
        return yields;
    }

    @Override
    public List<String> warnings() {
        return dynamics.warnings();
    }

    @Override
    public OptionalDouble largestRoot() {
        return dynamics.largestRoot();
    }
}
