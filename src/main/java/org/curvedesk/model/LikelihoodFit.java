package org.curvedesk.model;

import java.util.List;

/** A fit by maximum likelihood. */
public interface LikelihoodFit extends ModelFit {
    /** Of the yields as decimals. */
    double logLikelihood();

    /** The log-likelihood at which each start ended; empty if every parameter was fixed. */
    List<Double> starts();

    boolean converged();
}
