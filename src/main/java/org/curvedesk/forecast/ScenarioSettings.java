package org.curvedesk.forecast;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.RandomStream;

/** How to simulate. The same settings give the same paths on any number of cores. */
public record ScenarioSettings(int paths, long seed, Anchor anchor, Centre centre) {
    public static final int MOST_PATHS = 1_000_000;
    public static final ScenarioSettings DEFAULT =
            new ScenarioSettings(10_000, RandomStream.DEFAULT_SEED, Anchor.OBSERVED, Centre.MODEL);

    public ScenarioSettings {
        if (paths < 2 || paths > MOST_PATHS) {
            throw new InputException(
                    Words.format("the number of paths must be from 2 to %,d, not %d", MOST_PATHS, paths));
        }
    }

    public ScenarioSettings withPaths(int next) {
        return new ScenarioSettings(next, seed, anchor, centre);
    }

    public ScenarioSettings withSeed(long next) {
        return new ScenarioSettings(paths, next, anchor, centre);
    }

    public ScenarioSettings withAnchor(Anchor next) {
        return new ScenarioSettings(paths, seed, next, centre);
    }

    public ScenarioSettings withCentre(Centre next) {
        return new ScenarioSettings(paths, seed, anchor, next);
    }
}
