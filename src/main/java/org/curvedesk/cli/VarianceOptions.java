package org.curvedesk.cli;

import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.VarianceRule;
import picocli.CommandLine.Option;

/** How volatility is forecast, and how far. */
final class VarianceOptions {
    @Option(
            names = "--volatility",
            paramLabel = "RULE",
            description = "garch (the default), igarch, ewma, agarch, gjr, ngarch, vgarch or rolling.")
    private VarianceRule.Form form = VarianceRule.DEFAULT.form();

    @Option(
            names = "--rolling",
            paramLabel = "N",
            description = "Changes in a rolling window; ${DEFAULT-VALUE} by default.")
    private int window = VarianceRule.DEFAULT.window();

    @Option(names = "--decay", paramLabel = "WEIGHT", description = "Of ewma; ${DEFAULT-VALUE} by default.")
    private double decay = VarianceRule.DEFAULT.decay();

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "The horizon in business days; ${DEFAULT-VALUE} by default.")
    private int days = RiskSettings.DEFAULT.days();

    VarianceRule rule() {
        return new VarianceRule(form, window, decay);
    }

    int days() {
        return RiskSettings.requireHorizon(days);
    }
}
