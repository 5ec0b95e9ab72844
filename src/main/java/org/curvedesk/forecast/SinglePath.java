package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvedesk.curve.YieldCurve;

/** One certain path: a curve for each time. */
public record SinglePath(List<YieldCurve> curves) implements CurvePaths {
    /** Maturities, in years, close enough for linear interpolation between them to be good to about a basis point. */
    private static final double[] KNOTS = {
        1 / 12.0, 0.25, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50
    };

    public SinglePath {
        curves = List.copyOf(curves);
    }

    public static double[] knots() {
        return KNOTS.clone();
    }

    /** The path whose zero rate at each of {@code times} times is {@code rate(time)} of the maturity. */
    public static SinglePath of(int times, IntFunction<DoubleUnaryOperator> rate) {
        return new SinglePath(IntStream.range(0, times)
                .mapToObj(time -> YieldCurve.of(
                        KNOTS, Arrays.stream(KNOTS).map(rate.apply(time)).toArray()))
                .toList());
    }

    public YieldCurve at(int time) {
        return curves.get(time);
    }

    @Override
    public int paths() {
        return 1;
    }

    @Override
    public Block block(int index, double[] maturities) {
        return new Block() {
            private int now;

            @Override
            public int size() {
                return 1;
            }

            @Override
            public void advanceTo(int time) {
                now = time;
            }

            @Override
            public void price(double[][] yields, int first) {
                for (int k = 0; k < maturities.length; k++) {
                    yields[k][first] = at(now).rate(maturities[k]);
                }
            }
        };
    }
}
