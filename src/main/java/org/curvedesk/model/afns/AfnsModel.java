package org.curvedesk.model.afns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * The arbitrage-free Nelson-Siegel model with independent factors, and its shadow-rate extension (Christensen, Nysteen
 * and Pedersen, 2016).
 *
 * @param factors two or three
 */
public record AfnsModel(int factors, boolean hasBound) implements TermStructureModel {
    private static final String BOUND = "bound";

    public AfnsModel {
        if (factors != 2 && factors != 3) {
            throw new IllegalArgumentException("Two or three factors, not " + factors);
        }
    }

    @Override
    public List<Parameter> parameters() {
        return Coordinate.all(factors, hasBound).stream()
                .map(Coordinate::parameter)
                .toList();
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        Map<String, Double> fixed = new HashMap<>(settings.fixed());
        if (settings.bound().rule() != LowerBound.Rule.ESTIMATE) {
            fixed.putIfAbsent(BOUND, settings.bound().on(panel));
        }
        return new Estimation(panel, new SearchSpace(factors, hasBound, fixed), settings, progress).run();
    }

    /** Needs only the volatilities and λ. Without data the lowest yield is unknown, so an untyped bound is zero. */
    @Override
    public double[] curve(double[] state, double[] years, ModelSettings settings) {
        if (state.length != factors) {
            throw new InputException("the state needs " + factors + " factors, and " + state.length + " were given");
        }
        if (hasBound && settings.bound().rule() == LowerBound.Rule.ESTIMATE) {
            throw new InputException("a bound cannot be estimated without data; give it in percent");
        }
        Map<String, Double> fixed = new HashMap<>(settings.fixed());
        fixed.putIfAbsent(BOUND, settings.bound().typed());
        SearchSpace space = new SearchSpace(factors, hasBound, fixed);
        List<String> missing = space.free().stream()
                .filter(each -> each.kind() == Coordinate.Kind.SIGMA || each.kind() == Coordinate.Kind.LAMBDA)
                .map(each -> each.parameter().name())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException("a curve needs a fixed value for " + Words.list(missing));
        }
        double[] yields = new double[years.length];
        Measurement.of(space.parameters(new double[space.free().size()]), years).price(state, yields);
        return yields;
    }
}
