package org.curvedesk.model.afns;

/** An Ornstein-Uhlenbeck factor under the real-world measure: dX = κ(θ − X)dt + σ dW. */
record Factor(double kappa, double theta, double sigma) {
    /** The third factor of a two-factor model: always zero. */
    static final Factor ABSENT = new Factor(1, 0, 0);

    double persistence(double years) {
        return Math.exp(-kappa * years);
    }

    double mean(double now, double years) {
        return theta + persistence(years) * (now - theta);
    }

    /** σ²(1 − e^(−2κt))/(2κ); the stationary variance at t = ∞. */
    double variance(double years) {
        return sigma * sigma * -Math.expm1(-2 * kappa * years) / (2 * kappa);
    }
}
