package org.curvedesk.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;

/** What a command can show. Each part is made only if it is asked for. */
public final class Printout {
    private final List<Function<Function<Table, String>, String>> summary = new ArrayList<>();
    private final SortedMap<String, Supplier<Table>> tables = new TreeMap<>();
    private final Map<String, String> lacking = new HashMap<>();
    private final List<Supplier<Stream<Figure>>> figures = new ArrayList<>();

    /** One table, which is the summary too. */
    public static Printout of(String name, Table table) {
        return new Printout().shows(() -> table).table(name, () -> table);
    }

    /** Adds a paragraph to the summary. */
    public Printout says(Supplier<String> lines) {
        summary.add(layout -> lines.get().stripTrailing() + "\n");
        return this;
    }

    /** Adds a table to the summary. */
    public Printout shows(Supplier<Table> table) {
        summary.add(layout -> layout.apply(table.get()));
        return this;
    }

    /** Offers a table to {@code --table} and {@code --out}. */
    public Printout table(String name, Supplier<Table> table) {
        tables.put(name, table);
        return this;
    }

    /** Says why a table is not offered, to anyone who asks for it. */
    public Printout lacks(String name, String reason) {
        lacking.put(name, reason);
        return this;
    }

    public Optional<String> whyNot(String name) {
        return Optional.ofNullable(lacking.get(name));
    }

    /** Adds what another feature shows for the same command. */
    public Printout and(Printout other) {
        summary.addAll(other.summary);
        tables.putAll(other.tables);
        lacking.putAll(other.lacking);
        figures.addAll(other.figures);
        return this;
    }

    public Printout figure(Supplier<Figure> figure) {
        return figures(() -> Stream.of(figure.get()));
    }

    public Printout figures(Supplier<Stream<Figure>> several) {
        figures.add(several);
        return this;
    }

    /** The paragraphs and tables, with an empty line between them. */
    public String summary(Function<Table, String> layout) {
        return summary.stream().map(part -> part.apply(layout)).collect(Collectors.joining("\n"));
    }

    public SortedMap<String, Supplier<Table>> tables() {
        return Collections.unmodifiableSortedMap(tables);
    }

    /** Those that have something to show. */
    public List<Figure> drawn() {
        return figures.stream()
                .flatMap(Supplier::get)
                .filter(figure -> !figure.series().isEmpty())
                .toList();
    }
}
