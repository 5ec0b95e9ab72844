package org.curvedesk.numerics;

import java.util.Optional;

/** A log-likelihood that is a sum over observations. */
public interface LogLikelihood {
    int observations();

    /** Writes each observation's term and returns their sum, which is not finite at an impossible point. */
    double evaluate(double[] point, double[] terms);

    /** A new evaluator with an exact gradient, if there is one. Without it, searches take finite differences. */
    default Optional<Differentiable> differentiable() {
        return Optional.empty();
    }

    /** The same function for one thread, which remembers enough of its last evaluation to differentiate it. */
    interface Differentiable {

        /** As {@link LogLikelihood#evaluate}. */
        double evaluate(double[] point, double[] terms);

        /** At the point that was last evaluated. */
        double[] gradient();
    }
}
