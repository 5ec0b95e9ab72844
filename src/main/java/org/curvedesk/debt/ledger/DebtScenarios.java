package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.EconomyBlock;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.issuance.Rows;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.RandomStream;
import org.jspecify.annotations.Nullable;

/** Paths of the yields with the economy on each. The economy reads the finished yields, and has its own random stream. */
public final class DebtScenarios {
    /** Keeps the economy's streams apart from the yields' under one seed. */
    private static final long STREAM = 0x5EED_EC0_0000_0000L;

    private static final Tenor SHORT = Tenor.ofMonths(3);

    final RateScenarios rates;
    final Baseline baseline;

    private final SinglePath centre;
    private final List<Tenor> linkers;
    private final Randomness randomness;
    private final RateScenarios shortRates;

    /** By close: the index of its curve. */
    private final int[] curves;

    private final KeptBlocks<EconomyBlock> economies;
    private final KeptBlocks<double[][][]> realRates;

    /** What is drawn, and what is imposed. */
    record Randomness(MacroModel model, long seed, Set<RiskSource> sources, MarketShock shock) {}

    /** {@code linkers} are the tenors of the index-linked bonds that may be issued. */
    DebtScenarios(
            RateScenarios rates, Baseline baseline, SinglePath centre, List<Tenor> linkers, Randomness randomness) {
        this.rates = rates;
        this.baseline = baseline;
        this.centre = centre;
        this.linkers = linkers;
        this.randomness = randomness;
        shortRates = rates.having(SHORT);
        int months = baseline.timeline().months();
        curves =
                IntStream.rangeClosed(0, months).map(baseline.timeline()::curve).toArray();
        economies = new KeptBlocks<>(
                rates.curves, months * (baseline.currencies().size() + (randomness.model.isCertain() ? 0 : 3)));
        realRates = new KeptBlocks<>(rates.curves, months * linkers.size());
    }

    public int paths() {
        return rates.curves.paths();
    }

    public int blocks() {
        return rates.curves.blocks();
    }

    public Baseline baseline() {
        return baseline;
    }

    public Block block(int index) {
        return new Block(index);
    }

    /** One block of the paths, for one thread. Rows are by path, and callers must not change them. */
    public final class Block {
        public final EconomyBlock economy;

        final int index;
        final double[][][] par;

        final Rows rows;
        private double @Nullable [][][] real;

        private Block(int index) {
            this.index = index;
            par = rates.block(index);
            rows = new Rows(size(), baseline.timeline().months());
            economy = economies.get(index, block -> drawEconomy());
        }

        public int size() {
            return par[0][0].length;
        }

        DebtScenarios scenarios() {
            return DebtScenarios.this;
        }

        /** The par rate of a tenor, by close. */
        IntFunction<double[]> rates(Tenor tenor) {
            int place = rates.indexOf(tenor);
            return close -> par[curves[close]][place];
        }

        /** The real coupon of a new index-linked bond, by close. */
        IntFunction<double[]> realRates(Tenor tenor) {
            if (real == null) {
                real = realRates.get(index, block -> drawRealRates());
            }
            double[][][] all = real;
            int place = linkers.indexOf(tenor);
            return close -> all[close][place];
        }

        /** What a shock adds to foreign rates on the curve with this index. */
        double foreignShift(int curve) {
            return randomness.shock.ratesAt(curve, baseline.timeline());
        }

        private EconomyBlock drawEconomy() {
            double[][][] bills =
                    shortRates.equals(rates) || randomness.model.isCertain() ? par : shortRates.block(index);
            IntFunction<double[]> gap = close -> {
                int curve = baseline.timeline().curve(close);
                double mean = centre.at(curve).rate(SHORT.years());
                double[] row = bills[curve][shortRates.indexOf(SHORT)].clone();
                Arrays.setAll(row, path -> Math.log1p(row[path] * SHORT.years()) / SHORT.years() - mean);
                return row;
            };
            RandomStream random = new RandomStream(randomness.seed ^ STREAM, index);
            return new EconomyBlock(
                    baseline,
                    new EconomyBlock.Drivers(
                            randomness.model, gap, random::normal, randomness.sources, randomness.shock),
                    size());
        }

        /** Par on the real zero rates: nominal, less expected inflation and the premium. By close, tenor and path. */
        private double[][][] drawRealRates() {
            Timeline timeline = baseline.timeline();
            ParRates parRates = new ParRates(linkers, rates.coupons);
            double[] maturities = parRates.maturities();
            CurvePaths.Block paths = rates.curves.block(index, maturities);
            double[][] zeros = new double[maturities.length][size()];
            double[][][] coupons = new double[timeline.months() + 1][linkers.size()][size()];
            for (int close = 1; close < coupons.length; close++) {
                paths.advanceTo(curves[close]);
                paths.price(zeros, 0);
                double[] inflation = economy.inflationGap(close);
                for (int k = 0; k < zeros.length; k++) {
                    double years = maturities[k];
                    double planned = Math.log(baseline.prices().at(close + Math.rint(12 * years))
                                    / baseline.prices().at(close))
                            / years;
                    double certain = planned + baseline.economy().inflationPremium();
                    double mean = centre.at(timeline.curve(close)).rate(years);
                    double carryOver = randomness.model.carryOver(years);
                    double passThrough = randomness.model.passThrough(years);
                    double[] zero = zeros[k];
                    for (int path = 0; path < zero.length; path++) {
                        zero[path] -= certain + carryOver * inflation[path] + passThrough * (zero[path] - mean);
                    }
                }
                parRates.convert(zeros, coupons[close]);
            }
            return coupons;
        }
    }
}
