package org.curvedesk.study.change;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** The change in cost between two studies, for each model and strategy that both have. */
public record StudyChanges(LocalDate from, LocalDate to, List<CostChange> all, List<String> warnings) {
    /** Both studies are fitted. */
    public static StudyChanges between(Study earlier, Study later, Progress progress) {
        LocalDate from = earlier.data().panel().lastDate();
        LocalDate to = later.data().panel().lastDate();
        if (to.isBefore(from)) {
            throw new InputException("the earlier study's curves run to " + from + ", beyond the later one's " + to
                    + "; give the studies the other way round");
        }
        requireSameUnit(
                portfolio(earlier, "earlier").unit(), portfolio(later, "later").unit());
        List<String> warnings = new ArrayList<>();
        Portfolio list = portfolio(later, "later");
        if (list.equals(portfolio(earlier, "earlier"))
                && !list.maturedWarning(to).equals(list.maturedWarning(from))) {
            warnings.add(
                    "The debt list is still the earlier one. What has matured since is left out and not refinanced, which shows as a fall in the step “portfolio”. Open the new list.");
        }
        Map<Strategy, Strategy> strategies = paired(earlier, later, warnings);
        List<CostChange> all = new ArrayList<>();
        List<FittedModel> fits = later.fits();
        for (FittedModel model : fits) {
            earlier.fits().stream()
                    .filter(each -> each.id().equals(model.id()))
                    .findFirst()
                    .ifPresentOrElse(
                            old -> all.addAll(new Waterfall(earlier, old, later, model, strategies, warnings)
                                    .run(progress.step(fits.indexOf(model), fits.size()))),
                            () -> warnings.add(
                                    model.label() + " is not compared: the earlier study has no fit of it."));
        }
        if (all.isEmpty()) {
            throw new InputException("the studies have no fitted model in common; tick the same one in both");
        }
        return new StudyChanges(
                from, to, List.copyOf(all), warnings.stream().distinct().toList());
    }

    private static Portfolio portfolio(Study study, String which) {
        return study.settings()
                .get(Settings.PORTFOLIO)
                .orElseThrow(() -> new InputException("the " + which
                        + " study has no portfolio, so it has no cost to compare; open one in it and save it"));
    }

    private static void requireSameUnit(MoneyUnit old, MoneyUnit now) {
        boolean currency = old.currency().isEmpty()
                || now.currency().isEmpty()
                || old.currency().equals(now.currency());
        boolean scale = old.scale() == MoneyUnit.Scale.UNKNOWN
                || now.scale() == MoneyUnit.Scale.UNKNOWN
                || old.scale() == now.scale();
        if (!currency || !scale) {
            throw new InputException("the earlier portfolio is in " + old.label() + " and the later one in "
                    + now.label() + "; give both in one unit");
        }
    }

    /** Each later strategy with its earlier namesake; if none has one, with the earlier study's first. */
    private static Map<Strategy, Strategy> paired(Study earlier, Study later, List<String> warnings) {
        List<Strategy> old = earlier.settings().get(Settings.STRATEGIES);
        List<Strategy> now = later.settings().get(Settings.STRATEGIES);
        Map<Strategy, Strategy> pairs = new LinkedHashMap<>();
        now.forEach(strategy -> old.stream()
                .filter(each -> each.name().equals(strategy.name()))
                .findFirst()
                .ifPresent(namesake -> pairs.put(strategy, namesake)));
        if (pairs.isEmpty()) {
            now.forEach(strategy -> pairs.put(strategy, old.get(0)));
            warnings.add("No strategy has kept its name, so each is compared with "
                    + old.get(0).name() + ", and the difference counts as a new assumption.");
        }
        now.stream()
                .filter(strategy -> !pairs.containsKey(strategy))
                .forEach(strategy -> warnings.add(
                        strategy.name() + " is not compared: the earlier study has no strategy of that name."));
        return pairs;
    }
}
