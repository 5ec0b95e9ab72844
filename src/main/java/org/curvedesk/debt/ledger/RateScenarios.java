package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.SinglePath;

/**
 * The par rates of some tenors on monthly paths. A set that is small against the heap is kept after its first use, so
 * that another strategy costs only the bookkeeping; a large one is drawn again.
 */
public final class RateScenarios {
    /** The rate that cash earns. */
    static final Tenor CASH = Tenor.ofMonths(1);

    final CurvePaths curves;
    final Coupons coupons;

    private final List<Tenor> tenors;
    private final int times;
    private final ParRates parRates;
    private final KeptBlocks<double[][][]> kept;
    private final Map<Zeros, KeptBlocks<double[][][]>> keptZeros = new ConcurrentHashMap<>();

    /** Zero rates at so many knots, on the curves with these indices. */
    private record Zeros(int knots, List<Integer> curves) {}

    RateScenarios(CurvePaths curves, Collection<Tenor> needed, Coupons coupons, int times) {
        this.coupons = coupons;
        this.curves = curves;
        this.times = times;
        tenors = Stream.concat(Stream.of(CASH), needed.stream())
                .distinct()
                .sorted()
                .toList();
        parRates = new ParRates(tenors, coupons);
        kept = new KeptBlocks<>(curves, times * tenors.size());
    }

    /** The same tenors and times on other paths. */
    RateScenarios on(CurvePaths other) {
        return new RateScenarios(other, tenors, coupons, times);
    }

    /** These, if they have the tenor; else the same paths with it. */
    RateScenarios having(Tenor tenor) {
        return tenors.contains(tenor) ? this : new RateScenarios(curves, List.of(tenor), coupons, times);
    }

    public int indexOf(Tenor tenor) {
        int index = Collections.binarySearch(tenors, tenor);
        if (index < 0) {
            throw new IllegalArgumentException("The scenarios have no " + tenor + " rate");
        }
        return index;
    }

    /** One block's rates by curve, tenor and path. Callers must not change them. */
    public double[][][] block(int index) {
        return kept.get(index, this::draw);
    }

    /** The rates of one path of a block. */
    Fixing.Rates along(double[][][] block, int path) {
        return fixing -> block[fixing.curve()][indexOf(fixing.tenor())][path];
    }

    /** One block's curves, for valuing these tranches at any close or only at the years' ends. */
    PathCurves curvesOf(int index, Timeline timeline, List<Tranche> tranches, boolean yearly) {
        int longestMonths = (int) tranches.stream()
                .mapToDouble(tranche -> Math.ceil(tranche.periods().maturity()) - tranche.from())
                .reduce(1, Math::max);
        // A few lengths of curve, so that strategies mostly share them.
        int reach = IntStream.of(2, 3, 5, 10)
                .filter(years -> 12 * years >= longestMonths)
                .min()
                .orElse(Integer.MAX_VALUE);
        double[] knots =
                Arrays.stream(SinglePath.knots()).filter(knot -> knot <= reach).toArray();
        List<Integer> priced = (yearly
                        ? IntStream.rangeClosed(0, timeline.years()).map(year -> timeline.curve(timeline.endOf(year)))
                        : IntStream.range(0, times))
                .boxed()
                .toList();
        KeptBlocks<double[][][]> zeros = keptZeros.computeIfAbsent(
                new Zeros(knots.length, priced), key -> new KeptBlocks<>(curves, priced.size() * knots.length));
        return new PathCurves(
                timeline, knots, zeros.get(index, block -> drawZeros(block, knots, priced)), longestMonths);
    }

    private double[][][] drawZeros(int index, double[] knots, List<Integer> priced) {
        CurvePaths.Block block = curves.block(index, knots);
        double[][][] zeros = new double[times][0][];
        for (int month : priced) {
            zeros[month] = new double[knots.length][block.size()];
            block.advanceTo(month);
            block.price(zeros[month], 0);
        }
        return zeros;
    }

    private double[][][] draw(int index) {
        double[] maturities = parRates.maturities();
        CurvePaths.Block block = curves.block(index, maturities);
        double[][][] rates = new double[times][tenors.size()][block.size()];
        double[][] zeros = new double[maturities.length][block.size()];
        for (int month = 0; month < times; month++) {
            block.advanceTo(month);
            block.price(zeros, 0);
            parRates.convert(zeros, rates[month]);
        }
        return rates;
    }
}
