package org.curvedesk.debt.issuance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;

/** Divides each month's borrowing between a strategy's lines, on one block of paths. */
public sealed class Split {
    public final Caps caps;
    public final Floors floors;
    private final List<Line> lines;

    /** By line and path. */
    final double[][] shares;

    /** By line and path. */
    final double[][] amounts;

    /** The debt that counts towards each line's target, in home currency, apart from new plain bills and bonds. */
    public interface Held {
        /** What is the same on every path, after a month's payments. */
        double certain(int line, int month);

        /** Adds the rest to each path's sum. */
        void addRest(int line, int month, double[] sum);
    }

    private Split(List<Line> lines, Timeline timeline, int size) {
        this.lines = lines;
        shares = new double[lines.size()][size];
        for (int k = 0; k < shares.length; k++) {
            Arrays.fill(shares[k], lines.get(k).share());
        }
        floors = new Floors(lines, timeline, size);
        amounts = new double[shares.length][size];
        caps = new Caps(lines, timeline, size);
    }

    public static Split of(Strategy.Basis basis, List<Line> lines, Held held, Timeline timeline, int size) {
        return switch (basis) {
            case ISSUANCE -> new Split(lines, timeline, size);
            case STOCK -> new ByStock(lines, held, timeline, size);
        };
    }

    /** The cash that the last month raised in a line, by path. */
    public final double[] amounts(int k) {
        return amounts[k];
    }

    public void divide(int month, double[] issue) {
        for (int k = 0; k < shares.length; k++) {
            Vectors.multiply(shares[k], issue, amounts[k]);
        }
        limit(month, issue);
    }

    final void limit(int month, double[] issue) {
        floors.apply(issue, amounts);
        caps.apply(month, amounts);
        floors.count(amounts);
    }

    /** Sets each path's shares by a rule; {@code gaps} gives a state less its value on the centre, by path. */
    public final void react(Reaction rule, Function<Reaction.State, double[]> gaps) {
        int size = shares[0].length;
        double[] base = new double[Reaction.Shift.GROUPS];
        lines.forEach(line -> base[Reaction.Shift.group(line.terms())] += line.share());
        double[][] moved = new double[base.length][size];
        rule.shifts().forEach((state, shift) -> {
            double[] gap = gaps.apply(state);
            for (int group = 0; group < base.length; group++) {
                Vectors.addTo(moved[group], base[group] > 0 ? shift.to(group) : 0, gap);
            }
        });
        double[] total = new double[size];
        for (int group = 0; group < base.length; group++) {
            for (int path = 0; path < size; path++) {
                moved[group][path] = Math.max(0, base[group] + moved[group][path]);
                total[path] += moved[group][path];
            }
        }
        for (int k = 0; k < shares.length; k++) {
            double share = lines.get(k).share();
            int group = Reaction.Shift.group(lines.get(k).terms());
            Arrays.setAll(
                    shares[k],
                    path -> share > 0 && total[path] > 0
                            ? share / base[group] * moved[group][path] / total[path]
                            : share);
        }
    }

    /** In proportion to how far each line is short of its share of the debt as it will be after the month's issue. */
    private static final class ByStock extends Split {
        private final Held held;
        private final double[][] newStock;
        private final double[][] stock;

        /** By line, month of issue modulo its life, and path; none for a line that is not plain. */
        private final double[][][] vintages;

        private final double[] debt;
        private final double[] gaps;

        ByStock(List<Line> lines, Held held, Timeline timeline, int size) {
            super(lines, timeline, size);
            this.held = held;
            newStock = new double[lines.size()][size];
            stock = new double[lines.size()][size];
            vintages = lines.stream()
                    .map(Line::terms)
                    .map(terms -> new double
                            [terms.isPlain()
                                    ? Math.min(timeline.months(), terms.tenor().months())
                                    : 0][size])
                    .toArray(double[][][]::new);
            debt = new double[size];
            gaps = new double[size];
        }

        @Override
        public void divide(int month, double[] issue) {
            findGaps(month, issue);
            for (double[] amount : amounts) {
                for (int path = 0; path < issue.length; path++) {
                    amount[path] = amount[path] / gaps[path] * issue[path];
                }
            }
            limit(month, issue);
            for (int k = 0; k < shares.length; k++) {
                if (vintages[k].length > 0) {
                    Vectors.addTo(newStock[k], 1, amounts[k]);
                    System.arraycopy(amounts[k], 0, vintages[k][month % vintages[k].length], 0, issue.length);
                }
            }
        }

        private void findGaps(int month, double[] issue) {
            System.arraycopy(issue, 0, debt, 0, issue.length);
            Arrays.fill(gaps, Double.MIN_NORMAL);
            for (int k = 0; k < shares.length; k++) {
                if (vintages[k].length > 0) {
                    Vectors.addTo(newStock[k], -1, vintages[k][month % vintages[k].length]);
                }
                double[] own = stock[k];
                System.arraycopy(newStock[k], 0, own, 0, issue.length);
                held.addRest(k, month, own);
                double old = held.certain(k, month);
                for (int path = 0; path < issue.length; path++) {
                    debt[path] += old + own[path];
                }
            }
            for (int k = 0; k < shares.length; k++) {
                double[] gap = amounts[k];
                double[] own = stock[k];
                double old = held.certain(k, month);
                double[] share = shares[k];
                for (int path = 0; path < issue.length; path++) {
                    gap[path] = Math.max(0, share[path] * debt[path] - old - own[path]);
                    gaps[path] += gap[path];
                }
            }
        }
    }
}
