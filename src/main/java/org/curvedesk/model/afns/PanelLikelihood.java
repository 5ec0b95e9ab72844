package org.curvedesk.model.afns;

import java.util.Optional;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.Pricer;
import org.curvedesk.numerics.LogLikelihood;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one panel as a function of the estimated parameters. Safe to share between threads. */
final class PanelLikelihood implements LogLikelihood {

    /** Of a search coordinate, for the derivatives of the pricer's closed forms. */
    private static final double DIFFERENCE = 1e-5;

    /** The most doubles of linearisations that one search keeps, 16 MB; more are worked out again on the way back. */
    private static final int MOST_KEPT = 1 << 21;

    private final SearchSpace space;
    private final Observations data;
    private final boolean iterated;

    /** Held for a whole search: a grid that followed the parameters would make the likelihood jump. */
    private final ForwardGrid grid;

    PanelLikelihood(YieldPanel panel, SearchSpace space, LowerBound bound, boolean iterated, double gridWidth) {
        this.space = space;
        this.iterated = iterated && space.model.bounded();
        data = new Observations(panel, date -> space.model.bounded() ? bound.stepOn(date) : 0);
        grid = new ForwardGrid(data.years, gridWidth);
    }

    @Override
    public int observations() {
        return data.dates;
    }

    @Override
    public double evaluate(double[] point, double[] terms) {
        return filter(space.parameters(point), terms, null);
    }

    /** As {@link KalmanFilter#run}. */
    double filter(AfnsParameters parameters, double[] terms, double @Nullable [] record) {
        return new KalmanFilter(data, iterated, new double[1][Measurement.STRIDE * data.years.length])
                .run(parameters, measurement(parameters), terms, record);
    }

    private Measurement measurement(AfnsParameters parameters) {
        return space.model.measurement(parameters, data.years, () -> grid);
    }

    /** The iterated filter and Priebsch's pricer have none. */
    @Override
    public Optional<Differentiable> differentiable() {
        return iterated || (space.model.bounded() && space.model.pricer() == Pricer.PRIEBSCH)
                ? Optional.empty()
                : Optional.of(new Recorded());
    }

    private final class Recorded implements Differentiable {

        private final double[] record = new double[KalmanFilter.RECORD * data.dates];
        private double[][] linearised = new double[0][];
        private double[] last = new double[0];

        @Override
        public double evaluate(double[] point, double[] terms) {
            last = point.clone();
            AfnsParameters parameters = space.parameters(point);
            Measurement.Reversible measurement = reversible(parameters);
            if (linearised.length == 0) {
                int length = measurement.keptLength();
                linearised = new double[(long) length * data.dates <= MOST_KEPT ? data.dates : 1][length];
            }
            return new KalmanFilter(data, false, linearised).run(parameters, measurement, terms, record);
        }

        @Override
        public double[] gradient() {
            AfnsParameters parameters = space.parameters(last);
            ReverseFilter reverse = new ReverseFilter(data, parameters, reversible(parameters), record, linearised);
            double[] gradient = new double[last.length];
            for (int i = 0; i < gradient.length; i++) {
                Coordinate coordinate = space.free().get(i);
                gradient[i] = reverse.by(coordinate) * coordinate.scale(coordinate.valueIn(parameters));
                if (coordinate.prices()) {
                    gradient[i] += reverse.byCoefficients(coefficients(i, -DIFFERENCE), coefficients(i, DIFFERENCE))
                            / (2 * DIFFERENCE);
                }
            }
            return gradient;
        }

        private double[][] coefficients(int coordinate, double step) {
            double[] moved = last.clone();
            moved[coordinate] += step;
            return reversible(space.parameters(moved)).coefficients();
        }

        private Measurement.Reversible reversible(AfnsParameters parameters) {
            return (Measurement.Reversible) measurement(parameters);
        }
    }
}
