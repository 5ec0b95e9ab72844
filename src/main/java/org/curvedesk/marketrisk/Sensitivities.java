package org.curvedesk.marketrisk;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.instrument.Pricing;
import org.curvedesk.instrument.ValuedPosition;

/**
 * How a position's value moves with the zero curve, at a fixed spread. A swap's are per 1 of its notional.
 *
 * @param parallel for a shift of all rates
 * @param keyRates durations for Ho's triangular shifts, by tenor; they add up to the parallel one
 * @param factors for a shift by each factor's loadings (Madsen's 22 and 23)
 */
public record Sensitivities(
        ValuedPosition valued,
        ValuedPosition.Yield toMaturity,
        Response parallel,
        List<Double> keyRates,
        List<Response> factors) {
    private static final double BUMP = 1e-5;

    /** −P′/P and P″/P. */
    public record Response(double duration, double convexity) {}

    static Sensitivities of(ValuedPosition valued, Book book, List<SmoothForwards.Curve> factors) {
        Pricing pricing = valued.pricing(valued.settlement());
        double now = pricing.value(book.curve()::discount);
        double unit = valued.position().type().isSwap() ? 1 : now;
        Function<DoubleUnaryOperator, Response> response = shape -> {
            DoubleUnaryOperator after = size -> pricing.value(
                    years -> book.curve().discount(years) * Math.exp(-size * shape.applyAsDouble(years) * years));
            double up = after.applyAsDouble(BUMP);
            double down = after.applyAsDouble(-BUMP);
            return new Response((down - up) / (2 * BUMP * unit), (up + down - 2 * now) / (BUMP * BUMP * unit));
        };
        double[] keys = Tenor.inYears(book.tenors());
        return new Sensitivities(
                valued,
                valued.yieldToMaturity(),
                response.apply(years -> 1),
                Arrays.stream(MatrixUtils.createRealIdentityMatrix(keys.length).getData())
                        .map(peak ->
                                response.apply(YieldCurve.of(keys, peak)::rate).duration())
                        .toList(),
                factors.stream().map(factor -> response.apply(factor::rate)).toList());
    }

    /** The loss in money from a rise of 1 bp, for one of these durations. */
    public double perBasisPoint(double duration) {
        return 1e-4 * duration * (valued.position().type().isSwap() ? valued.amount() : valued.value());
    }
}
