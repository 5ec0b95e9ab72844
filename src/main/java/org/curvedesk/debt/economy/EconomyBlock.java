package org.curvedesk.debt.economy;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.macro.Deviations;
import org.curvedesk.macro.Equation;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.Vectors;

/**
 * The economy on one block of paths. Quarters end with the years; the one or two months before the first keep to the
 * baseline. Rows are by path, and callers must not change them.
 */
public final class EconomyBlock {
    private final Baseline baseline;
    private final Timeline timeline;
    private final double[] ones;

    // By close.
    private final Map<Denomination, double[][]> levels = new HashMap<>();
    private final double[][] inflationGaps;
    private final double[][] deficitGaps;

    /** By month. */
    private final double[][] deficits;

    /** By year index, over the baseline's. */
    private final double[][] output;

    /**
     * What moves the economy off its baseline.
     *
     * @param shortGap each path's 3M rate at a close, less the centre's
     */
    public record Drivers(
            MacroModel model,
            IntFunction<double[]> shortGap,
            DoubleSupplier normals,
            Set<RiskSource> sources,
            MarketShock shock) {}

    public EconomyBlock(Baseline baseline, Drivers drivers, int size) {
        this.baseline = baseline;
        timeline = baseline.timeline();
        ones = filled(size, 1);
        inflationGaps = repeated(new double[size]);
        deficitGaps = inflationGaps.clone();
        double[][] prices = repeated(ones);
        double[][] gdp = repeated(ones);
        List<double[][]> currencies =
                baseline.currencies().stream().map(each -> repeated(ones)).toList();
        List<Equation> equations = baseline.currencies().stream()
                .map(each -> drivers.model.exchangeRate(each.currency().volatility()))
                .toList();
        if (!drivers.model.isCertain() || equations.stream().anyMatch(equation -> equation.volatility() > 0)) {
            simulate(
                    drivers,
                    new Deviations(drivers.model, equations, drivers.normals, drivers.sources, size),
                    prices,
                    gdp,
                    currencies);
        }
        levels.put(Denomination.HOME, repeated(ones));
        levels.put(Denomination.PRICES, prices);
        for (int k = 0; k < currencies.size(); k++) {
            CurrencyBaseline currency = baseline.currencies().get(k);
            double[][] rows = currencies.get(k);
            Arrays.setAll(
                    rows,
                    close -> MathArrays.scale(
                            currency.level(close) * drivers.shock.currencyAt(close, timeline), rows[close]));
            levels.put(new Denomination(false, currency.currency().code()), rows);
        }
        deficits = new double[timeline.months()][];
        output = new double[timeline.years()][];
        addBudget(gdp, drivers.model.isCertain());
    }

    private void simulate(
            Drivers drivers, Deviations now, double[][] prices, double[][] gdp, List<double[][]> currencies) {
        int size = ones.length;
        double[][] real = new double[currencies.size()][size];
        for (int start = timeline.lead() % 3; start < timeline.months(); start += 3) {
            double[] gap = new double[size];
            for (int close = start + 1; close <= start + 3 && !drivers.model.isCertain(); close++) {
                Vectors.addTo(gap, 1 / 3.0, drivers.shortGap.apply(close));
            }
            now.advance(gap);
            grow(prices, start, path -> now.inflation[path] / 4);
            grow(gdp, start, path -> (now.inflation[path] + now.growth[path]) / 4);
            for (int k = 0; k < real.length; k++) {
                double[] before = real[k];
                double[] after = now.exchangeRates[k].clone();
                grow(currencies.get(k), start, path -> now.inflation[path] / 4 + after[path] - before[path]);
                real[k] = after;
            }
            int next = Math.min(start + 6, timeline.months() + 1);
            Arrays.fill(inflationGaps, start + 3, next, now.inflation.clone());
            Arrays.fill(deficitGaps, start + 3, next, now.deficit.clone());
        }
    }

    /** Spreads a quarter's change in the log evenly over its months. */
    private static void grow(double[][] levels, int start, IntToDoubleFunction change) {
        double[] monthly = new double[levels[start].length];
        Arrays.setAll(monthly, path -> Math.exp(change.applyAsDouble(path) / 3));
        for (int close = start + 1; close <= start + 3; close++) {
            levels[close] = MathArrays.ebeMultiply(levels[close - 1], monthly);
        }
    }

    /** The deficit is its baseline share, plus its deviation, of the path's GDP. Without GDP it only grows with it. */
    private void addBudget(double[][] gdp, boolean certain) {
        Economy economy = baseline.economy();
        Arrays.setAll(output, year -> certain ? ones : new double[ones.length]);
        for (int month = 0; month < deficits.length; month++) {
            int index = timeline.yearIndex(month);
            double planned = economy.deficit().in(index) * timeline.span(month);
            if (certain) {
                deficits[month] = month > 0 && deficits[month - 1][0] == planned
                        ? deficits[month - 1]
                        : filled(ones.length, planned);
                continue;
            }
            deficits[month] = MathArrays.scale(planned, gdp[month + 1]);
            if (economy.hasGdp()) {
                int quarterEnd = month + 1 + Math.floorMod(timeline.lead() - month - 1, 3);
                Vectors.addProductTo(
                        deficits[month],
                        economy.gdpIn(index + 1) * timeline.span(month),
                        deficitGaps[quarterEnd],
                        gdp[month + 1]);
            }
            if (month >= timeline.lead()) {
                Vectors.addTo(output[index], 1 / 12.0, gdp[month + 1]);
            }
        }
    }

    private double[][] repeated(double[] row) {
        double[][] rows = new double[timeline.months() + 1][];
        Arrays.fill(rows, row);
        return rows;
    }

    private static double[] filled(int size, double value) {
        double[] row = new double[size];
        Arrays.fill(row, value);
        return row;
    }

    /** At a close: prices over the baseline's, or a currency's price over today's. */
    public double[] level(Denomination denomination, int close) {
        return levels(denomination)[close];
    }

    /** The same by close. */
    public double[][] levels(Denomination denomination) {
        return requireNonNull(levels.get(denomination));
    }

    /** The primary deficit of a month, as an amount. */
    public double[] deficit(int month) {
        return deficits[month];
    }

    /** A year's nominal GDP over the baseline's. */
    public double[] output(int year) {
        return output[year - 1];
    }

    /** Inflation less the baseline's, in the last quarter that has ended by a close. */
    public double[] inflationGap(int close) {
        return inflationGaps[close];
    }

    /** The same for the primary deficit's share of GDP. */
    public double[] deficitGap(int close) {
        return deficitGaps[close];
    }
}
