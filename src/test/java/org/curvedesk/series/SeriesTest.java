package org.curvedesk.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are statsmodels' adfuller, acf and VAR on the same series. */
class SeriesTest {
    private static double[] series(double phi) {
        double[] x = new double[200];
        for (int t = 2; t < x.length; t++) {
            x[t] = phi * x[t - 1] + 0.3 * (x[t - 1] - x[t - 2]) + Math.sin(t * t);
        }
        return x;
    }

    @ParameterizedTest
    @CsvSource({
        "1, -2.193782616675814, 2, -2.8763259091636213, 0.46652934150315184, false",
        "0.7, -5.724449849681269, 1, -2.876250632135043, 0.04645917164814017, true"
    })
    void dickeyFullerAndAutocorrelation(
            double phi, double statistic, int lags, double critical, double twelfth, boolean stationary) {
        DickeyFuller test = DickeyFuller.of(series(phi));
        assertThat(new double[] {
                    test.statistic(), test.lags(), test.critical(), new Statistics(series(phi)).autocorrelation(12)
                })
                .containsExactly(new double[] {statistic, lags, critical, twelfth}, within(1e-9));
        assertThat(test.stationary()).isEqualTo(stationary);
    }

    @Test
    void aVectorAutoregressionAndItsForecast() {
        double[] a = series(1);
        double[] b = series(0.7);
        List<double[]> states =
                IntStream.range(0, 200).mapToObj(t -> new double[] {a[t], b[t]}).toList();
        Autoregression fit = new Autoregression(states.subList(0, 199), states.subList(1, 200), true);
        assertThat(new double[] {fit.slope(0, 1), fit.slope(1, 0), fit.slopeError(0, 1)})
                .containsExactly(new double[] {0.20626778, -0.04505962, 0.04365127}, within(1e-8));
        Autoregression.Move five = fit.over(5);
        assertThat(five.constant()
                        .add(five.slopes().operate(new ArrayRealVector(new double[] {1, 2})))
                        .toArray())
                .containsExactly(new double[] {1.40821959, 0.12713514}, within(1e-8));
        assertThat(five.covariance().getRow(0)).containsExactly(new double[] {3.77768441, 1.7869003}, within(1e-7));
    }

    @Test
    void parallelMovesHaveOneComponentAndARandomWalkItsVolatility() {
        RandomStream random = new RandomStream(1, 0);
        YieldPanel dated = SimulatedPanels.constant(1200, years -> 0);
        double[][] rows = new double[1200][9];
        for (int date = 1; date < rows.length; date++) {
            Arrays.fill(rows[date], rows[date - 1][0] + 0.01 / Math.sqrt(12) * random.normal());
        }
        YieldPanel panel = YieldPanel.of(dated.dates(), dated.tenors(), rows);
        assertThat(PanelStatistics.componentShares(panel, 0, 36))
                .containsExactly(new double[] {1, 0, 0}, within(1e-12));
        assertThat(PanelStatistics.volatility(panel.column(3), panel.steps(), 0, 1200))
                .isCloseTo(0.01, within(3 * 0.01 / Math.sqrt(2400)));
    }
}
