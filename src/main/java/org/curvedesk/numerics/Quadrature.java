package org.curvedesk.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1]. */
public final class Quadrature {
    private final GaussIntegrator rule;

    public Quadrature(int nodes) {
        rule = new GaussIntegratorFactory().legendre(nodes, 0, 1);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double node(int index) {
        return rule.getPoint(index);
    }

    public double weight(int index) {
        return rule.getWeight(index);
    }

    /** The mean of f over [0, end], integrated in √s so that an f which starts like √s is still smooth. */
    public double mean(DoubleUnaryOperator f, double end) {
        return rule.integrate(u -> 2 * u * f.applyAsDouble(end * u * u));
    }
}
