package org.curvedesk.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.present.FitFigures;
import org.curvedesk.present.FitTables;
import org.curvedesk.present.ShadowRateExhibits;
import org.curvedesk.study.FittedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fit",
        description = "Estimates models. Tables: summary, parameters, factors, short-rate, term-premium, starts.")
final class FitCommand implements Callable<Integer> {
    @Mixin
    private DataOptions data;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        YieldPanel panel = data.forModels(output);
        List<FittedModel> models = modelOptions.fit(panel, output);
        int last = panel.size() - 1;
        Tenor tenor = panel.benchmarkTenor();
        output.show(new Output.Results(
                () -> Stream.of(
                                FitTables.summary(models),
                                FitTables.parametersSideBySide(models),
                                ShadowRateExhibits.onDate(models, last, tenor))
                        .map(TableText::aligned)
                        .collect(joining("\n", panel + ".\n\n", "")),
                Map.of(
                        "summary",
                        () -> FitTables.summary(models),
                        "parameters",
                        () -> FitTables.parameters(models),
                        "factors",
                        () -> FitTables.factors(models),
                        "short-rate",
                        () -> ShadowRateExhibits.shortRates(models),
                        "term-premium",
                        () -> ShadowRateExhibits.termPremia(models),
                        "starts",
                        () -> FitTables.starts(models)),
                () -> List.of(
                        FitFigures.curves(models, last),
                        FitFigures.loadings(models, last),
                        FitFigures.factors(models),
                        FitFigures.errorsByTenor(models),
                        FitFigures.errorHistory(models, tenor),
                        ShadowRateExhibits.shadowRates(models),
                        ShadowRateExhibits.termPremium(models, tenor))));
        return 0;
    }
}
