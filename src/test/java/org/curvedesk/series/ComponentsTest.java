package org.curvedesk.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.RealData;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.YieldImporter;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentsTest {
    private static double[][] columns(long seed) {
        RandomStream random = new RandomStream(seed, 0);
        double[][] columns = new double[7][400];
        for (int t = 0; t < 400; t++) {
            double shock = random.normal();
            for (int k = 0; k < columns.length; k++) {
                shock = 0.85 * shock + 0.5 * random.normal();
                columns[k][t] = 1e-4 * (1 + k) * shock;
            }
        }
        return columns;
    }

    @ParameterizedTest
    @EnumSource(PrincipalComponents.Matrix.class)
    void allFactorsTogetherGiveBackTheMatrix(PrincipalComponents.Matrix matrix) {
        RealMatrix data = MatrixUtils.createRealMatrix(columns(1)).transpose();
        RealMatrix correlations = new PearsonsCorrelation(data).getCorrelationMatrix();
        PrincipalComponents components = new PrincipalComponents(columns(1), matrix);
        double[] eigenvalues = new EigenDecomposition(
                        matrix == PrincipalComponents.Matrix.CORRELATION
                                ? correlations
                                : new Covariance(data).getCovarianceMatrix())
                .getRealEigenvalues();

        assertThat(components.eigenvalues()).containsExactly(eigenvalues, within(1e-9 * eigenvalues[0]));
        for (boolean rotate : List.of(false, true)) {
            RealMatrix loadings = MatrixUtils.createRealMatrix(components.loadings(7, rotate));
            assertThat(loadings.transpose()
                            .multiply(loadings)
                            .subtract(correlations)
                            .getNorm())
                    .isLessThan(1e-10);
        }
    }

    @Test
    void varimaxFindsTheBestOfAllAngles() {
        PrincipalComponents components = new PrincipalComponents(columns(2), PrincipalComponents.Matrix.CORRELATION);
        ToDoubleBiFunction<double[][], Double> simplicity = (loadings, angle) -> DoubleStream.of(
                        angle, angle + Math.PI / 2)
                .map(each -> StatUtils.populationVariance(IntStream.range(0, 7)
                        .mapToDouble(k -> Math.pow(Math.cos(Math.atan2(loadings[1][k], loadings[0][k]) - each), 2))
                        .toArray()))
                .sum();
        double[][] plain = components.loadings(2, false);

        assertThat(simplicity.applyAsDouble(components.loadings(2, true), 0.0))
                .isCloseTo(
                        IntStream.range(0, 20_000)
                                .mapToDouble(i -> simplicity.applyAsDouble(plain, i * 1e-4))
                                .max()
                                .orElseThrow(),
                        within(1e-7));
        assertThat(components.kaiser())
                .isEqualTo(Arrays.stream(components.eigenvalues())
                        .filter(each -> each > 1)
                        .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"publisher-files/ea-ecb-spot-wide.csv", "publisher-files/us-treasury-par-1990-2024.csv"})
    void signsStayAsAWindowRollsThroughRealData(String file) {
        YieldPanel panel = YieldImporter.read(
                        List.of(SourceFile.read(RealData.file(file))), ImportOptions.AUTOMATIC, Progress.NONE)
                .zeroRates()
                .select(Stream.of(1, 2, 3, 5, 7, 10, 20).map(Tenor::ofYears).toList());
        List<double[][]> found = IntStream.range(0, 50)
                .mapToObj(quarter -> LocalDate.of(2005, 1, 1).plusMonths(3L * quarter))
                .map(from -> PrincipalComponents.ofChanges(
                                CurveHistory.of(panel.between(from, from.plusYears(4)), Changes.DEFAULT),
                                PrincipalComponents.Matrix.CORRELATION)
                        .loadings(4, false))
                .toList();

        for (int i = 1; i < found.size(); i++) {
            for (int factor = 0; factor < 4; factor++) {
                assertThat(MathArrays.cosAngle(found.get(i)[factor], found.get(i - 1)[factor]))
                        .as("window %d, factor %d", i, factor)
                        .isPositive();
            }
        }
    }
}
