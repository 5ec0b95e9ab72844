package org.curvedesk.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The block is linear, so an sd is the length of its responses to each shock alone: path i gets only shock i. */
class DeviationsTest {
    private static final int SHOCKS = 40 * 5;

    private static double length(double[] responses) {
        return 100 * Math.sqrt(StatUtils.sumSq(responses));
    }

    @ParameterizedTest
    @CsvSource({
        "typical,    0,   0.924, 0.928, 0.947,  3.053,  5.373, 14.487, 2.007",
        "typical,    0.5, 0.948, 1.366, 1.394,  6.765, 10.177, 15.694, 2.161",
        "unanchored, 0,   1.865, 2.289, 2.336, 10.346, 11.559, 17.538, 2.007",
        "unanchored, 0.5, 1.876, 2.954, 3.015, 14.905, 17.580, 20.560, 2.161"
    })
    void standardDeviationsAreThoseOfTheClosedForm(
            String preset,
            double step,
            double first,
            double tenth,
            double uplift,
            double level,
            double gdp,
            double currency,
            double deficit) {
        MacroModel model = MacroModel.preset(preset).orElseThrow();
        AtomicInteger draws = new AtomicInteger();
        DoubleSupplier unit = () -> {
            int draw = draws.getAndIncrement();
            return draw / 4 % SHOCKS == 5 * (draw / 4 / SHOCKS) + draw % 4 ? 1 : 0;
        };
        Deviations now =
                new Deviations(model, List.of(model.exchangeRate()), unit, EnumSet.allOf(RiskSource.class), SHOCKS);
        double[] gap = new double[SHOCKS];
        double[][] prices = new double[41][SHOCKS];
        double[] real = new double[SHOCKS];
        for (int quarter = 0; quarter < 40; quarter++) {
            gap[5 * quarter + 4] = step / 100;
            now.advance(gap);
            prices[quarter + 1] = MathArrays.ebeAdd(prices[quarter], MathArrays.scale(0.25, now.inflation));
            Vectors.addTo(real, 0.25, now.growth);
        }
        double lastYear = length(MathArrays.ebeSubtract(prices[40], prices[36]));
        double variance = Math.pow(lastYear / 100, 2);
        assertThat(new double[] {
                    length(prices[4]),
                    lastYear,
                    102 * Math.sqrt(Math.exp(variance) * Math.expm1(variance)),
                    length(prices[40]),
                    length(MathArrays.ebeAdd(prices[40], real)),
                    length(MathArrays.ebeAdd(prices[40], now.exchangeRates[0])),
                    length(now.deficit)
                })
                .containsExactly(new double[] {first, tenth, uplift, level, gdp, currency, deficit}, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"typical, 0.3303", "unanchored, 0.6651"})
    void expectedInflationFollowsLastQuartersAndTheYield(String preset, double added) {
        MacroModel model = MacroModel.preset(preset).orElseThrow();
        assertThat(model.carryOver(10) + model.passThrough(10)).isCloseTo(added, within(5e-5));
    }
}
