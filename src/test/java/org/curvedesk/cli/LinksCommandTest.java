package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.curvedesk.Run;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.ModelCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksCommandTest {
    private static final String FIT = "fit samples/us-treasury.csv --from 2008 --to 2015 --bound 0 --starts 1 --model ";

    /** Feunou et al.'s Figure 1: at a shadow rate of zero their link gives θ·φ(0). */
    @Test
    void theHockeySticksAreThePapersAndTheKink() {
        Run run = Run.of(FIT + "nd2,sr2,dns --table hockey-stick");
        assertThat(run.value("short", "model=nd2", "shadow=0")).isCloseTo(0.7 / Math.sqrt(2 * Math.PI), within(1e-6));
        assertThat(run.value("short", "model=nd2", "shadow=5")).isCloseTo(5, within(1e-6));
        assertThat(run.column("short", "model=sr2"))
                .containsExactly(Arrays.stream(run.column("shadow", "model=sr2"))
                        .map(shadow -> Math.max(0, shadow))
                        .toArray());
        assertThat(run.column("short", "model=dns")).isEmpty();
    }

    /** The term is half the variance a year of the bond's log price. */
    @ParameterizedTest
    @CsvSource({"gaussian2, 12", "afns2, 1000"})
    void theJensenTermIsHalfTheSimulatedVariance(String id, double stepsAYear) {
        ModelFit fit = ModelCatalogue.find(id)
                .model()
                .fit(new LinearRational(1, 0).panel(), ModelSettings.DEFAULT.withStarts(1, false), Progress.NONE);
        CurvePricer pricer = fit.pricer(new double[] {7});
        Transition step = fit.transition(1 / stepsAYear);
        RandomStream random = new RandomStream(1, 0);
        Statistics logPrices = new Statistics(DoubleStream.generate(() -> {
                    double[] state = fit.state(100);
                    step.advance(state, random);
                    return -7 * PricedCurve.of(pricer, state, 1).yields().get(0);
                })
                .limit(40_000)
                .toArray());
        assertThat(fit.jensenTerm(7).orElseThrow())
                .isCloseTo(stepsAYear * Math.pow(logPrices.sd(), 2) / 2, withinPercentage(2.5));
    }

    @Test
    void aTrueModelsRealTimeVolatilityIsTheRealisedOne(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("date,2Y,10Y\n");
        double level = 8;
        for (LocalDate day = LocalDate.of(1990, 1, 5); day.getYear() < 2020; day = day.plusWeeks(1)) {
            level += 0.5 / Math.sqrt(52.18) * random.nextGaussian();
            text.append(day)
                    .append(',')
                    .append(level)
                    .append(',')
                    .append(level + 1)
                    .append('\n');
        }
        Run run = Run.of(
                "evaluate --model random-walk --horizons 1Y --table volatility-errors",
                Files.writeString(folder.resolve("walk.csv"), text));
        assertThat(run.value("realised_bp", "tenor=2Y")).isCloseTo(50, within(4.0));
        assertThat(run.value("forecast_bp", "tenor=2Y")).isCloseTo(50, within(7.0));
    }
}
