package org.curvedesk.backtest;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/**
 * The LRSQ(3,3) economy of Filipović, Larsson and Trolle (2017), as Feunou et al. simulate it: six square-root
 * processes X, whose sums Z = X₁..₃ + X₄..₆ price bonds at e^(−ατ)·(1 + ι′θ + ι′e^(−κτ)(Z − θ))/(1 + ι′Z).
 */
public final class LinearRational {
    public static final List<Tenor> TENORS = IntStream.concat(
                    IntStream.of(1, 3, 6), IntStream.rangeClosed(1, 10).map(years -> 12 * years))
            .mapToObj(Tenor::ofMonths)
            .toList();

    private static final double ALPHA = 0.0566;
    private static final double[] THETA = {0.2985, 0.5738, 0.1601};
    private static final double[][] KAPPA = {{0.1895, 0, 0}, {-0.2460, 0.1280, 0}, {0, -0.1846, 0.6616}};
    /** The second and third are lost from the paper, and are our choice. */
    private static final double[] SIGMA = {0.3177, 0.6, 0.4, 0.7920, 0.9135, 0.3585};
    /** The second and third follow from κθ = b₁..₃ + b₄..₆, which is zero there to the printed digits. */
    private static final double[] DRIFT = {0.0445325, 0.0000076, 0, 0.0120333, 0.0000078, 0.0000209};

    private static final double DAYS_A_YEAR = 365;
    private static final double LEAST = 1e-9;
    private static final double AT_BOUND = 1e-4;
    private static final int MONTHS = 360;
    private static final int BURN_IN_MONTHS = 120;
    private static final int SEARCHED_MONTHS = 12_000;

    private final List<double[]> states;
    private final YieldPanel panel;

    /** Thirty years of month ends. The last is drawn from those of 1,000 years whose short rate is at most 1 bp. */
    public LinearRational(long seed, int index) {
        RandomStream random = new RandomStream(seed, index);
        Transition month = transition(1 / 12.0);
        CurvePricer instant = pricer(new double[] {1e-4});
        List<double[]> path = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        double[] state =
                IntStream.range(0, 6).mapToDouble(i -> THETA[i % 3] / 2).toArray();
        double[] rate = new double[1];
        while (path.size() < SEARCHED_MONTHS || ends.isEmpty()) {
            month.advance(state, random);
            path.add(state.clone());
            instant.price(state, rate);
            if (rate[0] <= AT_BOUND && path.size() >= BURN_IN_MONTHS + MONTHS) {
                ends.add(path.size());
            }
        }
        int end = ends.get(random.index(ends.size()));
        states = List.copyOf(path.subList(end - MONTHS, end));
        CurvePricer pricer = pricer(Tenor.inYears(TENORS));
        double[][] yields = new double[MONTHS][TENORS.size()];
        IntStream.range(0, MONTHS).forEach(date -> pricer.price(states.get(date), yields[date]));
        panel = YieldPanel.of(
                IntStream.range(0, MONTHS)
                        .mapToObj(date -> YearMonth.of(2001, 1).plusMonths(date).atEndOfMonth())
                        .toList(),
                TENORS,
                yields);
    }

    public YieldPanel panel() {
        return panel;
    }

    /** The true moments on the dates with these indices. */
    public ExpectedReturns truth(int[] dates, Tenor horizon, List<Holding> holdings, Progress progress) {
        return new ExpectedReturns(
                LinearRational::pricer,
                LinearRational::transition,
                Arrays.stream(dates).mapToObj(states::get).toList(),
                horizon,
                holdings,
                progress);
    }

    /** Daily Euler steps, held above zero. */
    static Transition transition(double years) {
        int days = (int) Math.ceil(DAYS_A_YEAR * years - 1e-9);
        double step = years / days;
        double root = Math.sqrt(step);
        return (x, random) -> {
            for (int day = 0; day < days; day++) {
                // From the last down, since each drift needs the old value of the process before it.
                for (int i = 5; i >= 0; i--) {
                    int own = i < 3 ? i : i - 3;
                    double pull = KAPPA[own][own] * x[i] + (own > 0 ? KAPPA[own][own - 1] * x[i - 1] : 0);
                    double next = x[i] + (DRIFT[i] - pull) * step + SIGMA[i] * root * Math.sqrt(x[i]) * random.normal();
                    x[i] = next < LEAST ? LEAST : next;
                }
            }
        };
    }

    static CurvePricer pricer(double[] years) {
        EigenDecomposition parts = new EigenDecomposition(MatrixUtils.createRealMatrix(KAPPA));
        RealMatrix inverse = MatrixUtils.inverse(parts.getV());
        double[][] loadings = Arrays.stream(years)
                .mapToObj(maturity -> parts.getV()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getRealEigenvalues())
                                .map(root -> Math.exp(-root * maturity))
                                .toArray()))
                        .multiply(inverse)
                        .preMultiply(new double[] {1, 1, 1}))
                .toArray(double[][]::new);
        return (x, yields) -> {
            for (int k = 0; k < years.length; k++) {
                double later = 1;
                double now = 1;
                for (int i = 0; i < 3; i++) {
                    later += THETA[i] + loadings[k][i] * (x[i] + x[i + 3] - THETA[i]);
                    now += x[i] + x[i + 3];
                }
                yields[k] = ALPHA - Math.log(later / now) / years[k];
            }
        };
    }
}
