package org.curvedesk.importing.quotes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Sheets;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.yields.DatedGrid;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.SkippedCells;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.numerics.Progress;

/** Reads numbers by name and date from every visible sheet of a file. */
public final class QuoteImporter {
    private final QuoteKind kind;
    private final ImportOptions options;
    private final SkippedCells skipped;
    private final List<Note> notes = new ArrayList<>();
    private final List<QuoteFile.Quotes> series = new ArrayList<>();

    private QuoteImporter(QuoteKind kind, ImportOptions options) {
        this.kind = kind;
        this.options = options;
        skipped = new SkippedCells(options.badCells());
    }

    /** Of the options it heeds the order and origin of dates, and what becomes of bad cells. */
    public static QuoteFile read(SourceFile file, QuoteKind kind, ImportOptions options, Progress progress) {
        QuoteImporter importer = new QuoteImporter(kind, options);
        List<Sheet> sheets = Sheets.read(file, progress).stream()
                .filter(sheet -> !sheet.hidden())
                .toList();
        for (Sheet sheet : sheets) {
            progress.stopIfCancelled();
            List<String> titles = Stream.concat(
                            Stream.ofNullable(sheet.name()),
                            Stream.of(file.stem()).filter(stem -> sheets.size() == 1))
                    .toList();
            DatedGrid.find(sheet, options, importer.notes)
                    .ifPresentOrElse(dated -> importer.add(dated, titles), () -> importer.addUndated(sheet));
        }
        if (importer.series.isEmpty()) {
            throw new InputException(file.name() + ": no row or column of dates has " + kind.description
                    + " beside it; write the dates like 2024-12-31, under a row of "
                    + (kind == QuoteKind.CAPS ? "terms such as 2Y and 10Y" : "the portfolio's ids"));
        }
        importer.skipped.note().ifPresent(importer.notes::add);
        return new QuoteFile(
                file.name(),
                file.checksum(),
                importer.series,
                importer.notes.stream().map(Note::text).distinct().toList());
    }

    private void add(DatedGrid dated, List<String> titles) {
        CellGrid grid = dated.grid();
        List<QuoteTable.Entry> entries = IntStream.range(0, dated.dateColumns().size())
                .mapToObj(index -> new QuoteTable(dated, index, kind))
                .flatMap(table -> table.entries(titles, notes).stream())
                .filter(entry -> usable(grid, entry))
                .toList();
        if (entries.isEmpty()) {
            return;
        }
        IntFunction<String> place =
                i -> grid.place(entries.get(i).row(), entries.get(i).dateColumn());
        DateColumn dates = DateColumn.ofSeries(
                entries.stream()
                        .map(entry -> grid.cell(entry.row(), entry.dateColumn()))
                        .toList(),
                place,
                options.dateOrder());
        if (dates.guessed() && dates.order() != null) {
            notes.add(
                    Note.of("The dates are read " + dates.order().description() + ", which alone spaces them evenly."));
        }
        Map<List<String>, SortedMap<LocalDate, Double>> found = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            QuoteTable.Entry entry = entries.get(i);
            double value = Numbers.rate(grid.cell(entry.row(), entry.column()));
            Double earlier = found.computeIfAbsent(entry.names(), names -> new TreeMap<>())
                    .put(dates.dates().get(i), value);
            if (earlier != null && earlier != value) {
                throw new InputException(grid.place(entry.row(), entry.column()) + ": "
                        + String.join(" ", entry.names()) + " has both " + Words.number(earlier) + " and "
                        + Words.number(value) + " on " + dates.dates().get(i) + "; keep one");
            }
        }
        found.forEach((names, values) -> series.add(new QuoteFile.Quotes(
                kind == QuoteKind.CAPS ? List.of(term(names, grid.source())) : names,
                List.copyOf(values.keySet()),
                List.copyOf(values.values()))));
    }

    private boolean usable(CellGrid grid, QuoteTable.Entry entry) {
        Cell value = grid.cell(entry.row(), entry.column());
        Cell date = grid.cell(entry.row(), entry.dateColumn());
        if (value.isMissing()) {
            return false;
        }
        if (!DateSpelling.isDate(date)) {
            skipped.add(() -> grid.place(entry.row(), entry.dateColumn()) + ": " + date.quoted() + " is not a date");
            return false;
        }
        if (entry.names().isEmpty()) {
            skipped.add(() -> grid.place(entry.row(), entry.column()) + ": nothing says whose value this is");
            return false;
        }
        return allowed(grid, entry.row(), entry.column());
    }

    private boolean allowed(CellGrid grid, int row, int column) {
        boolean allowed = kind.allows(Numbers.rate(grid.cell(row, column)));
        if (!allowed) {
            skipped.add(() ->
                    grid.place(row, column) + ": " + grid.cell(row, column).quoted() + " is not " + kind.description);
        }
        return allowed;
    }

    /** One day's caps need no date: a term and a quote in each row. */
    private void addUndated(Sheet sheet) {
        if (kind == QuoteKind.CAPS && sheet.columns() == 2) {
            for (int row = 0; row < sheet.rows(); row++) {
                if (TenorLabel.of(sheet.cell(row, 0).text()) != null
                        && !sheet.cell(row, 1).isMissing()
                        && allowed(sheet, row, 1)) {
                    series.add(new QuoteFile.Quotes(
                            List.of(term(List.of(sheet.cell(row, 0).text()), sheet.place(row))),
                            List.of(QuoteFile.UNDATED),
                            List.of(Numbers.rate(sheet.cell(row, 1)))));
                }
            }
        }
    }

    private static String term(List<String> names, String place) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(TenorLabel.of(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place + ": '" + String.join(" ", names) + "' names no term of a cap, such as 5Y"))
                .in(TenorUnit.YEARS)
                .toString();
    }
}
