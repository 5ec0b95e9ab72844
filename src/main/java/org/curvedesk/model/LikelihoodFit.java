package org.curvedesk.model;

import java.util.List;

/** A fit by maximum likelihood. */
public interface LikelihoodFit extends ModelFit {
    String NOT_CONVERGED =
            "The fit did not converge, so its numbers are not a maximum of the likelihood. Try more starts, other dates or tenors, or fewer factors.";
    String NO_ERRORS = "There are no standard errors: the likelihood is flat in some direction at the estimate.";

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
