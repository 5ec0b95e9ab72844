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
    private static final Pattern ZERO =
            Pattern.compile("(?i)(?<!\\p{L})(zeros?|spot|nulkupon\\p{L}*|sr|zc|sveny|discount.curve)(?!\\p{L})");
    private static final Pattern PAR = Pattern.compile(
            "(?i)(?<!\\p{L})(par(?! (?:[ée]ch[ée]ance|maturité|durée|pays|an|mois|jour)(?!\\p{L}))|constant.maturit\\p{L}+|cmt|py|svenpy|d?gs)(?!\\p{L})");
    private static final Pattern FORWARD =
            Pattern.compile("(?i)(?<!\\p{L})(forwards?|fwds?|terminsrente\\p{L}*|sven1?f)(?!\\p{L})|\\bIF_\\d");
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)(?<!\\p{L})((?<!zero.)coupons?(?!.equiv)|spreads?|real|indexed|tips|dfii|inflation|break.?even|price|volume|change|premi\\p{L}+|flags?|status|factors?)(?!\\p{L})");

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
                                && kind(track.curve(), true).compareTo(Kind.UNKNOWN) <= 0)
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
                .map(part -> kind(part.get(0).curve(), true))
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

    /** Whether a heading names something that stands beside yields, such as a coupon or a change. */
    static boolean isAside(String heading) {
        return ASIDE.matcher(heading).find();
    }

    /** By the first of its words that tell. */
    Kind kind() {
        return IntStream.range(0, words.size())
                .mapToObj(i -> kind(words.get(i), i == 1))
                .filter(kind -> kind != Kind.UNKNOWN)
                .findFirst()
                .orElse(Kind.UNKNOWN);
    }

    boolean kindIsOnlyInFileName() {
        return new Curve(layout, name, tracks, words.subList(0, words.size() - 1)).kind() == Kind.UNKNOWN;
    }

    /** Words such as "price" and "real" count only in the curve's own name: a title may use them in passing. */
    private static Kind kind(String words, boolean isName) {
        if (isName && ASIDE.matcher(words).find()) {
            return Kind.ASIDE;
        }
        boolean zero = ZERO.matcher(words).find();
        boolean par = PAR.matcher(words).find();
        boolean forward = FORWARD.matcher(words).find();
        if (zero != par && !forward) {
            return zero ? Kind.ZERO : Kind.PAR;
        }
        return forward && !zero && !par ? Kind.FORWARD : Kind.UNKNOWN;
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
        return tracks.stream()
                .map(track -> hundredths
                        ? TenorUnit.YEARS.of(track.label().count() / 100)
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
        // DGS10 beside DGS3MO is in years, as fractions are.
        if (counts.length < tracks.size() || Arrays.stream(counts).anyMatch(count -> count % 1 != 0)) {
            return TenorUnit.YEARS;
        }
        double longest = counts[counts.length - 1];
        boolean quarters = Arrays.stream(counts).allMatch(count -> count % 3 == 0 || count < 12)
                && Arrays.stream(counts).noneMatch(count -> count == 10);
        boolean everyOne = counts.length == longest;
        boolean months = everyOne
                ? longest > 50 && longest % 12 == 0
                : (longest > 100 || (quarters && longest % 12 == 0) || name.matches("d?tb"));
        TenorUnit unit = longest > 600 ? TenorUnit.DAYS : months ? TenorUnit.MONTHS : TenorUnit.YEARS;
        notes.add(new Note(
                "The headings give no unit for their tenors, so " + Words.number(longest) + " is taken as "
                        + Words.number(longest) + " " + Words.of(unit) + ".",
                Choice.TENOR_UNIT));
        return unit;
    }
}
