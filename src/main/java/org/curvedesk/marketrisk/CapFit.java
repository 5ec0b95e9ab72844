package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.MortgageModel;

/**
 * The tree's volatility that comes nearest to one date's at-the-money caps, by least squares of the relative errors in
 * price. Mean reversion and shift stay as assumed.
 */
public record CapFit(LocalDate date, Cap.Quoting quoting, double assumed, double implied, List<Row> caps) {
    private static final double POOR_FIT = 0.15;

    /** A cap's quote, and its price by the market's formula and on the tree with each volatility. */
    public record Row(Cap cap, double quote, double strike, double market, double atAssumed, double atImplied) {
        public double error() {
            return atImplied / market - 1;
        }
    }

    /** The last date of quotes that is not after this one, or else their first. */
    static LocalDate quotedBy(QuoteFile quotes, LocalDate date) {
        Supplier<Stream<LocalDate>> all = () -> quotes.series().stream().flatMap(each -> each.dates().stream());
        return all.get()
                .filter(each -> !each.isAfter(date))
                .max(Comparator.naturalOrder())
                .orElseGet(() -> all.get().min(Comparator.naturalOrder()).orElseThrow());
    }

    /** From the quotes that were known on a date, on the curve of their own date. */
    public static CapFit of(
            QuoteFile quotes, Cap.Quoting quoting, MortgageModel model, PastCurves curves, LocalDate known) {
        LocalDate quoted = quotedBy(quotes, known);
        LocalDate date = quoted.equals(QuoteFile.UNDATED) ? curves.lastDate() : quoted;
        try {
            SortedMap<Tenor, Double> found = new TreeMap<>();
            for (QuoteFile.Quotes each : quotes.series()) {
                if (each.on(quoted).isPresent()
                        && found.put(
                                        Tenor.parse(each.names().get(0)),
                                        each.on(quoted).getAsDouble())
                                != null) {
                    throw new InputException(
                            "the " + each.names().get(0) + " cap is quoted twice; keep the one at the money");
                }
            }
            return fit(date, found, quoting, model, curves.discount(date));
        } catch (InputException e) {
            throw e.at(quotes.name() + ", caps on " + date);
        }
    }

    private static CapFit fit(
            LocalDate date,
            SortedMap<Tenor, Double> quotes,
            Cap.Quoting quoting,
            MortgageModel model,
            DoubleUnaryOperator discount) {
        List<Cap> caps = quotes.keySet().stream().map(Cap::new).toList();
        List<Double> quoted = List.copyOf(quotes.values());
        double[] market = IntStream.range(0, caps.size())
                .mapToDouble(i -> caps.get(i).price(discount, quoting, quoting.volatility(quoted.get(i))))
                .toArray();
        DoubleFunction<double[]> tree = volatility -> Cap.onTree(caps, model.withVolatility(volatility), discount);
        double implied = new BrentOptimizer(1e-6, 1e-7)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(
                                volatility -> Arrays.stream(MathArrays.ebeDivide(tree.apply(volatility), market))
                                        .map(ratio -> (ratio - 1) * (ratio - 1))
                                        .sum()),
                        GoalType.MINIMIZE,
                        new SearchInterval(MortgageModel.LEAST_VOLATILITY, 1, MortgageModel.DEFAULT.volatility()))
                .getPoint();
        if (implied < 1.01 * MortgageModel.LEAST_VOLATILITY || implied > 0.999) {
            throw new InputException("no volatility of the tree from 0.1 to 100 % matches them as " + quoting.label()
                    + "; check how they are quoted, or raise the mortgage model's shift");
        }
        double[] before = tree.apply(model.volatility());
        double[] after = tree.apply(implied);
        return new CapFit(
                date,
                quoting,
                model.volatility(),
                implied,
                IntStream.range(0, caps.size())
                        .mapToObj(i -> new Row(
                                caps.get(i),
                                quoted.get(i),
                                caps.get(i).strike(discount),
                                market[i],
                                before[i],
                                after[i]))
                        .toList());
    }

    /** For a valuation on this date. */
    public List<String> warnings(LocalDate valuation) {
        List<String> warnings = new ArrayList<>();
        if (Math.abs(ChronoUnit.DAYS.between(date, valuation)) > 31) {
            warnings.add("The cap quotes are of " + date + ", but the last curve is of " + valuation + ".");
        }
        caps.stream()
                .max(Comparator.comparingDouble(row -> Math.abs(row.error())))
                .filter(row -> Math.abs(row.error()) > POOR_FIT)
                .ifPresent(row -> warnings.add(Words.format(
                        "One volatility misses the price of the %s cap by %+.0f %%; another mean reversion or shift may fit better.",
                        row.cap().term(), 100 * row.error())));
        return warnings;
    }
}
