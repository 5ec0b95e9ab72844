package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.RegressionDraws;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;

/** Draws the coefficients of the factors' VAR. Their volatility and the prices keep the estimates. */
final class MotionDraws {
    private MotionDraws() {}

    /** Empty for the square-root form, whose coefficients are restricted to keep its volatility above zero. */
    static Optional<DrawnDynamics> of(ForwardFit fit, RandomStream random) {
        Motion motion = fit.structure.motion();
        int n = motion.volatility.factors;
        List<double[]> states = fit.sample.forwards.panel.dates().stream()
                .map(date -> Arrays.copyOf(fit.state(fit.panel().nearest(date)), n))
                .toList();
        if (fit.sample.model.form() == ForwardModel.Form.AFFINE_SV || states.size() < n + 3) {
            return Optional.empty();
        }
        List<double[]> before = states.subList(0, states.size() - 1);
        Autoregression.Move step = motion.over(motion.step);
        Autoregression sampled =
                new Autoregression(step.constant(), step.slopes(), before, states.subList(1, states.size()), 1);
        Autoregression.Move drawn = new RegressionDraws(
                        sampled.over(1), before, after -> new Autoregression(before, after, true))
                .draw(random);
        RealMatrix coefficients = motion.coefficients.copy();
        coefficients.setColumnVector(0, drawn.constant());
        coefficients.setSubMatrix(drawn.slopes().getData(), 0, 1);
        return Optional.of(new Motion(coefficients, motion.volatility, motion.step)::transition);
    }
}
