package org.curvedesk.cli.option;

import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.VarianceRule;
import picocli.CommandLine.Option;

/** How volatility is forecast, and how far. */
public final class VarianceOptions {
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

    public VarianceRule rule() {
        return new VarianceRule(form, window, decay);
    }

    public int days() {
        return RiskSettings.requireHorizon(days);
    }
}
