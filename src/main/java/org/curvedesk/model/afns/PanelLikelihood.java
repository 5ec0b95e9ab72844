package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.numerics.LogLikelihood;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one panel as a function of the estimated parameters. Safe to share between threads. */
final class PanelLikelihood implements LogLikelihood {
    private final SearchSpace space;
    private final double[] years;
    private final double[] yields;
    private final double[] steps;
    private final boolean[] regular;
    private final double[] boundSteps;
    private final boolean iterated;
    /** Held for a whole search: a grid that followed the parameters would make the likelihood jump. */
    private final ForwardGrid grid;

    PanelLikelihood(YieldPanel panel, SearchSpace space, LowerBound bound, boolean iterated, double gridWidth) {
        this.space = space;
        this.iterated = iterated && space.model.bounded();
        years = Tenor.inYears(panel.tenors());
        yields = IntStream.range(0, panel.size())
                .mapToObj(panel::row)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        steps = panel.steps();
        regular = new boolean[steps.length];
        for (int date = 1; date < steps.length; date++) {
            int now = date;
            regular[date] = steps[date] == steps[date - 1]
                    && IntStream.range(0, years.length)
                            .allMatch(k -> Double.isNaN(panel.get(now, k)) == Double.isNaN(panel.get(now - 1, k)));
        }
        boundSteps = panel.dates().stream()
                .mapToDouble(date -> space.model.bounded() ? bound.stepOn(date) : 0)
                .toArray();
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
    double filter(AfnsParameters parameters, double[] terms, double @Nullable [] record) {
        return new KalmanFilter(yields, steps, regular, boundSteps, iterated)
                .run(parameters, space.model.measurement(parameters, years, () -> grid), terms, record);
    }
}
