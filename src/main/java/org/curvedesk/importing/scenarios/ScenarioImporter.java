package org.curvedesk.importing.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Sheets;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;

/** Reads a table of scenarios: the columns path and month, optionally model and date, and a zero rate for each tenor. */
public final class ScenarioImporter {
    /** A larger text file is read line by line, as UTF-8: an export of 10,000 paths is too large for a sheet. */
    private static final int LARGEST_SHEET_BYTES = 10_000_000;

    private ScenarioImporter() {}

    public static OwnScenarios read(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        return file.toFile().length() > LARGEST_SHEET_BYTES && !name.matches("(?i).*\\.xls.?")
                ? streamed(file, progress)
                : ofSheet(name, Sheets.read(SourceFile.read(file), progress).get(0), progress);
    }

    private static OwnScenarios ofSheet(String name, Sheet sheet, Progress progress) {
        ScenarioRows rows = new ScenarioRows(name, sheet.place(0), sheet.row(0));
        for (int row = 1; row < sheet.rows(); row++) {
            progress.stopIfCancelled();
            rows.add(sheet.place(row), sheet.row(row));
        }
        return rows.scenarios();
    }

    static OwnScenarios streamed(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        long line = 1;
        try (BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            char[] head = new char[200];
            text.mark(head.length);
            String start = new String(head, 0, Math.max(0, text.read(head)))
                    .lines()
                    .findFirst()
                    .orElse("");
            text.reset();
            char separator = start.contains("\t") ? '\t' : start.contains(";") ? ';' : ',';
            ScenarioRows rows = null;
            for (CsvRecord row : CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)) {
                progress.stopIfCancelled();
                line = row.getStartingLineNumber();
                List<Cell> cells = row.getFields().stream().map(Cell::ofText).toList();
                if (rows == null) {
                    rows = new ScenarioRows(name, name + ", line " + line, cells);
                } else if (!cells.stream().allMatch(Cell::isEmpty)) {
                    rows.add(name + ", line " + line, cells);
                }
            }
            if (rows == null) {
                throw new InputException(name + ": the file is empty");
            }
            return rows.scenarios();
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            throw new InputException(
                    name + ": the file cannot be read after line " + line + " (" + e.getMessage() + ")", e);
        }
    }
}
