package org.curvedesk.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.present.FitTables;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.ModelKind;
import picocli.CommandLine.Option;

/** Which models to fit, and how. */
final class ModelOptions {
    @Option(
            names = "--model",
            split = ",",
            paramLabel = "MODEL",
            description = "See the command models. By default sr2,sr3; curve takes one.")
    private List<ModelKind> kinds = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "PERCENT|lowest|estimate",
            description = "The lower bound; lowest by default, and 0 without data.")
    private LowerBound bound = LowerBound.LOWEST;

    @Option(names = "--pricer", paramLabel = "krippner", description = "How shadow-rate yields are computed.")
    @SuppressWarnings("UnusedVariable") // one pricer, so the value only has to parse
    private Pricer pricer = Pricer.KRIPPNER;

    @Option(
            names = "--fix",
            split = ",",
            paramLabel = "NAME=VALUE",
            description = "Parameters to hold, rates in percent.")
    private Map<String, Double> fixed = new LinkedHashMap<>();

    @Option(names = "--starts", paramLabel = "N", description = "Searches to run; ${DEFAULT-VALUE} by default.")
    private int starts = ModelSettings.DEFAULT.starts();

    @Option(names = "--random-starts", description = "Draw the starts at random, not from the data.")
    private boolean randomStarts;

    @Option(names = "--seed", paramLabel = "N", description = "For all random draws; ${DEFAULT-VALUE} by default.")
    private long seed = RandomStream.DEFAULT_SEED;

    enum Pricer {
        KRIPPNER
    }

    long seed() {
        return seed;
    }

    List<ModelChoice> choices(List<ModelKind> byDefault, Output output) {
        List<ModelKind> listed =
                kinds.isEmpty() ? byDefault : kinds.stream().distinct().toList();
        Map<String, Double> values = new HashMap<>();
        fixed.forEach((name, value) -> {
            Parameter parameter = find(ModelCatalogue.all(), name)
                    .orElseThrow(
                            () -> new InputException("--fix: there is no parameter '" + name + "'; the parameters are "
                                    + Words.list(parameters(listed)
                                            .map(Parameter::name)
                                            .distinct()
                                            .toList())));
            if (find(listed, name).isEmpty()) {
                output.warn(List.of("--fix " + name + " has no effect: none of the listed models has that parameter."));
            }
            values.put(parameter.name(), value / FitTables.scale(parameter));
        });
        if (values.containsKey("bound") && !bound.equals(LowerBound.LOWEST)) {
            throw new InputException("give the bound either by --bound or in --fix, not both");
        }
        ModelSettings settings = new ModelSettings(bound, values, starts, randomStarts, seed);
        List<ModelChoice> choices = new ArrayList<>();
        listed.forEach(kind -> choices.add(ModelChoice.beside(choices, kind, settings)));
        return choices;
    }

    /** Fits each model, with its warnings on standard error. */
    List<FittedModel> fit(YieldPanel panel, Output output) {
        List<FittedModel> models = new ArrayList<>();
        for (ModelChoice choice : choices(ModelCatalogue.defaults(), output)) {
            FittedModel model = output.during("Fitting " + choice.label(), progress -> choice.fit(panel, progress));
            output.warn(model.warnings());
            models.add(model);
        }
        return models;
    }

    private static Optional<Parameter> find(List<ModelKind> among, String name) {
        return parameters(among)
                .filter(parameter -> parameter.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private static Stream<Parameter> parameters(List<ModelKind> among) {
        return among.stream().flatMap(kind -> kind.model().parameters().stream());
    }
}
