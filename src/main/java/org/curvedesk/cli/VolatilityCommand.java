package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.curvedesk.cli.option.ChangeOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.VarianceOptions;
import org.curvedesk.curve.Tenor;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.risk.VolatilityExhibits;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.series.VarianceRule;
import org.curvedesk.study.Once;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "volatility",
        description = "GARCH and its rivals for each yield. Tables: tenors, rules, history, changes.")
final class VolatilityCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--tenor",
            paramLabel = "TENOR",
            description = "Whose rules are compared: the nearest to ${DEFAULT-VALUE} by default.")
    private Tenor tenor = Tenor.ofYears(10);

    @Mixin
    private VarianceOptions variance;

    @Mixin
    private ChangeOptions changeOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        int days = variance.days();
        VarianceRule rule = variance.rule();
        CurveHistory history = changeOptions.history(dataOptions, output);
        BiFunction<List<VarianceRule>, List<Tenor>, List<TenorVolatility>> fits = (rules, tenors) ->
                output.during("Estimating", progress -> TenorVolatility.of(history, rules, tenors, progress));
        Supplier<List<TenorVolatility>> chosen =
                new Once<>(() -> fits.apply(rule.withRivals(true), List.of(history.nearest(tenor))));
        output.show(new Output.Results(
                () -> TableText.aligned(VolatilityExhibits.rules(chosen.get(), days)
                        .only(
                                "tenor",
                                "rule",
                                "volatility",
                                "alpha",
                                "beta",
                                "gamma",
                                "aic",
                                "ljung_box_p",
                                "converged")),
                Map.of(
                        "tenors", () -> VolatilityExhibits.rules(fits.apply(List.of(rule), history.tenors()), days),
                        "rules", () -> VolatilityExhibits.rules(chosen.get(), days),
                        "history",
                                () -> VolatilityExhibits.history(chosen.get().subList(0, 1))
                                        .table()
                                        .named(List.of("date", "volatility")),
                        "changes", () -> VolatilityExhibits.changes(history)),
                () -> List.of(
                        VolatilityExhibits.byTenor(fits.apply(rule.withRivals(false), history.tenors()), days),
                        VolatilityExhibits.byHorizon(chosen.get()),
                        VolatilityExhibits.history(chosen.get()))));
        return 0;
    }
}
