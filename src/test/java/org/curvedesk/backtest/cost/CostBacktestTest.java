package org.curvedesk.backtest.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.ModelCatalogue;
import org.junit.jupiter.api.Test;

class CostBacktestTest {
    private static final List<Tenor> TENORS = List.of(Tenor.ofMonths(3), Tenor.ofYears(5));
    private static final Strategy FIVE = Strategy.of("Five", Map.of(Tenor.ofYears(5), 1.0));
    private static final YearMonth START = YearMonth.of(1950, 1);

    /** Flat curves at these rates, month by month. */
    private static YieldPanel flat(double... rates) {
        return YieldPanel.of(
                IntStream.range(0, rates.length)
                        .mapToObj(month -> START.plusMonths(month).atEndOfMonth())
                        .toList(),
                TENORS,
                Arrays.stream(rates).mapToObj(rate -> new double[] {rate, rate}).toArray(double[][]::new));
    }

    private static double[] walk(int months, long seed) {
        RandomStream random = new RandomStream(seed, 0);
        return DoubleStream.iterate(0.05, rate -> rate + 0.001 * random.normal())
                .limit(months)
                .toArray();
    }

    /** Of a 4 % bond of 100 that is dated to mature a year after the last curve, with interest paid from the budget. */
    private static CostBacktest run(YieldPanel panel, int monthsApart) {
        Position bond = new Position(
                "B",
                InstrumentType.FIXED,
                100,
                0.04,
                new Maturity.On(Tenor.ofYears(1).after(panel.lastDate())),
                1,
                null,
                0,
                DayCount.ACT_ACT,
                "line 1");
        Economy economy = new Economy(Yearly.ZERO, InterestRule.BUDGET, Yearly.ZERO, 0, Yearly.ZERO, Map.of());
        return CostBacktest.run(
                PastFits.of(
                        ModelCatalogue.find("random-walk").model(),
                        ModelSettings.DEFAULT,
                        panel,
                        new CostOrigins(Optional.empty(), monthsApart),
                        Progress.NONE),
                new CostBacktest.Debt(
                        new Portfolio("debt", List.of(bond), null, List.of()),
                        new CarSettings(2, 0.8, null, economy, Coupons.ANNUAL),
                        ScenarioSettings.DEFAULT.withPaths(256),
                        List.of(FIVE)),
                Progress.NONE);
    }

    @Test
    void theRealisedCostIsTheParRateThatCameAYearAfterEachOrigin() {
        double[] rates = walk(72, 1);
        CostBacktest backtest = run(flat(rates), 3);
        assertThat(backtest.records().get(0).outcomes()).hasSize(9).allSatisfy(outcome -> {
            assertThat(outcome.realised()).isCloseTo(4, within(1e-9));
            assertThat(outcome.breached()).isFalse();
        });
        assertThat(backtest.records().get(1).outcomes()).hasSize(5).allSatisfy(outcome -> {
            int origin = (int) START.until(YearMonth.from(outcome.origin()), ChronoUnit.MONTHS);
            assertThat(outcome.realised()).isCloseTo(100 * Math.expm1(rates[origin + 12]), within(1e-9));
        });
    }

    @Test
    void laterYieldsChangeWhatCameAndNotWhatWasForeseen() {
        double[] rates = walk(72, 2);
        CostOutcome before = run(flat(rates), 3).records().get(1).outcomes().get(0);
        Arrays.fill(rates, 36, 72, 0.12);
        CostBacktest shocked = run(flat(rates), 3);
        CostOutcome after = shocked.records().get(1).outcomes().get(0);
        assertThat(after.origin()).isEqualTo(START.plusMonths(35).atEndOfMonth());
        assertThat(after.car()).isEqualTo(before.car());
        assertThat(after.rank()).isEqualTo(1);
        assertThat(shocked.gravest(FIVE.name()).verdict()).isEqualTo(CostVerdict.FAR_EXCEEDED);
    }

    @Test
    void theTrueModelIsBreachedAsOftenAsItsLevelSays() {
        CostRecord record = run(flat(walk(1_560, 3)), 12).records().get(1);
        int count = record.outcomes().size();
        assertThat((double) record.breaches()).isCloseTo(0.2 * count, within(2.5 * Math.sqrt(0.16 * count)));
        assertThat(record.verdict()).isEqualTo(CostVerdict.NOT_REJECTED);
    }

    /** Year 1 with a CaR of 10; the first outcomes are 12 and the others 9. */
    private static CostRecord record(int count, int monthsApart, int breaches) {
        return new CostRecord(
                FIVE.name(),
                1,
                0.95,
                IntStream.range(0, count)
                        .mapToObj(i -> new CostOutcome(
                                START.plusMonths((long) monthsApart * i).atEndOfMonth(),
                                1,
                                8,
                                1.2,
                                10,
                                i < breaches ? 12 : 9,
                                0.9))
                        .toList());
    }

    @Test
    void theVerdictCountsOnlyIndependentYears() {
        CostRecord quarterly = record(40, 3, 8);
        assertThat(quarterly.independent()).isEqualTo(10);
        assertThat(quarterly.chance())
                .isCloseTo(1 - new BinomialDistribution(10, 0.05).cumulativeProbability(1), within(1e-12));
        assertThat(quarterly.worstExcess()).isEqualTo(2);
        assertThat(quarterly.quantileScore()).isCloseTo((8 * 0.95 * 2 + 32 * 0.05) / 40, within(1e-12));
        assertThat(Stream.of(quarterly, record(40, 12, 8), record(40, 12, 2), record(60, 12, 0))
                        .map(CostRecord::verdict))
                .containsExactly(
                        CostVerdict.TOO_FEW_YEARS, CostVerdict.TOO_LOW, CostVerdict.NOT_REJECTED, CostVerdict.TOO_HIGH);
    }

    @Test
    void oneRareOutcomeCountsByHowManyYearsCouldHaveBroughtIt() {
        assertThat(IntStream.of(6, 30).mapToObj(years -> {
                    List<CostOutcome> outcomes =
                            new ArrayList<>(record(years, 12, 0).outcomes());
                    outcomes.set(0, new CostOutcome(START.atEndOfMonth(), 1, 8, 1.2, 10, 15, 0.999));
                    return new CostRecord(FIVE.name(), 1, 0.95, outcomes).verdict();
                }))
                .containsExactly(CostVerdict.FAR_EXCEEDED, CostVerdict.NOT_REJECTED);
    }

    @Test
    void aShortHistoryIsRefused() {
        assertThatThrownBy(() -> run(flat(walk(40, 1)), 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("longer history");
    }
}
