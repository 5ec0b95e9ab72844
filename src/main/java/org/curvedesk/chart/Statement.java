package org.curvedesk.chart;

import java.util.List;
import java.util.stream.Stream;

/**
 * A finding in words.
 *
 * @param headline the figure that is read first; may be empty
 */
public record Statement(Caption caption, String headline, List<String> lines) implements Exhibit {
    public Statement {
        lines = List.copyOf(lines);
    }

    @Override
    public Table table() {
        return Table.of(
                        caption,
                        Stream.concat(Stream.of(headline), lines.stream())
                                .filter(line -> !line.isEmpty())
                                .toList())
                .text("finding", "Finding", line -> line)
                .build();
    }
}
