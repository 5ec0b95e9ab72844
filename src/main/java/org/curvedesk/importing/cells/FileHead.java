package org.curvedesk.importing.cells;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a file as they stand, to show when it cannot be understood.
 *
 * @param rows each led by its number
 */
public record FileHead(List<String> sheets, List<List<String>> rows) {
    private static final int ROWS = 100;
    private static final int COLUMNS = 20;

    /** Of the named sheet, or else the largest. */
    public static FileHead of(SourceFile file, @Nullable String sheetName, Progress progress) {
        List<Sheet> sheets = Sheets.read(file, progress);
        Sheet sheet = sheetName == null
                ? Collections.max(sheets, Comparator.comparingInt(Sheet::rows))
                : Sheets.named(sheets, sheetName, file.name());
        return new FileHead(
                Sheets.names(sheets),
                IntStream.range(0, Math.min(ROWS, sheet.rows()))
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(String.valueOf(sheet.number(row))),
                                        IntStream.range(0, Math.min(COLUMNS, sheet.columns()))
                                                .mapToObj(column ->
                                                        sheet.cell(row, column).brief()))
                                .toList())
                        .toList());
    }
}
