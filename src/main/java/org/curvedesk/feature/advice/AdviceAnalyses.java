package org.curvedesk.feature.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Loosenings;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Menu;
import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.debt.frontier.RuleGain;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Stress;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.CurrentStrategy;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Recommendation;
import org.curvedesk.study.Settings;
import org.curvedesk.study.ShortEnd;
import org.curvedesk.study.Study;

/** From Current and the limits to a menu, in steps. The slow ones are kept in the study's file. */
public final class AdviceAnalyses {
    private static final String SEARCHING = "Searching the frontier";
    private static final String CHECKING = "Checking the menu";

    /** Savings are differences on common paths, for which these are enough under the other centres. */
    private static final int PATHS_ELSEWHERE = 8 * CurvePaths.BLOCK;

    private static final Centre NO_PREMIUM = new Centre.Forwards(0);

    /** The study's strategy of that name, or else the one that keeps the portfolio's structure. */
    public static final Analysis<Strategy> CURRENT = Analysis.quick(in -> own(in).orElseGet(() -> Current.of(
                    in.portfolio(), in.panel().lastDate(), in.get(Settings.COST, CarSettings::instruments))
            .strategy()));

    static final PerModel<Mandate> MANDATE = PerModel.ofSimulated(SEARCHING, (in, model) -> {
        in.warn(ShortEnd.of(
                model.fit().panel(), "The frontier", settings(in).shares().keySet()));
        if (model.choice().isOwn()) {
            in.warn(model.named(
                    List.of("There are no fresh paths to check the frontier on, so its savings may be overstated.")));
        }
        return Mandate.of(CostAnalyses.debt(in, model), settings(in), own(in));
    });

    static final PerModel<Frontier> GLANCE = PerModel.ofSimulated(
            SEARCHING, (in, model) -> Frontier.glance(mandate(in, model), seed(in), in.progress()));

    public static final PerModel<Frontier> SEARCH = PerModel.storedOfSimulated(
            "frontier",
            Frontier.class,
            SEARCHING,
            (in, model) -> in.warned(Frontier.search(mandate(in, model), seed(in), in.progress()), Frontier::warnings));

    /** The search is kept while the user's other strategies change. */
    static final PerModel<CheckedFrontier> FRONTIER = PerModel.ofSimulated(SEARCHING, (in, model) -> {
        Frontier frontier = in.get(SEARCH.of(model), in.progress().between(0, 0.95));
        Mandate mandate = mandate(in, model);
        return new CheckedFrontier(
                model,
                mandate,
                frontier,
                frontier.compare(
                        mandate,
                        in.get(Settings.STRATEGIES),
                        others(in, model),
                        in.progress().between(0.95, 1)));
    });

    private static final PerModel<Menu> CHOICE = PerModel.ofSimulated(SEARCHING, (in, model) -> {
        Frontier frontier = in.get(SEARCH.of(model), in.progress().between(0, 0.95));
        return in.warned(
                Menu.of(
                        mandate(in, model),
                        frontier,
                        others(in, model),
                        in.progress().between(0.95, 1)),
                Menu::warnings);
    });

    private static final PerModel<Robustness> ROBUSTNESS =
            PerModel.storedOfSimulated("robustness", Robustness.class, CHECKING, AdviceAnalyses::robustness);

    static final PerModel<Advice> ADVICE = PerModel.ofSimulated(SEARCHING, (in, model) -> {
        Menu menu = in.get(CHOICE.of(model), in.progress().between(0, 0.85));
        return new Advice(
                model,
                mandate(in, model),
                menu,
                in.get(ROBUSTNESS.of(model), in.progress().between(0.85, 1)));
    });

    static final PerModel<Loosenings> LOOSENINGS = PerModel.storedOfSimulated(
            "loosenings",
            Loosenings.class,
            "Loosening the limits",
            (in, model) -> Loosenings.of(mandate(in, model), in.get(CHOICE.of(model)), in.progress()));

    static final PerModel<RuleGain> RULE =
            PerModel.storedOfSimulated("rule", RuleGain.class, "Searching for a rule", (in, model) -> {
                Frontier frontier = in.get(SEARCH.of(model), in.progress().between(0, 0.6));
                return RuleGain.search(
                        mandate(in, model), frontier, in.progress().between(0.6, 1));
            });

    /** Under the model in focus, from the safest to the cheapest. */
    public static final Analysis<List<Recommendation>> MENU = Analysis.of(SEARCHING, in -> {
        Advice advice = in.get(ADVICE.of(focus(in)));
        return advice.recommendations(Money.of(advice.mandate().model()));
    });

    private AdviceAnalyses() {}

