package org.curvedesk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;

/** Tables as text: CSV for programs, tabs for the clipboard, aligned columns for a terminal. */
public final class TableText {
    private static final Pattern FORMULA_START = Pattern.compile("[\t\r]|\\s*[=+\\-@]");

    private TableText() {}

    /** Commas, decimal points, ISO dates, and the column names of the command-line contract. */
    public static void writeCsv(Table table, Writer out) throws IOException {
        write(table, out, CsvStyle.PLAIN, Table.Column::name);
    }

    public static void saveCsv(Table table, Path file) {
        SafeFile.write(file, out -> writeCsv(table, new OutputStreamWriter(out, UTF_8)));
    }

    /** For a spreadsheet: the byte-order mark tells Excel that the text is UTF-8. */
    public static void saveCsv(Table table, CsvStyle style, Path file) {
        SafeFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, UTF_8);
            text.write('\uFEFF');
            write(table.withErrorsApart(), text, style, Table.Column::name);
        });
    }

    /** Pastes into a spreadsheet as cells. */
    public static String tabbed(Table table, char decimalMark) {
        StringWriter out = new StringWriter();
        try {
            write(table.withErrorsApart(), out, new CsvStyle('\t', decimalMark), Table.Column::heading);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static void write(Table table, Writer out, CsvStyle style, Function<Table.Column, String> heading)
            throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(style.separator())
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        try {
            csv.writeRecord(
                    table.columns().stream().map(heading).map(TableText::asText).toList());
            for (int row = 0; row < table.rows(); row++) {
                List<String> cells = new ArrayList<>();
                for (Table.Column column : table.columns()) {
                    Value value = column.cell(row);
                    cells.add(
                            value instanceof Value.Text
                                    ? asText(value.exact())
                                    : value.exact().replace('.', style.decimalMark()));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        }
        csv.flush();
    }

    /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
    private static String asText(String text) {
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The title, then the rounded values in columns. */
    public static String aligned(Table table) {
        StringBuilder[] lines = new StringBuilder[table.rows() + 1];
        Arrays.setAll(lines, line -> new StringBuilder());
        for (Table.Column column : table.columns()) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()),
                            IntStream.range(0, table.rows())
                                    .mapToObj(row -> column.cell(row).shown()))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < lines.length; line++) {
                String cell = cells.get(line);
                String pad = " ".repeat(width - cell.length());
                lines[line].append("  ").append(column.numeric() ? pad + cell : cell + pad);
            }
        }
        return table.caption().title() + "\n"
                + Arrays.stream(lines)
                        .map(line -> line.toString().stripTrailing() + "\n")
                        .collect(joining());
    }
}
