package org.curvedesk.debt.strategy;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/** A figure for each year from the first; the last one goes on. */
public record Yearly(List<Double> values) {
    public static final Yearly ZERO = of(0);

    public Yearly {
        values = List.copyOf(values);
        if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
            throw new InputException("give one number, or one for each year");
        }
    }

    public static Yearly of(double value) {
        return new Yearly(List.of(value));
    }

    /** Decimals from figures in percent. */
    public static Yearly ofPercent(List<Double> percents) {
        return new Yearly(percents.stream().map(percent -> percent / 100).toList());
    }

    public double in(int yearIndex) {
        return values.get(Math.min(yearIndex, values.size() - 1));
    }

    /** Without the first so many years. */
    Yearly from(int yearIndex) {
        return new Yearly(values.subList(Math.min(yearIndex, values.size() - 1), values.size()));
    }

    Yearly requireWithin(String name, double least, double most) {
        if (values.stream().anyMatch(rate -> rate < least || rate > most)) {
            throw new InputException(
                    name + " must lie between " + Words.percent(least) + " and " + Words.percent(most) + " a year");
        }
        return this;
    }
}
