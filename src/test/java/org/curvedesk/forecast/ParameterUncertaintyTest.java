package org.curvedesk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.curvedesk.Run;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.RegressionDraws;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterUncertaintyTest {
    private static final String ALL_BUT_THETA1 =
            "kappa1=0.3,kappa2=0.5,theta2=-1,sigma1=1,sigma2=0.0001,lambda=0.5,noise=0.02";
    private static final String ALL = ALL_BUT_THETA1 + ",theta1=4";
    private static final YieldPanel PANEL = SimulatedPanels.simulate("afns2", ALL, new double[] {0.04, -0.01}, 121, 1);
    private static final Tenor TEN = Tenor.ofYears(10);

    private static Distribution inTenYears(ModelFit fit, boolean uncertain) {
        ScenarioSettings settings = ScenarioSettings.DEFAULT.withPaths(8_192).withParameterUncertainty(uncertain);
        return Fan.simulate(fit, PANEL.size() - 1, List.of(TEN), List.of(TEN), settings, Progress.NONE)
                .at(TEN, TEN);
    }

    @Test
    void anUncertainLongRunLevelAddsItsKnownVariance() {
        ModelFit fit = SimulatedPanels.filtered("afns2", ALL_BUT_THETA1, PANEL);
        // The mean of ten years of an Ornstein-Uhlenbeck process has the error σ/(κ√10); 1 − exp(−3) of it arrives.
        double shocks = 0.01 * Math.sqrt(-Math.expm1(-6) / 0.6);
        double estimation = 0.01 / (0.3 * Math.sqrt(10)) * -Math.expm1(-3);
        Distribution held = inTenYears(fit, false);
        Distribution drawn = inTenYears(fit, true);
        assertThat(held.sd()).isCloseTo(shocks, withinPercentage(3));
        assertThat(drawn.sd()).isCloseTo(Math.hypot(shocks, estimation), withinPercentage(6));
        assertThat(drawn.mean()).isCloseTo(held.mean(), within(1e-9));
    }

    @Test
    void fixedParametersAreNotDrawn() {
        ModelFit fit = SimulatedPanels.filtered("afns2", ALL, PANEL);
        assertThat(inTenYears(fit, true).percentile(95))
                .isCloseTo(inTenYears(fit, false).percentile(95), within(1e-12));
    }

    private static List<Autoregression.Move> draws(double persistence, SimpleRegression check) {
        RandomStream random = new RandomStream(5, 0);
        List<double[]> states = Stream.iterate(
                        new double[] {1}, x -> new double[] {0.5 + persistence * x[0] + random.normal()})
                .limit(200)
                .toList();
        List<double[]> before = states.subList(0, 199);
        IntStream.range(0, 199).forEach(t -> check.addData(states.get(t)[0], states.get(t + 1)[0]));
        Function<List<double[]>, Autoregression> estimator = after -> new Autoregression(before, after, false);
        RegressionDraws draws =
                new RegressionDraws(estimator.apply(states.subList(1, 200)).over(1), before, estimator);
        return Stream.generate(() -> draws.draw(random)).limit(1_000).toList();
    }

    @Test
    void drawnCoefficientsHaveTheErrorsOfLeastSquaresAndNeverExplode() {
        SimpleRegression check = new SimpleRegression();
        List<Autoregression.Move> moves = draws(0.6, check);
        assertThat(Draws.of(moves.stream()
                                .mapToDouble(move -> move.slopes().getEntry(0, 0))
                                .toArray())
                        .sd())
                .isCloseTo(check.getSlopeStdErr(), withinPercentage(7));
        assertThat(Draws.of(moves.stream()
                                .mapToDouble(move -> move.constant().getEntry(0))
                                .toArray())
                        .sd())
                .isCloseTo(check.getInterceptStdErr(), withinPercentage(7));
        SimpleRegression nearUnit = new SimpleRegression();
        List<Autoregression.Move> persistent = draws(1, nearUnit);
        assertThat(nearUnit.getSlope() + 2 * nearUnit.getSlopeStdErr()).isGreaterThan(1);
        assertThat(persistent).allMatch(move -> move.largestRoot() <= Math.max(1, nearUnit.getSlope()) + 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr2", "dns", "ar", "gaussian2"})
    void eachFamilysFanWidens(String model) {
        String line =
                "forecast samples/us-treasury.csv --from 2000 --to 2012 --tenors 3M,1Y,2Y,5Y,10Y --starts 1 --horizons 5Y --paths 2048 --table fan --model "
                        + model;
        double held = Run.of(line).value("sd", "tenor=10Y");
        assertThat(Run.of(line, "--parameter-uncertainty").value("sd", "tenor=10Y") / held)
                .isBetween(1.02, 2.5);
    }

    @Test
    void aModelThatCannotDrawSaysSo() {
        Run run = Run.of(
                "forecast samples/us-treasury.csv --from 2015 --tenors 2Y,10Y --model pca-garch --horizons 1M --paths 256 --parameter-uncertainty");
        assertThat(run.err()).contains("cannot draw its parameters");
    }
}
