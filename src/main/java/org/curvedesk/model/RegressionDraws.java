package org.curvedesk.model;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.numerics.Vectors;
import org.curvedesk.series.Autoregression;

/** Draws an autoregression's coefficients: it is estimated again, from the sample's states and new normal shocks. */
public final class RegressionDraws {
    private static final int MOST_HALVINGS = 6;

    private final Autoregression.Move estimate;
    private final List<double[]> before;
    private final Function<List<double[]>, Autoregression> estimator;

    /** {@code estimator} regresses the states that it is given on {@code before}. */
    public RegressionDraws(
            Autoregression.Move estimate, List<double[]> before, Function<List<double[]>, Autoregression> estimator) {
        this.estimate = estimate;
        this.before = before;
        this.estimator = estimator;
    }

    /** One step. Explosive slopes are pulled towards the estimate, which leaves the drift at the sample's mean as drawn. */
    public Autoregression.Move draw(RandomStream random) {
        Transition step = FactorDynamics.normal(estimate);
        List<double[]> after = before.stream().map(double[]::clone).toList();
        after.forEach(state -> step.advance(state, random));
        Autoregression.Move drawn = estimator.apply(after).over(1);
        double[] mean = new double[before.get(0).length];
        before.forEach(state -> Vectors.addTo(mean, 1.0 / before.size(), state));
        RealMatrix error = drawn.slopes().subtract(estimate.slopes());
        double limit = Math.max(1, estimate.largestRoot()) + 1e-7;
        for (int halvings = 0; halvings <= MOST_HALVINGS && drawn.largestRoot() > limit; halvings++) {
            RealMatrix removed = error.scalarMultiply(halvings < MOST_HALVINGS ? 0.5 : 1);
            error = error.subtract(removed);
            drawn = new Autoregression.Move(
                    drawn.constant().add(new ArrayRealVector(removed.operate(mean))),
                    drawn.slopes().subtract(removed),
                    drawn.covariance());
        }
        return drawn;
    }
}
