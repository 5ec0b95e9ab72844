package org.curvedesk.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.curvedesk.series.Statistics;

/**
 * How far one sample's estimated Sharpe ratios lie from the true ones. An error is u − v, where u is the return's error
 * and v the true ratio times the volatility's error, each over the estimated volatility. So the mean squared error is
 * exactly E[u²] + E[v²] − 2·E[u]·E[v] − 2·cov(u, v): the four parts, which are the paper's (10).
 */
public record SharpeErrors(
        double rootMedianSquare,
        double returnBias,
        double volatilityBias,
        double fromReturn,
        double fromVolatility,
        double fromBiases,
        double fromCovariance,
        Sources apart) {
    /**
     * Root median squared errors of the ratio's two parts.
     *
     * @param withTrueVolatility of the ratio, had the volatility been known
     * @param withTrueReturn of the ratio, had the expected return been known
     */
    public record Sources(double excess, double volatility, double withTrueVolatility, double withTrueReturn) {}

    /** An expected excess return and its standard deviation. */
    public record Moments(double excess, double volatility) {
        double sharpe() {
            return excess / volatility;
        }
    }

    /** From estimates and truths, date by date; dates without an estimate are left out. Biases are medians. */
    public static Optional<SharpeErrors> of(List<Moments> estimates, List<Moments> truths) {
        int[] dates = IntStream.range(0, truths.size())
                .filter(date -> Double.isFinite(estimates.get(date).sharpe()))
                .toArray();
        Function<ToDoubleBiFunction<Moments, Moments>, Statistics> over = figure -> new Statistics(Arrays.stream(dates)
                .mapToDouble(date -> figure.applyAsDouble(estimates.get(date), truths.get(date)))
                .toArray());
        ToDoubleBiFunction<Moments, Moments> u = (own, truth) -> (own.excess() - truth.excess()) / own.volatility();
        ToDoubleBiFunction<Moments, Moments> v =
                (own, truth) -> truth.sharpe() * (1 - truth.volatility() / own.volatility());
        double biases = over.apply(u).mean() * over.apply(v).mean();
        return dates.length == 0
                ? Optional.empty()
                : Optional.of(new SharpeErrors(
                        over.apply((own, truth) -> own.sharpe() - truth.sharpe())
                                .rootMedianSquare(),
                        over.apply((own, truth) -> own.excess() - truth.excess())
                                .quantile(0.5),
                        over.apply((own, truth) -> own.volatility() - truth.volatility())
                                .quantile(0.5),
                        Math.pow(over.apply(u).rootMeanSquare(), 2),
                        Math.pow(over.apply(v).rootMeanSquare(), 2),
                        -2 * biases,
                        -2
                                * (over.apply((own, truth) -> u.applyAsDouble(own, truth) * v.applyAsDouble(own, truth))
                                                .mean()
                                        - biases),
                        new Sources(
                                over.apply((own, truth) -> own.excess() - truth.excess())
                                        .rootMedianSquare(),
                                over.apply((own, truth) -> own.volatility() - truth.volatility())
                                        .rootMedianSquare(),
                                over.apply((own, truth) -> own.excess() / truth.volatility() - truth.sharpe())
                                        .rootMedianSquare(),
                                over.apply(v).rootMedianSquare())));
    }

    public double meanSquare() {
        return fromReturn + fromVolatility + fromBiases + fromCovariance;
    }
}
