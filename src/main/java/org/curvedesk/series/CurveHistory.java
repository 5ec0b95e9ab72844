package org.curvedesk.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Draws;

/** A panel's key rates and their changes from date to date. An empty cell is filled from the neighbouring tenors. */
public final class CurveHistory {
    public static final int FEWEST_CHANGES = 30;

    private static final int MOST_TENORS = 60;
    private static final double[] USUAL_KEYS = {
        1 / 12.0, 0.25, 0.5, 1, 2, 3, 4, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50
    };

    private final YieldPanel panel;
    private final Changes rule;
    private final List<Tenor> tenors;
    /** By tenor and the date that a change leads to; NaN on the first date and across a gap. */
    private final double[][] changes;

    private final double step;
    private final List<String> notes = new ArrayList<>();

    /** Keeps the tenors that the last date and most others have. */
    public static CurveHistory of(YieldPanel panel, Changes rule) {
        List<Tenor> full = IntStream.range(0, panel.tenors().size())
                .filter(k -> !Double.isNaN(panel.get(panel.size() - 1, k))
                        && 2 * new Statistics(panel.column(k)).count() >= panel.size())
                .mapToObj(panel.tenors()::get)
                .toList();
        if (full.isEmpty()) {
            throw new InputException(
                    "no tenor of the last date has values on half of the dates; choose a shorter span");
        }
        List<Tenor> keys = full.size() <= MOST_TENORS
                ? full
                : Arrays.stream(USUAL_KEYS)
                        .mapToObj(panel.select(full)::nearestTenor)
                        .distinct()
                        .toList();
        CurveHistory history = new CurveHistory(panel, rule, keys);
        if (history.count() < FEWEST_CHANGES) {
            throw new InputException(Words.format(
                    "volatilities and factors need at least %d dates in a row, and the sample has %s; choose a longer span or more frequent data",
                    FEWEST_CHANGES + 1, Words.count(history.count(), "change")));
        }
        if (full.size() < panel.tenors().size()) {
            history.notes.add("Tenors that are empty on the last date or on most dates are left out: "
                    + Words.list(panel.tenors().stream()
                            .filter(tenor -> !full.contains(tenor))
                            .toList()) + ".");
        }
        if (keys.size() < full.size()) {
            history.notes.add("Of more than " + MOST_TENORS + " tenors, " + keys.size() + " serve as key rates.");
        }
        return history;
    }

    private CurveHistory(YieldPanel panel, Changes rule, List<Tenor> tenors) {
        this.panel = panel;
        this.rule = rule;
        this.tenors = tenors;
        double[] steps = panel.steps();
        double longest = Math.max(2.5 * Draws.of(steps).quantile(0.5), 11.5 / Tenor.DAYS_A_YEAR); // holidays are no gap
        step = Arrays.stream(steps)
                .filter(each -> each > 0 && each <= longest)
                .average()
                .orElse(1);
        double[] years = Tenor.inYears(tenors);
        int[] columns = tenors.stream().mapToInt(panel.tenors()::indexOf).toArray();
        changes = new double[years.length][panel.size()];
        double[] before = new double[years.length];
        for (int date = 0; date < panel.size(); date++) {
            double[] moves = new double[years.length];
            int known = 0;
            for (int k = 0; k < years.length; k++) {
                double now = columns[k] < 0 ? Double.NaN : scaled(date, columns[k]);
                moves[k] = date == 0 || steps[date] > longest ? Double.NaN : now - before[k];
                known += Double.isNaN(moves[k]) ? 0 : 1;
                before[k] = now;
            }
            double[] filled = known == 0 || known == years.length
                    ? moves
                    : Arrays.stream(years)
                            .map(YieldCurve.of(years, moves)::rate)
                            .toArray();
            for (int k = 0; k < years.length; k++) {
                changes[k][date] = filled[k];
            }
        }
    }

    private double scaled(int date, int column) {
        double rate = panel.get(date, column);
        double scaled = rule.scaled(rate);
        if (!Double.isFinite(scaled) && !Double.isNaN(rate)) {
            throw new InputException(Words.format(
                    "the %s yield is %s on %s, which has no logarithm; use absolute changes, or shifted-log with a shift above %s",
                    panel.tenors().get(column),
                    Words.percent(rate),
                    panel.dates().get(date),
                    Words.percent(-panel.values().min().orElseThrow())));
        }
        return scaled;
    }

    /** The same tenors on other dates. */
    public CurveHistory on(YieldPanel other) {
        return new CurveHistory(other, rule, tenors);
    }

    public YieldPanel panel() {
        return panel;
    }

    public Changes rule() {
        return rule;
    }

    public List<Tenor> tenors() {
        return tenors;
    }

    /** The key tenor nearest to another. */
    public Tenor nearest(Tenor wanted) {
        return Collections.min(tenors, Comparator.comparingDouble(tenor -> Math.abs(tenor.years() - wanted.years())));
    }

    public double[] rates(int date) {
        return Arrays.stream(Tenor.inYears(tenors)).map(panel.curve(date)::rate).toArray();
    }

    /** A tenor's change into each date; NaN where there is none. */
    public double[] changes(int tenor) {
        return changes[tenor].clone();
    }

    public int count() {
        return (int) Arrays.stream(changes[0]).filter(Double::isFinite).count();
    }

    /** Whether every date after {@code from} up to {@code to} follows the one before without a gap. */
    public boolean unbroken(int from, int to) {
        return Arrays.stream(changes[0], from + 1, to + 1).allMatch(Double::isFinite);
    }

    /** The mean years between dates. */
    public double step() {
        return step;
    }

    /** How many of the data's steps this many business days are. */
    public double stepsIn(int businessDays) {
        double days = step * Tenor.DAYS_A_YEAR;
        return days > 1.2 && days < 1.6 ? businessDays : 1.4 * businessDays / days;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
