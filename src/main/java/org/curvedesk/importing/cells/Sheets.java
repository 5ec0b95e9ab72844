package org.curvedesk.importing.cells;

import java.util.List;
import java.util.Objects;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Progress;

/** Reads a file into sheets by what its bytes are, whatever its name says. */
public final class Sheets {
    private Sheets() {}

    /** The sheets that have any content; at least one. */
    public static List<Sheet> read(SourceFile file, Progress progress) {
        return file.sheets(() -> parse(file, progress));
    }

    private static List<Sheet> parse(SourceFile file, Progress progress) {
        List<Sheet> sheets =
                file.isWorkbook() ? WorkbookReader.read(file, progress) : List.of(DelimitedReader.read(file, progress));
        List<Sheet> filled = sheets.stream().filter(sheet -> sheet.rows() > 0).toList();
        if (filled.isEmpty()) {
            throw new InputException(file.name() + ": the file is empty");
        }
        return filled;
    }

    public static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).filter(Objects::nonNull).toList();
    }

    public static Sheet named(List<Sheet> sheets, String name, String file) {
        for (Sheet sheet : sheets) {
            if (name.strip().equalsIgnoreCase(String.valueOf(sheet.name()).strip())) {
                return sheet;
            }
        }
        String others = names(sheets).isEmpty() ? "it is a text file" : "its sheets are " + Words.list(names(sheets));
        throw new InputException(file + ": there is no sheet '" + name + "'; " + others);
    }
}
