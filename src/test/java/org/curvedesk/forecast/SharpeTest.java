package org.curvedesk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.numerics.Shocks;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharpeTest {
    private static final YieldPanel PANEL = new LinearRational(1, 0).panel();
    private static final Tenor YEAR = Tenor.ofYears(1);

    private static ModelFit fit(String model) {
        return ModelCatalogue.find(model).model().fit(PANEL, ModelSettings.DEFAULT.withStarts(1, false), Progress.NONE);
    }

    private static double rate(ModelFit fit, double[] state, double years) {
        return PricedCurve.of(fit.pricer(new double[] {years}), state, 1)
                .yields()
                .get(0);
    }

    /** The first date is far from the bound, and the last at it. */
    @ParameterizedTest
    @ValueSource(strings = {"sr3", "nd", "nd-sv", "wu-xia2", "affine-sv", "nd-quadratic", "ar"})
    void ratiosAndExpectedRatesAgreeWithBruteForce(String model) {
        ModelFit fit = fit(model);
        Holding both = new Holding("both", List.of(Tenor.ofYears(2), Tenor.ofYears(5)));
        for (int date : new int[] {100, 359}) {
            ExpectedReturns found = ExpectedReturns.of(fit, new int[] {date}, YEAR, List.of(both), Progress.NONE);
            double[] start = fit.state(date);
            double paid = (3 * rate(fit, start, 3) + 6 * rate(fit, start, 6)) / 2 - rate(fit, start, 1);
            RandomStream random = new RandomStream(7, 0);
            Transition year = fit.transition(1);
            CurvePricer pricer = fit.pricer(new double[] {1e-9, 2, 5});
            double[] yields = new double[3];
            double[] returns = new double[100_000];
            double[] shortRates = new double[returns.length];
            for (int path = 0; path < returns.length; path++) {
                double[] state = start.clone();
                year.advance(state, random);
                pricer.price(state, yields);
                returns[path] = paid - (2 * yields[1] + 5 * yields[2]) / 2;
                shortRates[path] = yields[0];
            }
            Draws brute = Draws.of(returns);
            assertThat(found.volatility(both, 0)).isCloseTo(brute.sd(), withinPercentage(3));
            assertThat(found.sharpe(both, 0)).isCloseTo(brute.mean() / brute.sd(), within(0.025));
            assertThat(fit.expectedShortRate(start, 1)).isCloseTo(StatUtils.mean(shortRates), within(3e-4));
        }
    }

    @Test
    void aGaussianModelGetsItsClosedForm() {
        ModelFit fit = SimulatedPanels.filtered(
                "dns-kalman",
                "kappa1=0.1,kappa2=0.3,kappa3=0.8,theta1=3,theta2=-1,theta3=0,sigma1=0.6,sigma2=0.9,sigma3=1.5,lambda=0.5,noise=0.03",
                PANEL);
        double[] kappa = {0.1, 0.3, 0.8};
        double[] theta = {0.03, -0.01, 0};
        double[] sigma = {0.006, 0.009, 0.015};
        double[][] loadings = NelsonSiegel.loadings(0.5, new double[] {1, 5, 6});
        double mean = 0;
        double variance = 0;
        for (int i = 0; i < 3; i++) {
            double x = fit.state(50)[i];
            mean += (6 * loadings[i][2] - loadings[i][0]) * x
                    - 5 * loadings[i][1] * (theta[i] + (x - theta[i]) * Math.exp(-kappa[i]));
            variance += Math.pow(5 * loadings[i][1] * sigma[i], 2) * -Math.expm1(-2 * kappa[i]) / (2 * kappa[i]);
        }
        Holding bond = Holding.of(Tenor.ofYears(5));
        ExpectedReturns found = ExpectedReturns.of(fit, new int[] {50}, YEAR, List.of(bond), Progress.NONE);
        assertThat(found.excess(bond, 0)).isCloseTo(mean, within(1e-12));
        assertThat(found.volatility(bond, 0)).isCloseTo(Math.sqrt(variance), within(1e-12));
    }

    @Test
    void matchedShocksAreExactForAnyLinearSum() {
        ToDoubleFunction<RandomStream> sum = random -> IntStream.rangeClosed(1, 20)
                .mapToDouble(i -> i * random.normal())
                .sum();
        double[] moments = new double[2];
        Shocks.of(sum::applyAsDouble, 64).forEach((random, weight) -> {
            double value = sum.applyAsDouble(random);
            moments[0] += weight * value;
            moments[1] += weight * value * value;
        });
        assertThat(moments).containsExactly(new double[] {0, 20 * 21 * 41 / 6.0}, within(1e-9));
    }

    @Test
    void realisedReturnsAreThoseOfTheQuotedBonds() {
        RealisedReturns past = new RealisedReturns(PANEL, YEAR, Holding.of(Tenor.ofYears(4)));
        double[] returns = IntStream.range(15, 51)
                .mapToDouble(date -> 5 * PANEL.get(date - 12, 7) - 4 * PANEL.get(date, 6) - PANEL.get(date - 12, 3))
                .toArray();
        assertThat(past.sharpe()[50])
                .isCloseTo(StatUtils.mean(returns) / Math.sqrt(StatUtils.variance(returns)), within(1e-12));
        assertThat(past.sharpe()[46]).isNaN();
        assertThat(new RealisedReturns(PANEL, YEAR, Holding.of(Tenor.ofYears(10))).sharpe()[100])
                .isNaN();
    }
}
