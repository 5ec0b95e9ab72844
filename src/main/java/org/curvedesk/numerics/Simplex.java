package org.curvedesk.numerics;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Commons Math's Nelder-Mead search, which ends with its best point instead of an exception. */
public final class Simplex {
    private Simplex() {}

    /** The lowest point found from a simplex with this side, until the values agree within {@code tolerance}. */
    public static double[] minimise(
            ToDoubleFunction<double[]> cost, double[] start, double side, double tolerance, int mostSteps) {
        PointValuePair end = new SimplexOptimizer(new SimpleValueChecker(1e-13, tolerance, mostSteps))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, side));
        return end.getPoint();
    }
}
