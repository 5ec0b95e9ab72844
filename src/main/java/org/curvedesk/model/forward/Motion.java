package org.curvedesk.model.forward;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.model.FactorDynamics;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;

/** The factors' real-world dynamics. A part of a step moves them in proportion. */
final class Motion {
    /** [K₀ K₁]. */
    final RealMatrix coefficients;

    final Volatility volatility;
    /** In years. */
    final double step;

    private final int n;
    private final Map<Double, Autoregression.Move> moves = new ConcurrentHashMap<>();

    Motion(RealMatrix coefficients, Volatility volatility, double step) {
        this.coefficients = coefficients;
        this.volatility = volatility;
        this.step = step;
        n = volatility.factors;
    }

    /** The mean is exact; the covariance only if volatility is constant. */
    Autoregression.Move over(double years) {
        return moves.computeIfAbsent(years, each -> {
            double[] covariance = new double[n * n];
            volatility.covariance(volatility.newState(), step, covariance);
            return new Autoregression.Move(
                            coefficients.getColumnVector(0),
                            coefficients.getSubMatrix(0, n - 1, 1, n),
                            Symmetric.matrix(covariance, n))
                    .repeated(years / step);
        });
    }

    Transition transition(double years) {
        if (volatility.isConstant()) {
            return FactorDynamics.normal(over(years));
        }
        int whole = (int) Math.floor(years / step + 1e-9);
        double part = years / step - whole;
        double[][] k = coefficients.getData();
        ThreadLocal<double[][]> scratch =
                ThreadLocal.withInitial(() -> new double[][] {new double[n * n], new double[n]});
        return (state, random) -> {
            double[][] own = scratch.get();
            for (int i = 0; i < whole; i++) {
                advance(state, random, k, 1, own[0], own[1]);
            }
            if (part > 1e-9) {
                advance(state, random, k, part, own[0], own[1]);
            }
        };
    }

    private void advance(
            double[] state, RandomStream random, double[][] k, double part, double[] root, double[] change) {
        volatility.covariance(state, part * step, root);
        Symmetric.factor(root, n);
        for (int i = 0; i < n; i++) {
            double drift = k[i][0] - state[i];
            for (int j = 0; j < n; j++) {
                drift += k[i][j + 1] * state[j];
            }
            change[i] = part * drift;
        }
        for (int j = 0; j < n; j++) {
            double normal = random.normal();
            for (int i = j; i < n; i++) {
                change[i] += root[i * n + j] * normal;
            }
        }
        volatility.move(state, change, part, step);
    }
}
