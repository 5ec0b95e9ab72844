package org.curvedesk.model.afns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.Loadings;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Residuals;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimationTest {
    private static final String TRUTH =
            "kappa1=0.2,kappa2=0.4,kappa3=0.8,theta1=3,theta2=-2,theta3=-1,sigma1=0.6,sigma2=0.9,sigma3=1.8,lambda=0.45,noise=0.05,bound=-0.5";
    private static final double[] START = {0.03, -0.02, -0.01};

    private static LikelihoodFit fit(String model, YieldPanel panel, ModelSettings settings) {
        return (LikelihoodFit) ModelCatalogue.find(model).model().fit(panel, settings, Progress.NONE);
    }

    /** Far above its bound the shadow-rate model is the Gaussian one, but its filter never takes the steady gains. */
    @Test
    void steadyGainsEqualFullUpdatesAlsoAfterAGap() {
        YieldPanel whole = SimulatedPanels.simulate("afns3", TRUTH, START, 200, 5);
        double[][] rows = IntStream.range(0, whole.size()).mapToObj(whole::row).toArray(double[][]::new);
        IntStream.range(60, 110).forEach(date -> rows[date][0] = Double.NaN);
        Arrays.fill(rows[150], Double.NaN);
        YieldPanel panel = YieldPanel.of(whole.dates(), whole.tenors(), rows);
        assertThat(((LikelihoodFit) SimulatedPanels.filtered("afns3", TRUTH, panel)).logLikelihood())
                .isCloseTo(
                        ((LikelihoodFit) SimulatedPanels.filtered("sr3", TRUTH + ",bound=-45", panel)).logLikelihood(),
                        within(1e-4));
    }

    /** The Gaussian model's yields are jointly normal, so one big density is the likelihood, with no filter. */
    @Test
    void theFilterEqualsTheJointDensityAcrossEmptyCellsAndMissingMonths() {
        List<Tenor> tenors = List.of(Tenor.ofMonths(6), Tenor.ofYears(3), Tenor.ofYears(10));
        int[] months = {0, 1, 2, 5, 6};
        double[][] rows = {
            {0.010, 0.015, 0.022},
            {0.011, Double.NaN, 0.024},
            {0.009, 0.016, 0.021},
            {Double.NaN, Double.NaN, 0.026},
            {0.014, 0.019, 0.027}
        };
        YieldPanel panel = YieldPanel.of(
                Arrays.stream(months)
                        .mapToObj(m -> YearMonth.of(2020, 1).plusMonths(m).atEndOfMonth())
                        .toList(),
                tenors,
                rows);
        AfnsFit fit = (AfnsFit) SimulatedPanels.filtered("afns3", TRUTH, panel);
        CurvePricer pricer = fit.pricer(Tenor.inYears(tenors));
        double[] longRun = new double[3];
        pricer.price(START, longRun);
        double[][] loadings = Loadings.at(pricer, 3, START, 3);
        int[] seen = IntStream.range(0, 15)
                .filter(cell -> !Double.isNaN(rows[cell / 3][cell % 3]))
                .toArray();
        double[][] covariance = new double[seen.length][seen.length];
        for (int a = 0; a < seen.length; a++) {
            covariance[a][a] = 0.0005 * 0.0005;
            for (int b = 0; b < seen.length; b++) {
                for (int i = 0; i < 3; i++) {
                    Factor factor = fit.parameters.factors().get(i);
                    double apart = Math.abs(months[seen[a] / 3] - months[seen[b] / 3]) / 12.0;
                    covariance[a][b] += loadings[i][seen[a] % 3]
                            * loadings[i][seen[b] % 3]
                            * Math.pow(factor.sigma(), 2)
                            / (2 * factor.kappa())
                            * Math.exp(-factor.kappa() * apart);
                }
            }
        }
        double density = new MultivariateNormalDistribution(
                        Arrays.stream(seen)
                                .mapToDouble(cell -> longRun[cell % 3])
                                .toArray(),
                        covariance)
                .density(Arrays.stream(seen)
                        .mapToDouble(cell -> rows[cell / 3][cell % 3])
                        .toArray());
        assertThat(fit.logLikelihood()).isCloseTo(Math.log(density), within(1e-7));

        // The smoothed level of the first date is its regression on all the yields.
        Factor level = fit.parameters.level();
        RealVector weights = new LUDecomposition(MatrixUtils.createRealMatrix(covariance))
                .getSolver()
                .solve(new ArrayRealVector(Arrays.stream(seen)
                        .mapToDouble(cell -> rows[cell / 3][cell % 3] - longRun[cell % 3])
                        .toArray()));
        double[] shared = Arrays.stream(seen)
                .mapToDouble(cell -> Math.pow(level.sigma(), 2)
                        / (2 * level.kappa())
                        * Math.exp(-level.kappa() * months[cell / 3] / 12))
                .toArray();
        assertThat(fit.smoothedFactors().get(0)[0])
                .isCloseTo(level.theta() + weights.dotProduct(new ArrayRealVector(shared)), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"afns2, 2", "sr2, 2", "afns3, 3", "sr3, 3", "dns-kalman, 3"})
    void parametersAreRecoveredFromALongPanel(String model, int factors) {
        YieldPanel panel = SimulatedPanels.simulate(model, TRUTH, Arrays.copyOf(START, factors), 2_400, 11);
        LikelihoodFit fit = fit(
                model,
                panel,
                ModelSettings.DEFAULT.withBound(LowerBound.ESTIMATE).withStarts(2, false));
        assertThat(fit.converged()).isTrue();
        for (Estimate estimate : fit.estimates()) {
            String name = estimate.parameter().name();
            double truth = SimulatedPanels.parameters(TRUTH).get(name);
            assertThat(estimate.value()).as(name).isCloseTo(truth, within(4 * estimate.standardError()));
            assertThat(estimate.standardError())
                    .as(name)
                    .isLessThan(Math.abs(truth) * (name.matches("(kappa|theta).") ? 0.3 : 0.03));
        }
    }

    @Test
    void theLowestBoundIsRoundedDownToFiveBasisPointsAndNeverPositive() {
        assertThat(LowerBound.LOWEST.on(SimulatedPanels.constant(1, years -> -0.0091)))
                .isEqualTo(-0.0095);
        assertThat(LowerBound.LOWEST.on(SimulatedPanels.constant(1, years -> -0.0035)))
                .isEqualTo(-0.0035);
        assertThat(LowerBound.LOWEST.on(SimulatedPanels.constant(1, years -> 0.02)))
                .isZero();
    }

    @Test
    void aPanelThatNeverMovesSaysThatItsEstimatesAreOnLimits() {
        LikelihoodFit fit = fit("afns2", SimulatedPanels.constant(24, years -> 0.03), ModelSettings.DEFAULT);
        assertThat(String.join("\n", fit.warnings())).contains("noise sits on its limit", "spans only 1.9 years");
        assertThat(new Residuals(fit).rmse()).isLessThan(1e-5);
    }

    @Test
    void yieldsBelowTheBoundAreCounted() {
        assertThat(SimulatedPanels.filtered("sr3", TRUTH, SimulatedPanels.constant(4, years -> years < 1 ? -0.006 : 0))
                        .warnings())
                .singleElement()
                .asString()
                .contains("-0.5 %", "8 observed yields");
    }

    @Test
    void aFitThatDoesNotConvergeSaysSo() {
        // With noise this small, rounding in the filter swamps the likelihood's slope.
        ModelSettings hopeless =
                ModelSettings.DEFAULT.withFixed(Map.of("noise", 1e-9)).withStarts(1, false);
        LikelihoodFit fit = fit("sr2", SimulatedPanels.simulate("sr3", TRUTH, START, 72, 5), hopeless);
        assertThat(fit.converged()).isFalse();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("did not converge"));
    }

    @Test
    void aCancelledFitStopsAtItsNextLikelihood() {
        AtomicInteger asked = new AtomicInteger();
        Progress cancelSoon = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean cancelled() {
                return asked.incrementAndGet() > 20;
            }
        };
        YieldPanel panel = SimulatedPanels.simulate("sr3", TRUTH, START, 60, 5);
        assertThatThrownBy(() ->
                        new AfnsModel(3, AfnsModel.Form.SHADOW_RATE).fit(panel, ModelSettings.DEFAULT, cancelSoon))
                .isInstanceOf(CancellationException.class);
        assertThat(asked.get()).isLessThanOrEqualTo(20 + Search.DEFAULT.starts());
    }
}
