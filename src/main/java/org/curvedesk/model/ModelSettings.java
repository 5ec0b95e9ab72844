package org.curvedesk.model;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * How to estimate a model. A model takes what applies to it.
 *
 * @param fixed parameters held at a value, by name, rates as decimals
 */
public record ModelSettings(
        LowerBound bound, Pricer pricer, Map<String, Double> fixed, Search search, Set<Refinement> refinements) {
    public static final ModelSettings DEFAULT =
            new ModelSettings(LowerBound.LOWEST, Pricer.KRIPPNER, Map.of(), Search.DEFAULT, Set.of());

    public ModelSettings {
        fixed = Map.copyOf(fixed);
        refinements = Set.copyOf(refinements);
    }

    public boolean has(Refinement refinement) {
        return refinements.contains(refinement);
    }

    public ModelSettings withBound(LowerBound next) {
        return new ModelSettings(next, pricer, fixed, search, refinements);
    }

    /** For the plain estimate, whatever its scenarios. */
    public ModelSettings unguarded() {
        Set<Refinement> next = EnumSet.of(Refinement.UNGUARDED);
        next.addAll(refinements);
        return new ModelSettings(bound, pricer, fixed, search, next);
    }

    public ModelSettings withFixed(Map<String, Double> next) {
        return new ModelSettings(bound, pricer, next, search, refinements);
    }

    public ModelSettings withStarts(int count, boolean random) {
        return new ModelSettings(
                bound, pricer, fixed, new Search(search.method(), count, random, search.seed()), refinements);
    }
}
