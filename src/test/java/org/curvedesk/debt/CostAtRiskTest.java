package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;

class CostAtRiskTest {
    /** No volatility and no drift: the curve stays flat at 3 %. */
    private static final ModelFit FLAT = SimulatedPanels.filtered(
            "afns2",
            "kappa1=1,kappa2=1,theta1=3,theta2=0,sigma1=0,sigma2=0,lambda=0.5,noise=0.01",
            SimulatedPanels.constant(2, years -> 0.03));

    private static List<YearCost> run(ModelFit fit, int paths, CarSettings settings, String tenor, int monthsLeft) {
        Portfolio portfolio = new Portfolio(
                "p",
                List.of(new Position(
                        "B",
                        InstrumentType.FIXED,
                        100,
                        0.02,
                        new Maturity.After(Tenor.ofMonths(monthsLeft)),
                        1,
                        "line 2")));
        Strategy strategy = new Strategy("s", new TreeMap<>(Map.of(Tenor.parse(tenor), 1.0)));
        RateScenarios rates = new RateScenarios(
                fit, strategy.shares().keySet(), settings.months(), new ScenarioSettings(paths, 1, Anchor.NONE));
        return CostAtRisk.of(portfolio, strategy, settings, rates, Progress.NONE)
                .years();
    }

    @Test
    void aBondIsRefinancedAtTheParCoupon() {
        List<YearCost> years = run(FLAT, 2, CarSettings.DEFAULT.withInterest(InterestRule.BUDGET), "5Y", 18);
        assertThat(years.get(1).mean().value()).isCloseTo(1 + 50 * Math.expm1(0.03), within(1e-10));
        assertThat(years.get(9).mean().value()).isCloseTo(100 * Math.expm1(0.03), within(1e-10));
    }

    @Test
    void theOneYearRollIsLognormal() {
        ModelFit fit = SimulatedPanels.filtered(
                "afns2",
                "kappa1=0.1,kappa2=1,theta1=3,theta2=0,sigma1=1,sigma2=0,lambda=0.5,noise=0.0001",
                SimulatedPanels.constant(2, years -> 0.03));
        YearCost year = run(fit, 50_000, CarSettings.DEFAULT.withYears(4).withInterest(InterestRule.BUDGET), "1Y", 12)
                .get(3);
        double mean = 0.03 + (fit.state(1)[0] - 0.03) * Math.exp(-0.3) - 1e-4 / 6;
        double sd = 0.01 * Math.sqrt((1 - Math.exp(-0.6)) / 0.2);
        assertThat(year.absolute().value())
                .isCloseTo(
                        100 * Math.expm1(mean + 1.644854 * sd),
                        within(4 * year.absolute().error()));
        assertThat(year.tail().value())
                .isCloseTo(
                        100 * (Math.exp(mean + sd * sd / 2) * Gaussian.cdf(sd - 1.644854) / 0.05 - 1),
                        within(4 * year.tail().error()));
    }
}
