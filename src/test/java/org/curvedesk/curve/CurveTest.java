package org.curvedesk.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    private static final double NONE = Double.NaN;

    private static List<Tenor> tenors(String list) {
        return Stream.of(list.split(",")).map(Tenor::parse).toList();
    }

    private static YieldPanel panel(String tenors, double... row) {
        return YieldPanel.of(List.of(LocalDate.of(2020, 1, 31)), tenors(tenors), new double[][] {row});
    }

    private static YieldPanel dated(String... dates) {
        return YieldPanel.of(
                Stream.of(dates).map(LocalDate::parse).toList(),
                tenors("1Y"),
                IntStream.range(0, dates.length).mapToObj(i -> new double[] {i}).toArray(double[][]::new));
    }

    @Test
    void tenorsAreWrittenInTheirLargestWholeUnit() {
        assertThat(tenors("12m,18M,14D,120M").toString()).isEqualTo("[1Y, 18M, 2W, 10Y]");
        assertThat(Tenor.parse("1M").after(LocalDate.of(2021, 2, 28))).isEqualTo("2021-03-31");
    }

    @ParameterizedTest
    @CsvSource({"CONTINUOUS, 1.2214027581601699", "ANNUAL, 1.21", "SEMIANNUAL, 1.21550625", "SIMPLE, 1.2"})
    void tenPercentGrowsAsItsCompoundingSays(Compounding compounding, double afterTwoYears) {
        assertThat(Math.exp(2
                        * Bootstrap.zeroRates(panel("2Y", 0.1), QuoteType.ZERO, compounding)
                                .get(0, 0)))
                .isCloseTo(afterTwoYears, within(1e-13));
    }

    @Test
    void aFlatParCurveIsAFlatZeroCurve() {
        YieldPanel zeros = Bootstrap.zeroRates(
                panel("3M,9M,2Y,27M,30Y", 0.05, 0.05, 0.05, 0.05, 0.05), QuoteType.PAR, Compounding.SEMIANNUAL);
        assertThat(zeros.values().boxed())
                .allSatisfy(zero -> assertThat(zero).isCloseTo(2 * Math.log(1.025), within(1e-13)));
    }

    @Test
    void aBootstrappedCurvePricesEveryQuotedBondAtPar() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            double level = random.nextDouble(-0.01, 0.1);
            double[] quotes = IntStream.range(0, 5)
                    .mapToDouble(k -> level + random.nextDouble(0.004))
                    .toArray();
            quotes[random.nextInt(5)] = NONE;
            YieldPanel par = panel("1Y,2Y,5Y,10Y,30Y", quotes);
            int perYear = 1 + trial % 2;
            YieldCurve curve = Bootstrap.zeroRates(
                            par, QuoteType.PAR, perYear == 1 ? Compounding.ANNUAL : Compounding.SEMIANNUAL)
                    .curve(0);
            for (int k = 0; k < par.tenors().size(); k++) {
                double years = par.tenors().get(k).years();
                double annuity = IntStream.rangeClosed(1, (int) years * perYear)
                        .mapToDouble(i -> curve.discount(i / (double) perYear) / perYear)
                        .sum();
                assertThat(par.get(0, k) * annuity + curve.discount(years)).isCloseTo(1, within(1e-12));
            }
        }
    }

    @Test
    void anImpossibleParYieldIsNamed() {
        assertThatThrownBy(() -> Bootstrap.zeroRates(panel("10Y,30Y", 0.01, 0.3), QuoteType.PAR, Compounding.ANNUAL))
                .hasMessageContaining("2020-01-31, 30Y");
    }

    @Test
    void samplingKeepsEachPeriodsLastCurve() {
        YieldPanel daily = dated("2020-01-30", "2020-01-31", "2020-02-02", "2020-02-03", "2020-04-15");
        assertThat(daily.sampled(Frequency.MONTHLY).column(0)).containsExactly(1, 3, 4);
        assertThat(daily.sampled(Frequency.WEEKLY).column(0)).containsExactly(2, 3, 4);
        assertThat(daily.nearest(LocalDate.of(2020, 3, 20))).isEqualTo(4);
    }

    @Test
    void stepsAreWholeMonthsInAMonthlyPanelAndDaysOtherwise() {
        assertThat(dated("2020-01-31", "2020-02-28", "2020-05-29").steps()).containsExactly(0, 1 / 12.0, 0.25);
        assertThat(dated("2020-01-03", "2020-01-06", "2020-01-07").steps()).containsExactly(0, 3 / 365.25, 1 / 365.25);
    }
}
