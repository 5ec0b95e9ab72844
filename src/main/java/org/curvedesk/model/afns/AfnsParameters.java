package org.curvedesk.model.afns;

import java.util.List;
import org.curvedesk.numerics.Quadrature;

/**
 * The parameters of an AFNS or shadow-rate model, and its closed forms. Equation numbers are those of Christensen,
 * Nysteen and Pedersen (2016).
 *
 * @param lambda the Nelson-Siegel decay, per year
 * @param noises the standard deviation of the measurement error: one for all tenors, or one for each
 * @param bound the lowest short rate; −∞ in the AFNS model
 */
record AfnsParameters(Factor level, Factor slope, Factor curvature, double lambda, List<Double> noises, double bound) {
    private static final Quadrature SHORT_END = new Quadrature(10);

    boolean bounded() {
        return bound > Double.NEGATIVE_INFINITY;
    }

    List<Factor> factors() {
        return List.of(level, slope, curvature);
    }

    /** The measurement error of the tenor with this index. */
    double noise(int tenor) {
        return noises.get(noises.size() == 1 ? 0 : tenor);
    }

    AfnsParameters with(Factor nextLevel, Factor nextSlope, Factor nextCurvature) {
        return new AfnsParameters(nextLevel, nextSlope, nextCurvature, lambda, noises, bound);
    }

    /** The covariance of the shadow rate at u and at v ≥ u under the pricing measure; ω(u)² at v = u. */
    double covariance(double u, double v) {
        double twice = Math.exp(-2 * lambda * u);
        // ∫₀^u xⁿ·e^(−2λx)dx for n = 0, 1, 2, by parts.
        double zeroth = -Math.expm1(-2 * lambda * u) / (2 * lambda);
        double first = (zeroth - u * twice) / (2 * lambda);
        double second = (2 * first - u * u * twice) / (2 * lambda);
        return square(level.sigma()) * u
                + Math.exp(-lambda * (v - u))
                        * (square(slope.sigma()) * zeroth
                                + square(curvature.sigma() * lambda) * (second + (v - u) * first));
    }

    /** What convexity takes off the forward rate at s (A9), given {@code decay} = e^(−λs). */
    double forwardConvexity(double s, double decay) {
        double ramp = (1 - decay) / lambda;
        return (square(level.sigma() * s)
                        + square(slope.sigma() * ramp)
                        + square(curvature.sigma() * (ramp - s * decay)))
                / 2;
    }

    /** ω(s), the standard deviation of the shadow rate at s under the pricing measure (A11). */
    double omega(double s, double decay) {
        double twice = decay * decay;
        double settled = (1 - twice) / (2 * lambda);
        double hump = Math.max(0, settled - s * twice * (1 + lambda * s)) / 2;
        return Math.sqrt(
                square(level.sigma()) * s + square(slope.sigma()) * settled + square(curvature.sigma()) * hump);
    }

    /** A(τ)/τ, what convexity takes off the yield (A4). */
    double yieldConvexity(double years) {
        double x = lambda * years;
        if (x < 0.1) { // the closed form cancels here; it is the mean of A9
            return SHORT_END.mean(s -> forwardConvexity(s, Math.exp(-lambda * s)), years);
        }
        double once = Math.exp(-x);
        double twice = once * once;
        double ofSlope = 0.5 - (1 - once) / x + (1 - twice) / (4 * x);
        double ofCurvature = 0.5 + once - twice * (x + 3) / 4 - 2 * (1 - once) / x + 5 * (1 - twice) / (8 * x);
        return square(level.sigma() * years) / 6
                + (square(slope.sigma()) * ofSlope + square(curvature.sigma()) * ofCurvature) / square(lambda);
    }

    private static double square(double x) {
        return x * x;
    }
}
