package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.LogLikelihood;

/** The likelihood over the parameters that are searched for, with the portfolios priced exactly or through the filter. */
final class ForwardLikelihood implements LogLikelihood {
    final List<Unknown> free;
    final boolean filtered;

    private final Sample sample;
    private final Values held;

    ForwardLikelihood(Sample sample, Values held, boolean filtered) {
        this.sample = sample;
        this.held = held;
        this.filtered = filtered;
        double lowest = sample.forwards.lowest();
        free = Stream.concat(
                        Unknown.of(sample.model).stream(),
                        filtered ? Unknown.ofMean(sample.model.factors()).stream() : Stream.empty())
                .filter(each -> filtered || !Squares.unknowns(sample.model).contains(each))
                .filter(each ->
                        !held.has(each.name()) && (filtered || !each.name().equals(Unknown.NOISE)))
                // A bound above a forward would change the data, and the likelihood with it.
                .map(each -> each.name().equals(Unknown.BOUND)
                        ? each.within(lowest - 0.05, lowest - 1.1 * Portfolios.ABOVE_BOUND)
                        : each)
                .toList();
    }

    Box box() {
        return new Box(
                free.stream().mapToDouble(each -> each.toSearch(each.least())).toArray(),
                free.stream().mapToDouble(each -> each.toSearch(each.most())).toArray());
    }

    double[] point(Values values) {
        return free.stream()
                .mapToDouble(each ->
                        each.toSearch(Math.max(each.least(), Math.min(each.most(), values.get(each.name())))))
                .toArray();
    }

    Values values(double[] point) {
        Map<String, Double> values = new HashMap<>(held.byName());
        for (int i = 0; i < point.length; i++) {
            values.put(free.get(i).name(), free.get(i).toValue(point[i]));
        }
        return new Values(values);
    }

    @Override
    public int observations() {
        return sample.forwards.dates();
    }

    @Override
    public double evaluate(double[] point, double[] terms) {
        try {
            Sample.Built built = sample.build(values(point));
            if (filtered) {
                System.arraycopy(new ForwardFilter(sample, built).terms, 0, terms, 0, terms.length);
            } else {
                sample.exactTerms(built, terms);
            }
        } catch (SingularMatrixException e) {
            Arrays.fill(terms, Double.NaN);
        }
        return StatUtils.sum(terms);
    }
}
