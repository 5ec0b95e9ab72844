package org.curvedesk.numerics;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal distribution, and g(z) = zΦ(z) + φ(z) = E[max(0, z + Z)], whose derivative is Φ. */
public final class Gaussian {
    private static final double LIMIT = 8;
    private static final double WIDTH = 1 / 64.0;

    /** The last bit of a sum with this is worth one cell, so its lowest bits number the cell: no conversion is needed. */
    private static final double ROUNDER = 0x1.8p46 + LIMIT + WIDTH;

    /** Tables of a power of two in length, read through this mask, need no checks of their bounds. */
    private static final int MASK = 2047;

    // By cell, the coefficients of a cubic in z. Cell 0 is all below the limits, and the last all above.
    private static final double[] CONSTANT = new double[MASK + 1];
    private static final double[] LINEAR = new double[MASK + 1];
    private static final double[] SQUARE = new double[MASK + 1];
    private static final double[] CUBE = new double[MASK + 1];

    static {
        tabulate();
    }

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
        return Math.abs(z) < LIMIT ? g(cell(z), z) : z < 0 ? 0 : z;
    }

    /** The derivative of {@link #fastG}: Φ(z) within 2e-8. */
    public static double fastCdf(double z) {
        return Math.abs(z) < LIMIT ? cdf(cell(z), z) : z < 0 ? 0 : 1;
    }

    /** Adds weight·{@link #fastG} of each finite z to its sum. {@code work} is as long as they are. */
    public static void addG(double[] sums, double weight, double[] z, double[] work) {
        // Apart from the look-ups, this loop is vectorised.
        for (int i = 0; i < z.length; i++) {
            work[i] = Math.max(-LIMIT - WIDTH, Math.min(LIMIT, z[i] - WIDTH / 2)) + ROUNDER;
        }
        for (int i = 0; i < z.length; i++) {
            sums[i] += weight * g((int) Double.doubleToRawLongBits(work[i]), z[i]);
        }
    }

    /** The cell of the table that holds a finite z, for those who need more than one function of it. */
    public static int cell(double z) {
        double held = Math.abs(z) < LIMIT ? z - WIDTH / 2 : z < 0 ? -LIMIT - WIDTH : LIMIT;
        return (int) Double.doubleToRawLongBits(held + ROUNDER);
    }

    /** As {@link #fastG}, given z's {@link #cell}. */
    public static double g(int cell, double z) {
        int at = cell & MASK;
        return CONSTANT[at] + z * (LINEAR[at] + z * (SQUARE[at] + z * CUBE[at]));
    }

    /** Its derivative. */
    public static double cdf(int cell, double z) {
        int at = cell & MASK;
        double cubic = z * CUBE[at];
        double square = SQUARE[at] + cubic;
        return LINEAR[at] + z * square + z * (square + cubic);
    }

    /** Its second derivative: φ(z) within 1e-5. */
    public static double pdf(int cell, double z) {
        int at = cell & MASK;
        return 2 * SQUARE[at] + 6 * (z * CUBE[at]);
    }

    /** Hermite cubics of g. */
    private static void tabulate() {
        int cell = 1;
        for (; cell <= 2 * LIMIT / WIDTH; cell++) {
            double z = -LIMIT + (cell - 1) * WIDTH;
            double chord = (g(z + WIDTH) - g(z)) / WIDTH;
            double left = cdf(z);
            double right = cdf(z + WIDTH);
            double square = (3 * chord - 2 * left - right) / WIDTH;
            double cube = (left + right - 2 * chord) / (WIDTH * WIDTH);
            CONSTANT[cell] = g(z) - z * (left - z * (square - z * cube));
            LINEAR[cell] = left - z * (2 * square - 3 * z * cube);
            SQUARE[cell] = square - 3 * z * cube;
            CUBE[cell] = cube;
        }
        LINEAR[cell] = 1;
    }
}
