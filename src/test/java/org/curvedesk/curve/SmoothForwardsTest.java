package org.curvedesk.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.RandomStream;
import org.junit.jupiter.api.Test;

class SmoothForwardsTest {
    /** Madsen's Appendix C. */
    @Test
    void thePublishedBondPricesComeBack() {
        double[] years = {0.25, 1, 2, 5, 7.5, 10, 15, 30};
        SmoothForwards.Curve curve = new SmoothForwards(years)
                .through(new double[] {0.0375, 0.0425, 0.0435, 0.0456, 0.042, 0.0475, 0.0431, 0.0565});

        assertThat(Arrays.stream(years).map(each -> 100 * curve.discount(each)).toArray())
                .containsExactly(
                        new double[] {99.067, 95.839, 91.668, 79.612, 72.979, 62.189, 52.388, 18.360}, within(0.0005));
        assertThat(curve.rate(0)).isCloseTo(0.0375, within(1e-14));
        assertThat(curve.forward().applyAsDouble(29.999))
                .isCloseTo(curve.forward().applyAsDouble(50), within(1e-8));
    }

    @Test
    void anyInputsAreRepricedSinglyAndInBatches() {
        RandomStream random = new RandomStream(1, 0);
        for (int count = 1; count <= 40; count += 3) {
            double[] years = DoubleStream.iterate(
                            random.uniform(0.003, 1), each -> each + random.uniform(0.05, 0.2 + each / 8))
                    .limit(count)
                    .toArray();
            double[] rates = DoubleStream.generate(() -> random.uniform(-0.01, 0.08))
                    .limit(count)
                    .toArray();
            SmoothForwards smooth = new SmoothForwards(years);
            double[] between = MathArrays.scale(1.07, years);
            double[] batch = new double[count];
            smooth.discount(
                    Arrays.stream(rates).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new),
                    between,
                    (discounts, i) -> batch[i] = discounts[0]);

            assertThat(Arrays.stream(years).map(smooth.through(rates)::rate).toArray())
                    .containsExactly(rates, within(1e-12));
            assertThat(Arrays.stream(between)
                            .map(smooth.through(rates)::discount)
                            .toArray())
                    .containsExactly(batch, within(1e-12));
        }
    }

    /** Least squared second differences on a fine grid, under the same constraints, by Lagrange's method. */
    @Test
    void noCurveOnAFineGridIsSmoother() {
        int[] knots = {40, 120, 300};
        double[] rates = {0.01, 0.03, 0.025};
        int n = 301;
        RealMatrix system = MatrixUtils.createRealMatrix(n + 5, n + 5);
        RealVector wanted = new ArrayRealVector(n + 5);
        double[] bend = {1, -2, 1};
        for (int i = 0; i < 9 * (n - 2); i++) {
            system.addToEntry(i / 9 + i % 3, i / 9 + i / 3 % 3, bend[i % 3] * bend[i / 3 % 3]);
        }
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i <= knots[k]; i++) {
                system.setEntry(n + k, i, (i == 0 || i == knots[k] ? 0.5 : 1) / knots[k]);
            }
            wanted.setEntry(n + k, rates[k]);
        }
        system.setEntry(n + 3, 0, 1);
        wanted.setEntry(n + 3, rates[0]);
        system.setSubMatrix(new double[][] {{1, -1}}, n + 4, n - 2);
        system.setSubMatrix(system.getSubMatrix(n, n + 4, 0, n - 1).transpose().getData(), 0, n);
        DoubleUnaryOperator forward =
                new SmoothForwards(new double[] {1, 3, 7.5}).through(rates).forward();

        assertThat(IntStream.range(0, n)
                        .mapToDouble(i -> forward.applyAsDouble(i / 40.0))
                        .toArray())
                .containsExactly(
                        new LUDecomposition(system, 1e-20)
                                .getSolver()
                                .solve(wanted)
                                .getSubVector(0, n)
                                .toArray(),
                        within(2e-4));
    }
}
