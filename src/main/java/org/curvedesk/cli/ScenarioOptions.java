package org.curvedesk.cli;

import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.ScenarioSettings;
import picocli.CommandLine.Option;

/** How to simulate. */
final class ScenarioOptions {
    @Option(names = "--paths", paramLabel = "N", description = "Simulated paths; ${DEFAULT-VALUE} by default.")
    private int paths = ScenarioSettings.DEFAULT.paths();

    @Option(
            names = "--anchor",
            paramLabel = "observed|none",
            description = "Start from the observed curve (the default) or from the fitted one.")
    private Anchor anchor = ScenarioSettings.DEFAULT.anchor();

    ScenarioSettings settings(long seed) {
        return new ScenarioSettings(paths, seed, anchor);
    }
}
