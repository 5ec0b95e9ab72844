package org.curvedesk.importing.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Progress;

/** Splits a text file into cells, by whichever separator makes the most of them numbers or dates. */
public final class DelimitedReader {
    private static final char SPACES = ' ';
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_COLUMNS = 50;

    private static final Pattern MARKUP = Pattern.compile("(?i)^\\s*<(!doctype|html|\\?xml|head|body|table|meta)");

    private DelimitedReader() {}

    static Sheet read(SourceFile file, Progress progress) {
        char best = ',';
        double most = -1;
        InputException refusal = null;
        for (char separator : new char[] {'\t', ';', ',', '|', SPACES}) {
            Sheet sample = Sheet.ofText(file.name(), separator);
            try {
                fill(sample, file, SAMPLE_ROWS, progress);
            } catch (InputException e) {
                refusal = refusal == null ? e : refusal; // it counts only if no other separator does better
            }
            if (sample.rows() > 0 && MARKUP.matcher(sample.text(0)).find()) {
                throw new InputException(
                        file.name()
                                + ": this is a web page or XML, not a table; download the file itself, or save it from Excel as .xlsx");
            }
            // With no values anywhere, as in a file of headings alone, any separator that splits beats one that does
            // not.
            double values = values(sample) + (sample.columns() > 1 && separator != SPACES ? 0.5 : 0);
            // Spaces also cut names and headings into numbers, so they must win clearly.
            if (separator == SPACES ? values > 1.4 * most : values > most) {
                best = separator;
                most = values;
            }
        }
        if (most < 1 && refusal != null) {
            throw refusal;
        }
        return split(file, best, Integer.MAX_VALUE, progress);
    }

    /** The first rows, by this separator. */
    public static Sheet split(SourceFile file, char separator, int mostRows, Progress progress) {
        Sheet sheet = Sheet.ofText(file.name(), separator);
        fill(sheet, file, mostRows, progress);
        return sheet;
    }

    /** Whether a quoted field has swallowed later lines of the table: a heading may have line breaks, but not rows. */
    private static boolean holdsRows(String field, char separator) {
        return field.indexOf('\n') >= 0
                && field.lines()
                        .skip(1)
                        .anyMatch(line -> Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1))
                                        .map(Cell::ofText)
                                        .filter(DelimitedReader::isValue)
                                        .count()
                                > 1);
    }

    private static boolean isValue(Cell cell) {
        return !cell.isEmpty() && (Numbers.isNumber(cell) || DateSpelling.isDate(cell));
    }

    /** How many of the sample's characters stand in numbers and dates. */
    private static long values(Sheet sample) {
        return IntStream.range(0, sample.rows())
                .boxed()
                .flatMap(row -> IntStream.range(0, Math.min(SAMPLE_COLUMNS, sample.fields(row)))
                        .mapToObj(column -> sample.cell(row, column)))
                .filter(DelimitedReader::isValue)
                .mapToLong(cell -> cell.text().length())
                .sum();
    }

    private static void fill(Sheet sheet, SourceFile file, int mostRows, Progress progress) {
        char separator = sheet.separator();
        try (BufferedReader text = TextEncoding.open(file);
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .fieldSeparator(separator == SPACES ? '\u001F' : separator)
                        .quoteCharacter(separator == SPACES ? '\u001E' : '"')
                        .maxBufferSize(Limits.ROW_CHARACTERS)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .build(
                                CsvRecordHandler.of(handler -> handler.maxFields(Limits.COLUMNS)
                                        .maxRecordSize(Limits.ROW_CHARACTERS)
                                        .maxFieldSize(Limits.ROW_CHARACTERS)),
                                text)) {
            for (CsvRecord line : records) {
                progress.stopIfCancelled();
                if (mostRows == Integer.MAX_VALUE
                        && line.getFields().stream().anyMatch(field -> holdsRows(field, separator))) {
                    throw new InputException(file.name() + ", line " + line.getStartingLineNumber()
                            + ": a quotation mark is opened and not closed");
                }
                Stream<String> fields =
                        separator == SPACES ? SpacedFields.of(line.getField(0)).stream() : line.getFields().stream();
                sheet.add(
                        (int) line.getStartingLineNumber(),
                        fields.map(Cell::ofText).toList());
                if (sheet.rows() >= mostRows) {
                    break;
                }
            }
        } catch (CsvParseException | IOException e) {

            String after = sheet.rows() == 0 ? file.name() : sheet.place(sheet.rows() - 1);
            throw new InputException(
                    Words.format(
                            "%s: the next row is beyond the limit of %,d characters or %,d columns, or has a quotation mark that is never closed",
                            after, Limits.ROW_CHARACTERS, Limits.COLUMNS),
                    e);
        }
    }
}
