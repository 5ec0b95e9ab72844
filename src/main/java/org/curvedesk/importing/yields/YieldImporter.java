package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Bootstrap;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Reads yield files into one panel. */
public final class YieldImporter {
    private final ImportOptions options;
    private final PanelBuilder panel = new PanelBuilder();
    private final List<Note> notes = new ArrayList<>();

    private YieldImporter(ImportOptions options) {
        this.options = options;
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
                    importer.notes.stream().distinct().toList());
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
            requireDistinct(curve, tenors);
        }
        List<TrackValues> values = new ArrayList<>();
        for (Track track : curve.tracks()) {
            progress.stopIfCancelled();
            progress.report(0.5 + 0.5 * values.size() / tenors.size(), "Reading " + file.name());
            values.add(new TrackValues(track));
        }
        IdentityHashMap<Track.DatedRows, List<LocalDate>> dates = new IdentityHashMap<>();
        DateOrder order = readDates(curve, dates);
        Conventions conventions = Conventions.of(options, curve, TrackValues.sizes(values), notes);
        for (int k = 0; k < tenors.size(); k++) {
            panel.add(
                    tenors.get(k),
                    values.get(k),
                    conventions.units(),
                    requireNonNull(dates.get(curve.tracks().get(k).dated())));
        }
        Sheet sheet = layout.sheet();
        return new Reading(
                sheet.source(),
                choice.sheets(),
                Objects.requireNonNullElse(sheet.name(), ""),
                choice.series(),
                curve.title(),
                layout.shape(),
                layout.headingRow(),
                order,
                conventions);
    }

    private static void requireDistinct(Curve curve, List<Tenor> tenors) {
        Map<Tenor, Track> seen = new HashMap<>();
        for (int k = 0; k < tenors.size(); k++) {
            Track track = curve.tracks().get(k);
            Track earlier = seen.put(tenors.get(k), track);
            if (earlier != null) {
                CellGrid grid = track.dated().grid();
                throw new InputException(grid.source() + ": " + grid.columnName(earlier.column()) + " and "
                        + grid.columnName(track.column()) + " are both " + tenors.get(k));
            }
        }
    }

    /** All of a curve's dates are read in one order, which is returned; null if their spelling shows it. */
    private @Nullable DateOrder readDates(Curve curve, IdentityHashMap<Track.DatedRows, List<LocalDate>> into) {
        List<Track.DatedRows> columns = curve.tracks().stream()
                .map(Track::dated)
                .filter(dated -> into.put(dated, List.of()) == null)
                .toList();
        List<Cell> cells = columns.stream()
                .flatMap(dated -> dated.rows().stream().map(row -> dated.grid().cell(row, dated.column())))
                .toList();
        IntFunction<String> place = index -> columns.stream()
                .flatMap(dated -> dated.rows().stream()
                        .<Supplier<String>>map(row -> () -> dated.grid().place(row, dated.column())))
                .skip(index)
                .findFirst()
                .orElseThrow()
                .get();
        DateColumn read = DateColumn.ofSeries(cells, place, options.dateOrder());
        int from = 0;
        for (Track.DatedRows dated : columns) {
            into.put(dated, read.dates().subList(from, from + dated.rows().size()));
            from += dated.rows().size();
        }
        if (!cells.isEmpty() && cells.get(0).text().matches("\\d{5}(\\.\\d+)?")) {
            notes.add(Note.of("The dates are numbers, read as Excel counts days: "
                    + cells.get(0).text() + " is " + read.dates().get(0) + "."));
        }
        if (read.guessed() && read.order() != null) {
            notes.add(new Note(
                    "The dates are read " + read.order().description() + ", which alone spaces them evenly.",
                    Choice.DATE_ORDER));
        }
        return read.order();
    }
}
