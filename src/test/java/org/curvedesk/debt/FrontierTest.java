package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.bond;
import static org.curvedesk.debt.Cases.issue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.Centre;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

class FrontierTest {
    private static final DebtModel MODEL = Cases.simulated(
            "sr2",
            600,
            Centre.MODEL,
            Cases.settings(6, InterestRule.BUDGET),
            Cases.portfolio(bond(50, 2, 6), bond(50, 2, 18)));

    private static FrontierSettings settings(int count, Band duration, double refinancing, Map<String, Band> shares) {
        SortedMap<Tenor, Band> limits = new TreeMap<>();
        shares.forEach((tenor, band) -> limits.put(Tenor.parse(tenor), band));
        return new FrontierSettings(count, RiskMeasure.RELATIVE, 0, limits, duration, refinancing);
    }

    private static final FrontierSettings FREE = settings(
            150,
            Band.ANY,
            1,
            Map.of("3M", FrontierSettings.WHOLE, "2Y", FrontierSettings.WHOLE, "10Y", FrontierSettings.WHOLE));

    @Test
    void efficientPointsAreThoseThatNoOtherBeatsAndEachIsWhatItsStrategyCostsAlone() {
        List<Frontier.Point> points = search(MODEL, FREE).points();
        assertThat(points)
                .extracting(point -> point.strategy().shares())
                .hasSize(150)
                .doesNotHaveDuplicates();
        for (Frontier.Point point : points) {
            boolean beaten = points.stream()
                    .anyMatch(other ->
                            other.score().cost().value() < point.score().cost().value()
                                    && other.score().risk().value()
                                            < point.score().risk().value());
            assertThat(point.efficient()).isEqualTo(!beaten).isEqualTo(point.fresh() != null);
        }
        Frontier.Point some = points.stream()
                .filter(Frontier.Point::efficient)
                .skip(3)
                .findFirst()
                .orElseThrow();
        CostAtRisk alone = Cases.run(MODEL, some.strategy());
        assertThat(some.score().cost().value()).isCloseTo(StatUtils.mean(Cases.means(alone)), within(1e-12));
        assertThat(some.score().risk().value())
                .isCloseTo(
                        alone.years().stream()
                                .mapToDouble(
                                        year -> year.risk(RiskMeasure.RELATIVE).value())
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThat(some.fresh().cost().value())
                .isNotEqualTo(some.score().cost().value())
                .isCloseTo(
                        some.score().cost().value(),
                        within(5 * some.score().cost().error()));
    }

    @Test
    void everyPointKeepsTheLimits() {
        FrontierSettings limited = settings(
                60,
                new Band(3, 4),
                0.3,
                Map.of("3M", new Band(0.1, 0.5), "2Y", FrontierSettings.WHOLE, "10Y", new Band(0, 0.4)));
        assertThat(search(MODEL, limited).points()).hasSize(60).allSatisfy(point -> {
            Indicators atHorizon =
                    Cases.run(MODEL, point.strategy()).indicators().get(6);
            assertThat(point.strategy().share(Tenor.ofMonths(3))).isBetween(0.1 - 1e-12, 0.5 + 1e-12);
            assertThat(point.strategy().share(Tenor.ofYears(10))).isLessThanOrEqualTo(0.4 + 1e-12);
            assertThat(atHorizon.duration()).isBetween(3.0, 4.0);
            assertThat(atHorizon.maturingShare()).isLessThanOrEqualTo(0.3);
        });
    }

    @Test
    void limitsThatLeaveFewOrNoStrategiesAreSaid() {
        Map<String, Band> narrow = Map.of("3M", new Band(0.2, 0.3), "10Y", FrontierSettings.WHOLE);
        Frontier few = search(MODEL, settings(50, Band.ANY, 1, narrow));
        assertThat(few.points()).hasSize(11);
        assertThat(few.warnings()).anyMatch(warning -> warning.startsWith("Only 11"));
        assertThatThrownBy(() -> search(MODEL, settings(50, new Band(20, 30), 1, narrow)))
                .hasMessageContaining("no strategy");
        assertThatThrownBy(() -> settings(50, Band.ANY, 1, Map.of("3M", new Band(0, 0.5))))
                .hasMessageContaining("add up to 50 %");
    }

    @Test
    void aRealSavingHoldsOnFreshScenarios() {
        Economy dearTwoYears = new Economy(
                Yearly.ZERO, InterestRule.BUDGET, Yearly.ZERO, 0, Yearly.ZERO, Map.of(Tenor.ofYears(2), 0.02));
        DebtModel model = Cases.simulated(
                "sr2",
                600,
                Centre.MODEL,
                new CarSettings(6, 0.95, null, dearTwoYears, Coupons.ANNUAL),
                Cases.portfolio(bond(100, 2, 6)));
        List<Frontier.Comparison> found = search(model, FREE)
                .compare(
                        Mandate.of(model, FREE, Optional.empty()),
                        List.of(issue("2Y:100"), issue("10Y:100"), issue("5Y:100")),
                        List.of(),
                        Progress.NONE);
        assertThat(found.get(0).verdict()).isEqualTo(Frontier.Verdict.HOLDS);
        assertThat(found.get(0).saving().value()).isGreaterThan(1);
        assertThat(found.get(1).verdict()).isEqualTo(Frontier.Verdict.NONE_FOUND);
        assertThat(found).extracting(Frontier.Comparison::withinLimits).containsExactly(true, true, false);
    }

    @Test
    void aSavingWithinItsErrorOrAtMoreRiskIsNotSold() {
        Measure risk = new Measure(5, 0.1);
        assertThat(Frontier.verdict(new Measure(0.19, 0.1), risk, risk)).isEqualTo(Frontier.Verdict.NOISE);
        assertThat(Frontier.verdict(new Measure(0.5, 0.1), risk, new Measure(5.2, 0.1)))
                .isEqualTo(Frontier.Verdict.RISKIER);
    }

    private static Frontier search(DebtModel model, FrontierSettings settings) {
        return Frontier.search(Mandate.of(model, settings, Optional.empty()), 1, Progress.NONE);
    }
}
