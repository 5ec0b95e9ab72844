package org.curvedesk.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.curvedesk.curve.YieldPanel;

/** Observed less fitted yields. */
public final class Residuals {
    /** By tenor and date; NaN where nothing was observed. */
    private final double[][] errors;

    public Residuals(ModelFit fit) {
        YieldPanel panel = fit.panel();
        double[][] fitted = fit.fittedYields();
        errors = new double[panel.tenors().size()][panel.size()];
        for (int k = 0; k < errors.length; k++) {
            for (int date = 0; date < panel.size(); date++) {
                errors[k][date] = panel.get(date, k) - fitted[date][k];
            }
        }
    }

    /** One tenor's errors by date. */
    public double[] history(int tenor) {
        return errors[tenor].clone();
    }

    public double mean(int tenor) {
        return seen(errors[tenor]).average().orElseThrow();
    }

    public double rmse(int tenor) {
        return rootMeanSquare(seen(errors[tenor]));
    }

    /** Over all observed cells. */
    public double rmse() {
        return rootMeanSquare(Arrays.stream(errors).flatMapToDouble(Residuals::seen));
    }

    private static DoubleStream seen(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }
}
