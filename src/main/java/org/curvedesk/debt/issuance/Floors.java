package org.curvedesk.debt.issuance;

import java.util.Arrays;
import java.util.List;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;

/**
 * Keeps each line up to its yearly least, on one block of paths. By each month's end a line has raised that part of the
 * year's least; the others give way in proportion. What the month does not need is borrowed ahead, and kept as cash.
 */
public final class Floors {
    private final Timeline timeline;
    private final double[] least;
    final boolean any;

    /** By line and path: how far it is behind this year's pace; below zero it is ahead. */
    private final double[][] behind;

    private final double[] owing;
    private final double[] spare;

    Floors(List<Line> lines, Timeline timeline, Rows rows) {
        this.timeline = timeline;
        least = lines.stream().mapToDouble(line -> line.capacity().least()).toArray();
        any = Arrays.stream(least).anyMatch(amount -> amount > 0);
        behind = rows.cleared(any ? least.length : 0);
        owing = rows.scratch();
        spare = rows.scratch();
    }

    /** Raises the month's borrowing to the sum of what the lines owe, and adds the excess to cash. */
    public void borrowAhead(int month, double[] issue, double[] fromCash, double[] cash) {
        if (!any) {
            return;
        }
        Arrays.fill(owing, 0);
        for (int k = 0; k < least.length; k++) {
            double[] row = behind[k];
            if (month > 0 && timeline.yearOf(month) != timeline.yearOf(month - 1)) {
                Arrays.fill(row, 0);
            }
            Vectors.shift(least[k] * timeline.span(month), row, row);
            for (int path = 0; path < row.length; path++) {
                owing[path] += Math.max(0, row[path]);
            }
        }
        for (int path = 0; path < issue.length; path++) {
            double extra = Math.max(0, owing[path] - issue[path]);
            issue[path] += extra;
            fromCash[path] -= extra;
            cash[path] += extra;
        }
    }

    /** Gives each line what it owes, and the rest of the issue in proportion to what each had beyond that. */
    void apply(double[] issue, double[][] amounts) {
        if (!any) {
            return;
        }
        Arrays.fill(spare, Double.MIN_NORMAL);
        for (int k = 0; k < least.length; k++) {
            double[] amount = amounts[k];
            double[] row = behind[k];
            for (int path = 0; path < issue.length; path++) {
                amount[path] = Math.max(0, amount[path] - Math.max(0, row[path]));
                spare[path] += amount[path];
            }
        }
        for (int k = 0; k < least.length; k++) {
            double[] amount = amounts[k];
            double[] row = behind[k];
            for (int path = 0; path < issue.length; path++) {
                amount[path] =
                        Math.max(0, row[path]) + amount[path] / spare[path] * Math.max(0, issue[path] - owing[path]);
            }
        }
    }

    /** Counts what the month sold in the end. */
    void count(double[][] amounts) {
        for (int k = 0; k < behind.length; k++) {
            Vectors.addTo(behind[k], -1, amounts[k]);
        }
    }
}
