package org.curvedesk.model;

import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.RandomStream;

/**
 * How to estimate a model.
 *
 * @param fixed parameters held at a value, by name, rates as decimals
 * @param randomStarts whether to draw the starts at random instead of deriving them from the data
 */
public record ModelSettings(LowerBound bound, Map<String, Double> fixed, int starts, boolean randomStarts, long seed) {
    public static final int MOST_STARTS = 1000;
    public static final ModelSettings DEFAULT =
            new ModelSettings(LowerBound.LOWEST, Map.of(), 6, false, RandomStream.DEFAULT_SEED);

    public ModelSettings {
        fixed = Map.copyOf(fixed);
        if (starts < 1 || starts > MOST_STARTS) {
            throw new InputException("the number of starts must be from 1 to " + MOST_STARTS + ", not " + starts);
        }
    }

    public ModelSettings withBound(LowerBound next) {
        return new ModelSettings(next, fixed, starts, randomStarts, seed);
    }

    public ModelSettings withFixed(Map<String, Double> next) {
        return new ModelSettings(bound, next, starts, randomStarts, seed);
    }

    public ModelSettings withStarts(int count, boolean random) {
        return new ModelSettings(bound, fixed, count, random, seed);
    }
}
