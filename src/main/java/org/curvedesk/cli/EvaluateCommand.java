package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.cli.option.BacktestOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.backtest.BacktestFigures;
import org.curvedesk.feature.backtest.BacktestTables;
import org.curvedesk.study.ByModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "evaluate", description = "Measures the errors of past forecasts. Tables: errors, forecasts, failures.")
final class EvaluateCommand implements Callable<Integer> {
    @Mixin
    private BacktestOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        List<ByModel<Backtest>> backtests = options.run(output);
        output.show(new Output.Results(
                () -> TableText.aligned(BacktestTables.errors(backtests)
                        .only("model", "horizon", "tenor", "count", "mean_bp", "rmse_bp", "crps_bp", "ratio", "dm_p")),
                BacktestOptions.tables(backtests),
                () -> backtests.get(0).result().records().stream()
                        .map(TrackRecord::horizon)
                        .distinct()
                        .flatMap(horizon -> Stream.of(
                                BacktestFigures.ratios(backtests, horizon), BacktestFigures.scores(backtests, horizon)))
                        .toList()));
        return 0;
    }
}
