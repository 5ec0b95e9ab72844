package org.curvedesk.importing.yields;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;
import org.jspecify.annotations.Nullable;

/**
 * One curve of a file: tracks that differ only in their tenor.
 *
 * @param name empty if nothing but tenors stands in its headings
 * @param words what the file says of this curve, the surest first
 */
record Curve(Layout layout, String name, List<Track> tracks, List<String> words) {
    /** What a curve's own words say that it is, from the most wanted to the least. */
    enum Kind {
        ZERO,
        PAR,
        UNKNOWN,
        ASIDE,
        FORWARD
    }

    /** The curves of a table. If every heading has words of its own, they are all one curve. */
    public static List<Curve> of(Layout layout, String fileName) {
        Map<String, List<Track>> byName = layout.tracks().stream()
                .collect(Collectors.groupingBy(Track::curve, LinkedHashMap::new, Collectors.toList()));
        List<Track> all = layout.tracks();
        boolean eachItsOwn = byName.size() == all.size()
                && all.stream()
                        .allMatch(track -> track.label().unit() != null
                                && CurveWords.kind(track.curve(), true).compareTo(Kind.UNKNOWN) <= 0)
                && all.stream()
                                .map(track -> track.label().in(TenorUnit.YEARS))
                                .distinct()
                                .count()
                        == all.size();
        if ((eachItsOwn && all.size() > 1) || continueEachOther(List.copyOf(byName.values()))) {
            layout.notes().add(Note.of("The headings differ in more than their tenors, but are read as one curve."));
            byName = Map.of("", all);
        }
        return byName.entrySet().stream()
                .map(entry -> {
                    String name = entry.getKey();
                    // A legend above the table may explain a code: "Zero-coupon yield, Continuously Compounded,
                    // SVENYXX".
                    Pattern code = Pattern.compile("(?i)\\b" + Pattern.quote(name) + "(xx|nn)\\b");
                    String legend = layout.titles().stream()
                            .filter(line ->
                                    !name.isEmpty() && code.matcher(line).find())
                            .collect(joining("\n"));
                    String sheetName = Objects.requireNonNullElse(layout.sheet().name(), "");
                    return new Curve(
                            layout,
                            name,
                            entry.getValue(),
                            List.of(
                                    legend,
                                    name,
                                    entry.getValue().get(0).words(),
                                    String.join("\n", layout.titles()),
                                    sheetName,
                                    fileName));
                })
                .toList();
    }

    /** Two sets of yields of one kind, the second beginning where the first ends: bills and bonds, or m3 and y1. */
    private static boolean continueEachOther(List<List<Track>> parts) {
        if (parts.size() != 2 || parts.stream().anyMatch(part -> part.size() < 2)) {
            return false;
        }
        List<Kind> kinds = parts.stream()
                .map(part -> CurveWords.kind(part.get(0).curve(), true))
                .distinct()
                .toList();
        List<List<Tenor>> tenors = parts.stream()
                .map(part -> part.stream()
                        .map(track -> track.label().in(TenorUnit.YEARS))
                        .toList())
                .sorted(Comparator.comparing(part -> Collections.min(part)))
                .toList();
        return kinds.size() == 1
                && kinds.get(0).compareTo(Kind.UNKNOWN) <= 0
                && Collections.max(tenors.get(0)).compareTo(Tenor.ofYears(1)) <= 0
                && Collections.max(tenors.get(0)).compareTo(Collections.min(tenors.get(1))) < 0;
    }

    /** By the first of its words that tell. */
    Kind kind() {
        return IntStream.range(0, words.size())
                .mapToObj(i -> CurveWords.kind(words.get(i), i == 1))
                .filter(kind -> kind != Kind.UNKNOWN)
                .findFirst()
                .orElse(Kind.UNKNOWN);
    }

    boolean kindIsOnlyInFileName() {
        return new Curve(layout, name, tracks, words.subList(0, words.size() - 1)).kind() == Kind.UNKNOWN;
    }

    /** What the user calls it. */
    String title() {
        return name.isEmpty() ? "plain tenors" : name;
    }

    /** Each track's tenor. A guess about numbers without a unit is added to the notes. */
    List<Tenor> tenors(@Nullable TenorUnit chosen, List<Note> notes) {
        double[] bare = tracks.stream()
                .map(Track::label)
                .filter(label -> label.unit() == null)
                .mapToDouble(TenorLabel::count)
                .sorted()
                .toArray();
        TenorUnit unit = chosen != null ? chosen : bare.length == 0 ? TenorUnit.YEARS : guess(bare, notes);
        // ZC025YR to ZC3000YR count hundredths of a year.
        boolean hundredths = tracks.stream()
                        .allMatch(track -> track.label().unit() == TenorUnit.YEARS
                                && track.label().count() % 25 == 0)
                && tracks.stream()
                        .anyMatch(track ->
                                track.label().count() > 150 || track.heading().matches(".*\\D0\\d\\d\\D.*"));
        // Days that run to years stand for round tenors: 3650 is 10Y.
        boolean round = tracks.stream()
                .anyMatch(
                        track -> track.label().count() > 999 && !track.heading().matches(".*\\d.*\\p{L}.*"));
        return tracks.stream()
                .map(track -> hundredths
                        ? TenorUnit.YEARS.of(track.label().count() / 100)
                        : round && Objects.requireNonNullElse(track.label().unit(), unit) == TenorUnit.DAYS
                                ? BareTenors.ofDays(track.label().count())
                                : track.label().in(unit))
                .toList();
    }

    private TenorUnit guess(double[] counts, List<Note> notes) {
        String lines = layout.titles().stream()
                .filter(line -> line.matches("(?is).*(matur|tenor|løbetid|laufzeit).*"))
                .collect(joining("\n"));
        TenorUnit stated = new TenorLabel(1, null, "").withUnitOf(lines).unit();
        if (stated != null) {
            return stated;
        }
        // 10 beside 3M is in years, as fractions are.
        boolean fractions = Arrays.stream(counts).anyMatch(count -> count % 1 != 0);
        if (counts.length < tracks.size() || (fractions && !BareTenors.areMonths(counts))) {
            return TenorUnit.YEARS;
        }
        double longest = counts[counts.length - 1];
        TenorUnit unit = name.matches("d?tb") ? TenorUnit.MONTHS : BareTenors.unit(counts);
        notes.add(new Note(
                "The headings give no unit for their tenors, so " + Words.number(longest) + " is taken as "
                        + Words.number(longest) + " " + Words.of(unit).replace('-', ' ') + ".",
                Choice.TENOR_UNIT));
        return unit;
    }
}
