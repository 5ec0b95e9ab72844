package org.curvedesk.cli.option;

import java.time.YearMonth;
import java.util.Optional;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The backtest of the Cost-at-Risk. */
public final class TrackRecordOptions {
    @Option(
            names = "--backtest",
            description = "Also run the strategies from past dates, against the curves that came.")
    private boolean asked;

    @Option(
            names = "--first-origin",
            paramLabel = "MONTH",
            description = "Of the backtest; by default a third into the sample.")
    private Arguments.@Nullable Days first;

    @Option(names = "--origins-every", paramLabel = "SPAN", description = "Of the backtest; 3M by default.")
    private @Nullable Tenor every;

    public Settings choose(Settings settings) {
        if (!asked && (first != null || every != null)) {
            throw new InputException("--first-origin and --origins-every need --backtest");
        }
        if (asked && settings.get(Settings.STRATEGIES).isEmpty()) {
            throw new InputException("--backtest needs a --strategy, such as \"Short=3M:30,2Y:70\"");
        }
        return settings.with(TrackRecordAnalyses.ASKED, asked)
                .with(
                        Settings.COST_ORIGINS,
                        CostOrigins.of(
                                Optional.ofNullable(first).map(days -> YearMonth.from(days.first())),
                                every == null ? Tenor.ofMonths(CostOrigins.USUAL.months()) : every));
    }
}
