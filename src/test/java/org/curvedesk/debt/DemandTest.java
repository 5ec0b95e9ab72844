package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.junit.jupiter.api.Test;

/** Current, capacities, the supply effect and reactions, in the ledger. */
class DemandTest {
    private static final IntFunction<DoubleUnaryOperator> FLAT = month -> years -> 0.03;

    /** 10 falls due in each of the next 120 months. */
    private static final Position[] LADDER = IntStream.rangeClosed(1, 120)
            .mapToObj(months -> Cases.bond(10, 3, months))
            .toArray(Position[]::new);

    private static CarSettings with(int years, Demand demand) {
        return Cases.settings(years, InterestRule.BUDGET).with(demand);
    }

    private static CostAtRisk run(CarSettings settings, Strategy strategy) {
        return Cases.certain(FLAT, settings, strategy, LADDER);
    }

    @Test
    void currentKeepsTheMaturityAndEachKindsShare() {
        List<Position> positions = new ArrayList<>(List.of(LADDER));
        positions.add(Cases.position(InstrumentType.BILL, 150, 3.0, 3, 1));
        IntStream.rangeClosed(1, 30)
                .forEach(year -> positions.add(Cases.position(InstrumentType.INDEX_LINKED, 15, 1.0, 12 * year, 1)));
        Portfolio portfolio = Cases.portfolio(positions.toArray(Position[]::new));
        Current current = Current.of(portfolio, Cases.TODAY, List.of());
        CostAtRisk run = Cases.certain(
                Cases.TODAY,
                FLAT,
                current.definedIn(Cases.settings(10, InterestRule.BORROWED)),
                current.strategy(),
                portfolio);

        List<Indicators> years = run.indicators();
        assertThat(years.stream()
                        .skip(1)
                        .mapToDouble(Indicators::timeToMaturity)
                        .average()
                        .orElseThrow())
                .isCloseTo(years.get(0).timeToMaturity(), withinPercentage(5));
        assertThat(years.stream()
                        .skip(1)
                        .mapToDouble(Indicators::maturingShare)
                        .average()
                        .orElseThrow())
                .isCloseTo(years.get(0).maturingShare(), within(0.025));
        assertThat(current.instruments()).extracting(NewInstrument::type).containsOnly(NewInstrument.Type.INDEX_LINKED);

        NewInstrument own =
                new NewInstrument("Mine", NewInstrument.Type.INDEX_LINKED, Tenor.ofYears(20), "", null, 0, 0, 99);
        assertThat(Current.of(portfolio, Cases.TODAY, List.of(own)).strategy().instruments())
                .containsOnlyKeys("Mine");
    }

    @Test
    void aCapacityHoldsInEveryYearAndTheRestGoesElsewhere() {
        Plan plan = run(
                        with(
                                3,
                                Demand.UNLIMITED
                                        .with("10y", new Capacity(0, 25))
                                        .with("30Y", new Capacity(12, 20))),
                        Cases.issue("5Y:50,10Y:50"))
                .plan;
        for (int year = 1; year <= 3; year++) {
            assertThat(plan.sales("10Y", year)).isCloseTo(25, within(1e-9));
            assertThat(plan.sales("30Y", year)).isCloseTo(12, within(1e-9));
            assertThat(plan.sales("5Y", year)).isCloseTo(120 - 25 - 12, within(1e-9));
        }
    }

    /** Without a capacity all lines share one row of amounts; with one, each has its own. */
    @Test
    void aCapacityThatNeverBindsChangesNoCost() {
        Demand priced = Demand.UNLIMITED.with(SupplyEffect.USUAL);
        Strategy mix = Cases.issue("3M:40,2Y:10,5Y:20,10Y:30");
        List<double[]> costs = Stream.of(priced, priced.with("5Y", new Capacity(0, 1e6)))
                .map(demand -> Cases.means(Cases.run(
                        Cases.simulated("sr2", 16, Centre.MODEL, with(6, demand), Cases.portfolio(LADDER)), mix)))
                .toList();
        assertThat(costs.get(1)).containsExactly(costs.get(0), within(1e-9));
    }

    @Test
    void aLeastThatIsNotNeededIsKeptAsCash() {
        CostAtRisk run = run(with(1, Demand.UNLIMITED.with("10Y", new Capacity(150, 200))), Cases.issue("5Y:100"));
        assertThat(run.plan.sales("10Y", 1)).isCloseTo(150, within(1e-9));
        assertThat(run.indicators().get(1).cash()).isCloseTo(30, within(1e-9));
    }

