package org.curvedesk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Box;
import org.curvedesk.series.Autoregression;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {
    private static final String TRUTH =
            "kappa1=0.2,kappa2=0.5,theta1=4,theta2=-1.5,sigma1=0.7,sigma2=1,lambda=0.5,noise=0.03";
    private static final YieldPanel PANEL =
            SimulatedPanels.simulate("afns2", TRUTH, new double[] {0.04, -0.015}, 240, 3);

    private static Plausibility checked(String changes, YieldPanel panel) {
        ModelFit fit = SimulatedPanels.filtered("afns2", TRUTH + changes, panel);
        return new Plausibility(fit, new Residuals(fit));
    }

    private static ScenarioCheck first(Plausibility checks, ScenarioCheck.Kind kind) {
        return checks.checks().stream()
                .filter(check -> check.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theTrueModelPassesWithTheFiguresOfTheClosedForm() {
        ModelFit fit = SimulatedPanels.filtered("afns2", TRUTH, PANEL);
        Plausibility checks = checked("", PANEL);
        double[] state = fit.state(PANEL.size() - 1);
        double slope = -Math.expm1(-0.125) / 0.125;
        double error = PANEL.get(PANEL.size() - 1, 0) - fit.fittedYields()[PANEL.size() - 1][0];
        double drift = (state[0] - 0.04) * Math.expm1(-0.05)
                + slope * (state[1] + 0.015) * Math.expm1(-0.125)
                + error * (Math.pow(0.5, 0.25) - 1);
        double sd = Math.sqrt(0.007 * 0.007 * -Math.expm1(-0.4) / 0.4 + slope * slope * 1e-4 * -Math.expm1(-1));

        assertThat(checks.warning()).isEmpty();
        assertThat(first(checks, ScenarioCheck.Kind.DRIFT).value()).isCloseTo(drift, within(1e-10));
        assertThat(first(checks, ScenarioCheck.Kind.SPREAD).value()).isCloseTo(sd, withinPercentage(10));
        assertThat(first(checks, ScenarioCheck.Kind.LONG_RUN_LEVEL).value())
                .isCloseTo(0.04 - 0.015 * slope, within(1e-4));
        assertThat(first(checks, ScenarioCheck.Kind.ROOT).value()).isCloseTo(Math.expm1(-0.2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "kappa2=1.74,theta2=-12; DRIFT; expects the 3M yield to fall",
                "sigma2=6; SPREAD; 3M yield are too wide",
                "sigma1=0.05,sigma2=0.1; SPREAD; 10Y yield are too narrow",
                "kappa1=0.03,theta1=20; LONG_RUN_LEVEL; in 30 years"
            })
    void eachFaultIsNamed(String fault, ScenarioCheck.Kind kind, String words) {
        Plausibility checks = checked("," + fault, PANEL);

        assertThat(checks.failed()).extracting(ScenarioCheck::kind).contains(kind);
        assertThat(checks.warning().orElseThrow()).contains(words);
    }

    @Test
    void aLastCurveThatTheModelMissesIsNamed() {
        double[][] rows = IntStream.range(0, PANEL.size()).mapToObj(PANEL::row).toArray(double[][]::new);
        rows[rows.length - 1][4] += 0.01;

        assertThat(checked("", YieldPanel.of(PANEL.dates(), PANEL.tenors(), rows))
                        .warning()
                        .orElseThrow())
                .contains("misses the last 3Y yield");
    }

    @Test
    void pathsAreRefusedOnlyFromWhereTheyRunAway() {
        Plausibility checks = checked(",kappa1=0.01,theta1=-60", PANEL);

        checks.requireSane(5);
        assertThatThrownBy(() -> checks.requireSane(30))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run away", "look at most");
    }

    @Test
    void aSingleDateHasNoHistoryToFailAgainst() {
        assertThat(checked("", SimulatedPanels.constant(1, years -> 0.03)).checks())
                .extracting(ScenarioCheck::kind)
                .containsExactly(ScenarioCheck.Kind.ROOT, ScenarioCheck.Kind.FIT_ERROR);
    }

    @Test
    void aRestraintSlowsOnlyTheExplosiveRootAndRevertsToTheMean() {
        // Roots 1.01 and 0.5, along (1, 1) and (1, −1).
        RealMatrix slopes = MatrixUtils.createRealMatrix(new double[][] {{0.755, 0.255}, {0.255, 0.755}});
        RealMatrix shocks = MatrixUtils.createRealIdentityMatrix(2);
        List<double[]> states = List.of(new double[] {0.01, 0.02}, new double[] {0.03, 0.04});
        Autoregression.Move explosive = new Autoregression.Move(new ArrayRealVector(2), slopes, shocks);
        Autoregression.Move held =
                Restraint.of(explosive, 1, states).orElseThrow().move();

        assertThat(explosive.largestRoot()).isCloseTo(1.01, within(1e-9));
        assertThat(held.largestRoot()).isCloseTo(0.98, within(1e-9));
        assertThat(held.slopes().operate(new double[] {1, -1}))
                .containsExactly(new double[] {0.5, -0.5}, within(1e-12));
        assertThat(held.repeated(2000).mean(states.get(1))).containsExactly(new double[] {0.02, 0.03}, within(1e-9));
        assertThat(Restraint.of(held, 1, states)).isEmpty();
    }

    @Test
    void aCoordinateThatMissesItsLimitByRoundingIsOnIt() {
        Box box = new Box(new double[] {0}, new double[] {1});

        assertThat(box.onLimit(new double[] {Math.nextDown(1.0)}, 0)).isTrue();
        assertThat(box.onLimit(new double[] {1 - 1e-9}, 0)).isFalse();
    }

    @Test
    void bandsAsCalmAsTheLastYearPassWithACaution() {
        double[][] rows = IntStream.range(0, PANEL.size())
                .mapToObj(date -> PANEL.row(Math.min(date, PANEL.size() - 13)))
                .toArray(double[][]::new);
        Plausibility checks = checked(",sigma1=0.1,sigma2=0.2", YieldPanel.of(PANEL.dates(), PANEL.tenors(), rows));

        assertThat(first(checks, ScenarioCheck.Kind.SPREAD).passed()).isTrue();
        assertThat(checks.cautions().get(0)).contains("3M yield", "stays calm");
        assertThat(checked("", PANEL).cautions()).isEmpty();
    }
}
