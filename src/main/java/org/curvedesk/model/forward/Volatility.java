package org.curvedesk.model.forward;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The factors' covariance a year: Σ = Σ₀ + w·Σ₁ + M. The square-root factor is w = w₀ + α′P, and the memory of the
 * scalar BEKK is M → a·M + b·ΔP·ΔP′/step. A state is the factors P, the bound, and then M if there is one.
 */
final class Volatility {
    /** Normal shocks can take w through zero. */
    private static final double LEAST_LEVEL = 1e-3;

    final int factors;
    private final double[] base;
    private final @Nullable SquareRoot root;
    private final double[] scaled;
    private final double[] alpha;
    private final double a;
    private final double b;
    private final double[] firstMemory;

    /**
     * The square-root factor's part.
     *
     * @param still the directions in which P leaves w unchanged
     */
    record SquareRoot(RealMatrix scaled, double level, RealVector alpha, List<RealVector> still) {}

    private Volatility(RealMatrix base, @Nullable SquareRoot root, double a, double b, double[] firstMemory) {
        factors = base.getRowDimension();
        this.base = Symmetric.flat(base);
        this.root = root;
        scaled = root == null ? new double[0] : Symmetric.flat(root.scaled());
        alpha = root == null ? new double[0] : root.alpha().toArray();
        this.a = a;
        this.b = b;
        this.firstMemory = firstMemory;
    }

    static Volatility constant(RealMatrix covariance) {
        return new Volatility(covariance, null, 0, 0, new double[0]);
    }

    static Volatility squareRoot(RealMatrix base, SquareRoot root) {
        return new Volatility(base, root, 0, 0, new double[0]);
    }

    /** The paper's Σ₀ is (1 − a)·calm. The memory starts as if past changes had had the {@code usual} covariance. */
    static Volatility bekk(RealMatrix calm, double a, double b, RealMatrix usual) {
        return new Volatility(calm, null, a, b, Symmetric.flat(usual.scalarMultiply(b / (1 - a))));
    }

    boolean isConstant() {
        return root == null && firstMemory.length == 0;
    }

    /** A state with the first date's memory, and zeros elsewhere. */
    double[] newState() {
        double[] state = new double[factors + 1 + firstMemory.length];
        System.arraycopy(firstMemory, 0, state, factors + 1, firstMemory.length);
        return state;
    }

    /** Writes the covariance over some years. */
    void covariance(double[] state, double years, double[] into) {
        double level = root == null ? 0 : root.level();
        for (int i = 0; i < alpha.length; i++) {
            level += alpha[i] * state[i];
        }
        level = Math.max(LEAST_LEVEL, level);
        for (int i = 0; i < base.length; i++) {
            into[i] = years
                    * (base[i]
                            + (scaled.length > 0 ? level * scaled[i] : 0)
                            + (firstMemory.length > 0 ? state[factors + 1 + i] : 0));
        }
    }

    /** Moves the state's factors by a change that took {@code part} of a step. */
    void move(double[] state, double[] change, double part, double step) {
        double kept = 1 - part * (1 - a);
        double weight = b / step;
        for (int i = 0; i < factors; i++) {
            state[i] += change[i];
            for (int j = 0; j < factors && firstMemory.length > 0; j++) {
                int at = factors + 1 + i * factors + j;
                state[at] = kept * state[at] + weight * change[i] * change[j];
            }
        }
    }

    /** Matrices R with Σᵢⱼ Rᵢⱼ·K₁ᵢⱼ = 0: to stay positive, w may depend only on its own past. */
    List<RealMatrix> restrictions() {
        return root == null
                ? List.of()
                : root.still().stream()
                        .map(new ArrayRealVector(MathArrays.scale(1 / MathArrays.safeNorm(alpha), alpha))::outerProduct)
                        .toList();
    }
}
