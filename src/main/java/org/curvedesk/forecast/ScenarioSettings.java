package org.curvedesk.forecast;

import java.time.LocalDate;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.RandomStream;

/**
 * How to simulate. The same settings give the same paths on any number of cores.
 *
 * @param parameterUncertainty whether paths follow drawn parameters, and not the estimates
 */
public record ScenarioSettings(int paths, long seed, Anchor anchor, Centre centre, boolean parameterUncertainty) {
    public static final int MOST_PATHS = 1_000_000;
    public static final ScenarioSettings DEFAULT =
            new ScenarioSettings(10_000, RandomStream.DEFAULT_SEED, Anchor.OBSERVED, Centre.MODEL);

    public ScenarioSettings {
        if (paths < 2 || paths > MOST_PATHS) {
            throw new InputException(
                    Words.format("the number of paths must be from 2 to %,d, not %d", MOST_PATHS, paths));
        }
    }

    /** With the parameters held at their estimates. */
    public ScenarioSettings(int paths, long seed, Anchor anchor, Centre centre) {
        this(paths, seed, anchor, centre, false);
    }

    public ScenarioSettings withParameterUncertainty(boolean next) {
        return new ScenarioSettings(paths, seed, anchor, centre, next);
    }

    public ScenarioSettings withPaths(int next) {
        return new ScenarioSettings(next, seed, anchor, centre, parameterUncertainty);
    }

    public ScenarioSettings withSeed(long next) {
        return new ScenarioSettings(paths, next, anchor, centre, parameterUncertainty);
    }

    /** With random draws of its own, so that the Monte Carlo errors of a backtest's origins do not add up. */
    public ScenarioSettings forOrigin(LocalDate origin) {
        return withSeed(1_000_003 * seed + origin.toEpochDay());
    }

    public ScenarioSettings withAnchor(Anchor next) {
        return new ScenarioSettings(paths, seed, next, centre, parameterUncertainty);
    }

    public ScenarioSettings withCentre(Centre next) {
        return new ScenarioSettings(paths, seed, anchor, next, parameterUncertainty);
    }
}
