package org.curvedesk.importing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Progress;

/** Splits a text file into cells, by whichever separator makes the most of them numbers or dates. */
final class DelimitedReader {
    private static final char SPACES = ' ';
    private static final int SAMPLE_ROWS = 300;
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern MARKUP = Pattern.compile("(?i)^\\s*<(!doctype|html|\\?xml|head|body|table|meta)");

    private DelimitedReader() {}

    static Sheet read(SourceFile file, Progress progress) {
        char best = ',';
        long most = -1;
        for (char separator : new char[] {'\t', ';', ',', '|', SPACES}) {
            Sheet sample = split(file, separator, SAMPLE_ROWS, progress);
            if (sample.rows() > 0 && MARKUP.matcher(sample.text(0)).find()) {
                throw new InputException(
                        file.name()
                                + ": this is a web page or XML, not a table; download the file itself, or save it from Excel as .xlsx");
            }
            long values = values(sample);
            // Spaces also cut names and headings into numbers, so they must win clearly.
            if (separator == SPACES ? values > 1.6 * most : values > most) {
                best = separator;
                most = values;
            }
        }
        return split(file, best, Integer.MAX_VALUE, progress);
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

    private static long values(Sheet sample) {
        return IntStream.range(0, sample.rows())
                .mapToObj(sample::row)
                .flatMap(List::stream)
                .filter(DelimitedReader::isValue)
                .count();
    }

    private static Sheet split(SourceFile file, char separator, int mostRows, Progress progress) {
        Sheet sheet = Sheet.ofText(file.name(), separator);
        try (BufferedReader text = TextEncoding.open(file);
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .fieldSeparator(separator == SPACES ? '\u001F' : separator)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .ofCsvRecord(text)) {
            for (CsvRecord line : records) {
                progress.stopIfCancelled();
                if (mostRows == Integer.MAX_VALUE
                        && line.getFields().stream().anyMatch(field -> holdsRows(field, separator))) {
                    throw new InputException(file.name() + ", line " + line.getStartingLineNumber()
                            + ": a quotation mark is opened and not closed");
                }
                Stream<String> fields = separator == SPACES
                        ? BLANKS.splitAsStream(line.getField(0).strip())
                        : line.getFields().stream();
                sheet.add(
                        (int) line.getStartingLineNumber(),
                        fields.map(Cell::ofText).toList());
                if (sheet.rows() >= mostRows) {
                    break;
                }
            }
        } catch (CsvParseException | IOException e) {

            if (mostRows == Integer.MAX_VALUE) {
                String after = sheet.rows() == 0 ? file.name() : sheet.place(sheet.rows() - 1);
                throw new InputException(
                        after + ": what follows is too long for one row, or has a quotation mark that is never closed",
                        e);
            }
        }
        return sheet;
    }
}
