package org.curvedesk.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Gaussian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortgageTest {
    private static final LocalDate TRADE = LocalDate.of(2012, 1, 16);
    private static final DoubleUnaryOperator CURVE = years -> Math.exp(-years * (0.045 - 0.02 * Math.exp(-years / 3)));

    private static MortgageModel model(double volatility, double burnout, int notice) {
        return new MortgageModel(volatility, 0.05, 0.04, 0.12, 0.05, 0.015, 0.01, burnout, notice, Map.of());
    }

    private static Position bond(double coupon, int frequency) {
        return new Position(
                "A",
                InstrumentType.CALLABLE_MORTGAGE,
                1,
                coupon,
                new Maturity.On(LocalDate.of(2036, 10, 1)),
                frequency,
                null,
                0.004,
                DayCount.ACT_ACT,
                "");
    }

    private static ValuedPosition valued(Position bond, MortgageModel model) {
        return new ValuedPosition(bond, TRADE, new PricingTerms(PricingTerms.Side.HOLDER, 0, 0.02, model), CURVE);
    }

    /** QuantLib 1.29's Black, shifted Black and Bachelier engines, on exact quarters. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.032141594732, 0.001745930113, 0.001986914924, 0.001729599114",
        "5, 0.041918073776, 0.029397016315, 0.029980058742, 0.023155866585",
        "10, 0.044536279150, 0.074828107524, 0.075207987394, 0.055219427607"
    })
    void capPricesAreQuantLibs(int years, double strike, double black, double shifted, double normal) {
        Cap cap = new Cap(Tenor.ofYears(years));
        assertThat(cap.strike(CURVE)).isCloseTo(strike, within(1e-11));
        assertThat(cap.price(CURVE, Cap.Quoting.BLACK, 0.25)).isCloseTo(black, within(1e-11));
        assertThat(cap.price(CURVE, new Cap.Quoting(false, 0.03), 0.15)).isCloseTo(shifted, within(1e-11));
        assertThat(cap.price(CURVE, new Cap.Quoting(true, 0), 0.008)).isCloseTo(normal, within(1e-11));
    }

    /** Without mean reversion the tree's shifted rate is lognormal, as Black's is; compounding and drift differ a little. */
    @ParameterizedTest
    @CsvSource({"0, 0.2", "0.04, 0.1"})
    void withoutReversionTheTreePricesCapsAsBlackDoes(double shift, double volatility) {
        List<Cap> caps = Stream.of(6, 12, 24, 60, 120)
                .map(months -> new Cap(Tenor.ofMonths(months)))
                .toList();
        double[] tree =
                Cap.onTree(caps, new MortgageModel(volatility, 0.001, shift, 0.12, 0.05, 0, 0, 0, 0, Map.of()), CURVE);
        for (int i = 0; i < tree.length; i++) {
            assertThat(tree[i])
                    .as("%s", caps.get(i))
                    .isCloseTo(
                            caps.get(i).price(CURVE, new Cap.Quoting(false, shift), volatility), withinPercentage(2));
        }
    }

    /** The values of the release before burnout and notice, today and after a payment date. */
    @Test
    void theDefaultsKeepTheirPrices() {
        ValuedPosition bond = valued(bond(0.06, 4), MortgageModel.DEFAULT);
        assertThat(bond.dirty()).isCloseTo(100.1692817089, within(1e-9));
        assertThat(100 * bond.pricing(LocalDate.of(2012, 8, 9)).value(CURVE)).isCloseTo(103.5771068739, within(1e-9));
    }

    /** With certain rates the pool can be run forwards, borrowers leaving as they go, with no tree at all. */
    @ParameterizedTest
    @CsvSource({"0, 0, 4", "0.04, 0, 4", "0, 2, 4", "0.04, 5, 4", "0.04, 2, 12", "0.04, 6, 1"})
    void withCertainRatesThePriceIsThatOfThePoolsCashFlows(double burnout, int notice, int frequency) {
        Position bond = bond(0.07, frequency);
        List<Payment> payments = bond.instrument(TRADE).legs(TRADE).get(0).payments();
        ToDoubleBiFunction<Payment, Double> factor = (payment, extra) -> {
            double years = Contract.years(TRADE, payment.date());
            return CURVE.applyAsDouble(years) * Math.exp(-extra * years);
        };
        double[] left = {1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0};
        double value = 0;
        for (int i = 0; i < payments.size(); i++) {
            Payment payment = payments.get(i);
            double owed = payments.stream()
                    .skip(i + 1)
                    .mapToDouble(each -> each.amount(0.07) * factor.applyAsDouble(each, 0.01))
                    .sum();
            double gain = owed == 0 ? 0 : 1 - 1.015 * payment.after() * factor.applyAsDouble(payment, 0.01) / owed;
            for (int cohort = 0; cohort < 5; cohort++) {
                double share = Gaussian.cdf((gain - 0.12 - (cohort - 2) * burnout) / 0.05);
                value += left[cohort]
                        * (payment.amount(0.07) + share * payment.after())
                        * factor.applyAsDouble(payment, 0.004);
                left[cohort] *= 1 - share;
            }
        }
        assertThat(valued(bond, model(0.001, burnout, notice)).dirty()).isCloseTo(100 * value, within(0.002));
    }

    @Test
    void withNoticeAndNoPrepaymentTheTreeStillRepricesTheAnnuity() {
        ValuedPosition plain = valued(bond(0.05, 4), MortgageModel.DEFAULT.withoutPrepayment());
        ValuedPosition waiting = valued(bond(0.05, 4), model(0.3, 0, 2).withoutPrepayment());
        for (String day : List.of("2012-01-16", "2012-02-01", "2012-05-09", "2036-09-01")) {
            assertThat(waiting.pricing(LocalDate.parse(day)).value(CURVE))
                    .isCloseTo(plain.pricing(LocalDate.parse(day)).value(CURVE), within(1e-11));
        }
    }

    @Test
    void aBurntOutPoolAndALongNoticeAreWorthMoreToTheHolder() {
        MortgageModel fresh = model(0.15, 0.04, 0);
        double price = valued(bond(0.07, 4), fresh).dirty();
        assertThat(valued(bond(0.07, 4), fresh.withCohorts(Map.of("A", List.of(0.0, 0.0, 0.0, 0.5, 0.5))))
                        .dirty())
                .isGreaterThan(price + 1);
        assertThat(valued(bond(0.07, 4), model(0.15, 0.04, 5)).dirty()).isGreaterThan(price);
    }

    /** Settled on 16 January and 16 April, with 1 April between: 15 days of the 91 have accrued at both ends. */
    @Test
    void aRealLossCountsPaymentsAndPrepaymentsAtPar() {
        Position bond = bond(0.06, 4).quoted(103.0);
        double repaid = 0.015 / (Math.pow(1.015, 99) - 1);
        double accrued = 0.015 * 15 / 91;
        double later = 0.015 + repaid + (1 - repaid) * (0.2 + 0.8 * (1.04 + accrued));
        assertThat(valued(bond, MortgageModel.DEFAULT).lossAt(LocalDate.of(2012, 4, 16), 104, date -> 0.2))
                .isCloseTo(1.03 + accrued - later, within(1e-12));
    }
}
