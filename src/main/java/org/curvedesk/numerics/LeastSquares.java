package org.curvedesk.numerics;

/** Least squares by modified Gram-Schmidt, for the many small regressions of a search. */
public final class LeastSquares {
    /** A column counts as a copy of earlier ones once this little of its length is left. */
    private static final double DEPENDENT = 1e-9;

    private final double[] coefficients;
    private final double[] residuals;
    /** R of X = QR, with a zero row for a dependent column. */
    private final double[][] triangle;

    private final double squares;

    /** Regresses y on the columns. A column that adds nothing to the earlier ones gets the coefficient 0. */
    public LeastSquares(double[][] columns, double[] y) {
        int count = columns.length;
        double[][] basis = new double[count][];
        triangle = new double[count][count];
        coefficients = new double[count];
        residuals = y.clone();
        for (int j = 0; j < count; j++) {
            basis[j] = columns[j].clone();
            for (int i = 0; i < j; i++) {
                triangle[i][j] = remove(basis[i], basis[j]);
            }
            double length = Math.sqrt(dot(basis[j], basis[j]));
            triangle[j][j] = length > DEPENDENT * Math.sqrt(dot(columns[j], columns[j])) ? length : 0;
            double scale = triangle[j][j] == 0 ? 0 : 1 / length;
            for (int t = 0; t < y.length; t++) {
                basis[j][t] *= scale;
            }
            coefficients[j] = remove(basis[j], residuals);
        }
        backSubstitute(coefficients);
        squares = dot(residuals, residuals);
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double[] residuals() {
        return residuals.clone();
    }

    /** The sum of squared residuals. */
    public double squares() {
        return squares;
    }

    /** The usual standard error of a coefficient; NaN for a dependent column. */
    public double standardError(int column) {
        double sum = 0;
        for (int j = column; j < coefficients.length; j++) {
            double[] unit = new double[coefficients.length];
            unit[j] = 1;
            backSubstitute(unit);
            sum += unit[column] * unit[column];
        }
        return triangle[column][column] == 0
                ? Double.NaN
                : Math.sqrt(sum * squares / (residuals.length - coefficients.length));
    }

    private void backSubstitute(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= triangle[i][j] * x[j];
            }
            x[i] = triangle[i][i] == 0 ? 0 : x[i] / triangle[i][i];
        }
    }

    /** Takes the part along a unit vector out of {@code from}, and returns its size. */
    private static double remove(double[] unit, double[] from) {
        double along = dot(unit, from);
        for (int t = 0; t < from.length; t++) {
            from[t] -= along * unit[t];
        }
        return along;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