    public static FrontierSettings settings(Inputs in) {
        return in.get(Settings.FRONTIER)
                .orElseGet(() -> FrontierSettings.usual(in.panel().longestTenor(), in.get(CURRENT)));
    }

    /** Whether anything that was asked of these inputs rests on the search. */
    public static boolean used(Inputs in) {
        return in.read(Study::simulated).stream()
                .anyMatch(model -> in.ifUsed(MANDATE.of(model)).isPresent());
    }

    static FittedModel focus(Inputs in) {
        in.portfolio(); // asked for before the fits, so that the first missing step is named
        return in.simulated().get(in.focusAmong(in.simulated()));
    }

    private static Optional<Strategy> own(Inputs in) {
        return in.get(Settings.STRATEGIES, CurrentStrategy::among);
    }

    private static Mandate mandate(Inputs in, FittedModel model) {
        return in.get(MANDATE.of(model), in.progress().silent());
    }

    private static long seed(Inputs in) {
        return in.get(Settings.SIMULATION, ScenarioSettings::seed);
    }

    /** The models under which a saving must hold too. */
    private static List<Mandate> others(Inputs in, FittedModel model) {
        return settings(in).robust()
                ? besides(in, model).map(other -> mandate(in, other)).toList()
                : List.of();
    }

    private static Stream<FittedModel> besides(Inputs in, FittedModel model) {
        return in.simulated().stream().filter(other -> !other.id().equals(model.id()));
    }

    private static Robustness robustness(Inputs in, FittedModel model) {
        Menu menu = in.get(CHOICE.of(model));
        Centre chosen = in.get(Settings.SIMULATION, ScenarioSettings::centre);
        List<FittedModel> models =
                Stream.concat(Stream.of(model), besides(in, model)).toList();
        List<Robustness.Case> cases = new ArrayList<>();
        List<Double> premiums = List.of();
        List<Double> supplies = List.of();
        for (int i = 0; i < models.size(); i++) {
            FittedModel each = models.get(i);
            Progress step = in.progress().step(i, models.size());
            for (Centre centre : each.choice().isOwn()
                    ? List.of(chosen)
                    : Stream.of(chosen, Centre.MODEL, NO_PREMIUM).distinct().toList()) {
                boolean own = centre.equals(chosen);
                Mandate mandate = own ? mandate(in, each) : moved(in, each, centre, menu, step.silent());
                Robustness.Case found = Robustness.Case.of(
                        own ? Robustness.Kind.MODEL : Robustness.Kind.CENTRE,
                        each.label(),
                        each.choice().isOwn() ? "as given" : centre.toString(),
                        mandate,
                        menu,
                        step);
                cases.add(found);
                if (i == 0 && (each.choice().isOwn() || centre.equals(NO_PREMIUM))) {
                    premiums = each.choice().isOwn() ? List.of() : cases.get(0).beyond(found);
                    CarSettings cost = mandate.model().settings();
                    if (!cost.demand().supply().equals(SupplyEffect.NONE)) {
                        Mandate bare = mandate.on(
                                mandate.model().with(cost.with(cost.demand().with(SupplyEffect.NONE))));
                        cases.add(Robustness.Case.of(
                                Robustness.Kind.SUPPLY,
                                each.label(),
                                found.centre() + ", no supply effect",
                                bare,
                                menu,
                                step));
                        supplies = found.beyond(cases.get(cases.size() - 1));
                    }
                }
            }
        }
        Mandate mandate = mandate(in, model);
        YieldPanel history = in.read(study -> study.data().imported().zeroRates());
        try {
            cases.add(Robustness.Case.worst(
                    mandate,
                    menu,
                    ModelCosts.paths(new Stress.Worst(), mandate.model().market(), history)
                            .values(),
                    in.progress()));
        } catch (InputException e) {
            in.warn(List.of("The menu is checked under models and centres only: " + e.getMessage() + "."));
        }
        return new Robustness(List.copyOf(cases), premiums, supplies);
    }

    private static Mandate moved(Inputs in, FittedModel model, Centre centre, Menu menu, Progress progress) {
        Mandate mandate = mandate(in, model);
        CarSettings cost = mandate.model().settings();
        ScenarioSettings simulation = in.get(Settings.SIMULATION);
        Set<Tenor> tenors = Market.tenorsFor(
                in.portfolio(), menu.all().stream().map(Menu.Item::strategy).toList());
        tenors.addAll(cost.tenors());
        Market market = Market.of(
                model.fitFor(cost.years()),
                mandate.model().market().timeline(),
                tenors,
                cost.coupons(),
                simulation.withCentre(centre).withPaths(Math.min(PATHS_ELSEWHERE, simulation.paths())),
                progress);
        return mandate.on(new DebtModel(in.portfolio(), cost, market));
    }
}
