package org.curvedesk.debt.issuance;

import java.util.Arrays;
import java.util.List;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;

/**
 * Keeps each line within its yearly cap, on one block of paths. A line is drawn until its year's cap is used up. The
 * excess goes to the lines with room, in proportion to their shares, and failing those to the last line.
 */
public final class Caps {
    private final Timeline timeline;
    private final double[] shares;
    private final double[] caps;
    final boolean any;

    /** By line and path: what is left of this year's cap. */
    private final double[][] room;

    /** By path: the most that any line is over its room. */
    private final double[] over;

    Caps(List<Line> lines, Timeline timeline, Rows rows) {
        this.timeline = timeline;
        shares = lines.stream().mapToDouble(Line::share).toArray();
        caps = lines.stream().mapToDouble(line -> line.capacity().most()).toArray();
        any = lines.stream().anyMatch(line -> line.capacity().hasMost());
        room = rows.cleared(any ? caps.length : 0);
        over = rows.scratch();
    }

    /** Moves the month's amounts, by line and path, to where there is room. */
    void apply(int month, double[][] amounts) {
        if (!any) {
            return;
        }
        if (month == 0 || timeline.yearOf(month) != timeline.yearOf(month - 1)) {
            double years = month < timeline.lead() ? (timeline.lead() - timeline.time(0)) / 12 : 1;
            for (int k = 0; k < caps.length; k++) {
                Arrays.fill(room[k], caps[k] * years);
            }
        }
        Arrays.fill(over, 0);
        for (int k = 0; k < caps.length; k++) {
            if (Double.isFinite(caps[k])) {
                raiseOver(amounts[k], room[k]);
            }
        }
        for (int path = 0; path < over.length; path++) {
            for (double excess = over[path] > 0 ? cut(amounts, path) : 0; excess > 0; excess = cut(amounts, path)) {
                spread(excess, amounts, path);
            }
        }
        for (int k = 0; k < caps.length; k++) {
            if (Double.isFinite(caps[k])) {
                Vectors.addTo(room[k], -1, amounts[k]);
            }
        }
    }

    private void raiseOver(double[] amount, double[] left) {
        for (int path = 0; path < over.length; path++) {
            over[path] = Math.max(over[path], amount[path] - left[path]);
        }
    }

    private double cut(double[][] amounts, int path) {
        double excess = 0;
        for (int k = 0; k < caps.length; k++) {
            if (amounts[k][path] > room[k][path]) {
                excess += amounts[k][path] - room[k][path];
                amounts[k][path] = room[k][path];
            }
        }
        return excess;
    }

    private void spread(double excess, double[][] amounts, int path) {
        double open = 0;
        for (int k = 0; k < caps.length; k++) {
            open += amounts[k][path] < room[k][path] ? shares[k] : 0;
        }
        if (open == 0) {
            amounts[caps.length - 1][path] += excess;
            return;
        }
        for (int k = 0; k < caps.length; k++) {
            amounts[k][path] += amounts[k][path] < room[k][path] ? excess / open * shares[k] : 0;
        }
    }

    /** On how many paths a line has used up this year's cap. */
    public int reached(int k) {
        return any ? (int) Arrays.stream(room[k]).filter(left -> left <= 0).count() : 0;
    }
}
