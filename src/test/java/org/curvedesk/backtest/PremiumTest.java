package org.curvedesk.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.RealisedReturns;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Slope;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;

class PremiumTest {
    /** The price is the mean of the state price density e^(−αt)·(1 + ι′Z) at maturity over today's. */
    @Test
    void linearRationalPricesAreDiscountedExpectations() {
        double[] start = {0.2, 0.3, 0.1, 0.2, 0.3, 0.1};
        Transition half = LinearRational.transition(0.5);
        Draws deflated = Draws.of(IntStream.range(0, 20_000)
                .mapToDouble(path -> {
                    double[] x = start.clone();
                    double[] mirror = start.clone();
                    half.advance(x, new RandomStream(1, path));
                    half.advance(mirror, RandomStream.mirrored(1, path));
                    return Math.exp(-0.0566 / 2) * (1 + (StatUtils.sum(x) + StatUtils.sum(mirror)) / 2) / 2.2;
                })
                .toArray());
        assertThat(Math.exp(-0.5
                        * PricedCurve.of(LinearRational.pricer(new double[] {0.5}), start, 1)
                                .yields()
                                .get(0)))
                .isCloseTo(deflated.mean(), within(4 * deflated.meanError()));
    }

    @Test
    void samplesEndAtTheBoundAndComeCloseToThePublishedQuantiles() {
        List<YieldPanel> panels = IntStream.range(0, 30)
                .parallel()
                .mapToObj(index -> new LinearRational(106, index).panel())
                .toList();
        assertThat(panels).allMatch(panel -> panel.size() == 360 && panel.get(359, 0) < 0.0025);
        Statistics ratios = new Statistics(panels.stream()
                .flatMapToDouble(panel -> Arrays.stream(
                        new RealisedReturns(panel, Tenor.ofMonths(3), Holding.of(Tenor.ofYears(5))).sharpe()))
                .toArray());
        assertThat(DoubleStream.of(0.025, 0.25, 0.5, 0.75, 0.975)
                        .map(ratios::quantile)
                        .toArray())
                .containsExactly(new double[] {-0.50, -0.12, 0.07, 0.24, 0.59}, within(0.1));
    }

    @Test
    void theFourPartsAddUpToTheMeanSquaredError() {
        RandomStream random = new RandomStream(5, 0);
        Supplier<List<SharpeErrors.Moments>> drawn =
                () -> Stream.generate(() -> new SharpeErrors.Moments(0.3 + random.normal(), random.uniform(0.5, 2)))
                        .limit(50)
                        .toList();
        List<SharpeErrors.Moments> own = drawn.get();
        List<SharpeErrors.Moments> truth = drawn.get();
        assertThat(SharpeErrors.of(own, truth).orElseThrow().meanSquare())
                .isCloseTo(
                        IntStream.range(0, 50)
                                .mapToDouble(i -> Math.pow(
                                        own.get(i).sharpe() - truth.get(i).sharpe(), 2))
                                .average()
                                .orElseThrow(),
                        within(1e-12));
    }

    /** The values are statsmodels' OLS with HAC errors, 5 lags and no small-sample correction. */
    @Test
    void theSlopesErrorIsNeweyWests() {
        double[] x = IntStream.range(0, 60).mapToDouble(t -> Math.sin(t / 3.0)).toArray();
        Slope slope = Slope.of(
                x,
                IntStream.range(0, 60)
                        .mapToDouble(t -> 2 * x[t] + Math.cos(t * t / 50.0))
                        .toArray(),
                5);
        assertThat(slope.value()).isCloseTo(2.222214250801, within(1e-9));
        assertThat(slope.standardError()).isCloseTo(0.153807823257, within(1e-9));
    }

    /** The slope factor reverts much faster than prices imply, so yields move more than the spread says. */
    @Test
    void theTruePremiumTakesTheSlopeToOne() {
        String truth =
                "kappa1=0.5,kappa2=2,kappa3=1.5,theta1=4,theta2=-1,theta3=0,sigma1=0.2,sigma2=3,sigma3=0.3,lambda=0.3,noise=0.005";
        YieldPanel panel = SimulatedPanels.simulate("afns3", truth, new double[] {0.04, -0.01, 0}, 1200, 2);
        CampbellShiller.Line line = CampbellShiller.of(
                        ModelCatalogue.find("afns3").model(),
                        ModelSettings.DEFAULT.withFixed(SimulatedPanels.parameters(truth)),
                        panel,
                        Tenor.ofYears(1),
                        Progress.NONE)
                .lines()
                .get(8);
        assertThat(line.adjusted().value())
                .isCloseTo(1, within(2.5 * line.adjusted().standardError()));
        assertThat(line.plain().value()).isGreaterThan(1 + 4 * line.plain().standardError());
    }
}
