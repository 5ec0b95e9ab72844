package org.curvedesk.marketrisk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Changes;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValueAtRiskTest {
    private static final YieldPanel PANEL = Markets.daily(600);
    private static final Position BOND = Markets.position(InstrumentType.FIXED, 100, 0.05, Tenor.ofYears(10));
    private static final RiskSettings.Dynamics WINDOW = new RiskSettings.Dynamics(
            Changes.DEFAULT,
            PrincipalComponents.Matrix.CORRELATION,
            VarianceRule.DEFAULT.with(VarianceRule.Form.ROLLING));

    private static RiskSettings settings(int paths, Integer... states) {
        return new RiskSettings(
                WINDOW,
                true,
                new Grid(List.of(states), Grid.Spacing.BINOMIAL),
                10,
                0.99,
                paths,
                1,
                PricingTerms.DEFAULT);
    }

    private static ValueAtRisk risk(RiskSettings settings, Position... positions) {
        return new ValueAtRisk(
                settings.dynamics().estimate(PANEL, Progress.NONE), Markets.of(positions), settings, Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(Grid.Spacing.class)
    void aGridsFactorsAreStandardAndUncorrelated(Grid.Spacing spacing) {
        FactorStates states = new Grid(List.of(9, 4, 2), spacing).scenarios();

        assertThat(StatUtils.sum(states.weights)).isCloseTo(1, within(1e-14));
        for (int i = 0; i < 9; i++) {
            assertThat(MathArrays.linearCombination(
                            states.weights, MathArrays.ebeMultiply(states.values[i / 3], states.values[i % 3])))
                    .isCloseTo(i % 4 == 0 ? 1 : 0, within(1e-13));
        }
        assertThat(MathArrays.scale(256, new Grid(List.of(9), Grid.Spacing.BINOMIAL).scenarios().weights))
                .containsExactly(1, 8, 28, 56, 70, 56, 28, 8, 1);
    }

    @Test
    void theTailTakesOnlyWhatItNeedsOfTheAtomAtTheVar() {
        double[] amounts = {4, -1, 10, 4};
        Losses losses = new Losses(amounts, new double[] {0.01, 0.966, 0.004, 0.02});

        assertThat(losses.valueAtRisk(0.99)).isEqualTo(4);
        assertThat(losses.tailLoss(0.99)).isCloseTo(0.4 * 10 + 0.6 * 4, within(1e-12));
        assertThat(MathArrays.linearCombination(losses.tailWeights(0.99), amounts))
                .isCloseTo(6.4, within(1e-12));
    }

    /** At the horizon the bond has 3,653 days left, all but exactly a key rate's ten years, so its value is lognormal. */
    @Test
    void aZeroCouponBondHasItsLognormalClosedForm() {
        Position zero = Markets.position(
                InstrumentType.BILL,
                100,
                0,
                Tenor.ofDays((int) ChronoUnit.DAYS.between(
                                PANEL.lastDate(), PricingTerms.weekdaysAfter(PANEL.lastDate(), 12))
                        + 3653));
        ValueAtRisk risk = risk(settings(200_000, 3, 3, 3, 3, 3, 3, 3, 3), zero);
        double[] rates = PANEL.column(5);
        double sd = 10
                * Math.sqrt(10
                        * IntStream.range(540, 600)
                                .mapToDouble(t -> Math.pow(rates[t] - rates[t - 1], 2))
                                .average()
                                .orElseThrow());
        double median = 100 * risk.book().curve().discount(3653 / 365.25);

        assertThat(risk.monteCarlo().valueAtRisk(0.99))
                .isCloseTo(
                        risk.book().value() - median * Math.exp(-2.326348 * sd), within(3 * risk.valueAtRiskError()));
        assertThat(risk.monteCarlo().tailLoss(0.99))
                .isCloseTo(
                        risk.book().value() - median * Math.exp(sd * sd / 2) * Gaussian.cdf(-2.326348 - sd) / 0.01,
                        within(3 * risk.tailLossError()));
        assertThat(risk.scenarios().sd()).isCloseTo(median * sd, withinPercentage(0.1));
    }

    @Test
    void contributionsAddUpAndFineGridsApproachMonteCarlo() {
        ValueAtRisk risk = risk(
                settings(200_000, 31, 21, 15, 9),
                BOND,
                Markets.position(InstrumentType.ANNUITY, 70, 0.04, Tenor.ofYears(25)),
                Markets.position(InstrumentType.PAYER_SWAP, 50, 0.05, Tenor.ofYears(3)));
        double tail = risk.monteCarlo().tailLoss(0.99);

        assertThat(risk.contributions().byPosition().stream()
                        .mapToDouble(part -> part)
                        .sum())
                .isCloseTo(tail, within(1e-9));
        assertThat(risk.contributions().byPosition().get(2)).isNegative();
        assertThat(risk.contributions().byFactor().stream()
                                .mapToDouble(part -> part)
                                .sum()
                        + risk.monteCarlo().mean())
                .isCloseTo(tail, withinPercentage(3));
        assertThat(risk.scenarios().tailLoss(0.99)).isCloseTo(tail, withinPercentage(2));
        assertThat(risk.warnings()).noneMatch(warning -> warning.contains("miss"));
    }

    @Test
    void aHedgedPortfolioIsWarnedOfWhatTheFactorsMiss() {
        Position hedge = Markets.position(InstrumentType.PAYER_SWAP, 130, 0.05, Tenor.ofYears(7));
        ValueAtRisk few = risk(settings(1000, 7, 5), BOND, hedge);
        ValueAtRisk all = risk(settings(1000, 3, 3, 3, 3, 3, 3, 3, 3), BOND, hedge);

        assertThat(few.warnings()).anyMatch(warning -> warning.contains("2 kept factors miss"));
        assertThat(few.contributions().missed())
                .isCloseTo(1 - Math.pow(few.scenarios().sd() / all.scenarios().sd(), 2), within(0.005));
    }

    @Test
    void anIssuerLosesWhatAHolderGains() {
        RiskSettings holder = settings(1000, 7, 5);
        Losses owed = risk(holder.with(new PricingTerms(PricingTerms.Side.ISSUER, 2, 0, MortgageModel.DEFAULT)), BOND)
                .scenarios();

        assertThat(owed.highest()).isCloseTo(-risk(holder, BOND).scenarios().lowest(), within(1e-10));
    }

    @Test
    void logChangesKeepTheExpectedRate() {
        Changes shifted = new Changes(Changes.Kind.SHIFTED_LOG, 0.02);
        FactorStates states = new Grid(List.of(21), Grid.Spacing.GAUSS_HERMITE).scenarios();

        assertThat(MathArrays.linearCombination(
                        states.weights,
                        Arrays.stream(states.values[0])
                                .map(z -> shifted.moved(-0.005, 0.3 * z, 0.09))
                                .toArray()))
                .isCloseTo(-0.005, within(1e-14));
    }

    @Test
    void durationsHaveTheirClosedFormsAndACallableBondNegativeConvexity() {
        ValueAtRisk risk = risk(
                settings(100, 3, 3),
                Markets.position(InstrumentType.BILL, 1, 0, Tenor.ofYears(6)),
                Markets.position(InstrumentType.CALLABLE_MORTGAGE, 1, 0.075, Tenor.ofYears(30)));
        Sensitivities zero = risk.sensitivities().get(0);
        double years = ChronoUnit.DAYS.between(
                        zero.valued().settlement(), PANEL.lastDate().plusYears(6))
                / 365.25;
        double loading = risk.book().smooth.through(risk.horizon.loadings[1]).rate(years);
        List<PriceYield.Point> points = PriceYield.of(risk.book()).get(0).points();

        assertThat(zero.keyRates().stream().mapToDouble(each -> each).toArray())
                .containsExactly(
                        new double[] {0, 0, 0, years * (7 - years) / 2, years * (years - 5) / 2, 0, 0, 0},
                        within(1e-7));
        assertThat(zero.factors().get(1).duration()).isCloseTo(years * loading, within(1e-7));
        assertThat(zero.factors().get(1).convexity()).isCloseTo(Math.pow(years * loading, 2), within(1e-4));
        assertThat(risk.sensitivities().get(1).parallel().convexity()).isNegative();
        assertThat(points).hasSize(49).allMatch(point -> point.callable() < point.annuity() + 0.01);
    }

    @Test
    void aTrueModelIsBreachedAsOftenAsItSays() {
        RiskSettings settings = new RiskSettings(WINDOW, true, Grid.DEFAULT, 10, 0.95, 0, 1, PricingTerms.DEFAULT);
        RiskBacktest backtest = RiskBacktest.run(
                Markets.daily(1600),
                Markets.of(BOND),
                settings,
                new RiskBacktest.Plan(Optional.of(LocalDate.of(2010, 6, 1)), 100, 0),
                Progress.NONE);

        assertThat(backtest.judge(backtest.oneStep()).kupiec()).isGreaterThan(0.01);
        assertThat(backtest.judge(backtest.independent()).kupiec()).isGreaterThan(0.01);
        assertThat(backtest.independent())
                .hasSize(149)
                .allMatch(outcome -> outcome.target().equals(outcome.origin().plusWeeks(2)));
    }

    @Test
    void aBacktestsForecastIsTheVarOfThatDayAndSeesNothingLater() {
        RiskSettings settings = settings(100, 7, 5, 3).with(RiskSettings.Dynamics.DEFAULT);
        LocalDate origin = PANEL.dates().get(570);
        Function<YieldPanel, List<RiskBacktest.Outcome>> run = panel -> RiskBacktest.run(
                        panel,
                        Markets.of(BOND),
                        settings,
                        new RiskBacktest.Plan(Optional.of(origin), 10, 0),
                        Progress.NONE)
                .horizon();
        List<RiskBacktest.Outcome> plain = run.apply(PANEL);
        List<RiskBacktest.Outcome> shocked = run.apply(YieldPanel.of(
                PANEL.dates(),
                PANEL.tenors(),
                IntStream.range(0, 600)
                        .mapToObj(date -> MathArrays.scale(date > 574 ? 1.3 : 1, PANEL.row(date)))
                        .toArray(double[][]::new)));
        ValueAtRisk then = new ValueAtRisk(
                settings.dynamics().estimate(PANEL.between(LocalDate.MIN, origin), Progress.NONE),
                Markets.of(BOND),
                settings,
                Progress.NONE);

        assertThat(plain.get(0).valueAtRisk()).isCloseTo(then.scenarios().valueAtRisk(0.99), within(1e-12));
        assertThat(shocked.get(4).valueAtRisk()).isEqualTo(plain.get(4).valueAtRisk());
        assertThat(shocked.get(4).isBreach()).isTrue();
        assertThat(shocked.get(5).valueAtRisk()).isGreaterThan(plain.get(5).valueAtRisk());
    }
}
