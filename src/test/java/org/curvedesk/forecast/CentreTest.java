package org.curvedesk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CentreTest {
    private static final String PARAMETERS =
            "kappa1=0.02,kappa2=0.3,kappa3=0.45,theta1=4.7,theta2=-3,theta3=-3.5,sigma1=0.6,sigma2=1.2,sigma3=1.6,lambda=0.41,noise=0.05,bound=-1";
    private static final DoubleUnaryOperator TODAY = years -> 0.012 - 0.02 * -Math.expm1(-0.3 * years) / (0.3 * years);
    private static final YieldPanel PANEL = SimulatedPanels.constant(6, TODAY);
    private static final Tenor ONE = Tenor.ofYears(1);

    private static Fan fan(String model, Centre centre, Anchor anchor, String horizon) {
        return Fan.simulate(
                SimulatedPanels.filtered(model, PARAMETERS, PANEL),
                5,
                PANEL.tenors(),
                List.of(Tenor.parse(horizon)),
                new ScenarioSettings(40_000, 1, anchor, centre),
                Progress.NONE);
    }

    private static void assertMean(Fan fan, String tenor, double expected) {
        Distribution outlook = fan.at(Tenor.parse(tenor), fan.horizons().get(0));
        // Four standard errors of the paths, and 2 bp for the centring's own cloud.
        assertThat(outlook.mean()).as(tenor).isCloseTo(expected, within(4 * outlook.sd() / 200 + 2e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"afns2", "afns3", "sr2", "sr3"})
    void theForwardCentreIsTodaysForwardRates(String model) {
        Fan fan = fan(model, new Centre.Forwards(0), Anchor.OBSERVED, "5Y");
        for (int years : new int[] {2, 5, 10}) {
            assertMean(
                    fan,
                    years + "Y",
                    ((5 + years) * TODAY.applyAsDouble(5 + years) - 5 * TODAY.applyAsDouble(5)) / years);
        }
        assertThat(fan.today(ONE)).isCloseTo(TODAY.applyAsDouble(1), within(1e-9));
    }

    @Test
    void thePremiumIsWhatTheTenYearYieldPaysOverTheExpectedShortRates() {
        Centre.Forwards centre = new Centre.Forwards(0.007);
        double rolled = IntStream.range(0, 10_000)
                .mapToDouble(step -> centre.rate(TODAY, step / 1000.0, 0.001))
                .average()
                .orElseThrow();
        assertThat(TODAY.applyAsDouble(10) - rolled).isCloseTo(0.007, within(1e-6));
        assertThat(centre.rate(TODAY, 0, 17)).isCloseTo(TODAY.applyAsDouble(17), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"afns2", "sr3"})
    void aViewIsHalfReachedAfterItsHalfLife(String model) {
        Fan fan = fan(model, new Centre.View(0.025, 0.04, 3), Anchor.OBSERVED, "3Y");
        assertMean(fan, "3M", (TODAY.applyAsDouble(0.25) + 0.025) / 2);
        assertMean(fan, "10Y", (TODAY.applyAsDouble(10) + 0.04) / 2);
    }

    @Test
    void aGaussianModelKeepsItsSpread() {
        assertThat(fan("afns3", new Centre.View(0.05, 0.06, 1), Anchor.NONE, "4Y")
                        .outlooks()
                        .get(ONE)
                        .get(0)
                        .sd())
                .isCloseTo(
                        fan("afns3", Centre.MODEL, Anchor.NONE, "4Y")
                                .outlooks()
                                .get(ONE)
                                .get(0)
                                .sd(),
                        within(1e-12));
    }

    @Test
    void theBoundHoldsUnderALowCentreAndAnImpossibleOneIsSaid() {
        Fan low = fan("sr3", new Centre.View(-0.009, -0.002, 0.5), Anchor.NONE, "6Y");
        assertMean(low, "3M", -0.009);
        assertThat(low.warnings()).singleElement().asString().contains("makes short rates look safe");
        assertThat(fan("sr3", new Centre.View(0.02, 0.03, 0.5), Anchor.NONE, "6Y")
                        .warnings())
                .isEmpty();
        Fan impossible = fan("sr3", new Centre.View(-0.02, 0, 0.5), Anchor.NONE, "6Y");
        assertThat(impossible.warnings()).singleElement().asString().contains("below the lower bound");
        Stream.of(low, impossible)
                .flatMap(fan -> fan.outlooks().values().stream())
                .forEach(outlooks -> assertThat(outlooks.get(0).percentile(0)).isGreaterThanOrEqualTo(-0.01));
    }

    @Test
    void theReportedCentreIsTheModelsExpectedRate() {
        ModelFit fit = SimulatedPanels.filtered("sr3", PARAMETERS, PANEL);
        ScenarioSettings settings = ScenarioSettings.DEFAULT.withAnchor(Anchor.NONE);
        SinglePath centre = Scenarios.of(fit, 5, Scenarios.monthly(61), settings, Progress.NONE)
                .centre(Progress.NONE);
        Fan fan = fan("sr3", Centre.MODEL, Anchor.NONE, "5Y");
        assertMean(fan, "3M", centre.at(60).rate(0.25));
        assertMean(fan, "10Y", centre.at(60).rate(10));
    }
}
