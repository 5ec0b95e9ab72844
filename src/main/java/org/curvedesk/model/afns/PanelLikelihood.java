package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.LogLikelihood;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one panel as a function of the estimated parameters. Safe to share between threads. */
final class PanelLikelihood implements LogLikelihood {
    private final SearchSpace space;
    private final double[] years;
    private final double[] yields;
    private final double[] steps;
    /** Held for a whole search: a grid that followed the parameters would make the likelihood jump. */
    private final ForwardGrid grid;

    PanelLikelihood(YieldPanel panel, SearchSpace space, double gridWidth) {
        this.space = space;
        years = Tenor.inYears(panel.tenors());
        yields = IntStream.range(0, panel.size())
                .mapToObj(panel::row)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        steps = panel.steps();
        grid = new ForwardGrid(years, gridWidth);
    }

    @Override
    public int observations() {
        return steps.length;
    }

    @Override
    public double evaluate(double[] point, double[] terms) {
        return filter(space.parameters(point), terms, null);
    }

    /** As {@link KalmanFilter#run}. */
    double filter(AfnsParameters parameters, double[] terms, double @Nullable [] states) {
        Measurement measurement =
                parameters.bounded() ? new KrippnerPricer(parameters, grid) : new AfnsPricer(parameters, years);
        return new KalmanFilter(yields, steps).run(parameters, measurement, terms, states);
    }
}
