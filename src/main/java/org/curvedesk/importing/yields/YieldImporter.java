package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Bootstrap;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.numerics.Progress;

/** Reads yield files into one panel. */
public final class YieldImporter {
    private final ImportOptions options;
    private final SkippedCells skipped;
    private final PanelBuilder panel;
    private final List<Note> notes = new ArrayList<>();

    private YieldImporter(ImportOptions options) {
        this.options = options;
        skipped = new SkippedCells(options.badCells());
        panel = new PanelBuilder(skipped);
    }

    public static ImportedYields read(SourceFile file, ImportOptions options, Progress progress) {
        return read(List.of(file), options, progress);
    }

    /** Merges the files, which may add dates or tenors to each other. Each is worked out on its own. */
    public static ImportedYields read(List<SourceFile> files, ImportOptions options, Progress progress) {
        YieldImporter importer = new YieldImporter(options);
        List<Reading> readings = new ArrayList<>();
        for (SourceFile file : files) {
            readings.add(importer.add(file, progress.between(0, 0.9).step(readings.size(), files.size())));
        }
        Conventions conventions = readings.get(0).conventions();
        for (Reading other : readings) {
            if (other.conventions().quotes() != conventions.quotes()
                    || other.conventions().compounding() != conventions.compounding()) {
                throw new Undecided(
                        describe(readings.get(0)) + ", but " + describe(other) + "; one panel needs one kind",
                        other.conventions().quotes() != conventions.quotes() ? Choice.QUOTES : Choice.COMPOUNDING);
            }
        }
        String source = Words.list(readings.stream().map(Reading::source).toList());
        YieldPanel quotes = importer.panel.build(source, importer.notes);
        if (options.units() == null && looksLikePrices(quotes)) {
            throw new Undecided(
                    source
                            + ": the values fall with maturity from just under 1 or 100, like discount factors or prices; if they are yields, say their units",
                    Choice.UNITS);
        }
        try {
            YieldPanel zeroRates = Bootstrap.zeroRates(quotes, conventions.quotes(), conventions.compounding());
            return new ImportedYields(
                            List.copyOf(readings),
                            quotes,
                            zeroRates,
                            importer.panel.repeatedDates(),
                            importer.notes.stream().distinct().toList())
                    .without(options.leftOut());
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    /** Discount factors read as percent, and prices read as basis points, both start near 0.01 and fall on every date. */
    private static boolean looksLikePrices(YieldPanel quotes) {
        return quotes.tenors().size() > 2
                && IntStream.range(0, quotes.size()).allMatch(date -> {
                    double[] row = Arrays.stream(quotes.row(date))
                            .filter(Double::isFinite)
                            .toArray();
                    return row[0] > 0.0085
                            && row[0] < 0.0102
                            && IntStream.range(1, row.length).allMatch(k -> row[k] > 0 && row[k] < 1.03 * row[k - 1]);
                })
                && quotes.values().distinct().skip(1).findAny().isPresent();
    }

    private static String describe(Reading reading) {
        return reading.source() + " reads as " + Words.of(reading.conventions().quotes()) + " yields with "
                + Words.of(reading.conventions().compounding()) + " compounding";
    }

    private Reading add(SourceFile file, Progress progress) {
        progress.report(0, "Reading " + file.name());
        CurveChoice choice = CurveChoice.of(file, options, progress, notes);
        Curve curve = choice.curve();
        List<Tenor> tenors = curve.tenors(options.tenorUnit(), notes);
        Layout layout = curve.layout();
        if (layout.shape() != Shape.LONG) {
            noteTwice(tenors);
        }
        TrackDates dates = new TrackDates(curve, options, skipped, notes);
        List<TrackValues> values = new ArrayList<>();
        for (Track track : curve.tracks()) {
            progress.stopIfCancelled();
            progress.report(0.5 + 0.5 * values.size() / tenors.size(), "Reading " + file.name());
            values.add(new TrackValues(track, skipped));
        }
        Conventions conventions = Conventions.of(options, curve, () -> UnitGuess.of(values, tenors), notes);
        panel.add(tenors, values, conventions.units(), dates);
        Sheet sheet = layout.sheet();
        return new Reading(
                sheet.source(),
                choice.sheets(),
                Objects.requireNonNullElse(sheet.name(), ""),
                choice.series(),
                curve.title(),
                layout.shape(),
                layout.headingRow(),
                dates.order(),
                conventions);
    }

    private void noteTwice(List<Tenor> tenors) {
        Set<Tenor> seen = new HashSet<>();
        List<Tenor> twice =
                tenors.stream().filter(tenor -> !seen.add(tenor)).distinct().toList();
        if (!twice.isEmpty()) {
            notes.add(Note.of(
                    "Tenors that stand twice are read once, where their yields agree: " + Words.list(twice) + "."));
        }
    }
}
