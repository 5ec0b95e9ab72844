package org.curvedesk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;

class FanTest {
    private static final String PARAMETERS =
            "kappa1=0.1,kappa2=0.5,theta1=3,theta2=-2,sigma1=0.6,sigma2=0.9,lambda=0.4,noise=0.05,bound=0";
    private static final YieldPanel HUMPED =
            SimulatedPanels.constant(3, years -> 0.002 + 0.004 * years * Math.exp(-years / 4));
    private static final Tenor FIVE = Tenor.ofYears(5);
    private static final ScenarioSettings FITTED = new ScenarioSettings(40_000, 1, Anchor.NONE, Centre.MODEL);

    private static Fan fan(ModelFit fit, ScenarioSettings settings, String... horizons) {
        return Fan.simulate(
                fit, 2, List.of(FIVE), Stream.of(horizons).map(Tenor::parse).toList(), settings, Progress.NONE);
    }

    @Test
    void aGaussianFanIsTheClosedFormNormal() {
        ModelFit fit = SimulatedPanels.filtered("afns2", PARAMETERS, HUMPED);
        Fan fan = fan(fit, FITTED, "2W", "3Y");
        double loading = (1 - Math.exp(-2)) / 2;
        for (Tenor horizon : fan.horizons()) {
            double t = horizon.years();
            double mean = fan.today(FIVE)
                    + (0.03 - fit.state(2)[0]) * (1 - Math.exp(-0.1 * t))
                    + loading * (-0.02 - fit.state(2)[1]) * (1 - Math.exp(-0.5 * t));
            double sd = Math.sqrt(
                    0.006 * 0.006 * (1 - Math.exp(-0.2 * t)) / 0.2 + Math.pow(loading * 0.009, 2) * (1 - Math.exp(-t)));
            assertThat(fan.at(FIVE, horizon).mean()).isCloseTo(mean, within(0.02 * sd));
            assertThat(fan.at(FIVE, horizon).percentile(95)).isCloseTo(mean + 1.644854 * sd, within(0.04 * sd));
        }
    }

    @Test
    void underABoundTheFanIsSkewedAndStaysAboveIt() {
        Distribution outlook = fan(SimulatedPanels.filtered("sr2", PARAMETERS, HUMPED), FITTED, "2Y")
                .at(FIVE, Tenor.ofYears(2));
        assertThat(outlook.percentile(0)).isNotNegative();
        assertThat(outlook.mean()).isGreaterThan(outlook.percentile(50));
    }

    @Test
    void anchoredPathsStartAtTheObservedCurveAndTheErrorHalvesInAYear() {
        ModelFit fit = SimulatedPanels.filtered("afns2", PARAMETERS, HUMPED);
        Fan anchored = fan(fit, FITTED.withAnchor(Anchor.OBSERVED), "1Y");
        Fan fitted = fan(fit, FITTED, "1Y");
        double error = anchored.today(FIVE) - fitted.today(FIVE);
        assertThat(anchored.today(FIVE)).isCloseTo(HUMPED.curve(2).rate(5), within(1e-15));
        assertThat(Math.abs(error)).isGreaterThan(1e-4);
        assertThat(anchored.at(FIVE, Tenor.ofYears(1)).mean()
                        - fitted.at(FIVE, Tenor.ofYears(1)).mean())
                .isCloseTo(error / 2, within(1e-12));
    }

    @Test
    void theSeedAloneDecidesThePaths() throws Exception {
        ModelFit fit = SimulatedPanels.filtered("sr2", PARAMETERS, HUMPED);
        ScenarioSettings few = FITTED.withPaths(1_000);
        Tenor year = Tenor.ofYears(1);
        double mean = fan(fit, few, "1Y").at(FIVE, year).mean();
        assertThat(new ForkJoinPool(1)
                        .submit(() ->
                                fan(fit, few, "3M", "1Y", "2Y").at(FIVE, year).mean())
                        .get())
                .isEqualTo(mean);
        assertThat(fan(fit, few.withSeed(2), "1Y").at(FIVE, year).mean()).isNotEqualTo(mean);
    }

    @Test
    void theTermPremiumIsTheYieldLessTheSimulatedShortRate() {
        ShadowRateFit fit = (ShadowRateFit) SimulatedPanels.filtered("sr2", PARAMETERS, HUMPED);
        RandomStream random = new RandomStream(1, 0);
        Transition half = fit.transition(5.0 / 120);
        Transition whole = fit.transition(5.0 / 60);
        Draws rolled = Draws.of(DoubleStream.generate(() -> {
                    double[] state = fit.state(2);
                    double sum = 0;
                    for (int step = 0; step < 60; step++) {
                        (step == 0 ? half : whole).advance(state, random);
                        sum += Math.max(fit.bound(state), fit.shadowRate(state)) / 60;
                    }
                    return sum;
                })
                .limit(40_000)
                .toArray());
        assertThat(TermPremium.on(fit, 2, FIVE))
                .isCloseTo(fit.fittedYields()[2][5] - rolled.mean(), within(4 * rolled.meanError()));
    }
}
