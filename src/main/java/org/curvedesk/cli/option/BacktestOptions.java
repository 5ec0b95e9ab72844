package org.curvedesk.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Metric;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The data, the models and the forecasts of {@code evaluate} and {@code backtest}. */
public final class BacktestOptions {
    @Mixin
    private DataOptions data;

    @Mixin
    private ModelOptions models;

    @Option(
            names = "--horizons",
            split = ",",
            paramLabel = "HORIZON",
            defaultValue = "1M,3M,6M,1Y",
            description = "By default ${DEFAULT-VALUE}. Weeks or days use the file's own frequency.")
    private List<Tenor> horizons = new ArrayList<>();

    @Option(names = "--first-target", paramLabel = "DATE", description = "The first date to forecast.")
    private Arguments.@Nullable Days firstTarget;

    @Option(
            names = "--window",
            paramLabel = "expanding|SPAN",
            description = "What each fit sees. A span is a number of dates, or like 10Y.")
    private String window = "expanding";

    @Option(
            names = "--refit",
            paramLabel = "SPAN",
            description = "From one estimation to the next; ${DEFAULT-VALUE} by default.")
    private String refit = "1M";

    @Option(names = "--step", paramLabel = "SPAN", description = "From one target to the next; every date by default.")
    private String step = "1";

    @Option(names = "--no-overlap", description = "Start each forecast when the one before has ended.")
    private boolean apart;

    @Option(names = "--paths", paramLabel = "N", description = "Paths from each origin; ${DEFAULT-VALUE} by default.")
    private int paths = BacktestSettings.USUAL_PATHS;

    @Option(names = "--anchor", paramLabel = "observed|none", description = "Where paths start.")
    private Anchor anchor = ScenarioSettings.DEFAULT.anchor();

    @Option(
            names = "--parameter-uncertainty",
            description = "Let paths draw their parameters, instead of holding the estimates.")
    private boolean parameterUncertainty;

    public void show(Metric metric, Output output) throws IOException {
        StudyData read = data.read(
                horizons.stream().anyMatch(horizon -> horizon.days() > 0) ? Frequency.DAILY : Frequency.MONTHLY,
                output);
        YieldPanel panel = read.panel();
        BacktestSettings plan = new BacktestSettings(
                horizons,
                Optional.ofNullable(firstTarget).map(Arguments.Days::first),
                window.equalsIgnoreCase("expanding") ? 0 : dates("--window", window, panel),
                dates("--refit", refit, panel),
                dates("--step", step, panel),
                !apart,
                ScenarioSettings.DEFAULT
                        .withPaths(paths)
                        .withSeed(models.seed())
                        .withAnchor(anchor)
                        .withParameterUncertainty(parameterUncertainty));
        output.show(
                read,
                models.fit(panel, output),
                Settings.USUAL
                        .with(BacktestAnalyses.PLAN, Optional.of(plan))
                        .changed(Settings.BACKTEST, usual -> usual.with(metric)));
    }

    private static int dates(String option, String span, YieldPanel panel) {
        if (!span.matches("(?i)[1-9]\\d{0,3}[DWMY]?")) {
            throw new InputException(option + ": '" + span + "' is not a number of dates, or a span like 12M or 10Y");
        }
        return span.matches("\\d+") ? Integer.parseInt(span) : panel.datesIn(Tenor.parse(span));
    }
}
