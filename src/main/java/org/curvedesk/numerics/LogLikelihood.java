package org.curvedesk.numerics;

/** A log-likelihood that is a sum over observations. */
public interface LogLikelihood {
    int observations();

    /** Writes each observation's term and returns their sum, which is not finite at an impossible point. */
    double evaluate(double[] point, double[] terms);
}
