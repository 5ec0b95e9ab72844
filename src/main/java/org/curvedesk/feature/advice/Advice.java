package org.curvedesk.feature.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Menu;
import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.feature.Money;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Recommendation;

/** One model's menu, with its checks. Strategies are counted with Current as 0. */
record Advice(FittedModel model, Mandate mandate, Menu menu, Robustness robustness) {
    /** Instruments that a sentence names on either side. */
    private static final int NAMED = 3;

    /** A smaller change, as a share of Current's yearly need, goes unsaid. */
    private static final double SLIGHT = 0.005;

    Menu.Item item(int strategy) {
        return menu.all().get(strategy);
    }

    /** Of the items, without Current. */
    IntStream numbers() {
        return IntStream.rangeClosed(1, menu.items().size());
    }

    IntStream years() {
        return IntStream.rangeClosed(1, mandate.years());
    }

    List<Recommendation> recommendations(Money money) {
        return numbers().mapToObj(strategy -> recommendation(strategy, money)).toList();
    }

    Recommendation recommendation(int strategy, Money money) {
        Menu.Item item = item(strategy);
        return new Recommendation(
                item.name(),
                changes(item, money),
                effects(strategy, money) + maturity(item),
                robustness.standing(strategy),
                item.strategy());
    }

    double peakIssuance(Plan plan) {
        return years().mapToDouble(year -> plan.instruments().stream()
                        .mapToDouble(name -> plan.sales(name, year))
                        .sum())
                .max()
                .orElseThrow();
    }

    double timeToMaturity(Plan plan) {
        return plan.indicators(mandate.years()).timeToMaturity();
    }

    private String changes(Menu.Item item, Money money) {
        Plan now = menu.current().plan();
        Map<String, Double> more = new LinkedHashMap<>();
        Stream.concat(item.plan().instruments().stream(), now.instruments().stream())
                .forEach(name -> more.put(
                        name,
                        years().mapToDouble(year -> item.plan().sales(name, year) - now.sales(name, year))
                                .average()
                                .orElseThrow()));
        double slight =
                SLIGHT * Math.abs(years().mapToDouble(now::need).average().orElseThrow());
        String sales = Stream.of(side(more, 1, slight, money), side(more, -1, slight, money))
                .filter(side -> !side.isEmpty())
                .collect(Collectors.joining(", but "));

        return (sales.isEmpty() ? "Sells much the same as Current" : "Each year it sells " + sales)
                + (item.strategy().swaps() instanceof SwapProgramme.Amount swaps && swaps.active()
                        ? "; it " + (swaps.yearly() > 0 ? "receives" : "pays") + " fixed on "
                                + money.stock(Math.abs(swaps.yearly())) + " of swaps a year"
                        : "")
                + ".";
    }

    private String maturity(Menu.Item item) {
        double before = timeToMaturity(menu.current().plan());
        double after = timeToMaturity(item.plan());
        return Math.abs(after - before) >= 0.1
                ? Words.format(" The average maturity ends at %.1f years, not %.1f.", after, before)
                : "";
    }

    /** "more 2Y (+£12 bn) and 5Y (+£3 bn)". */
    private static String side(Map<String, Double> more, int sign, double slight, Money money) {
        List<String> named = more.entrySet().stream()
                .filter(change -> sign * change.getValue() > slight)
                .sorted(Comparator.comparingDouble(change -> -sign * change.getValue()))
                .map(change -> change.getKey() + " (" + (sign > 0 ? "+" : "−")
                        + money.stock(Math.abs(change.getValue())) + ")")
                .toList();
        return named.isEmpty()
                ? ""
                : (sign > 0 ? "more " : "less ")
                        + String.join(", ", named.subList(0, Math.min(NAMED, named.size())))
                        + (named.size() > NAMED ? " and others" : "");
    }

    private String effects(int strategy, Money money) {
        Gauge cost = Gauge.ofCost(mandate, money);
        Mandate.Trial trial = item(strategy).fresh();
        double saving = trial.saving().value();
        double premium = robustness.premium(strategy);
        double before = menu.current().fresh().score().risk().value();
        double riskier = trial.score().risk().value() - before;
        String when = mandate.settings().year() > 0
                ? " in " + Gauge.period(mandate)
                : cost.measure() == PathMeasure.DEBT_GDP ? " on average" : " a year";
        String what = cost.measure().overGdp() ? " in " + cost.measure().title().toLowerCase(Locale.ROOT) : "";
        String part = Double.isNaN(premium)
                ? ""
                : premium >= saving
                        ? ", all of it the assumed term premium"
                        : premium <= 0
                                ? ", none of it the assumed term premium"
                                : ", of which " + cost.words(premium) + " is the assumed term premium";
        double supply = robustness.supply(strategy);
        part += supply > 0 && !(premium >= saving)
                ? ", and " + (supply >= saving ? "all" : cost.words(supply)) + " the assumed supply effect"
                : "";
        part += robustness.standing(strategy) == Robustness.Standing.ROBUST
                ? "; " + cost.words(robustness.leastSaving(strategy)) + " holds in every case"
                : "";
        String title = mandate.settings().riskTitle();
        return (trial.saves()
                        ? "It saves " + cost.words(saving) + what + when + part
                        : trial.costsMore()
                                ? "It costs " + cost.words(-saving) + " more" + what + when
                                : "It costs the same as Current")
                + "; its " + title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1) + " is "
                + Gauge.ofRisk(mandate, money).words(Math.abs(riskier))
                + (riskier > 0 ? " higher" : " lower")
                + (before > 1e-9 * Math.abs(trial.score().cost().value())
                        ? Words.format(" (%.1f %%).", 100 * Math.abs(riskier) / before)
                        : ".");
    }
}
