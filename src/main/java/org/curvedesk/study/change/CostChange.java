package org.curvedesk.study.change;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import org.curvedesk.study.FittedModel;

/**
 * How one year's cost of one strategy under one model went from an earlier study to a later one.
 *
 * @param year in the later study
 * @param before the earlier study's figures
 * @param after those after each cause; the last are the later study's
 */
public record CostChange(
        FittedModel model, String strategy, int year, LocalDate yearEnd, Cost before, NavigableMap<Cause, Cost> after) {
    /** The expected cost and the absolute Cost-at-Risk, or a change in them. */
    public record Cost(double mean, double car) {
        Cost less(Cost other) {
            return new Cost(mean - other.mean, car - other.car);
        }
    }

    public Cost now() {
        return after.lastEntry().getValue();
    }

    public Cost from(Cause cause) {
        Map.Entry<Cause, Cost> previous = after.lowerEntry(cause);
        return requireNonNull(after.get(cause)).less(previous == null ? before : previous.getValue());
    }

    public Cost total() {
        return now().less(before);
    }
}
