package org.curvedesk.importing.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or worksheet that are not empty. Each row is one string, which keeps large files small. */
public final class Sheet implements CellGrid {
    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

    private final String file;
    private final @Nullable String name;
    private List<Row> rows = new ArrayList<>();
    private final char separator;
    private final Limits.Budget budget;
    private int columns;

    private boolean hidden;
    private IntFunction<String> rowNames;
    private DateOrigin origin = DateOrigin.EXCEL;
    private @Nullable View view;

    /** What a cell stands for, given what is written in it. */
    public interface View {
        Cell cell(int row, int column, Cell written);
    }

    /** A row's cells end to end, each led by one character for its kind. */
    private static final class Row {
        final int number;
        final String packed;
        final int[] ends;

        Row(int number, List<Cell> cells) {
            this.number = number;
            ends = new int[cells.size()];
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < ends.length; i++) {
                text.append((char) KINDS.indexOf(cells.get(i).kind()))
                        .append(cells.get(i).text());
                ends[i] = text.length();
            }
            packed = text.toString();
        }
    }

    private Sheet(String file, @Nullable String name, char separator, Limits.Budget budget) {
        this.budget = budget;
        this.file = file;
        this.name = name;
        this.separator = separator;
        rowNames = number -> (name == null ? "line " : "row ") + number;
    }

    static Sheet ofText(String file, char separator) {
        return new Sheet(file, null, separator, new Limits.Budget(file));
    }

    static Sheet ofWorkbook(String file, String name, boolean from1904, Limits.Budget budget) {
        Sheet sheet = new Sheet(file, name, '\0', budget);
        sheet.origin = from1904 ? DateOrigin.EXCEL_1904 : DateOrigin.EXCEL;
        return sheet;
    }

    /** For rows that are something else in the file, such as its elements or columns, and are named so. */
    public static Sheet rearranged(String file, @Nullable String name, char separator, IntFunction<String> rowNames) {
        Sheet sheet = new Sheet(file, name, separator, new Limits.Budget(file));
        sheet.rowNames = rowNames;
        return sheet;
    }

    /** The same rows, not copied, with some cells read otherwise. */
    public Sheet through(View next) {
        Sheet seen = new Sheet(file, name, separator, budget);
        seen.rows = rows;
        seen.columns = columns;
        seen.hidden = hidden;
        seen.rowNames = rowNames;
        seen.origin = origin;
        View first = view;
        seen.view = first == null ? next : (row, column, cell) -> next.cell(row, column, first.cell(row, column, cell));
        return seen;
    }

    /** How its workbook counts days; Excel's usual way for a text file. */
    public DateOrigin origin() {
        return origin;
    }

    void hide() {
        hidden = true;
    }

    /** Whether Excel shows no tab for it. */
    public boolean hidden() {
        return hidden;
    }

    /** What parts a text file's fields. */
    public char separator() {
        return separator;
    }

    /** Adds the row that the user knows by this number, unless it is empty. */
    public void add(int number, List<Cell> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        if (used > 0) {
            Row row = new Row(number, cells);
            budget.spend(cells.size(), row.packed.length());
            rows.add(row);
            columns = Math.max(columns, used);
        }
    }

    /** Null for a text file. */
    public @Nullable String name() {
        return name;
    }

    /** The number that the user knows a row by. */
    public int number(int row) {
        return rows.get(row).number;
    }

    public int rowWithNumber(int number) {
        return IntStream.range(0, rows())
                .filter(row -> number(row) == number)
                .findFirst()
                .orElseThrow(() -> new InputException(source() + ": row " + number + " is empty"));
    }

    /** How many fields a text file's line has, the empty ones included. */
    public int fields(int row) {
        return rows.get(row).ends.length;
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Cell cell(int row, int column) {
        return view == null ? written(row, column) : view.cell(row, column, written(row, column));
    }

    private Cell written(int row, int column) {
        Row found = rows.get(row);
        if (column >= found.ends.length) {
            return Cell.EMPTY;
        }
        int start = column == 0 ? 0 : found.ends[column - 1];
        return new Cell(found.packed.substring(start + 1, found.ends[column]), KINDS.get(found.packed.charAt(start)));
    }

    @Override
    public String source() {
        return name == null ? file : file + ", sheet '" + name + "'";
    }

    @Override
    public String rowName(int row) {
        return rowNames.apply(number(row));
    }

    @Override
    public String columnName(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return "column " + letters;
    }
}
