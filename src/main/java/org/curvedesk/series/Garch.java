package org.curvedesk.series;

/** hₜ₊₁ = ω + news(εₜ) + β·hₜ, where ε is a change less μ. */
public record Garch(VarianceRule.Form form, double mu, double omega, double alpha, double beta, double gamma) {
    /** The next variance after one of h and a residual e. */
    public double next(double h, double e) {
        return omega
                + beta * h
                + switch (form) {
                    case AGARCH -> alpha * square(e + gamma);
                    case GJR -> (e < 0 ? alpha + gamma : alpha) * e * e;
                    case NGARCH -> alpha * square(e + gamma * Math.sqrt(h));
                    case VGARCH -> alpha * square(e / Math.sqrt(h) + gamma);
                    default -> alpha * e * e;
                };
    }

    /** The share of a variance that is expected to be left a step later. */
    public double persistence() {
        return beta
                + switch (form) {
                    case GJR -> alpha + gamma / 2;
                    case NGARCH -> alpha * (1 + gamma * gamma);
                    case VGARCH -> 0;
                    default -> alpha;
                };
    }

    /** The mean of the variance that follows one of h. */
    double expected(double h) {
        return omega
                + persistence() * h
                + switch (form) {
                    case AGARCH -> alpha * gamma * gamma;
                    case VGARCH -> alpha * (1 + gamma * gamma);
                    default -> 0;
                };
    }

    /** Whether shocks to the variance never fade, so that it has no long-run level. */
    public boolean isIntegrated() {
        return persistence() > 1 - 1e-9;
    }

    /** The variance of a sum of changes whose first has the variance h. A part of a step counts in proportion. */
    public double over(double h, double steps) {
        double sum = 0;
        double variance = h;
        for (int step = 0; step < steps; step++) {
            sum += Math.min(1, steps - step) * variance;
            variance = expected(variance);
        }
        return sum;
    }

    /** The same model of changes that are this many times as large. */
    public Garch scaled(double by) {
        return new Garch(
                form,
                mu * by,
                omega * by * by,
                form == VarianceRule.Form.VGARCH ? alpha * by * by : alpha,
                beta,
                form == VarianceRule.Form.AGARCH ? gamma * by : gamma);
    }

    private static double square(double x) {
        return x * x;
    }
}
