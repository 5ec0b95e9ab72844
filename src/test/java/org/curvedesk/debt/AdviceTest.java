package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Goal;
import org.curvedesk.debt.frontier.Guardrails;
import org.curvedesk.debt.frontier.Loosenings;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Menu;
import org.curvedesk.debt.frontier.Reach;
import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.debt.frontier.RuleGain;
import org.curvedesk.debt.frontier.Score;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.Centre;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final Portfolio DEBT = Cases.portfolio(Stream.concat(
                    Stream.of(Cases.position(InstrumentType.BILL, 30, 2.0, 3, 1)),
                    IntStream.rangeClosed(1, 20).mapToObj(half -> Cases.bond(20, 2, 6 * half)))
            .toArray(Position[]::new));
    private static final CarSettings YEARS = Cases.settings(4, InterestRule.BORROWED);
    private static final DebtModel MODEL = Cases.simulated("sr2", 128, Centre.MODEL, YEARS, DEBT);

    private static Mandate mandate(
            DebtModel model, int count, String tenors, Band duration, Reach reach, Guardrails rails) {
        SortedMap<Tenor, Band> shares = new TreeMap<>();
        Stream.of(tenors.split(",")).forEach(tenor -> shares.put(Tenor.parse(tenor), FrontierSettings.WHOLE));
        return Mandate.of(
                model,
                new FrontierSettings(
                        count,
                        RiskMeasure.RELATIVE,
                        0,
                        shares,
                        duration,
                        1,
                        Goal.USUAL,
                        reach,
                        Optional.ofNullable(rails),
                        false),
                Optional.empty());
    }

    private static Mandate usual(DebtModel model, int count, Reach reach) {
        return mandate(model, count, "3M,2Y,5Y,10Y", Band.ANY, reach, Guardrails.USUAL);
    }

    @Test
    void onAFlatCurveNothingSavesAnything() {
        DebtModel flat = Cases.certain(
                        month -> years -> 0.03,
                        YEARS,
                        Cases.issue("3M:25,2Y:25,5Y:25,10Y:25"),
                        DEBT.positions().toArray(Position[]::new))
                .model();
        Mandate mandate = mandate(flat, 40, "3M,2Y,5Y,10Y", Band.ANY, Reach.BOTH, null);
        Menu menu = Menu.of(mandate, Frontier.search(mandate, 1, Progress.NONE), List.of(), Progress.NONE);
        assertThat(menu.items()).isNotEmpty().noneMatch(item -> item.fresh().saves());
    }

    @Test
    void aSmallCaseGivesTheFrontierThatEnumerationGives() {
        Mandate mandate = Mandate.of(
                MODEL,
                mandate(MODEL, 101, "3M,10Y", Band.ANY, Reach.GROSS, new Guardrails(0.6, 0.06, 0.5, 3))
                        .settings(),
                Optional.of(Cases.issue("3M:50,10Y:50")));
        Plan current = MODEL.plan(mandate.current());
        double peakBills = IntStream.rangeClosed(1, 4)
                .mapToDouble(year -> current.sales("3M", year))
                .max()
                .orElseThrow();
        Map<Long, double[]> within = new HashMap<>();
        for (CostAtRisk run : MODEL.run(
                IntStream.rangeClosed(0, 100)
                        .mapToObj(bills -> Cases.issue("3M:" + bills + ",10Y:" + (100 - bills)))
                        .toList(),
                Progress.NONE)) {
            if (mandate.allows(run.plan)) {
                for (int year = 1; year <= 4; year++) {
                    assertThat(run.plan.indicators(year).grossIssuance())
                            .isLessThan(1.6 * current.indicators(year).grossIssuance() + 1e-6);
                    assertThat(run.plan.indicators(year).maturingShare())
                            .isLessThan(current.indicators(year).maturingShare() + 0.06 + 1e-9);
                    assertThat(run.plan.sales("3M", year)).isLessThan(1.1 * 3 * peakBills);
                }
                within.put(Math.round(100 * run.strategy().share(Tenor.ofMonths(3))), new double[] {
                    StatUtils.mean(Cases.means(run)),
                    run.years().stream()
                            .mapToDouble(year -> year.risk(RiskMeasure.RELATIVE).value())
                            .sum()
                });
            }
        }
        List<Long> efficient = within.entrySet().stream()
                .filter(each -> within.values().stream()
                        .noneMatch(other -> other[0] < each.getValue()[0] && other[1] < each.getValue()[1]))
                .map(Map.Entry::getKey)
                .toList();
        assertThat(within).hasSizeBetween(10, 90);
        assertThat(Frontier.search(mandate, 1, Progress.NONE).efficient())
                .extracting(point -> Math.round(100 * point.strategy().share(Tenor.ofMonths(3))))
                .containsExactlyInAnyOrderElementsOf(efficient);
    }

    @Test
    void limitsInConflictAreNamedAndNoOthers() {
        Mandate mandate =
                mandate(MODEL, 20, "3M,2Y,5Y,10Y", new Band(0, 1.9), Reach.GROSS, new Guardrails(0.25, 1, 0, 100));
        assertThatThrownBy(() -> Frontier.search(mandate, 1, Progress.NONE))
                .hasMessageContainingAll("the gross financing need", "the most duration")
                .hasMessageNotContainingAny("capacity", "share due");
    }

    @Test
    void theSearchReachesTheStockAndSwaps() {
        Mandate mandate = usual(MODEL, 60, new Reach(Reach.BOTH.bases(), 20));
        assertThat(Frontier.search(mandate, 1, Progress.NONE).points())
                .extracting(Frontier.Point::strategy)
                .anyMatch(strategy -> strategy.basis() == Strategy.Basis.STOCK)
                .anyMatch(strategy -> strategy.swaps().active())
                .allMatch(strategy -> mandate.allows(MODEL.plan(strategy)));
    }

    @Test
    void looseningSavesWhatASearchUnderTheLooserLimitFinds() {
        Function<Double, Mandate> due =
                rise -> mandate(MODEL, 101, "3M,10Y", Band.ANY, Reach.GROSS, new Guardrails(99, rise, 0, 99));
        Function<Mandate, Menu> menu =
                mandate -> Menu.of(mandate, Frontier.search(mandate, 1, Progress.NONE), List.of(), Progress.NONE);
        ToDoubleFunction<Menu> cheapest = each ->
                each.items().get(each.items().size() - 1).fresh().score().cost().value();
        Menu now = menu.apply(due.apply(0.03));
        // Whole percents are coarse, so the slope is taken over four points around it.
        double slope = (cheapest.applyAsDouble(menu.apply(due.apply(0.015)))
                        - cheapest.applyAsDouble(menu.apply(due.apply(0.055))))
                / 4;
        assertThat(Loosenings.of(due.apply(0.03), now, Progress.NONE).all())
                .filteredOn(each -> each.strategy().equals("Cheapest"))
                .singleElement()
                .satisfies(each -> assertThat(each.saving()).isCloseTo(slope, withinPercentage(25)));
    }

    @Test
    void aSavingIsRobustOnlyIfItHoldsInEveryCase() {
        BiFunction<Robustness.Kind, Double, Robustness.Case> saves = (kind, saving) -> new Robustness.Case(
                kind,
                "",
                "",
                Stream.of(0.0, saving)
                        .map(each -> new Mandate.Trial(
                                new Score(new Measure(30 - each, 0), new Measure(5, 0)), new Measure(each, 0.1)))
                        .toList());
        Robustness.Case own = saves.apply(Robustness.Kind.MODEL, 1.0);
        assertThat(Stream.of(
                                saves.apply(Robustness.Kind.HISTORY, 0.5),
                                saves.apply(Robustness.Kind.HISTORY, -2.0),
                                saves.apply(Robustness.Kind.CENTRE, 0.15),
                                saves.apply(Robustness.Kind.MODEL, 0.0))
                        .map(other -> new Robustness(List.of(own, other), List.of(), List.of())))
                .extracting(each -> each.standing(1), each -> each.worstRegret(1))
                .containsExactly(
                        tuple(Robustness.Standing.ROBUST, 0.0),
                        tuple(Robustness.Standing.NOT_IN_HISTORY, 2.0),
                        tuple(Robustness.Standing.NOT_EVERY_CENTRE, 0.0),
                        tuple(Robustness.Standing.NOT_EVERY_MODEL, 0.0));
    }

    @Test
    void aRulesGainIsThatOnFreshPaths() {
        Mandate mandate = usual(MODEL, 40, Reach.GROSS);
        RuleGain found = RuleGain.search(mandate, Frontier.search(mandate, 1, Progress.NONE), Progress.NONE);
        ToDoubleFunction<Strategy> fresh = strategy -> Stream.of(
                        Totals.costs(List.of(MODEL.plan(strategy)), MODEL.freshScenarios(), Progress.NONE)[0])
                .mapToDouble(StatUtils::mean)
                .average()
                .orElseThrow();
        assertThat(found.rule().reaction().shifts()).isNotEmpty();
        assertThat(found.rule().reaction().within()).containsKeys("3M", "10Y");
        assertThat(found.ruleTrial().saving().value())
                .isCloseTo(fresh.applyAsDouble(found.fixed()) - fresh.applyAsDouble(found.rule()), within(1e-10));
    }

    @Test
    void aRobustMenuOffersNoSavingThatAnotherModelDenies() {
        Mandate mandate = usual(MODEL, 30, Reach.GROSS);
        Frontier frontier = Frontier.search(mandate, 1, Progress.NONE);
        Mandate risingRates = mandate.on(Cases.simulated("sr2", 128, new Centre.View(0.1, 0.04, 0.1), YEARS, DEBT));
        Menu robust = Menu.of(mandate, frontier, List.of(risingRates), Progress.NONE);
        Robustness.Case other = Robustness.Case.of(Robustness.Kind.MODEL, "", "", risingRates, robust, Progress.NONE);
        assertThat(robust.warnings()).anyMatch(warning -> warning.contains("leaves out"));
        assertThat(IntStream.range(1, robust.all().size()).boxed())
                .isNotEmpty()
                .allMatch(i -> other.trials().get(i).saves()
                        || robust.all().get(i).score().cost().value()
                                >= robust.current().score().cost().value());
    }
}
