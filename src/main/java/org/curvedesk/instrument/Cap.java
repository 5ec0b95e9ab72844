package org.curvedesk.instrument;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Gaussian;

/** A cap on the three-month rate, struck at the money, per 1 of notional. Its first quarter is fixed, and so left out. */
public record Cap(Tenor term) {
    private static final double QUARTER = 0.25;
    private static final int STEPS_A_QUARTER = 3;
    private static final int LONGEST_MONTHS = 600;

    /**
     * The formula that a volatility is quoted for.
     *
     * @param normal Bachelier's, in basis points a year, and not Black's, in percent
     * @param shift added to rate and strike in Black's
     */
    public record Quoting(boolean normal, double shift) {
        public static final Quoting BLACK = new Quoting(false, 0);

        public Quoting {
            if (!(shift >= 0 && shift <= 0.5)) {
                throw new InputException("the caps' shift must be from 0 to 50 %, not " + Words.percent(shift));
            }
        }

        /** A quote as a decimal. */
        public double volatility(double quote) {
            if (!(quote >= 1 && quote <= (normal ? 1000 : 500))) {
                throw new InputException("a quote of " + Words.number(quote) + " is not plausible for " + label());
            }
            return quote / (normal ? 1e4 : 100);
        }

        public String label() {
            return normal
                    ? "normal volatilities in bp"
                    : "Black volatilities in percent" + (shift == 0 ? "" : ", shifted by " + Words.percent(shift));
        }
    }

    public Cap {
        if (term.days() > 0 || term.months() % 3 != 0 || term.months() < 6 || term.months() > LONGEST_MONTHS) {
            throw new InputException("a cap runs for whole quarters, from 6M to 50Y, not " + term);
        }
    }

    private int quarters() {
        return term.months() / 3;
    }

    /** The swap rate over its quarters, at which cap and floor are worth the same. */
    public double strike(DoubleUnaryOperator discount) {
        double annuity = IntStream.rangeClosed(2, quarters())
                .mapToDouble(q -> QUARTER * discount.applyAsDouble(q * QUARTER))
                .sum();
        return (discount.applyAsDouble(QUARTER) - discount.applyAsDouble(quarters() * QUARTER)) / annuity;
    }

    /** The market's price, with one volatility for all caplets. */
    public double price(DoubleUnaryOperator discount, Quoting quoting, double volatility) {
        double strike = strike(discount);
        double price = 0;
        for (int q = 1; q < quarters(); q++) {
            double end = discount.applyAsDouble((q + 1) * QUARTER);
            double forward = (discount.applyAsDouble(q * QUARTER) / end - 1) / QUARTER;
            double deviation = volatility * Math.sqrt(q * QUARTER);
            price += QUARTER
                    * end
                    * (quoting.normal()
                            ? deviation * Gaussian.g((forward - strike) / deviation)
                            : black(forward + quoting.shift(), strike + quoting.shift(), deviation));
        }
        return price;
    }

    private static double black(double forward, double strike, double deviation) {
        if (!(forward > 0 && strike > 0)) {
            throw new InputException(
                    "Black's formula needs forward rates above zero; say the quotes' shift, or give normal volatilities");
        }
        double d = Math.log(forward / strike) / deviation + deviation / 2;
        return forward * Gaussian.cdf(d) - strike * Gaussian.cdf(d - deviation);
    }

    /** Each cap's price under the mortgage model's short rate, on a tree with monthly steps. */
    public static double[] onTree(List<Cap> caps, MortgageModel model, DoubleUnaryOperator discount) {
        int quarters = caps.stream().mapToInt(Cap::quarters).max().orElseThrow();
        RateTree tree = new RateTree(
                IntStream.rangeClosed(0, STEPS_A_QUARTER * quarters)
                        .mapToDouble(step -> step * QUARTER / STEPS_A_QUARTER)
                        .toArray(),
                model);
        double[][] factors = tree.fit(discount);
        double[] strikes =
                caps.stream().mapToDouble(cap -> cap.strike(discount)).toArray();
        double[] values = new double[strikes.length];
        double[] prices = new double[tree.width()];
        prices[tree.first(0)] = 1;
        for (int step = 0; step < factors.length; step++) {
            if (step > 0 && step % STEPS_A_QUARTER == 0) {
                double[] bills = bills(tree, factors, step);
                for (int i = 0; i < values.length; i++) {
                    if (step < STEPS_A_QUARTER * caps.get(i).quarters()) {
                        values[i] += caplet(tree.first(step), tree.last(step), prices, bills, strikes[i]);
                    }
                }
            }
            prices = tree.carried(step, prices, factors[step]);
        }
        return values;
    }

    /** By node, the price of 1 a quarter later. */
    private static double[] bills(RateTree tree, double[][] factors, int from) {
        double[] bills = factors[from + STEPS_A_QUARTER - 1];
        for (int step = from + STEPS_A_QUARTER - 2; step >= from; step--) {
            double[] now = new double[bills.length];
            for (int node = tree.first(step); node <= tree.last(step); node++) {
                now[node] = factors[step][node] * tree.expected(step, node, bills);
            }
            bills = now;
        }
        return bills;
    }

    /** A sum over nodes misses the kink between two of them; Euler and Maclaurin's term makes up for it. */
    private static double caplet(int first, int last, double[] prices, double[] bills, double strike) {
        double value = 0;
        double below = 0;
        for (int node = first; node <= last; node++) {
            double payoff = 1 - (1 + QUARTER * strike) * bills[node];
            value += prices[node] * Math.max(0, payoff);
            if (below < 0 && payoff >= 0) {
                double place = below / (below - payoff);
                value += ((1 - place) * prices[node - 1] + place * prices[node])
                        * (payoff - below)
                        * (place * place - place + 1 / 6.0)
                        / 2;
            }
            below = payoff;
        }
        return value;
    }
}
