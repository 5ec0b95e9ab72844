package org.curvedesk.model.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Residuals;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Statistics;
import org.junit.jupiter.api.Test;

class FullQuadraticTest {
    private static final String[] SQUARES = {
        "centre2=0.012", "square22=0.7", "square23=-0.4", "centre3=-0.006", "square33=0.5"
    };

    private static Values values(Sample sample, String... changes) {
        Values plain = Fixtures.values(changes);
        return plain.with(Values.ofMean(sample.build(plain).structure().motion().coefficients))
                .with(Map.of(Unknown.NOISE, 3e-4));
    }

    /** (B.13): the forward n months ahead is the short rate at gⁿ(X), for the affine g that moves the shadow curve on. */
    @Test
    void everyForwardIsOneQuadraticOfFullRankAtTheMovedState() {
        Sample sample = Fixtures.sample(ForwardModel.Form.ND_QUADRATIC_FULL, 3);
        ForwardCurve curve = sample.build(values(sample, SQUARES)).structure().curve();
        int[] months = {0, 12, 60};
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(IntStream.of(months)
                        .mapToObj(month -> curve.loadings[month])
                        .toArray(double[][]::new)))
                .getSolver();
        double[] start = {0.04, -0.02, 0.01};
        double[] moved = start;
        for (int month = 0; month < 120; month++) {
            assertThat(curve.forward(0, moved, 0)).isCloseTo(curve.forward(month, start, 0), within(1e-9));
            double[] now = moved;
            moved = solver.solve(new ArrayRealVector(IntStream.of(months)
                            .mapToDouble(each -> curve.shadow(each + 1, now) - curve.shadow(each, new double[3]))
                            .toArray()))
                    .toArray();
        }
        RealMatrix delta = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 3; i++) {
            double[] unit = new double[3];
            unit[i] = 1;
            double[] there = new double[3];
            double[] here = new double[3];
            curve.linearise(0, unit, 0, there);
            curve.linearise(0, new double[3], 0, here);
            delta.setRow(i, MathArrays.ebeSubtract(there, here));
            assertThat(here[i])
                    .isCloseTo(
                            (curve.forward(0, unit, 0) - curve.forward(0, MathArrays.scale(-1, unit), 0)) / 2,
                            within(1e-9));
        }
        assertThat(new SingularValueDecomposition(delta).getRank()).isEqualTo(3);
    }

    @Test
    void theMeanShortRateIsThatOfSimulatedPaths() {
        Sample sample = Fixtures.sample(ForwardModel.Form.ND_QUADRATIC_FULL, 3);
        Sample.Built built = sample.build(values(sample, SQUARES));
        Sample.Structure structure = built.structure();
        double[] start = Arrays.copyOf(built.portfolios().values[200], 4);
        Transition years = structure.motion().transition(3);
        RandomStream random = new RandomStream(1, 0);
        Statistics rates = new Statistics(DoubleStream.generate(() -> {
                    double[] state = start.clone();
                    years.advance(state, random);
                    return structure.curve().forward(0, state, 0);
                })
                .limit(40_000)
                .toArray());
        assertThat(new ExpectedRates(structure.curve(), structure.motion()).after(start, 3))
                .isCloseTo(rates.mean(), within(3 * rates.sd() / 200));
        assertThat(rates.lowest()).isPositive();
    }

    @Test
    void itsOwnCurvesAreFittedToTheirNoiseWhereRankOneFails() {
        Sample sample = Fixtures.sample(ForwardModel.Form.ND_QUADRATIC_FULL, 2);
        Sample.Built built = sample.build(values(sample, "decay2=0.5", "centre2=0.01", "square22=1"));
        CurvePricer pricer = built.structure().curve().pricer(Tenor.inYears(Fixtures.PANEL.tenors()));
        RandomStream random = new RandomStream(2, 0);
        double[][] rows = new double[150][Fixtures.PANEL.tenors().size()];
        for (int date = 0; date < rows.length; date++) {
            double[] row = rows[date];
            pricer.price(
                    new double[] {
                        0.06 + 0.015 * Math.sin(date / 20.0) + 5e-4 * random.normal(),
                        -0.01 + 0.02 * Math.sin(date / 9.0) + 5e-4 * random.normal(),
                        0
                    },
                    row);
            Arrays.setAll(row, k -> row[k] + 1e-5 * random.normal());
        }
        YieldPanel panel = YieldPanel.of(Fixtures.PANEL.dates().subList(0, rows.length), Fixtures.PANEL.tenors(), rows);
        ModelSettings settings = ModelSettings.DEFAULT.withStarts(1, false).withBound(LowerBound.at(0));
        ModelFit full = new ForwardModel(ForwardModel.Form.ND_QUADRATIC_FULL, 2).fit(panel, settings, Progress.NONE);
        assertThat(new Residuals(full).rmse()).isLessThan(0.5e-4);
        assertThat(full.saved().value("decay2")).isCloseTo(0.5, within(0.02));
        assertThat(Math.abs(full.saved().value("square22"))).isCloseTo(1, within(0.05));
        assertThat(new Residuals(
                                new ForwardModel(ForwardModel.Form.ND_QUADRATIC, 2).fit(panel, settings, Progress.NONE))
                        .rmse())
                .isGreaterThan(1e-4);
    }
}
