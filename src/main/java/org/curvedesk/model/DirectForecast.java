package org.curvedesk.model;

/** A fit whose point forecast is a regression over the whole horizon, and not the mean of its paths. */
public interface DirectForecast extends ModelFit {
    /** The state expected {@code years} after this one. */
    double[] forecast(double[] state, double years);
}
