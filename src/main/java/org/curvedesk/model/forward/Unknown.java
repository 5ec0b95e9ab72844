package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Refinement;

/** A parameter with its limits. The search moves asinh((value − origin)/knee): linear near the origin, else a logarithm. */
record Unknown(Parameter parameter, double least, double most, double origin, double knee) {
    static final String ANGLE = "angle";
    static final String BOUND = "bound";
    static final String NOISE = "noise";
    static final String THETA = "theta";

    static Unknown rate(String name, double least, double most, double knee) {
        return new Unknown(new Parameter(name, Parameter.Unit.RATE), least, most, 0, knee);
    }

    static Unknown number(String name, double least, double most, double origin, double knee) {
        return new Unknown(new Parameter(name, Parameter.Unit.NUMBER), least, most, origin, knee);
    }

    /** Every parameter of a model but K₀ and K₁. */
    static List<Unknown> of(ForwardModel model) {
        int n = model.factors();
        List<Unknown> all = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            all.add(new Unknown(new Parameter("decay" + i, Parameter.Unit.PER_YEAR), 0, 8, 0, 0.1));
        }
        all.add(rate("offset", -0.05, 0.05, 0.005));
        for (int i = 1; i <= n; i++) {
            all.add(rate("vol" + i, 1e-5, 0.5, 1e-5));
        }
        Stream.of("rho21", "rho31", "rho32")
                .limit(n == 2 ? 1 : 3)
                .forEach(name -> all.add(number(name, -0.995, 0.995, 0, 1)));
        if (model.form() == ForwardModel.Form.ND_SV) {
            all.add(number("persistence", 0, 0.995, 1, 0.02));
            all.add(number("b", 0, 0.5, 0, 0.1));
        }
        if (model.form() == ForwardModel.Form.AFFINE_SV) {
            all.add(number("tilt", -0.99, 0.99, 0, 0.5));
            IntStream.range(1, n).forEach(i -> all.add(number("share" + i, 0, 0.999, 0, 0.5)));
            if (n == 3) {
                all.add(number(ANGLE, -10, 10, 0, 2));
            }
        }
        all.addAll(Squares.unknowns(model));
        all.add(rate(NOISE, 1e-6, 0.1, 1e-6));
        if (model.refinements().contains(Refinement.SOFTPLUS)) {
            all.add(rate(THETA, 1e-4, 0.05, 1e-4));
        }
        if (model.hasBound()) {
            all.add(rate(BOUND, -0.5, 0.5, 0.005));
        }
        return all;
    }

    /** [K₀ K₁], by rows. */
    static List<Unknown> ofMean(int n) {
        List<Unknown> all = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            all.add(rate("k0_" + i, -1, 1, 0.005));
            for (int j = 1; j <= n; j++) {
                all.add(number("k1_" + i + j, -10, 10, i == j ? 1 : 0, 0.2));
            }
        }
        return all;
    }

    String name() {
        return parameter.name();
    }

    Unknown within(double low, double high) {
        return new Unknown(parameter, low, high, origin, knee);
    }

    double toSearch(double value) {
        return FastMath.asinh((value - origin) / knee);
    }

    double toValue(double coordinate) {
        return origin + knee * Math.sinh(coordinate);
    }

    /** ∂value/∂coordinate. */
    double scale(double coordinate) {
        return knee * Math.cosh(coordinate);
    }
}
