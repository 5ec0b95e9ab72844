package org.curvedesk.curve;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Draws;
import org.jspecify.annotations.Nullable;

/** Looks for the usual faults of a yield panel. It only flags them: nothing is repaired. */
public final class DataCheck {
    /** A jump must be this many times a tenor's typical change, and this large, to be flagged. */
    private static final double TYPICAL_CHANGES = 8;

    private static final double LEAST_JUMP = 0.003;
    /** How far a ratio may be from a power of ten, as a factor. */
    private static final double SLACK = 1.4;

    private final YieldPanel panel;
    private final Frequency frequency;
    /** Findings that differ only in their tenor are one. */
    private final Map<Finding, List<Tenor>> found = new LinkedHashMap<>();

    private final Map<List<Integer>, String> spikeDetails = new HashMap<>();

    private DataCheck(YieldPanel panel) {
        this.panel = panel;
        frequency = panel.frequency();
    }

    /** The findings by kind and date; {@code repeated} are the dates that the file had twice. */
    public static List<Finding> of(YieldPanel panel, List<LocalDate> repeated) {
        DataCheck check = new DataCheck(panel);
        repeated.forEach(date ->
                check.flag(Finding.Kind.REPEATED, date, date, null, "The date stands more than once in the file"));
        check.missingDates();
        for (int k = 0; k < panel.tenors().size(); k++) {
            double[] column = panel.column(k);
            int[] seen = IntStream.range(0, column.length)
                    .filter(date -> !Double.isNaN(column[date]))
                    .toArray();
            check.emptyCells(panel.tenors().get(k), seen);
            check.staleRuns(panel.tenors().get(k), column, seen);
            List<Spikes.Run> spikes = Spikes.of(panel, k, seen);
            check.spikes(k, spikes, check.jumps(k, column, seen, spikes));
        }
        return check.found.entrySet().stream()
                .map(entry -> new Finding(
                        entry.getKey().kind(),
                        entry.getKey().from(),
                        entry.getKey().to(),
                        List.copyOf(entry.getValue()),
                        entry.getKey().detail()))
                .sorted(Comparator.comparing(Finding::kind).thenComparing(Finding::from))
                .toList();
    }

