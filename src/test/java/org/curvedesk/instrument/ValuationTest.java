package org.curvedesk.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuationTest {
    private static final LocalDate TRADE = LocalDate.of(2012, 1, 2);
    private static final PricingTerms TERMS =
            new PricingTerms(PricingTerms.Side.HOLDER, 3, 0.02, MortgageModel.DEFAULT);
    private static final DoubleUnaryOperator CURVE = years -> Math.exp(-years * (0.035 - 0.04 * Math.exp(-years / 3)));

    private static Position position(
            InstrumentType type,
            double notional,
            Double coupon,
            String maturity,
            int frequency,
            Double price,
            DayCount days) {
        return new Position(
                "A",
                type,
                notional,
                coupon,
                new Maturity.On(LocalDate.parse(maturity)),
                frequency,
                price,
                0,
                days,
                "row 2");
    }

    private static ValuedPosition valued(
            InstrumentType type, Double coupon, String maturity, int frequency, Double price) {
        return new ValuedPosition(
                position(type, 1, coupon, maturity, frequency, price, DayCount.ACT_ACT), TRADE, TERMS, CURVE);
    }

    /** The 4 % of 2017 is not dated in the paper; its accrued interest shows a coupon on 15 June. */
    @ParameterizedTest
    @CsvSource({
        "2500000, 0.05, 2013-11-15, 109.084, 0.697, 2744518.03",
        "1500000, 0.04, 2017-06-15, 108, 2.230, 1653442.62",
        "4000000, 0.045, 2039-11-15, 149.52, 0.627, 6005881.97"
    })
    void madsensTableTwoIsReproduced(
            double notional, double coupon, String maturity, double price, double accrued, double value) {
        ValuedPosition bond = new ValuedPosition(
                position(InstrumentType.FIXED, notional, coupon, maturity, 1, price, DayCount.ACT_ACT),
                TRADE,
                TERMS,
                CURVE);

        assertThat(bond.accrued()).isCloseTo(accrued, within(0.0005));
        assertThat(notional * bond.pricing(LocalDate.of(2012, 1, 5)).value(CURVE))
                .isCloseTo(value, within(0.005));
    }

    /** From 31 August 2011 to 5 January 2012 are 127 of the period's 182 days, or 125 in months of 30. */
    @ParameterizedTest
    @CsvSource({"ACT_ACT, 127, 364", "ACT_360, 127, 360", "ACT_365, 127, 365", "THIRTY_360, 125, 360"})
    void accruedInterestFollowsTheDayCount(DayCount rule, double days, double year) {
        assertThat(new ValuedPosition(
                                position(InstrumentType.FIXED, 1, 0.06, "2015-02-28", 2, null, rule),
                                TRADE,
                                TERMS,
                                CURVE)
                        .accrued())
                .isCloseTo(6 * days / year, within(1e-12));
    }

    /** QuantLib 1.29: a FixedRateBond's yield under its own day count, compounded at its frequency. */
    @ParameterizedTest
    @CsvSource({
        "ACT_360, 0.06, 2015-02-28, 2, 104.5, 0.044693423711, 2.840442910, 9.99375789",
        "ACT_360, 0.03, 2031-08-15, 1, 88, 0.038744254638, 14.169592658, 256.59302892",
        "ACT_360, 0.045, 2012-05-31, 4, 100.4, 0.035057671624, 0.401943420, 0.26188327",
        "THIRTY_360, 0.06, 2015-02-28, 2, 104.5, 0.044495913138, 2.802604850, 9.73996554",
        "THIRTY_360, 0.08, 2012-03-15, 2, 100.2, 0.068624742628, 0.187993927, 0.12622042",
        "THIRTY_360, 0.02, 2041-10-31, 1, 71, 0.036021578545, 20.327414132, 534.73169229",
        "ACT_365, 0.05, 2020-06-07, 2, 112, 0.033531789891, 6.933716009, 57.14812379",
        "ACT_ACT, 0.045, 2039-11-15, 1, 149.52, 0.021259672950, 18.120021705, 434.19640665"
    })
    void yieldsAreQuantLibs(
            DayCount days,
            double coupon,
            String maturity,
            int frequency,
            double price,
            double rate,
            double duration,
            double convexity) {
        ValuedPosition.Yield found = new ValuedPosition(
                        position(InstrumentType.FIXED, 1, coupon, maturity, frequency, price, days),
                        TRADE,
                        TERMS,
                        CURVE)
                .yieldToMaturity();
        assertThat(found.rate()).isCloseTo(rate, within(1e-11));
        assertThat(found.duration()).isCloseTo(duration, within(1e-8));
        assertThat(found.convexity()).isCloseTo(convexity, within(1e-7));
    }

    @Test
    void atParEveryLoanYieldsItsCouponAndABulletHasItsClosedFormDuration() {
        for (InstrumentType type : List.of(InstrumentType.FIXED, InstrumentType.SERIAL, InstrumentType.ANNUITY)) {
            assertThat(valued(type, 0.04, "2022-01-05", 2, 100.0)
                            .yieldToMaturity()
                            .rate())
                    .isCloseTo(0.04, within(1e-12));
        }
        ValuedPosition.Yield bullet =
                valued(InstrumentType.FIXED, 0.04, "2022-01-05", 2, 100.0).yieldToMaturity();

        assertThat(bullet.duration()).isCloseTo((1 - Math.pow(1.02, -20)) / 0.04, within(1e-10));
        assertThat(bullet.convexity())
                .isCloseTo(2 * bullet.duration() / 0.04 - 20 / 0.04 * Math.pow(1.02, -21), within(1e-8));
    }

    @Test
    void anAnnuityPaysEqualAmountsAndASerialLoanEqualInstalments() {
        CashFlows annuity = (CashFlows)
                valued(InstrumentType.ANNUITY, 0.05, "2016-01-05", 1, null).pricing(TRADE);
        CashFlows serial = (CashFlows)
                valued(InstrumentType.SERIAL, 0.05, "2016-01-05", 1, null).pricing(TRADE);
        double level = 0.05 / (1 - Math.pow(1.05, -4));

        assertThat(IntStream.range(0, annuity.size())
                        .mapToDouble(annuity::amount)
                        .toArray())
                .containsExactly(new double[] {level, level, level, level}, within(1e-14));
        assertThat(IntStream.range(0, serial.size()).mapToDouble(serial::amount).toArray())
                .containsExactly(new double[] {0.3, 0.2875, 0.275, 0.2625}, within(1e-14));
    }

    @Test
    void aFloaterIsAtParOnItsResetAndASwapIsABondLessAFloater() {
        assertThat(valued(InstrumentType.FLOATING, null, "2020-01-05", 4, null).dirty())
                .isCloseTo(100, within(1e-12));
        double gap = valued(InstrumentType.FIXED, 0.03, "2020-03-20", 2, null).value()
                - valued(InstrumentType.FLOATING, null, "2020-03-20", 2, null).value();

        assertThat(valued(InstrumentType.RECEIVER_SWAP, 0.03, "2020-03-20", 2, null)
                        .value())
                .isCloseTo(gap, within(1e-14));
        assertThat(valued(InstrumentType.PAYER_SWAP, 0.03, "2020-03-20", 2, null)
                        .value())
                .isCloseTo(-gap, within(1e-14));
    }

    @Test
    void theTreeRepricesTheCurveWithSoundProbabilities() {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0), IntStream.range(0, 120).mapToDouble(i -> 0.01 + i * 0.25 + i % 2 * 0.003))
                .toArray();
        RateTree tree = new RateTree(times, MortgageModel.DEFAULT);
        double[][] factors = tree.fit(CURVE);
        for (int end : new int[] {1, 2, 17, 120}) {
            double[] bond = DoubleStream.generate(() -> 1).limit(tree.width()).toArray();
            for (int step = end - 1; step >= 0; step--) {
                double[] later = bond.clone();
                for (int node = tree.first(step); node <= tree.last(step); node++) {
                    bond[node] = factors[step][node] * tree.expected(step, node, later);
                }
            }
            assertThat(bond[tree.first(0)]).isCloseTo(CURVE.applyAsDouble(times[end]), within(1e-12));
        }
        for (double[] unit : MatrixUtils.createRealIdentityMatrix(tree.width()).getData()) {
            assertThat(IntStream.range(0, tree.width())
                            .mapToDouble(node -> tree.expected(100, node, unit))
                            .min()
                            .orElseThrow())
                    .isNotNegative();
        }
    }

    /** ln(r + shift) is an Ornstein-Uhlenbeck process, whose variance is σ²(1 − e^(−2at))/2a. */
    @Test
    void theTreesRatesHaveTheModelsVariance() {
        RateTree tree = new RateTree(
                IntStream.rangeClosed(0, 41).mapToDouble(i -> i / 4.0).toArray(), MortgageModel.DEFAULT);
        double[] last = tree.fit(CURVE)[40];
        DoubleUnaryOperator logRate = factor -> Math.log(0.04 - 4 * Math.log(factor));
        double[] squares = Arrays.stream(last)
                .map(factor -> Math.pow(logRate.applyAsDouble(factor) - logRate.applyAsDouble(last[tree.first(0)]), 2))
                .toArray();
        for (int step = 39; step >= 0; step--) {
            double[] later = squares.clone();
            for (int node = tree.first(step); node <= tree.last(step); node++) {
                squares[node] = tree.expected(step, node, later);
            }
        }

        assertThat(squares[tree.first(0)]).isCloseTo(0.15 * 0.15 * (1 - Math.exp(-1)) / 0.1, within(1e-9));
    }

    @Test
    void withoutPrepaymentACallableBondIsItsAnnuity() {
        Position callable =
                position(InstrumentType.CALLABLE_MORTGAGE, 1, 0.04, "2041-10-01", 4, null, DayCount.ACT_ACT);
        ValuedPosition never =
                new ValuedPosition(callable, TRADE, TERMS.with(MortgageModel.DEFAULT.withoutPrepayment()), CURVE);
        ValuedPosition annuity = valued(InstrumentType.ANNUITY, 0.04, "2041-10-01", 4, null);

        for (LocalDate on : List.of(never.settlement(), LocalDate.of(2012, 4, 1), LocalDate.of(2012, 5, 9))) {
            assertThat(never.pricing(on).value(CURVE))
                    .isCloseTo(annuity.pricing(on).value(CURVE), within(1e-11));
        }
        assertThat(new ValuedPosition(callable, TRADE, TERMS, CURVE).clean()).isLessThan(annuity.clean() - 1);
    }

    @Test
    void aLoanFarAboveTheMarketIsPrepaidAtOnce() {
        assertThat(valued(InstrumentType.CALLABLE_MORTGAGE, 0.2, "2041-10-01", 4, null)
                        .value())
                .isCloseTo(1.05 * CURVE.applyAsDouble(87 / 365.25), within(1e-9));
    }

    @Test
    void theOptionAdjustedSpreadRoundTripsOrIsRefused() {
        for (double price : new double[] {80, 98.8, 106}) {
            ValuedPosition bond = valued(InstrumentType.CALLABLE_MORTGAGE, 0.04, "2041-10-01", 4, price);
            Position bySpread = new Position(
                    "B",
                    InstrumentType.CALLABLE_MORTGAGE,
                    1,
                    0.04,
                    bond.position().maturity(),
                    4,
                    null,
                    bond.spread(),
                    DayCount.ACT_ACT,
                    "");
            assertThat(new ValuedPosition(bySpread, TRADE, TERMS, CURVE).clean())
                    .isCloseTo(price, within(1e-8));
        }
        assertThatThrownBy(() -> valued(InstrumentType.CALLABLE_MORTGAGE, 0.04, "2041-10-01", 4, 300.0))
                .hasMessageContainingAll("price of 300", "give one from");
        assertThatThrownBy(() ->
                        new RateTree(new double[] {0, 1}, MortgageModel.DEFAULT).fit(years -> Math.exp(0.05 * years)))
                .hasMessageContaining("raise its shift");
    }
}
