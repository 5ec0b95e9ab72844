package org.curvedesk.model.afns;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.model.Parameter;
import org.curvedesk.numerics.Span;

/** One parameter as the search sees it: a logarithm if it must be positive, else a rate in steps of 2 %. {@code factor} counts factors, or tenors of noise, from 1. */
record Coordinate(Kind kind, int factor, String suffix) {
    private static final double RATE_SCALE = 50;

    /** The kinds of parameter, with the limits of the search. */
    enum Kind {
        KAPPA(Parameter.Unit.PER_YEAR, 0.001, 20),
        THETA(Parameter.Unit.RATE, -1, 1),
        SIGMA(Parameter.Unit.RATE, 1e-4, 1),
        LAMBDA(Parameter.Unit.PER_YEAR, 0.01, 5),
        NOISE(Parameter.Unit.RATE, 1e-5, 0.1),
        BOUND(Parameter.Unit.RATE, -0.1, 0.5);

        final Parameter.Unit unit;
        final double least;
        final double most;

        Kind(Parameter.Unit unit, double least, double most) {
            this.unit = unit;
            this.least = least;
            this.most = most;
        }
    }

    /** kappa1…, theta1…, sigma1…, lambda, noise and, in a shadow-rate model, bound. */
    static List<Coordinate> all(Specification model) {
        List<Coordinate> all = new ArrayList<>();
        for (Kind kind : List.of(Kind.KAPPA, Kind.THETA, Kind.SIGMA)) {
            for (int factor = 1; factor <= model.factors(); factor++) {
                all.add(new Coordinate(kind, factor, String.valueOf(factor)));
            }
        }
        all.add(new Coordinate(Kind.LAMBDA, 0, ""));
        for (int k = 0; k < Math.max(1, model.byTenor().size()); k++) {
            all.add(new Coordinate(
                    Kind.NOISE,
                    k + 1,
                    model.byTenor().isEmpty() ? "" : "_" + model.byTenor().get(k)));
        }
        if (model.bounded()) {
            all.add(new Coordinate(Kind.BOUND, 0, ""));
        }
        return List.copyOf(all);
    }

    Parameter parameter() {
        return new Parameter(Words.of(kind) + suffix, kind.unit);
    }

    double valueIn(AfnsParameters parameters) {
        return switch (kind) {
            case KAPPA -> parameters.factors().get(factor - 1).kappa();
            case THETA -> parameters.factors().get(factor - 1).theta();
            case SIGMA -> parameters.factors().get(factor - 1).sigma();
            case LAMBDA -> parameters.lambda();
            case NOISE -> parameters.noise(factor - 1);
            case BOUND -> parameters.bound();
        };
    }

    /** Whether the yields of a given state depend on it. */
    boolean prices() {
        return kind == Kind.SIGMA || kind == Kind.LAMBDA || kind == Kind.BOUND;
    }

    /** The limits of a plain search. */
    Span range() {
        return new Span(kind.least, kind.most);
    }

    double toSearch(double value) {
        return positive() ? Math.log(value) : RATE_SCALE * value;
    }

    double toValue(double search) {
        return positive() ? Math.exp(search) : search / RATE_SCALE;
    }

    /** The derivative of the value by the search coordinate. */
    double scale(double value) {
        return positive() ? value : 1 / RATE_SCALE;
    }

    /** Returns a value that the user fixed, if the model is defined there. */
    double checked(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(parameter().name() + " must be a number");
        }
        if (kind == Kind.SIGMA ? value < 0 : (positive() && value <= 0)) {
            throw new InputException(
                    parameter().name() + (kind == Kind.SIGMA ? " cannot be negative" : " must be above zero"));
        }
        return value;
    }

    private boolean positive() {
        return kind.least > 0;
    }
}
