package org.curvedesk.importing.cells;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/** What a file may hold. Each is about ten times what the largest publishers' files need, or more. */
public final class Limits {
    public static final int FILE_BYTES = 250_000_000;

    static final int CELLS = 20_000_000;
    public static final int ROWS = 2_000_000;
    static final int COLUMNS = 100_000;
    static final int CHARACTERS = 250_000_000;
    static final int ROW_CHARACTERS = 4_000_000;
    public static final int TENORS = 1_200;
    /** Dates × tenors of the panel, the empty cells included. */
    public static final int PANEL_CELLS = 20_000_000;

    private Limits() {}

    public static InputException exceeded(String place, String what, long limit) {
        return new InputException(Words.format("%s: more than %,d %s, which is the limit", place, limit, what));
    }

    /** Counts what the sheets of one file hold, so that it is refused before it fills the memory. */
    static final class Budget {
        /** Bytes that a row takes apart from its cells, and a cell apart from its text. */
        private static final int ROW_BYTES = 100;

        private static final int CELL_BYTES = 5;

        private final String file;
        private long rows;
        private long cells;
        private long characters;

        Budget(String file) {
            this.file = file;
        }

        void spend(int rowCells, int rowCharacters) {
            rows++;
            cells += rowCells;
            characters += rowCharacters;
            if (rowCells > COLUMNS) {
                throw exceeded(file, "columns", COLUMNS);
            }
            if (rows > ROWS) {
                throw exceeded(file, "rows", ROWS);
            }
            if (cells > CELLS) {
                throw exceeded(file, "cells", CELLS);
            }
            if (characters > CHARACTERS) {
                throw exceeded(file, "characters", CHARACTERS);
            }
            if (rows * ROW_BYTES + cells * CELL_BYTES + characters
                    > 0.5 * Runtime.getRuntime().maxMemory()) {
                throw tooLargeForMemory(file);
            }
        }
    }

    static InputException tooLargeForMemory(String file) {
        return new InputException(Words.format(
                "%s: the file is too large for the %,d MB that Java may use; give it more with -Xmx, or cut the file",
                file, Runtime.getRuntime().maxMemory() >> 20));
    }
}
