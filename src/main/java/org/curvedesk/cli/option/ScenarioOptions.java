package org.curvedesk.cli.option;

import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;
import picocli.CommandLine.Option;

/** How to simulate. */
public final class ScenarioOptions {
    @Option(names = "--paths", paramLabel = "N", description = "Simulated paths; ${DEFAULT-VALUE} by default.")
    private int paths = ScenarioSettings.DEFAULT.paths();

    @Option(
            names = "--anchor",
            paramLabel = "observed|none",
            description = "Start from the observed curve (the default) or from the fitted one.")
    private Anchor anchor = ScenarioSettings.DEFAULT.anchor();

    @Option(
            names = "--centre",
            paramLabel = "CENTRE",
            description = "model (the default), forwards[:PREMIUM] or view:SHORT,10Y,HALF-LIFE.")
    private Centre centre = Centre.MODEL;

    @Option(
            names = "--parameter-uncertainty",
            description = "Let paths draw their parameters, instead of holding the estimates.")
    private boolean parameterUncertainty;

    public ScenarioSettings settings(long seed) {
        return new ScenarioSettings(paths, seed, anchor, centre, parameterUncertainty);
    }
}
