package org.curvedesk.debt.issuance;

import java.util.List;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.numerics.Vectors;

/**
 * What the size of each issue adds to its coupon, on one block of paths. The flow effect is k((Q/U)² − 1)/3 where the
 * last three months' sales Q exceed the usual top U. The stock effect is s × (E − E₀) × D/D₁₀, with the ten-year
 * equivalents E in percent of GDP.
 */
public final class Concessions {
    private final UsualSupply usual;
    private final List<Line> lines;
    private final double[] weights;
    private final double[] rises;
    private final double[][] tops;
    private final Equivalents stock;

    /** By line, month modulo three, and path. */
    private final double[][][] recent;

    private final double[] excess;
    private final double[] rise;

    public Concessions(UsualSupply usual, List<Line> lines, int size) {
        this.usual = usual;
        this.lines = lines;
        weights = lines.stream().map(Line::terms).mapToDouble(usual::weight).toArray();
        // Terms that are agreed, such as a loan's, move only with a figure of their own.
        rises = lines.stream()
                .map(Line::terms)
                .mapToDouble(terms -> terms.type() == NewInstrument.Type.LOAN
                                && !usual.effect.own().containsKey(terms.name())
                        ? 0
                        : usual.effect.of(terms.name()).rise())
                .toArray();
        tops = lines.stream().map(Line::terms).map(usual::tops).toArray(double[][]::new);
        stock = new Equivalents(usual.timeline.months(), size);
        recent = new double[lines.size()][3][size];

        excess = new double[size];
        rise = new double[size];
    }

    /** Takes in a month's sales, before they are priced. */
    public void count(int month, Split split) {
        stock.age(month);
        for (int k = 0; k < weights.length; k++) {
            stock.add(month, lines.get(k).terms().tenor().months(), weights[k], split.amounts(k));
            System.arraycopy(split.amounts(k), 0, recent[k][month % 3], 0, stock.total.length);
        }
    }

    public void addTo(double[] coupon, int line, int month) {
        double perTop = 1 / tops[line][usual.timeline.yearIndex(month)];
        double flow = rises[line] / 3;
        double perEquivalent = usual.effect.stock() * weights[line] / usual.percentOfGdp[month];
        double baseline = usual.equivalents[month];

        double[] first = recent[line][0];
        double[] second = recent[line][1];
        double[] third = recent[line][2];
        double[] total = stock.total;
        double[] excess = this.excess;
        double[] rise = this.rise;
        // Short loops without branches, which the JIT vectorises: max(0, x) = (x + |x|)/2.
        for (int path = 0; path < excess.length; path++) {
            double size = (first[path] + second[path] + third[path]) * perTop;
            excess[path] = size * size - 1;
        }
        for (int path = 0; path < rise.length; path++) {
            rise[path] = flow / 2 * (excess[path] + Math.abs(excess[path])) + perEquivalent * (total[path] - baseline);
        }
        Vectors.addClampedTo(coupon, SupplyEffect.MOST, rise);
    }
}
