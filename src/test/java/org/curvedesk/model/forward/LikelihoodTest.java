package org.curvedesk.model.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.LogLikelihood;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;
import org.curvedesk.series.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LikelihoodTest {
    private static final int DATES = Fixtures.PANEL.size();

    private static double total(Sample sample, Values values) {
        double[] terms = new double[DATES];
        sample.exactTerms(sample.build(values), terms);
        return StatUtils.sum(terms);
    }

    /** The map from one date's yields to its portfolios and its other components, differentiated numerically. */
    @ParameterizedTest
    @EnumSource(names = {"ND", "WU_XIA", "ND_QUADRATIC", "GAUSSIAN"})
    void theJacobianEqualsANumericalOne(ForwardModel.Form form) {
        Sample sample = Fixtures.sample(form, 3);
        Sample.Built built = sample.build(Fixtures.values("bound=-0.001"));
        int date = DATES - 1;
        RealMatrix others = Fixtures.FORWARDS.axes(13).getSubMatrix(3, 12, 0, 12);
        Function<double[], RealVector> map = yields -> {
            Forwards one = new Forwards(
                    YieldPanel.of(List.of(Fixtures.PANEL.lastDate()), LinearRational.TENORS, new double[][] {yields}),
                    LinearRational.TENORS);
            return new ArrayRealVector(
                    new Portfolios(
                                    one,
                                    sample.axes,
                                    sample.link,
                                    built.structure().curve().thetas,
                                    new double[] {built.structure().bound()})
                            .values[0],
                    others.operate(one.rates[0]));
        };
        RealMatrix slopes = MatrixUtils.createRealMatrix(13, 13);
        for (int k = 0; k < 13; k++) {
            double[] up = Fixtures.PANEL.row(date);
            double[] down = up.clone();
            up[k] += 1e-8;
            down[k] -= 1e-8;
            slopes.setColumnVector(k, map.apply(up).subtract(map.apply(down)).mapDivide(2e-8));
        }
        assertThat(built.portfolios().logJacobians[date] + Fixtures.FORWARDS.logJacobian)
                .isCloseTo(Math.log(Math.abs(new LUDecomposition(slopes).getDeterminant())), within(1e-5));
    }

    @Test
    void theConcentratedMeanIsWhereANumericalSearchEnds() {
        Sample sample = Fixtures.sample(ForwardModel.Form.ND_SV, 3);
        Values values = Fixtures.values();
        List<Unknown> names = Unknown.ofMean(3);
        Function<double[], Values> at = point -> values.with(IntStream.range(0, 12)
                .boxed()
                .collect(Collectors.toMap(
                        i -> names.get(i).name(), i -> names.get(i).toValue(point[i]))));
        LogLikelihood likelihood = new LogLikelihood() {
            @Override
            public int observations() {
                return DATES;
            }

            @Override
            public double evaluate(double[] point, double[] terms) {
                sample.exactTerms(sample.build(at.apply(point)), terms);
                return StatUtils.sum(terms);
            }
        };
        Box wide = new Box(
                DoubleStream.generate(() -> -9).limit(12).toArray(),
                DoubleStream.generate(() -> 9).limit(12).toArray());
        Optimum found = QuasiNewton.maximise(likelihood, wide, new double[12], Progress.NONE);
        assertThat(total(sample, values)).isBetween(found.value() - 1e-6, found.value() + 1e-3);
        assertThat(sample.build(values)
                        .structure()
                        .motion()
                        .coefficients
                        .subtract(at.apply(found.point()).mean(3))
                        .getNorm())
                .isLessThan(0.01);
    }

    @Test
    void bekksCovarianceFollowsThePapersRecursion() {
        RealMatrix calm = Fixtures.values().covariance(3);
        Volatility volatility = Volatility.bekk(calm, 0.8, 0.15, calm);
        double[] state = volatility.newState();
        double[] before = new double[9];
        double[] after = new double[9];
        RealVector change = new ArrayRealVector(new double[] {0.004, -0.002, 0.001});
        volatility.covariance(state, 1 / 12.0, before);
        volatility.move(state, change.toArray(), 1, 1 / 12.0);
        volatility.covariance(state, 1 / 12.0, after);
        assertThat(after)
                .containsExactly(
                        Symmetric.flat(calm.scalarMultiply(0.2 / 12)
                                .add(Symmetric.matrix(before, 3).scalarMultiply(0.8))
                                .add(change.outerProduct(change).scalarMultiply(0.15))),
                        within(1e-18));
    }

    /** In a linear model, the forwards of a few dates are jointly normal. */
    @Test
    void theFilterAndSmootherEqualTheJointNormal() {
        Sample whole = Fixtures.sample(ForwardModel.Form.GAUSSIAN, 3);
        Sample.Structure model = whole.build(Fixtures.values("noise=0.0005")).structure();
        Forwards few = new Forwards(
                Fixtures.PANEL.between(LocalDate.MIN, Fixtures.PANEL.dates().get(2)), LinearRational.TENORS);
        Sample sample = new Sample(whole.model, ModelSettings.DEFAULT, few, whole.axes);
        ForwardFilter filter = new ForwardFilter(sample, sample.keep(model));
        RealMatrix loadings = MatrixUtils.createRealMatrix(Arrays.stream(few.months)
                .mapToObj(month -> model.curve().loadings[month])
                .toArray(double[][]::new));
        RealMatrix covariance = MatrixUtils.createRealMatrix(39, 39);
        RealMatrix withFirst = MatrixUtils.createRealMatrix(39, 3);
        RealVector errors = new ArrayRealVector(39);
        for (int s = 0; s < 3; s++) {
            Autoregression.Move move = model.motion().over(s / 12.0);
            RealMatrix own = move.slopes()
                    .multiply(move.slopes().transpose())
                    .scalarMultiply(Innovations.FIRST_VARIANCE)
                    .add(move.covariance());
            withFirst.setSubMatrix(
                    loadings.multiply(move.slopes())
                            .scalarMultiply(Innovations.FIRST_VARIANCE)
                            .getData(),
                    13 * s,
                    0);
            for (int t = s; t < 3; t++) {
                RealMatrix block = loadings.multiply(
                                model.motion().over((t - s) / 12.0).slopes())
                        .multiply(own)
                        .multiply(loadings.transpose());
                covariance.setSubMatrix(block.getData(), 13 * t, 13 * s);
                covariance.setSubMatrix(block.transpose().getData(), 13 * s, 13 * t);
            }
            for (int k = 0; k < 13; k++) {
                covariance.addToEntry(13 * s + k, 13 * s + k, 0.0005 * 0.0005);
                errors.setEntry(
                        13 * s + k,
                        few.rates[s][k]
                                - model.curve()
                                        .shadow(few.months[k], move.constant().toArray()));
            }
        }
        LUDecomposition parts = new LUDecomposition(covariance);
        RealVector weighted = parts.getSolver().solve(errors);
        assertThat(StatUtils.sum(filter.terms) - 3 * few.logJacobian)
                .isCloseTo(
                        -(39 * Math.log(2 * Math.PI) + Math.log(parts.getDeterminant()) + errors.dotProduct(weighted))
                                / 2,
                        within(1e-6));
        assertThat(filter.smoothed()[0])
                .containsExactly(withFirst.preMultiply(weighted).toArray(), within(1e-10));
    }

    static Stream<Arguments> models() {
        return Stream.of(ForwardModel.Form.values())
                .filter(form -> form != ForwardModel.Form.ND_QUADRATIC_FULL) // it has a test of its own
                .flatMap(form -> Stream.of(Arguments.of(form, 2), Arguments.of(form, 3)));
    }

    /** Portfolios are weighted anew in each sample, so volatilities and means are compared through a bond's return. */
    @ParameterizedTest
    @MethodSource("models")
    void parametersAreRecoveredFromSimulatedData(ForwardModel.Form form, int n) {
        Sample sample = Fixtures.sample(form, n);
        Values values = Fixtures.values("bound=-0.02", "tilt=0.4");
        double[] mean = MathArrays.scale(
                1 / Math.sqrt(13), sample.axes.operate(sample.build(values).portfolios().meanShadows));
        RealMatrix reverting = MatrixUtils.createRealMatrix(n, n + 1);
        for (int i = 0; i < n; i++) {
            reverting.setEntry(i, 0, 0.04 * mean[i]);
            reverting.setEntry(i, i + 1, 0.96);
        }
        Sample.Structure truth =
                sample.build(values.with(Values.ofMean(reverting))).structure();
        double[] state = truth.motion().volatility.newState();
        System.arraycopy(mean, 0, state, 0, n);
        state[n] = truth.bound();
        RandomStream random = new RandomStream(4, 0);
        List<double[]> states = new ArrayList<>();
        Transition month = truth.motion().transition(1 / 12.0);
        double[][] yields = new double[900][];
        for (int date = 0; date < yields.length; date++) {
            month.advance(state, random);
            states.add(state.clone());
            yields[date] = Arrays.stream(Fixtures.yields(truth.curve(), state, Tenor.inYears(LinearRational.TENORS)))
                    .map(rate -> rate + 1e-5 * random.normal())
                    .toArray();
        }
        YieldPanel panel = YieldPanel.of(
                IntStream.range(0, 900)
                        .mapToObj(i -> YearMonth.of(1950, 1).plusMonths(i).atEndOfMonth())
                        .toList(),
                LinearRational.TENORS,
                yields);
        ForwardFit fit = (ForwardFit) sample.model.fit(
                panel,
                ModelSettings.DEFAULT
                        .withBound(LowerBound.at(-0.02))
                        .withStarts(form == ForwardModel.Form.AFFINE_SV ? 6 : 1, false),
                Progress.NONE);
        assertThat(fit.converged()).isTrue();
        assertThat(Arrays.stream(fit.found.values().numbered("decay", n))
                        .sorted()
                        .toArray())
                .containsExactly(values.numbered("decay", n), within(0.03));
        if (form == ForwardModel.Form.ND_SV) {
            assertThat(fit.found.values().get("b")).isCloseTo(0.12, within(0.04));
            assertThat(fit.found.values().get("persistence")).isCloseTo(0.95, within(0.04));
        }
        Holding bond = Holding.of(Tenor.ofYears(5));
        int[] dates = IntStream.range(1, 30).map(i -> 30 * i).toArray();
        ExpectedReturns known = new ExpectedReturns(
                truth.curve()::pricer,
                truth.motion()::transition,
                Arrays.stream(dates).mapToObj(states::get).toList(),
                Tenor.ofMonths(1),
                List.of(bond),
                Progress.NONE);
        ExpectedReturns found = ExpectedReturns.of(fit, dates, Tenor.ofMonths(1), List.of(bond), Progress.NONE);
        assertThat(new Statistics(IntStream.range(0, 29)
                                .mapToDouble(i -> found.volatility(bond, i) / known.volatility(bond, i) - 1)
                                .toArray())
                        .rootMeanSquare())
                .isLessThan(0.08);
        assertThat(new Statistics(IntStream.range(0, 29)
                                .mapToDouble(i -> found.sharpe(bond, i) - known.sharpe(bond, i))
                                .toArray())
                        .rootMeanSquare())
                .isLessThan(0.13);
    }
}