    private static double extraInYear2(SupplyEffect effect, Strategy strategy) {
        return Cases.means(run(with(2, Demand.UNLIMITED.with(effect)), strategy))[1]
                - Cases.means(run(with(2, Demand.UNLIMITED), strategy))[1];
    }

    @Test
    void theFlowEffectIsItsRiseAtTwiceTheTop() {
        SupplyEffect effect = new SupplyEffect(0, new TreeMap<>(Map.of("10Y", new SupplyEffect.Flow(15e-4, 15))), 0);
        // The first quarter's sales are 10, 20 and then 30. Year 2 pays for 12 issues in full, and for 11/12 … 0 of its
        // own.
        double second = 15e-4 * (Math.pow(20 / 15.0, 2) - 1) / 3;
        assertThat(extraInYear2(effect, Cases.issue("10Y:100")))
                .isCloseTo(10 * (second + 15e-4 * (10 + 5.5)), within(1e-12));
    }

    @Test
    void theStockEffectPricesWhatDiffersFromCurrent() {
        Strategy current =
                Current.of(Cases.portfolio(LADDER), Cases.TODAY, List.of()).strategy();
        assertThat(extraInYear2(SupplyEffect.USUAL, current)).isCloseTo(0, within(1e-12));

        DoubleUnaryOperator weight = years -> Math.expm1(-0.03 * years) / Math.expm1(-0.3);
        double expected = 0;
        for (int issue = 0; issue < 24; issue++) {
            double more = 0;
            for (int age = 0; age <= issue; age++) {
                more += 10 * weight.applyAsDouble(30) * (1 - age / 360.0);
                for (Map.Entry<Tenor, Double> share : current.shares().entrySet()) {
                    more -= 10
                            * share.getValue()
                            * weight.applyAsDouble(share.getKey().years())
                            * (1 - age / (double) share.getKey().months());
                }
            }
            // The debt of 1,200 stands in for GDP.
            expected += 10 * 2e-4 * more / 12 * weight.applyAsDouble(30) * Math.min(12, 23 - issue) / 12;
        }
        assertThat(extraInYear2(new SupplyEffect(0, new TreeMap<>(), 2e-4), Cases.issue("30Y:100")))
                .isCloseTo(expected, within(1e-10));
    }

    /** The ledger's yearly costs when rates leave a flat centre for a point more from this month on. */
    private static List<Double> afterRise(Strategy strategy, int from) {
        return run(with(3, Demand.UNLIMITED), strategy)
                .along(SinglePath.of(37, month -> years -> month >= from ? 0.04 : 0.03));
    }

    @Test
    void aRuleSeesNothingOfTheFuture() {
        Strategy fixed = Cases.issue("3M:20,5Y:40,10Y:40");
        Strategy rule = fixed.with(Reaction.USUAL);
        // A rise in month 13 is first seen at the start of year 3, and one in month 12 at the start of year 2.
        assertThat(afterRise(rule, 13).subList(0, 2))
                .isEqualTo(afterRise(fixed, 13).subList(0, 2));
        assertThat(afterRise(rule, 13).get(2)).isNotCloseTo(afterRise(fixed, 13).get(2), within(1e-6));
        assertThat(afterRise(rule, 12).get(0)).isEqualTo(afterRise(fixed, 12).get(0));
        assertThat(afterRise(rule, 12).get(1)).isNotCloseTo(afterRise(fixed, 12).get(1), within(1e-6));
    }

    @Test
    void aRuleMovesTheSharesByItsCoefficients() {
        Strategy rule = Cases.issue("3M:20,5Y:40,10Y:40")
                .with(Reaction.NONE.with(Reaction.State.LEVEL, new Reaction.Shift(10, -60, 50)));
        double gap = Math.expm1(0.04) - Math.expm1(0.03);
        double total = 0.2 + 10 * gap + 0.4 + 50 * gap; // the 5Y share is floored at 0
        Strategy moved = rule.with(Reaction.NONE)
                .withMix(Map.of("3M", (0.2 + 10 * gap) / total, "10Y", (0.4 + 50 * gap) / total));
        assertThat(afterRise(rule, 0).get(2)).isCloseTo(afterRise(moved, 0).get(2), within(1e-9));
    }
}
