package org.curvedesk.model.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.LeastSquares;
import org.curvedesk.numerics.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricingTest {
    private static final double[] STATE = {0.03, -0.01, 0.002, 0};

    private static ForwardCurve curve(ForwardModel.Form form, String... changes) {
        return Fixtures.sample(form, 3)
                .build(Fixtures.values(changes))
                .structure()
                .curve();
    }

    private static double[] byMonth(IntToDoubleFunction value) {
        return IntStream.range(0, 120).mapToDouble(value).toArray();
    }

    /** The RMS of what these columns leave of y. */
    private static double outside(double[] y, double[]... columns) {
        return Math.sqrt(new LeastSquares(columns, y).squares() / y.length);
    }

    /** The map of the factors with a + b′P for month n + 1 equal to a + b′g(P) for month n. */
    private static UnaryOperator<double[]> oneMonthOn(ForwardCurve curve) {
        int[] months = {0, 20, 100};
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(Arrays.stream(months)
                        .mapToObj(month -> curve.loadings[month])
                        .toArray(double[][]::new)))
                .getSolver();
        return state -> Arrays.copyOf(
                solver.solve(new ArrayRealVector(Arrays.stream(months)
                                .mapToDouble(
                                        month -> curve.shadow(month + 1, state) - curve.shadow(month, new double[3]))
                                .toArray()))
                        .toArray(),
                4);
    }

    @Test
    void aRepeatedRootGivesAppendixOnesYieldsAndInTheLimitNelsonSiegels() {
        double decay = 0.6;
        double a = Math.exp(-decay / 12);
        ForwardCurve curve = curve(ForwardModel.Form.ND_LINEAR, "decay1=0", "decay2=0.6", "decay3=0.6");
        double[] moved = byMonth(n -> Fixtures.yields(curve, STATE, (n + 1) / 12.0)[0]
                - Fixtures.yields(curve, new double[4], (n + 1) / 12.0)[0]);
        double[] level = byMonth(n -> 1);
        assertThat(outside(
                        moved,
                        level,
                        byMonth(n -> (1 - Math.pow(a, n + 1)) / (1 - a) / (n + 1)),
                        byMonth(n -> Math.pow(a, n))))
                .isLessThan(1e-12);
        assertThat(outside(moved, NelsonSiegel.loadings(decay, byMonth(n -> (n + 1) / 12.0))))
                .isLessThan(1e-9);
        assertThat(outside(moved, NelsonSiegel.loadings(2 * decay, byMonth(n -> (n + 1) / 12.0))))
                .isGreaterThan(1e-5);
    }

    @Test
    void distinctRootsSpanTheJordanForm() {
        ForwardCurve curve = curve(ForwardModel.Form.ND);
        assertThat(outside(
                        byMonth(n -> curve.shadow(n, STATE)),
                        byMonth(n -> 1),
                        byMonth(n -> Math.exp(-0.03 * n / 12)),
                        byMonth(n -> Math.exp(-0.3 * n / 12)),
                        byMonth(n -> Math.exp(-1.1 * n / 12))))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @EnumSource(ForwardModel.Form.class)
    void nothingJumpsWhereRootsMeet(ForwardModel.Form form) {
        for (double decay : new double[] {0, 0.4}) {
            assertThat(Fixtures.yields(curve(form, "decay1=" + decay, "decay2=" + decay), STATE, 0.25, 2, 10))
                    .containsExactly(
                            Fixtures.yields(
                                    curve(form, "decay1=" + decay, "decay2=" + (decay + 1e-7)), STATE, 0.25, 2, 10),
                            within(1e-8));
        }
    }

    /** Equation (1): Pₙ(X) = Pₙ₋₁(g(X))·exp(−m(X)). */
    @ParameterizedTest
    @EnumSource(names = {"ND", "ND_LINEAR", "ND_QUADRATIC"})
    void recursivePricesEqualTheClosedForm(ForwardModel.Form form) {
        ForwardCurve curve = curve(form);
        double price = 1;
        double[] state = STATE;
        for (int month = 0; month < 120; month++) {
            double s = curve.shadow(0, state);
            price *= Math.exp(-(form == ForwardModel.Form.ND
                            ? 0.007 * Gaussian.g(s / 0.007)
                            : form == ForwardModel.Form.ND_LINEAR ? s : s * s / 0.12)
                    / 12);
            state = oneMonthOn(curve).apply(state);
        }
        assertThat(Math.exp(-10 * Fixtures.yields(curve, STATE, 10)[0])).isCloseTo(price, within(1e-9));
    }

    /** Next month's prices, averaged over the shocks with some drift and discounted, are today's: one drift must serve all bonds. */
    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "AFFINE_SV", "ND_LINEAR"})
    void onlyTheAffineModelsAreFreeOfArbitrage(ForwardModel.Form form) {
        Sample.Structure model =
                Fixtures.sample(form, 3).build(Fixtures.values()).structure();
        double[] covariance = new double[9];
        model.motion().volatility.covariance(STATE, 1 / 12.0, covariance);
        ToDoubleBiFunction<double[], Integer> logPrice =
                (state, months) -> -months / 12.0 * Fixtures.yields(model.curve(), state, months / 12.0)[0];
        double[][] slopes = IntStream.range(0, 3)
                .mapToObj(i -> byMonth(n -> logPrice.applyAsDouble(
                                IntStream.range(0, 4)
                                        .mapToDouble(j -> i == j ? 1 : 0)
                                        .toArray(),
                                n + 1)
                        - logPrice.applyAsDouble(new double[4], n + 1)))
                .toArray(double[][]::new);
        double[] owedToDrift = byMonth(n -> logPrice.applyAsDouble(STATE, n + 2)
                - logPrice.applyAsDouble(STATE, 1)
                - logPrice.applyAsDouble(STATE, n + 1)
                - Symmetric.form(covariance, new double[] {slopes[0][n], slopes[1][n], slopes[2][n]}) / 2);
        assertThat(outside(owedToDrift, slopes) < 1e-12).isEqualTo(form != ForwardModel.Form.ND_LINEAR);
    }

    /** E[max(0, s)] by risk-neutral simulation, which leaves out only convexity: a few basis points after three years. */
    @Test
    void wuXiaForwardsAreTheOptionValueOfTheShadowRate() {
        ForwardCurve curve = curve(ForwardModel.Form.WU_XIA);
        RealMatrix root =
                new CholeskyDecomposition(Fixtures.values().covariance(3).scalarMultiply(1 / 12.0), 1e-9, 0).getL();
        double[] low = {0.005, -0.01, 0.002, 0};
        RandomStream random = new RandomStream(1, 0);
        double[] rates = new double[40_000];
        for (int path = 0; path < rates.length; path++) {
            double shadow = curve.shadow(36, low);
            for (int month = 0; month < 36; month++) {
                shadow += MathArrays.linearCombination(
                        curve.loadings[month],
                        root.operate(new double[] {random.normal(), random.normal(), random.normal()}));
            }
            rates[path] = Math.max(0, shadow);
        }
        assertThat(curve.forward(36, low, 0))
                .isCloseTo(StatUtils.mean(rates), within(2e-4))
                .isGreaterThan(curve.shadow(36, low) + 0.002);
    }

    @ParameterizedTest
    @EnumSource(names = {"ND", "WU_XIA", "ND_QUADRATIC"})
    void noYieldLiesUnderTheBound(ForwardModel.Form form) {
        ForwardCurve curve = curve(form);
        RandomStream random = new RandomStream(2, 0);
        for (int i = 0; i < 500; i++) {
            double[] state = {
                0.05 * random.normal(), 0.03 * random.normal(), 0.02 * random.normal(), random.uniform(-0.01, 0.01)
            };
            assertThat(StatUtils.min(Fixtures.yields(curve, state, 1e-9, 0.1, 1, 10, 50)))
                    .isGreaterThan(state[3] - 1e-15);
        }
    }

    /** Any portfolio that pays in every state pays at g(X); cash is added until this one just does. */
    @Test
    void aPortfolioWithPositivePayOffsHasAPositivePrice() {
        ForwardCurve curve = curve(ForwardModel.Form.ND);
        RandomStream random = new RandomStream(3, 0);
        for (int trial = 0; trial < 100; trial++) {
            double[] months = IntStream.range(0, 5)
                    .mapToDouble(i -> 1 + 24 * i + random.index(24))
                    .toArray();
            double[] amounts =
                    Arrays.stream(months).map(each -> random.normal()).toArray();
            ToDoubleBiFunction<double[], Integer> value = (state, extra) -> IntStream.range(0, 5)
                    .mapToDouble(i -> amounts[i]
                            * Math.exp(-(months[i] + extra)
                                    / 12
                                    * Fixtures.yields(curve, state, (months[i] + extra) / 12)[0]))
                    .sum();
            double[] today = {0.02 + 0.02 * random.normal(), 0.01 * random.normal(), 0.005 * random.normal(), 0};
            double[] worst = oneMonthOn(curve).apply(today);
            double cash = 1e-9 - value.applyAsDouble(worst, 0);
            assertThat(value.applyAsDouble(today, 1)
                            + cash * Math.exp(-Fixtures.yields(curve, today, 1 / 12.0)[0] / 12))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void aLinksInverseSlopeAndMeanAgreeWithItsValue(Link link) {
        for (double z : new double[] {0.1, 1.5, 9}) {
            assertThat(link.inverse(link.value(z))).isCloseTo(z, within(1e-9));
            assertThat(link.slope(z)).isCloseTo((link.value(z + 1e-5) - link.value(z - 1e-5)) / 2e-5, within(1e-7));
            double sum = IntStream.rangeClosed(-8000, 8000)
                    .mapToDouble(i -> link.value(-1 + z * i / 1e3) * Gaussian.pdf(i / 1e3) / 1e3)
                    .sum();
            assertThat(link.mean(-1, z * z)).isCloseTo(sum, within(1e-4));
        }
    }
}
