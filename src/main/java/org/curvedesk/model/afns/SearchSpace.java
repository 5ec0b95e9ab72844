package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.Span;

/** Maps between a model's parameters and the vector of those that are estimated. */
final class SearchSpace {
    final Specification model;

    private final int factors;
    private final List<Coordinate> all;
    private final List<Coordinate> free;
    /** In the order of {@link #all}; NaN where the parameter is estimated. */
    private final double[] fixed;

    SearchSpace(Specification model, Map<String, Double> fixedByName) {
        this.model = model;
        factors = model.factors();
        all = Coordinate.all(model);
        fixed = all.stream()
                .mapToDouble(coordinate -> {
                    Double value = fixedByName.get(coordinate.parameter().name());
                    return value == null ? Double.NaN : coordinate.checked(value);
                })
                .toArray();
        free = IntStream.range(0, fixed.length)
                .filter(i -> Double.isNaN(fixed[i]))
                .mapToObj(all::get)
                .toList();
    }

    List<Coordinate> all() {
        return all;
    }

    List<Coordinate> free() {
        return free;
    }

    Box box() {
        return box(Coordinate::range);
    }

    Box box(Function<Coordinate, Span> limits) {
        return new Box(
                free.stream()
                        .mapToDouble(each -> each.toSearch(limits.apply(each).from()))
                        .toArray(),
                free.stream()
                        .mapToDouble(each -> each.toSearch(limits.apply(each).to()))
                        .toArray());
    }

    double[] point(AfnsParameters parameters) {
        return free.stream()
                .mapToDouble(each -> each.toSearch(each.valueIn(parameters)))
                .toArray();
    }

    AfnsParameters parameters(double[] point) {
        double[] values = fixed.clone();
        int next = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = all.get(i).toValue(point[next++]);
            }
        }
        return of(values);
    }

    /** From all parameters in their order, the fixed ones too. */
    AfnsParameters of(double[] values) {
        int rest = 3 * factors;
        int end = values.length - (model.bounded() ? 1 : 0);
        return new AfnsParameters(
                factor(values, 0),
                factor(values, 1),
                factors > 2 ? factor(values, 2) : Factor.ABSENT,
                values[rest],
                Arrays.stream(values, rest + 1, end).boxed().toList(),
                model.bounded() ? values[end] : Double.NEGATIVE_INFINITY);
    }

    private Factor factor(double[] values, int index) {
        return new Factor(values[index], values[factors + index], values[2 * factors + index]);
    }
}
