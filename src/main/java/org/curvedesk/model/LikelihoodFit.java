package org.curvedesk.model;

import java.util.List;
import org.curvedesk.base.Words;

/** A fit by maximum likelihood. */
public interface LikelihoodFit extends ModelFit {
    String NOT_CONVERGED =
            "The fit did not converge, so its numbers are not a maximum of the likelihood. Try more starts, other dates or tenors, or fewer factors.";
    String NO_ERRORS = "There are no standard errors: the likelihood is flat in some direction at the estimate.";

    /** What a guard has cost, in whole sentences. */
    static String givenUp(LikelihoodFit plain, LikelihoodFit guarded) {
        double lost = plain.logLikelihood() - guarded.logLikelihood();
        return Words.format(
                "That %s %.1f of log-likelihood; the option \"unguarded\" keeps the plain estimate.",
                lost < 0 ? "gains" : "gives up", Math.abs(lost));
    }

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
