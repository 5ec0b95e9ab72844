package org.curvedesk.numerics;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal distribution, and g(z) = zΦ(z) + φ(z) = E[max(0, z + Z)], whose derivative is Φ. */
public final class Gaussian {
    private static final double LIMIT = 8;
    private static final int CELLS_PER_UNIT = 64;
    private static final int CELLS = 1024;
    private static final double[] CUBICS = tabulate();

    private Gaussian() {}

    public static double pdf(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    public static double cdf(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }

    public static double g(double z) {
        return z * cdf(z) + pdf(z);
    }

    /** g(z) within 1e-10, from a table of cubics: for hot loops. */
    public static double fastG(double z) {
        if (!(Math.abs(z) < LIMIT)) {
            return z < 0 ? 0 : z;
        }
        double position = (z + LIMIT) * CELLS_PER_UNIT;
        int cell = (int) position;
        double u = position - cell;
        int at = 4 * cell;
        return CUBICS[at] + u * (CUBICS[at + 1] + u * (CUBICS[at + 2] + u * CUBICS[at + 3]));
    }

    /** The derivative of {@link #fastG}: Φ(z) within 2e-8. */
    public static double fastCdf(double z) {
        if (!(Math.abs(z) < LIMIT)) {
            return z < 0 ? 0 : 1;
        }
        double position = (z + LIMIT) * CELLS_PER_UNIT;
        int cell = (int) position;
        double u = position - cell;
        int at = 4 * cell;
        return CELLS_PER_UNIT * (CUBICS[at + 1] + u * (2 * CUBICS[at + 2] + 3 * u * CUBICS[at + 3]));
    }

    /** Writes {@link #fastG}, {@link #fastCdf} and the derivative of that, from {@code at} on. */
    public static void fastDerivatives(double z, double[] out, int at) {
        if (!(Math.abs(z) < LIMIT)) {
            out[at] = z < 0 ? 0 : z;
            out[at + 1] = z < 0 ? 0 : 1;
            out[at + 2] = 0;
            return;
        }
        double position = (z + LIMIT) * CELLS_PER_UNIT;
        int cell = (int) position;
        double u = position - cell;
        double constant = CUBICS[4 * cell];
        double linear = CUBICS[4 * cell + 1];
        double square = CUBICS[4 * cell + 2];
        double cube = CUBICS[4 * cell + 3];
        out[at] = constant + u * (linear + u * (square + u * cube));
        out[at + 1] = CELLS_PER_UNIT * (linear + u * (2 * square + 3 * u * cube));
        out[at + 2] = 2 * CELLS_PER_UNIT * CELLS_PER_UNIT * (square + 3 * u * cube);
    }

    /** Hermite cubics of g, four coefficients a cell. One spare cell takes a position that rounds up to the end. */
    private static double[] tabulate() {
        double width = 1.0 / CELLS_PER_UNIT;
        double[] cubics = new double[4 * (CELLS + 1)];
        for (int cell = 0; cell <= CELLS; cell++) {
            double z = -LIMIT + cell * width;
            double rise = g(z + width) - g(z);
            double left = cdf(z) * width;
            double right = cdf(z + width) * width;
            cubics[4 * cell] = g(z);
            cubics[4 * cell + 1] = left;
            cubics[4 * cell + 2] = 3 * rise - 2 * left - right;
            cubics[4 * cell + 3] = left + right - 2 * rise;
        }
        return cubics;
    }
}
