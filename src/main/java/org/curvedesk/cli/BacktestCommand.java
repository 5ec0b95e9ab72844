package org.curvedesk.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Metric;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.cli.option.BacktestOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.backtest.BacktestFigures;
import org.curvedesk.feature.backtest.BacktestTables;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description =
                "Gives past forecast bands a traffic light. Tables: lights, exceptions, errors, forecasts, failures.")
final class BacktestCommand implements Callable<Integer> {
    @Mixin
    private BacktestOptions options;

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = "cramer-von-mises (the default), anderson-darling or kolmogorov-smirnov; or cvm, ad, ks.")
    private Metric metric = Metric.CRAMER_VON_MISES;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        List<ByModel<Backtest>> backtests = options.run(output);
        Judge judge = new Judge(metric);
        List<ByModel<Verdicts>> judged = backtests.stream()
                .map(each -> new ByModel<>(
                        each.model(),
                        output.during(
                                "Judging " + each.model().label(), progress -> judge.judge(each.result(), progress))))
                .toList();
        Map<String, Supplier<Table>> tables = BacktestOptions.tables(backtests);
        tables.put("lights", () -> BacktestTables.lights(judged));
        tables.put("exceptions", () -> BacktestTables.exceptions(backtests));
        output.show(new Output.Results(
                () -> TableText.aligned(BacktestTables.lights(judged)
                                .only(
                                        "model",
                                        "horizon",
                                        "tenor",
                                        "count",
                                        "independent",
                                        "light",
                                        "coverage90",
                                        "crps_bp"))
                        + judged.stream()
                                .map(each -> "\n" + each.model().label() + ": "
                                        + each.result().summary())
                                .collect(joining("", "", "\n")),
                tables,
                () -> judged.stream().flatMap(this::figures).toList()));
        return 0;
    }

    /** Of the shortest tenor and the benchmark one. */
    private Stream<Figure> figures(ByModel<Verdicts> judged) {
        FittedModel model = judged.model();
        YieldPanel panel = model.fit().panel();
        return judged.result().all().stream()
                .filter(verdict -> !verdict.record().outcomes().isEmpty()
                        && List.of(panel.tenors().get(0), panel.benchmarkTenor())
                                .contains(verdict.record().tenor()))
                .flatMap(verdict -> Stream.concat(
                        Stream.of(
                                BacktestFigures.bands(model, verdict.record()),
                                BacktestFigures.percentiles(model, verdict.record())),
                        verdict
                                .underTruth()
                                .map(truth -> BacktestFigures.distance(model, verdict, truth, metric))
                                .stream()));
    }
}
