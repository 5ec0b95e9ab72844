package org.curvedesk.model.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.DirectForecast;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Transition;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.VarianceFit;

/** Its state is a {@link CurveShape}, and then the variance of each tenor's next change. */
final class PcaGarchFit implements DirectForecast {
    private static final int COMPONENTS = 4;

    final FactorVolatility dynamics;
    private final CurveShape shape;
    private final int tenors;
    private final List<PathVariance> variances;

    PcaGarchFit(FactorVolatility dynamics, ModelSettings settings) {
        this.dynamics = dynamics;
        shape = new CurveShape(dynamics.history().tenors());
        tenors = dynamics.fits().size();
        variances = IntStream.range(0, tenors)
                .mapToObj(k -> settings.has(Refinement.UNGUARDED)
                        ? new PathVariance(dynamics.fits().get(k).model(), Double.POSITIVE_INFINITY, false)
                        : PathVariance.of(dynamics, k))
                .toList();
    }

    @Override
    public YieldPanel panel() {
        return dynamics.history().panel();
    }

    @Override
    public List<Estimate> estimates() {
        List<Estimate> estimates = new ArrayList<>();
        for (int k = 0; k < tenors; k++) {
            VarianceFit fit = dynamics.fits().get(k);
            Tenor tenor = dynamics.history().tenors().get(k);
            estimates.add(new Estimate(
                    new Parameter("sigma_" + tenor, Parameter.Unit.RATE),
                    dynamics.deviation(k, panel().size() - 1, 1)
                            / Math.sqrt(dynamics.history().step()),
                    Double.NaN));
            estimates.add(new Estimate(
                    new Parameter("alpha_" + tenor, Parameter.Unit.NUMBER),
                    fit.model().alpha(),
                    fit.errors().get(2)));
            estimates.add(new Estimate(
                    new Parameter("beta_" + tenor, Parameter.Unit.NUMBER),
                    fit.model().beta(),
                    fit.errors().get(3)));
        }
        return List.copyOf(estimates);
    }

    @Override
    public SavedFit saved() {
        return DirectForecast.super
                .saved()
                .with(List.of(), dynamics.fits().stream().map(PcaGarch::save).toList());
    }

    @Override
    public List<String> factorNames() {
        return NelsonSiegel.FACTORS;
    }

    @Override
    public double[] state(int date) {
        double[] state = Arrays.copyOf(shape.state(dynamics.history().rates(date)), shape.size() + tenors);
        for (int k = 0; k < tenors; k++) {
            state[shape.size() + k] = Math.pow(dynamics.deviation(k, date, 1), 2);
        }
        return state;
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return shape.pricer(years);
    }

    /** Takes the data's own steps. A tenor's loadings are scaled to length one, so that it keeps its whole variance. */
    @Override
    public Transition transition(double years) {
        int factors = Math.min(COMPONENTS, tenors);
        double[][] loadings = Arrays.stream(
                        MatrixUtils.createRealMatrix(dynamics.components().loadings(factors, false))
                                .transpose()
                                .getData())
                .map(row -> MathArrays.scale(1 / Math.max(1e-100, MathArrays.safeNorm(row)), row))
                .toArray(double[][]::new);

        PathVariance[] models = variances.toArray(PathVariance[]::new);
        double steps = years / dynamics.history().step();
        ThreadLocal<double[][]> scratch =
                ThreadLocal.withInitial(() -> new double[][] {new double[tenors], new double[factors]});
        return (state, random) -> {
            double[] yields = scratch.get()[0];
            double[] draws = scratch.get()[1];
            shape.toYields(state, yields);
            for (int step = 0; step < steps - 1e-9; step++) {
                double part = Math.min(1, steps - step);
                for (int i = 0; i < factors; i++) {
                    draws[i] = random.normal();
                }
                for (int k = 0; k < tenors; k++) {
                    double shock = 0;
                    for (int i = 0; i < factors; i++) {
                        shock += loadings[k][i] * draws[i];
                    }
                    double h = state[shape.size() + k];
                    yields[k] += Math.sqrt(part * h) * shock;
                    state[shape.size() + k] += part * (models[k].next(h, Math.sqrt(h) * shock) - h);
                }
            }
            shape.toState(yields, state);
        };
    }

    @Override
    public double[] forecast(double[] state, double years) {
        return state.clone();
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return CurveShape.shortRate(state);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(dynamics.warnings());
        List<Tenor> guarded = IntStream.range(0, tenors)
                .filter(k -> variances.get(k).guarded())
                .mapToObj(dynamics.history().tenors()::get)
                .toList();
        if (!guarded.isEmpty()) {
            warnings.add("On its paths, volatility is made to revert to the sample's for " + Words.list(guarded) + ".");
        }
        warnings.add("It is made for days and months: its yields have no bound and never revert.");
        return List.copyOf(warnings);
    }

    @Override
    public boolean converged() {
        return dynamics.converged();
    }
}
