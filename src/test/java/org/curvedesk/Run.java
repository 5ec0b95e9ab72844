package org.curvedesk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.cli.Cli;

/** One run of the command line: its exit code and what it printed. */
public record Run(int code, String out, String err) {
    /** Runs the words of {@code line}, then {@code more} as they are. */
    public static Run of(String line, Object... more) {
        String[] args = Stream.concat(
                        Stream.of(line.split(" +")), Stream.of(more).map(String::valueOf))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Cli.run(args, new OutputStreamWriter(out, UTF_8), new OutputStreamWriter(err, UTF_8));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The printed table of a run that succeeded. */
    public List<Map<String, String>> rows() {
        assertThat(code).as(err).isZero();
        return CsvReader.builder().ofNamedCsvRecord(out).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    /** A column of the rows that have these "name=value" cells. */
    public double[] column(String name, String... where) {
        return rows().stream()
                .filter(row ->
                        Stream.of(where).allMatch(cell -> cell.split("=", 2)[1].equals(row.get(cell.split("=")[0]))))
                .mapToDouble(row -> row.get(name).isEmpty() ? Double.NaN : Double.parseDouble(row.get(name)))
                .toArray();
    }

    /** The cell of the one row that has these "name=value" cells. */
    public double value(String name, String... where) {
        double[] found = column(name, where);
        assertThat(found).as(Arrays.toString(where)).hasSize(1);
        return found[0];
    }

    /** Checks for a plain refusal that mentions all these things. */
    public void refused(String... mentions) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(mentions).doesNotContain("Exception", "\tat ");
    }
}
