package org.curvedesk.model.afns;

import org.curvedesk.model.CurvePricer;

/** The measurement equation: a pricer that also gives the filter its derivatives. */
interface Measurement extends CurvePricer {
    /** Doubles a tenor in {@link #linearise}'s output. */
    int STRIDE = 4;

    /** Writes, for each tenor in turn, its yield and that yield's derivatives by level, slope and curvature. */
    void linearise(double level, double slope, double curvature, double[] out);

    /** The pricer for these parameters, accurate to 0.05 bp. */
    static Measurement of(AfnsParameters parameters, double[] years) {
        return parameters.bounded()
                ? new KrippnerPricer(parameters, new ForwardGrid(years, ForwardGrid.widthFor(parameters)))
                : new AfnsPricer(parameters, years);
    }
}
