package org.curvedesk.cli.option;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.ModelKind;
import picocli.CommandLine.Option;

/** Which models to fit, and how. */
public final class ModelOptions {
    @Option(
            names = "--model",
            split = ",",
            paramLabel = "MODEL",
            description = "See the command models. By default sr2,sr3; curve takes one.")
    private List<ModelKind> kinds = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "PERCENT|lowest|estimate",
            description = "The lower bound; lowest by default, and 0 without data. It can step: 0,2014-06:-0.4.")
    private LowerBound bound = LowerBound.LOWEST;

    @Option(
            names = "--pricer",
            paramLabel = "krippner|priebsch|monte-carlo",
            description = "How shadow-rate yields are computed.")
    private Pricer pricer = Pricer.KRIPPNER;

    @Option(
            names = "--fix",
            split = ",",
            paramLabel = "NAME=VALUE",
            description = "Parameters to hold, rates in percent.")
    private Map<String, Double> fixed = new LinkedHashMap<>();

    @Option(names = "--search", paramLabel = "quasi-newton|annealing", description = "How the likelihood is maximised.")
    private Search.Method method = Search.DEFAULT.method();

    @Option(names = "--starts", paramLabel = "N", description = "Searches to run; ${DEFAULT-VALUE} by default.")
    private int starts = Search.DEFAULT.starts();

    @Option(names = "--random-starts", description = "Draw the starts at random, not from the data.")
    private boolean randomStarts;

    @Option(names = "--noise-by-tenor", description = "Estimate a measurement error for each tenor.")
    private boolean noiseByTenor;

    @Option(names = "--iterated-filter", description = "Linearise each date again at its update.")
    private boolean iteratedFilter;

    @Option(names = "--bias-correction", description = "Lower each kappa by its small-sample bias.")
    private boolean biasCorrection;

    @Option(names = "--bootstrap", description = "In two-step models, resample past shocks instead of normal ones.")
    private boolean bootstrap;

    @Option(names = "--kalman-filter", description = "In forward-rate models, let every forward have an error.")
    private boolean kalmanFilter;

    @Option(names = "--softplus", description = "In nd and nd-sv, use ln(1 + exp) as the link.")
    private boolean softplus;

    @Option(names = "--unguarded", description = "Keep the plain estimate, even if its scenarios are implausible.")
    private boolean unguarded;

    @Option(names = "--without-root-walk", description = "Leave the root walk out of the pool.")
    private boolean withoutRootWalk;

    @Option(names = "--seed", paramLabel = "N", description = "For all random draws; ${DEFAULT-VALUE} by default.")
    private long seed = RandomStream.DEFAULT_SEED;

    public long seed() {
        return seed;
    }

    /** Puts the user's scenarios where own is listed, or else after the other models. */
    public void include(OwnScenarios given) {
        kinds = Stream.concat(
                        (kinds.isEmpty() ? ModelCatalogue.defaults() : kinds).stream(),
                        Stream.of(ModelCatalogue.UNREAD_OWN))
                .distinct()
                .map(kind -> kind.equals(ModelCatalogue.UNREAD_OWN) ? ModelCatalogue.own(given) : kind)
                .toList();
    }

    public List<ModelChoice> choices(List<ModelKind> byDefault, List<Tenor> tenors, Voice output) {
        List<ModelKind> listed =
                kinds.isEmpty() ? byDefault : kinds.stream().distinct().toList();
        Set<Refinement> refinements = refinements(listed, output);
        Function<List<ModelKind>, Stream<Parameter>> parameters =
                among -> among.stream().flatMap(kind -> kind.model().parameters(refinements, tenors).stream());
        Map<String, Double> values = new HashMap<>();
        fixed.forEach((name, value) -> {
            Parameter parameter = parameters
                    .apply(ModelCatalogue.all())
                    .filter(each -> each.name().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException("--fix: there is no parameter '" + name + "'; the parameters are "
                                    + Words.list(parameters
                                            .apply(listed)
                                            .map(Parameter::name)
                                            .distinct()
                                            .toList())));
            if (parameters.apply(listed).noneMatch(parameter::equals)) {
                output.warn(List.of(
                        "--fix " + name + " has no effect: none of the listed models can hold that parameter."));
            }
            values.put(parameter.name(), value / FitTables.scale(parameter));
        });
        if (values.containsKey("bound") && !bound.equals(LowerBound.LOWEST)) {
            throw new InputException("give the bound either by --bound or in --fix, not both");
        }
        ModelSettings settings =
                new ModelSettings(bound, pricer, values, new Search(method, starts, randomStarts, seed), refinements);
        List<ModelChoice> choices = new ArrayList<>();
        listed.forEach(kind -> choices.add(ModelChoice.beside(choices, kind, settings)));
        return choices;
    }

    private Set<Refinement> refinements(List<ModelKind> listed, Voice output) {
        Map<Refinement, Boolean> asked = new EnumMap<>(Map.of(
                Refinement.NOISE_BY_TENOR,
                noiseByTenor,
                Refinement.ITERATED_FILTER,
                iteratedFilter,
                Refinement.BIAS_CORRECTION,
                biasCorrection,
                Refinement.BOOTSTRAP,
                bootstrap,
                Refinement.KALMAN_FILTER,
                kalmanFilter,
                Refinement.SOFTPLUS,
                softplus));
        asked.put(Refinement.WITHOUT_ROOT_WALK, withoutRootWalk);
        asked.put(Refinement.UNGUARDED, unguarded);
        asked.values().removeIf(wanted -> !wanted);
        for (ModelKind kind : listed) {
            output.note(asked.keySet().stream()
                    .filter(each -> !kind.model().refinements().contains(each))
                    .map(each -> "--" + Words.of(each) + " does not apply to " + kind.id() + ".")
                    .toList());
        }
        return asked.keySet();
    }

    /** Fits each model, with its warnings on standard error. */
    public List<FittedModel> fit(YieldPanel panel, Voice output) {
        List<FittedModel> models = new ArrayList<>();
        for (ModelChoice choice : choices(ModelCatalogue.defaults(), panel.tenors(), output)) {
            FittedModel model = output.during("Fitting " + choice.label(), progress -> choice.fit(panel, progress));
            output.warn(model.warnings());
            models.add(model);
        }
        return models;
    }
}
