package org.curvedesk.model;

import java.util.Arrays;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.series.Statistics;

/** Observed less fitted yields. */
public final class Residuals {
    /** By tenor and date; NaN where nothing was observed. */
    private final double[][] errors;

    private final double rmse;

    public Residuals(ModelFit fit) {
        YieldPanel panel = fit.panel();
        double[][] fitted = fit.fittedYields();
        errors = new double[panel.tenors().size()][panel.size()];
        for (int k = 0; k < errors.length; k++) {
            for (int date = 0; date < panel.size(); date++) {
                errors[k][date] = panel.get(date, k) - fitted[date][k];
            }
        }
        rmse = new Statistics(
                        Arrays.stream(errors).flatMapToDouble(Arrays::stream).toArray())
                .rootMeanSquare();
    }

    /** The share of a fitting error that paths still carry after some years. */
    public static double left(double years) {
        return Math.pow(0.5, years);
    }

    /** One tenor's errors by date. */
    public double[] history(int tenor) {
        return errors[tenor].clone();
    }

    public Statistics of(int tenor) {
        return new Statistics(errors[tenor]);
    }

    /** Over all observed cells. */
    public double rmse() {
        return rmse;
    }
}
