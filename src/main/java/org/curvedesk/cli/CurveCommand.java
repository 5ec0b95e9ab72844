package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.curvedesk.base.InputException;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "curve",
        description = "Prices one curve from a state and the volatilities and lambda in --fix. Table: yields.")
final class CurveCommand implements Callable<Integer> {
    @Option(names = "--state", split = ",", required = true, paramLabel = "X", description = "The factors, in percent.")
    private List<Double> state = new ArrayList<>();

    @Option(
            names = "--tenors",
            split = ",",
            paramLabel = "TENOR",
            defaultValue = "3M,6M,1Y,2Y,3Y,5Y,7Y,10Y,15Y",
            description = "By default ${DEFAULT-VALUE}.")
    private List<Tenor> tenors = new ArrayList<>();

    @Option(
            names = "--paths",
            paramLabel = "N",
            description = "For the Monte Carlo pricer; ${DEFAULT-VALUE} by default.")
    private int paths = PricedCurve.USUAL_PATHS;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        List<ModelChoice> choices = modelOptions.choices(
                List.of(ModelCatalogue.find(state.size() == 2 ? "sr2" : "sr3")), List.of(), output);
        if (choices.size() > 1) {
            throw new InputException("--model: curve prices one model at a time");
        }
        ModelChoice choice = choices.get(0);
        if (choice.kind().model().hasBound()
                && choice.settings().bound().equals(LowerBound.LOWEST)
                && !choice.settings().fixed().containsKey("bound")) {
            output.note(List.of("Without data the bound is taken as zero; --bound sets another."));
        }
        List<Tenor> ordered = tenors.stream().distinct().sorted().toList();
        PricedCurve yields = choice.kind()
                .model()
                .curve(
                        state.stream().mapToDouble(percent -> percent / 100).toArray(),
                        Tenor.inYears(ordered),
                        choice.settings(),
                        paths);
        output.warn(yields.warnings());
        output.show(Printout.of("yields", DataExhibits.pricedCurve(ordered, yields)));
        return 0;
    }
}
