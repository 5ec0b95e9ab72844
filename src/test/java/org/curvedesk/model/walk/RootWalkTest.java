package org.curvedesk.model.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.assertj.core.data.Offset;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.YieldImporter;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootWalkTest {
    private static final List<Tenor> NINE =
            Stream.of(RealData.NINE_TENORS.split(",")).map(Tenor::parse).toList();
    private static final List<Tenor> THREE = List.of(Tenor.ofMonths(3), Tenor.ofYears(2), Tenor.ofYears(10));

    private static YieldPanel read(Path file) {
        return YieldImporter.read(List.of(SourceFile.read(file)), ImportOptions.AUTOMATIC, Progress.NONE)
                .zeroRates();
    }

    private static double[] medians(RootWalkFit fit, int months) {
        double[] yields = new double[3];
        fit.pricer(Tenor.inYears(THREE))
                .price(fit.motion.calm(fit.state(fit.panel().size() - 1), months), yields);
        return MathArrays.scale(100, yields);
    }

    /** The values are those of an independent implementation in NumPy. */
    @Test
    void theEuroCurveGivesTheReferenceValues() {
        YieldPanel panel =
                read(RealData.file(RealData.EURO)).select(NINE).between(LocalDate.MIN, LocalDate.of(2021, 8, 31));
        RootWalkFit fit = new RootWalkFit(panel);
        RootWalkFit alone = new RootWalkFit(panel.between(panel.lastDate(), LocalDate.MAX));
        Offset<Double> digits = within(1e-6);
        assertThat(new double[] {fit.last().floor, fit.last().momentum, fit.motion.correlation(0, 7), alone.last().floor
                })
                .containsExactly(new double[] {-1.451149, -0.004074, 0.365064, -1.265299}, digits);
        assertThat(IntStream.of(0, 3, 7)
                        .mapToDouble(fit.last()::recentVolatility)
                        .toArray())
                .containsExactly(new double[] {0.035280, 0.044291, 0.061975}, digits);
        assertThat(IntStream.of(0, 3, 7).mapToDouble(fit.last()::longVolatility).toArray())
                .containsExactly(new double[] {0.057522, 0.062182, 0.064647}, digits);
        assertThat(medians(fit, 12)).containsExactly(new double[] {-0.871290, -0.840978, -0.376436}, digits);
        assertThat(medians(fit, 120)).containsExactly(new double[] {-1.076392, -0.905961, -0.344675}, digits);
        assertThat(medians(alone, 120)).containsExactly(new double[] {-1.017044, -0.874420, -0.376954}, digits);
        Fan fan = Fan.simulate(
                fit,
                panel.size() - 1,
                THREE,
                List.of(Tenor.ofYears(1), Tenor.ofYears(10)),
                ScenarioSettings.DEFAULT,
                Progress.NONE);
        assertThat(bands(fan, 1)).containsExactly(new double[] {-1.27, -0.25, -1.24, -0.23, -0.96, 0.44}, within(0.08));
        assertThat(bands(fan, 10)).containsExactly(new double[] {-1.45, 1.38, -1.45, 1.60, -1.43, 2.36}, within(0.25));
    }

    private static double[] bands(Fan fan, int years) {
        return THREE.stream()
                .flatMapToDouble(tenor -> IntStream.of(5, 95)
                        .mapToDouble(
                                p -> 100 * fan.at(tenor, Tenor.ofYears(years)).percentile(p)))
                .toArray();
    }

    @Test
    void aGapAgesThePastAndIsNoChange() {
        List<LocalDate> dates = List.of(
                LocalDate.of(2020, 1, 31),
                LocalDate.of(2020, 2, 3),
                LocalDate.of(2020, 2, 28),
                LocalDate.of(2020, 5, 29));
        // The month-end roots above the floor of -0.5 % are 1, 2 and 3. The low of early February is no month's end.
        WalkMemory memory = new RootWalkFit(YieldPanel.of(
                        dates, List.of(Tenor.ofYears(1)), new double[][] {{0.005}, {-0.01}, {0.035}, {0.085}}))
                .last();
        double q = Math.pow(2, -3 / 120.0);
        double longRun = (q + 36 * 0.075 * 0.075) / (q + 36);
        assertThat(memory.changes).isOne();
        assertThat(memory.floor).isEqualTo(-0.5);
        assertThat(memory.longVolatility(0)).isCloseTo(Math.sqrt(longRun), within(1e-12));
        assertThat(memory.recentVolatility(0)).isCloseTo(Math.sqrt((0.5 + 2 * longRun) / 2.5), within(1e-12));
        assertThat(memory.momentum).isCloseTo(0.5 * (1 - Math.pow(2, -1 / 3.0)), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2012-12-31", "2022-09-30"})
    void theExpectedShortRateIsTheMeanOfThePaths(String date) {
        YieldPanel panel = read(Path.of("samples/us-treasury.csv")).between(LocalDate.MIN, LocalDate.parse(date));
        RootWalkFit fit = new RootWalkFit(panel);
        List<Tenor> horizons = List.of(Tenor.ofDays(45), Tenor.ofYears(1), Tenor.ofYears(5));
        Tenor shortest = panel.tenors().get(0);
        Fan fan = Fan.simulate(
                fit,
                panel.size() - 1,
                List.of(shortest),
                horizons,
                ScenarioSettings.DEFAULT.withPaths(20_000),
                Progress.NONE);
        for (Tenor horizon : horizons) {
            Distribution simulated = fan.at(shortest, horizon);
            assertThat(fit.expectedShortRate(fit.state(panel.size() - 1), horizon.years()))
                    .isCloseTo(simulated.mean(), within(3.5 * simulated.sd() / Math.sqrt(20_000)));
            assertThat(simulated.percentile(5)).isGreaterThanOrEqualTo(-0.005);
        }
    }

    @Test
    void oneCurveIsEnoughAndItsVolatilityIsCalledADefault(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("today.csv"), "date,3M,2Y,10Y\n2024-06-28,3.5,3.5,3.5\n");
        Run fan = Run.of("forecast --model root-walk --horizons 1M --table fan", file);
        // A root of 2 with a deviation of 0.075: the yield's is 2 × 2 × 0.075.
        assertThat(fan.value("sd", "tenor=10Y")).isCloseTo(0.3, within(0.015));
        assertThat(fan.err()).contains("volatility is a default", "30 bp a month");
        Run cost = Run.of(
                "car --model root-walk --portfolio samples/portfolio.csv --strategy A=2Y:100 --years 2 --paths 512 --table cost",
                file);
        assertThat(cost.value("relative_car", "year=2")).isBetween(0.5, 5.0);
        assertThat(cost.err()).contains("volatility is a default");
        Run.of("forecast", file).refused("root-walk needs only one curve");
    }
}
