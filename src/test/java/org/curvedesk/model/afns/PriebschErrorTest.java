package org.curvedesk.model.afns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriebschErrorTest {
    /** The level at which the error is about its largest rises with the volatility. */
    @ParameterizedTest
    @CsvSource({"0.004, 10, false", "0.012, 15, true"})
    void theStatedErrorCoversMonteCarlosAndIsNotFarAbove(double sigma, double years, boolean warns) {
        Factor factor = new Factor(1, 0, sigma);
        AfnsParameters parameters = new AfnsParameters(factor, factor, factor, 0.5, List.of(1.0), 0);
        List<double[]> states = DoubleStream.of(-1, 0, 1, 2, 4, 8)
                .mapToObj(level -> new double[] {level * sigma, 0, 0, 0})
                .toList();
        Function<Pricer, List<PricedCurve>> curves =
                pricer -> new Specification(3, AfnsModel.Form.SHADOW_RATE, pricer, List.of())
                        .price(parameters, states, new double[] {years}, 100_000, 1, Progress.NONE);
        List<PricedCurve> own = curves.apply(Pricer.PRIEBSCH);
        List<PricedCurve> exact = curves.apply(Pricer.MONTE_CARLO);
        double stated = PriebschPricer.worstError(parameters, years);
        double largest = 0;
        for (int i = 0; i < states.size(); i++) {
            double miss =
                    Math.abs(own.get(i).yields().get(0) - exact.get(i).yields().get(0));

            assertThat(miss).isLessThan(stated + 3 * exact.get(i).errors().get(0));
            largest = Math.max(largest, miss);
        }
        assertThat(largest > 1e-4).isEqualTo(warns);
        assertThat(own.get(0).warnings()).hasSize(warns ? 1 : 0);
        assertThat(largest).isGreaterThan(stated / 3);
    }
}
