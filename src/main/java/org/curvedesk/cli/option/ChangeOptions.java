package org.curvedesk.cli.option;

import org.curvedesk.feature.risk.RiskAnalyses;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.Changes;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;
import org.curvedesk.study.Settings;
import picocli.CommandLine.Option;

/** How a yield's moves are measured. */
public final class ChangeOptions {
    @Option(names = "--changes", paramLabel = "absolute|log|shifted-log", description = "Absolute by default.")
    private Changes.Kind kind = Changes.DEFAULT.kind();

    @Option(
            names = "--shift",
            paramLabel = "PERCENT",
            description = "Added before a shifted log; ${DEFAULT-VALUE} by default.")
    private double shift = 100 * Changes.DEFAULT.shift();

    public Changes changes() {
        return new Changes(kind, shift / 100);
    }

    /** The settings of a command that measures the sample's own changes so. */
    public Settings settings(PrincipalComponents.Matrix matrix, VarianceRule rule, int days) {
        return Settings.USUAL
                .with(RiskAnalyses.SAMPLED, true)
                .changed(
                        Settings.RISK,
                        usual -> usual.with(new RiskSettings.Dynamics(changes(), matrix, rule))
                                .over(days));
    }
}
