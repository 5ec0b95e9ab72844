package org.curvedesk.debt.issuance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.RowSum;
import org.curvedesk.numerics.Vectors;

/** Divides each month's borrowing between a strategy's lines, on one block of paths. */
public sealed class Split permits ByStock {
    public final Caps caps;
    public final Floors floors;

    /** By line. Their rates are the ledger's to set. */
    public final List<Sales> sales;

    /** By line and path; none if the shares are fixed. */
    final double[][] shares;

    /** By line and path: the rows of the month in hand; none if the shares are fixed. */
    final double[][] amounts;

    private final List<Line> lines;
    private final Rows.Ring issued;

    /** The debt that counts towards each line's target, in home currency, apart from new plain bills and bonds. */
    public interface Held {
        /** Adds it, after a month's payments. */
        void addHeld(int line, int month, RowSum sum);
    }

    Split(Strategy strategy, List<Line> lines, Coupons coupons, Timeline timeline, Rows rows) {
        this.lines = lines;
        floors = new Floors(lines, timeline, rows);
        caps = new Caps(lines, timeline, rows);
        boolean fixed = strategy.basis() == Strategy.Basis.ISSUANCE
                && strategy.reaction().shifts().isEmpty()
                && !floors.any
                && !caps.any;
        shares = new double[fixed ? 0 : lines.size()][];
        Arrays.setAll(shares, k -> rows.filled(lines.get(k).share()));
        amounts = new double[shares.length][];
        int longest = Concessions.LOOK_BACK;
        for (Line line : lines) {
            longest = Math.max(longest, Sales.lookBack(line.terms(), coupons, timeline.months()));
        }
        issued = rows.ring(fixed ? longest : 0);
        sales = new ArrayList<>();
        for (Line line : lines) {
            int lookBack = Sales.lookBack(line.terms(), coupons, timeline.months());
            sales.add(new Sales(
                    line.terms(),
                    line.terms().tenor().months(),
                    fixed ? line.share() : 1,
                    fixed ? issued : rows.ring(Math.max(Concessions.LOOK_BACK, lookBack)),
                    rows.ring(lookBack)));
        }
    }

    public static Split of(
            Strategy strategy, List<Line> lines, Coupons coupons, Held held, Timeline timeline, Rows rows) {
        return switch (strategy.basis()) {
            case ISSUANCE -> new Split(strategy, lines, coupons, timeline, rows);
            case STOCK -> new ByStock(strategy, lines, coupons, held, timeline, rows);
        };
    }

    /** The row that holds a month's gross issuance. */
    public final double[] issue(int month) {
        return issued.at(month + 1);
    }

    /** Divides what {@link #issue} holds. */
    public final void divide(int month) {
        if (amounts.length > 0) {
            for (int k = 0; k < amounts.length; k++) {
                amounts[k] = sales.get(k).amounts().at(month + 1);
            }
            share(month, issue(month));
            floors.apply(issue(month), amounts);
            caps.apply(month, amounts);
            floors.count(amounts);
        }
    }

    /** Sets the amounts before any limit. */
    void share(int month, double[] issue) {
        for (int k = 0; k < shares.length; k++) {
            Vectors.multiply(shares[k], issue, amounts[k]);
        }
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
}
