package org.curvedesk.model;

import java.util.List;

/** A fit by maximum likelihood. */
public interface LikelihoodFit extends ModelFit {
    /** Of the yields as decimals. */
    double logLikelihood();

    /** The log-likelihood at which each start ended; empty if every parameter was fixed. */
    List<Double> starts();

    @Override
    boolean converged();

    /** How many parameters were estimated. */
    int freeParameters();

    /** The factors of each date given the whole sample, where {@link #state} uses only the data up to that date. */
    List<double[]> smoothedFactors();

    /** 2k − 2·log-likelihood. */
    default double aic() {
        return 2.0 * freeParameters() - 2 * logLikelihood();
    }

    /** k·ln(dates) − 2·log-likelihood. */
    default double bic() {
        return freeParameters() * Math.log(panel().size()) - 2 * logLikelihood();
    }
}
