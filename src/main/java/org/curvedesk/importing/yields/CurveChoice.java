package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Sheets;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.numerics.Progress;

/**
 * The curve of a file that is read, and the alternatives.
 *
 * @param sheets the names of all sheets with content
 * @param series the names of the curves on the chosen sheet
 */
record CurveChoice(Curve curve, List<String> sheets, List<String> series) {
    /** Zero before par before unknown before forward curves; then the most tenors within a sheet. */
    private static final Comparator<Curve> ON_A_SHEET = Comparator.<Curve, Curve.Kind>comparing(CurveChoice::rank)
            .thenComparing(curve -> -curve.tracks().size());

    /** Between sheets, a visible one; a history before a single date; then the one that reaches furthest, and then the larger. */
    private static final Comparator<Curve> BETWEEN_SHEETS = Comparator.<Curve, Boolean>comparing(
                    curve -> curve.layout().sheet().hidden())
            .thenComparing(curve -> !isHistory(curve))
            .thenComparing(CurveChoice::rank)
            .thenComparing(curve -> Collections.max(curve.tenors(null, new ArrayList<>())), Comparator.reverseOrder())
            .thenComparing(
                    curve -> -curve.tracks().stream().mapToLong(Track::size).sum());

    private static boolean isHistory(Curve curve) {
        return rank(curve).compareTo(Curve.Kind.UNKNOWN) <= 0
                && curve.tracks().get(0).size() > 1;
    }

    /** A lone tenor is no curve, whatever it is called. */
    private static Curve.Kind rank(Curve curve) {
        return curve.tracks().size() == 1 && curve.kind().compareTo(Curve.Kind.UNKNOWN) <= 0
                ? Curve.Kind.ASIDE
                : curve.kind();
    }

    static CurveChoice of(SourceFile file, ImportOptions options, Progress progress, List<Note> notes) {
        List<Sheet> sheets = Sheets.read(file, progress);
        List<List<Curve>> found = new ArrayList<>();
        InputException refusal = null;
        int largest = 0;
        for (Sheet sheet :
                options.sheet() == null ? sheets : List.of(Sheets.named(sheets, options.sheet(), file.name()))) {
            progress.stopIfCancelled();
            try {
                found.add(Curve.of(Layout.find(sheet, options, file.name()), file.name()).stream()
                        .sorted(ON_A_SHEET)
                        .toList());
            } catch (InputException e) {
                refusal = refusal == null || sheet.rows() > largest ? e : refusal;
                largest = Math.max(largest, sheet.rows());
            }
        }
        found.removeIf(List::isEmpty);
        if (found.isEmpty()) {
            throw refusal != null ? refusal : new InputException(file.name() + ": no tenor is named");
        }
        List<Curve> curves = Collections.min(found, Comparator.comparing(each -> each.get(0), BETWEEN_SHEETS));
        Curve curve = options.series() == null ? curves.get(0) : named(curves, options.series());
        Sheet sheet = curve.layout().sheet();
        if (found.size() > 1 || largest > sheet.rows()) {
            List<String> others = Sheets.names(sheets).stream()
                    .filter(name -> !name.equals(sheet.name()))
                    .map(name -> "'" + name + "'")
                    .toList();
            notes.add(new Note(
                    "The sheet '" + sheet.name() + "' is read, and not " + Words.list(others) + ".", Choice.SHEET));
        }
        if (curves.size() > 1) {
            List<String> others = curves.stream()
                    .filter(other -> !other.name().equals(curve.name()))
                    .map(CurveChoice::describe)
                    .toList();
            notes.add(new Note(
                    "The series " + describe(curve) + " is read. Left out: " + Words.list(others) + ".",
                    options.series() == null ? Choice.SERIES : null));
        }
        notes.addAll(curve.layout().notes());
        warnOfStrays(curve, curves, notes);
        warnOfKind(curve, options, notes);
        return new CurveChoice(
                curve, Sheets.names(sheets), curves.stream().map(Curve::title).toList());
    }

    private static String describe(Curve curve) {
        return "'" + curve.title() + "' ("
                + (curve.tracks().size() == 1
                        ? curve.tracks().get(0).heading()
                        : Words.count(curve.tracks().size(), "tenor"))
                + ")";
    }

    /** The curve of exactly this name, or else the only one whose name contains it. */
    private static Curve named(List<Curve> curves, String wanted) {
        String name = wanted.strip().toLowerCase(Locale.ROOT);
        List<Curve> exact =
                curves.stream().filter(curve -> curve.title().equals(name)).toList();
        List<Curve> matches = exact.isEmpty()
                ? curves.stream().filter(curve -> curve.title().contains(name)).toList()
                : exact;
        if (matches.size() != 1) {
            throw new Undecided(
                    curves.get(0).layout().sheet().source() + ": '" + wanted + "' is not one of the series "
                            + Words.list(
                                    curves.stream().map(CurveChoice::describe).toList()),
                    Choice.SERIES);
        }
        return matches.get(0);
    }

    /** A lone tenor that the curve lacks, in the midst of its columns, may only have a word more in its heading. */
    private static void warnOfStrays(Curve curve, List<Curve> curves, List<Note> notes) {
        IntSummaryStatistics columns =
                curve.tracks().stream().mapToInt(Track::column).summaryStatistics();
        Set<Tenor> tenors = curve.tracks().stream()
                .map(track -> track.label().in(TenorUnit.YEARS))
                .collect(Collectors.toSet());
        List<String> strays = curves.stream()
                .filter(other -> other.tracks().size() == 1 && other.kind().compareTo(Curve.Kind.UNKNOWN) <= 0)
                .map(other -> other.tracks().get(0))
                .filter(track -> track.column() > columns.getMin()
                        && track.column() < columns.getMax()
                        && !tenors.contains(track.label().in(TenorUnit.YEARS)))
                .map(track -> "'" + track.heading() + "'")
                .toList();
        if (!strays.isEmpty()) {
            notes.add(Note.warning(
                    "Numbers that stand among the tenors are left out, because their heading differs from the others: "
                            + Words.list(strays) + ". If they belong to the curve, head them alike."));
        }
    }

    private static void warnOfKind(Curve curve, ImportOptions options, List<Note> notes) {
        if (curve.kind() == Curve.Kind.FORWARD
                && options.sheet() == null
                && options.series() == null
                && options.quotes() == null) {
            throw new Undecided(
                    curve.layout().sheet().source()
                            + ": the file says that these are forward rates, and only zero or par yields can be read; if they are such, say which",
                    Choice.QUOTES);
        }
        if (curve.kind().compareTo(Curve.Kind.UNKNOWN) > 0) {
            notes.add(Note.warning("By the file's own words these are "
                    + (curve.kind() == Curve.Kind.FORWARD ? "forward rates" : "not nominal yields")
                    + ", but they are read as yields."));
        } else if (curve.name().isEmpty() && CurveWords.isReal(String.join("\n", curve.words()))) {
            notes.add(Note.of("By the file's own words these may be real yields, but they are read as nominal ones."));
        }
    }
}
