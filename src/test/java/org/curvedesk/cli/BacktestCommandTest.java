package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
    private static final String SAMPLE = "samples/us-treasury.csv";

    /** Their RMSE is √(mean² + sd²). */
    @ParameterizedTest
    @CsvSource({"dns, 51.7, 66.9, 75.0, 77.7, 72.1", "random-walk, 60.5, 77.9, 87.9, 86.1, 75.8"})
    void dieboldAndLisSixMonthForecasts(String model, double m3, double y1, double y3, double y5, double y10) {
        Run run = Run.of(
                "evaluate --from 1984-07 --fix lambda=0.7308 --horizons 6M --first-target 1994-01 --table errors --tenors 3M,6M,9M,1Y,15M,18M,21M,2Y,30M,3Y,4Y,5Y,6Y,7Y,8Y,9Y,10Y --model",
                model,
                RealData.file("yields/us-diebold-li-fama-bliss.csv"));
        assertThat(Stream.of("3M", "1Y", "3Y", "5Y", "10Y")
                        .mapToDouble(tenor -> Math.hypot(
                                run.value("mean_bp", "tenor=" + tenor), run.value("sd_bp", "tenor=" + tenor)))
                        .toArray())
                .containsExactly(new double[] {m3, y1, y3, y5, y10}, within(0.15));
        assertThat(run.column("count")).containsOnly(84);
    }

    @Test
    void anAutoregressionForecastsByARegressionOverTheWholeHorizon() {
        double[] yields = Run.of("data --to 2021-09 --table yields", SAMPLE).column("5Y");
        SimpleRegression regression = new SimpleRegression();
        IntStream.range(12, yields.length).forEach(t -> regression.addData(yields[t - 12], yields[t]));
        assertThat(Run.of("evaluate --model ar --horizons 1Y --first-target 2022-09 --table forecasts", SAMPLE)
                        .value("forecast", "tenor=5Y"))
                .isCloseTo(regression.predict(yields[yields.length - 1]), within(1e-9));
    }

    @Test
    void lightsCountTheirIndependentOutcomes() {
        Run run = Run.of(
                "backtest --model random-walk --tenors 1Y,10Y --horizons 3M,1Y --first-target 2017-10 --table lights",
                SAMPLE);
        assertThat(run.column("count")).containsOnly(60);
        assertThat(run.column("independent", "tenor=1Y")).containsExactly(20, 5);
        assertThat(run.rows())
                .allMatch(row ->
                        row.get("light").equals("too few") == row.get("horizon").equals("1Y"));
        assertThat(Run.of(
                                "backtest --model random-walk --tenors 1Y --horizons 3M --first-target 2017-10 --step 3M --metric ks --table lights",
                                SAMPLE)
                        .value("count"))
                .isEqualTo(20);
    }

    @Test
    void whatCannotBeTestedIsRefused() {
        Run.of("evaluate --model ar --first-target 2030", SAMPLE).refused("no date is left", "2022-09-30");
        Run.of("evaluate --model ar --window soon", SAMPLE).refused("--window", "'soon'");
        Run.of("evaluate --model ar --window 5", SAMPLE).refused("failed at every origin", "12 dates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-walk", "slope", "ar", "var", "pca-ar", "pool"})
    void benchmarksAndThePoolFollowAChosenCentreInCostAtRisk(String model) {
        String car =
                "car --from 2016 --portfolio samples/portfolio.csv --strategy A=1Y:100 --years 2 --paths 2000 --centre forwards --table centre "
                        + SAMPLE + " --model";
        assertThat(Run.of(car, model).value("mean", "year=2", "tenor=1Y"))
                .isCloseTo(Run.of(car, "dns").value("mean", "year=2", "tenor=1Y"), within(0.05));
    }
}
