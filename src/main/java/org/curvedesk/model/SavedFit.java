package org.curvedesk.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvedesk.base.InputException;

/**
 * What an estimation found: with the data and the settings, enough to rebuild its fit without a search.
 *
 * @param values the parameters by name, rates as decimals
 * @param errors their standard errors, where they have one
 * @param series what is estimated date by date, or trial by trial
 * @param parts the same for each member or tenor
 */
public record SavedFit(
        Map<String, Double> values,
        Map<String, Double> errors,
        Search search,
        List<List<Double>> series,
        List<SavedFit> parts) {
    /** How the search went; {@code starts} holds the log-likelihood at which each ended. */
    public record Search(int free, List<Double> starts, boolean converged, List<String> warnings) {
        static final Search NONE = new Search(0, List.of(), true, List.of());
    }

    public static SavedFit of(List<Estimate> estimates, Search search) {
        Map<String, Double> values = new TreeMap<>();
        Map<String, Double> errors = new TreeMap<>();
        for (Estimate estimate : estimates) {
            values.put(estimate.parameter().name(), estimate.value());
            errors.put(estimate.parameter().name(), estimate.standardError());
        }
        errors.values().removeIf(error -> error.isNaN());
        return new SavedFit(values, errors, search, List.of(), List.of());
    }

    public SavedFit with(List<List<Double>> nextSeries, List<SavedFit> nextParts) {
        return new SavedFit(values, errors, search, nextSeries, nextParts);
    }

    public double value(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw new InputException("the estimate of " + name + " is missing");
        }
        return value;
    }

    /** NaN where there is none. */
    public double error(String name) {
        return errors.getOrDefault(name, Double.NaN);
    }
}