    /** Gaps of over one and a half times the usual one; in daily data, of over a week. */
    private void missingDates() {
        long[] gaps = IntStream.range(1, panel.size())
                .mapToLong(i -> frequency.period(date(i)) - frequency.period(date(i - 1)))
                .toArray();
        long usual =
                Arrays.stream(gaps).sorted().skip(gaps.length / 4).findFirst().orElse(1);
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] > Math.max(1.5 * usual, frequency == Frequency.DAILY ? 7 : 1)) {
                flag(Finding.Kind.GAP, date(i), date(i + 1), null, "No curve between these dates");
            }
        }
    }

    /** Empty cells between a tenor's first and last value; a tenor that starts late or ends early is no fault. */
    private void emptyCells(Tenor tenor, int[] seen) {
        for (int i = 1; i < seen.length; i++) {
            int empty = seen[i] - seen[i - 1] - 1;
            if (empty > 0) {
                flag(
                        Finding.Kind.GAP,
                        date(seen[i - 1] + 1),
                        date(seen[i] - 1),
                        tenor,
                        "Empty on " + Words.count(empty, "date"));
            }
        }
    }

    private void staleRuns(Tenor tenor, double[] column, int[] seen) {
        int least = frequency == Frequency.DAILY ? 10 : 5;
        int start = 0;
        for (int i = 1; i <= seen.length; i++) {
            if (i == seen.length || column[seen[i]] != column[seen[start]]) {
                if (i - start >= least) {
                    flag(
                            Finding.Kind.STALE,
                            date(seen[start]),
                            date(seen[i - 1]),
                            tenor,
                            "Unchanged on " + Words.count(i - start, "date"));
                }
                start = i;
            }
        }
    }

    /** A large move by about a factor of 10, 100 or 1,000, up to where a like move takes it back. Returns their dates. */
    private BitSet jumps(int k, double[] column, int[] seen, List<Spikes.Run> spikes) {
        Set<Integer> spikeEnds = spikes.stream().map(Spikes.Run::last).collect(Collectors.toSet());
        BitSet flagged = new BitSet();
        double[] changes = IntStream.range(1, seen.length)
                .mapToDouble(i -> Math.abs(column[seen[i]] - column[seen[i - 1]]))
                .toArray();
        double least = changes.length < 5
                ? LEAST_JUMP
                : Math.max(LEAST_JUMP, TYPICAL_CHANGES * Draws.of(changes).quantile(0.5));
        IntUnaryOperator power = i -> changes[i - 1] > least ? powerOfTen(column[seen[i]] / column[seen[i - 1]]) : 0;
        int next = 1;
        while (next < seen.length) {
            int slip = power.applyAsInt(next);
            int end = next + 1;
            // The way back from a spike is no fault of its own.
            if (slip != 0
                    && !spikeEnds.contains(seen[next - 1])
                    && breaksTheCurve(k, seen[next - 1], seen[next], slip)) {
                while (end < seen.length && power.applyAsInt(end) == 0) {
                    end++;
                }
                boolean back = end < seen.length && power.applyAsInt(end) == -slip;
                flag(
                        Finding.Kind.JUMP,
                        date(seen[next]),
                        date(seen[back ? end - 1 : next]),
                        panel.tenors().get(k),
                        Words.format(
                                "About %,.0f times %s than the value before: a slipped decimal point?",
                                Math.pow(10, Math.abs(slip)), slip > 0 ? "more" : "less"));
                flagged.set(seen[next], seen[back ? end - 1 : next] + 1);
                end += back ? 1 : 0;
            }
            next = end;
        }
        return flagged;
    }

    /** Those that are not already flagged as jumps. Spikes of several tenors on the same dates are one. */
    private void spikes(int k, List<Spikes.Run> spikes, BitSet jumps) {
        for (Spikes.Run run : spikes) {
            if (!jumps.get(run.first())) {
                String detail = spikeDetails.computeIfAbsent(
                        List.of(run.first(), run.last()),
                        dates -> Words.format(
                                "%s is %.2f %% among values of about %.2f %%",
                                panel.tenors().get(k), 100 * panel.get(run.first(), k), 100 * run.around()));
                flag(
                        Finding.Kind.SPIKE,
                        date(run.first()),
                        date(run.last()),
                        panel.tenors().get(k),
                        detail);
            }
        }
    }

    /** A real fall towards zero takes the neighbouring tenors along, but not the whole curve by the same factor. */
    private boolean breaksTheCurve(int k, int before, int date, int slip) {
        int[] both = IntStream.range(0, panel.tenors().size())
                .filter(each -> !Double.isNaN(panel.get(before, each) + panel.get(date, each)))
                .toArray();
        IntToDoubleFunction exponent = each -> Math.log10(Math.abs(panel.get(date, each) / panel.get(before, each)));
        int at = Arrays.binarySearch(both, k);
        return Arrays.stream(both).allMatch(each -> Math.abs(exponent.applyAsDouble(each) - slip) < 0.5)
                || IntStream.of(at - 1, at + 1)
                        .anyMatch(i ->
                                i >= 0 && i < both.length && Math.abs(exponent.applyAsDouble(both[i]) - slip) > 0.6);
    }

    /** The n for which the ratio is near 10ⁿ, from −3 to 3; 0 if there is none. */
    private static int powerOfTen(double ratio) {
        double exponent = Math.log10(ratio);
        return Math.abs(exponent) < 3.5 && Math.abs(exponent - Math.rint(exponent)) < Math.log10(SLACK)
                ? (int) Math.rint(exponent)
                : 0;
    }

    private LocalDate date(int index) {
        return panel.dates().get(index);
    }

    private void flag(Finding.Kind kind, LocalDate from, LocalDate to, @Nullable Tenor tenor, String detail) {
        List<Tenor> tenors =
                found.computeIfAbsent(new Finding(kind, from, to, List.of(), detail), finding -> new ArrayList<>());
        if (tenor != null) {
            tenors.add(tenor);
        }
    }
}
