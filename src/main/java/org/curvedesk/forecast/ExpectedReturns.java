package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Shocks;

/**
 * On each date, the conditional mean and standard deviation of some holdings' log returns over a horizon, less the
 * yield of that horizon. They are on the model's own fitted curve, and not annualised.
 */
public final class ExpectedReturns {
    private static final int USUAL_PAIRS = 256;
    private static final int LONGEST_YEARS = 5;
    /** A return that is this certain has no ratio: it would be one rounding error over another. */
    private static final double LEAST_VOLATILITY = 1e-8;

    private final Tenor horizon;
    private final List<Holding> holdings;
    /** By holding and state. */
    private final double[][] means;

    private final double[][] deviations;

    /** For every date of the fit. */
    public static ExpectedReturns of(ModelFit fit, Tenor horizon, List<Holding> holdings, Progress progress) {
        return of(fit, IntStream.range(0, fit.panel().size()).toArray(), horizon, holdings, progress);
    }

    /** For the dates with these indices, which are then counted from 0. */
    public static ExpectedReturns of(
            ModelFit fit, int[] dates, Tenor horizon, List<Holding> holdings, Progress progress) {
        return new ExpectedReturns(
                fit::pricer,
                fit::transition,
                Arrays.stream(dates).mapToObj(fit::state).toList(),
                horizon,
                holdings,
                progress);
    }

    /** For any states, with their prices by maturity and their moves by time. */
    public ExpectedReturns(
            Function<double[], CurvePricer> pricers,
            DoubleFunction<Transition> moves,
            List<double[]> states,
            Tenor horizon,
            List<Holding> holdings,
            Progress progress) {
        if (horizon.days() > 0 || horizon.years() > LONGEST_YEARS) {
            throw new InputException(
                    "a holding period must be whole months, up to " + LONGEST_YEARS + " years, not " + horizon);
        }
        this.horizon = horizon;
        this.holdings = List.copyOf(holdings);
        double ahead = horizon.years();
        double[] sold = holdings.stream()
                .flatMap(holding -> holding.maturities().stream())
                .mapToDouble(Tenor::years)
                .distinct()
                .sorted()
                .toArray();
        double[] bought = DoubleStream.concat(
                        DoubleStream.of(ahead), Arrays.stream(sold).map(years -> years + ahead))
                .toArray();
        CurvePricer now = pricers.apply(bought);
        Transition move = moves.apply(ahead);
        Sale sale = new Sale(
                pricers.apply(sold),
                move,
                Shocks.of(random -> move.advance(states.get(0).clone(), random), USUAL_PAIRS),
                sold,
                holdings);
        means = new double[holdings.size()][states.size()];
        deviations = new double[holdings.size()][states.size()];
        Parallel.forEach(states.size(), progress, "Computing returns", date -> {
            double[] rates = new double[bought.length];
            now.price(states.get(date), rates);
            YieldCurve today = YieldCurve.of(bought, rates);
            double[][] moments = sale.moments(states.get(date));
            for (int h = 0; h < means.length; h++) {
                means[h][date] = holdings.get(h).carry(today::rate, ahead) - moments[0][h];
                deviations[h][date] = moments[1][h];
            }
        });
    }

    /** The holdings' discounts at the horizon. */
    private static final class Sale {
        private final CurvePricer pricer;
        private final Transition move;
        private final Shocks shocks;
        private final double[] years;
        private final int[][] places;

        Sale(CurvePricer pricer, Transition move, Shocks shocks, double[] years, List<Holding> holdings) {
            this.pricer = pricer;
            this.move = move;
            this.shocks = shocks;
            this.years = years;
            places = holdings.stream()
                    .map(holding -> holding.maturities().stream()
                            .mapToInt(maturity -> Arrays.binarySearch(years, maturity.years()))
                            .toArray())
                    .toArray(int[][]::new);
        }

        /** Means and standard deviations, by West's running update. */
        double[][] moments(double[] start) {
            double[] mean = new double[places.length];
            double[] squares = new double[places.length];
            double[] total = new double[1];
            double[] state = start.clone();
            double[] yields = new double[years.length];
            shocks.forEach((random, weight) -> {
                System.arraycopy(start, 0, state, 0, start.length);
                move.advance(state, random);
                pricer.price(state, yields);
                total[0] += weight;
                double share = weight / total[0];
                for (int h = 0; h < places.length; h++) {
                    double sum = 0;
                    for (int k : places[h]) {
                        sum += years[k] * yields[k];
                    }
                    double gap = sum / places[h].length - mean[h];
                    mean[h] += share * gap;
                    squares[h] += weight * (1 - share) * gap * gap;
                }
            });
            return new double[][] {mean, Arrays.stream(squares).map(Math::sqrt).toArray()};
        }
    }

    public Tenor horizon() {
        return horizon;
    }

    public List<Holding> holdings() {
        return holdings;
    }

    public double excess(Holding holding, int date) {
        return means[holdings.indexOf(holding)][date];
    }

    public double volatility(Holding holding, int date) {
        return deviations[holdings.indexOf(holding)][date];
    }

    /** NaN where the model sees no risk at all. */
    public double sharpe(Holding holding, int date) {
        double volatility = volatility(holding, date);
        return volatility < LEAST_VOLATILITY ? Double.NaN : excess(holding, date) / volatility;
    }

    public boolean hasGaps(Holding holding) {
        return StatUtils.min(deviations[holdings.indexOf(holding)]) < LEAST_VOLATILITY;
    }

    /** What a reader must know about holdings on this panel. */
    public static List<String> warnings(YieldPanel panel, Tenor horizon, List<Holding> holdings) {
        List<String> beyond = holdings.stream()
                .filter(holding -> holding.longest() + horizon.years()
                        > panel.longestTenor().years() + 1e-9)
                .map(Holding::name)
                .toList();
        return beyond.isEmpty()
                ? List.of()
                : List.of("To have " + Words.list(beyond) + " left after " + horizon
                        + ", a bond is bought beyond the data's longest tenor, " + panel.longestTenor()
                        + ": the models extrapolate, and there is no realised ratio.");
    }
}
