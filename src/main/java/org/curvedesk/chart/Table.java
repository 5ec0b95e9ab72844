package org.curvedesk.chart;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.Named;

/** Named columns of equal length. Cells are made when they are asked for, so a long table costs nothing to hold. */
public record Table(Caption caption, int rows, List<Column> columns) implements Exhibit {
    /** A column: {@code name} is its part of the command-line contract, {@code heading} is for people. */
    public record Column(String name, String heading, boolean numeric, IntFunction<Value> cells) {
        public Value cell(int row) {
            return cells.apply(row);
        }
    }

    /** Starts a table with one row for each item. */
    public static <T> Builder<T> of(Caption caption, List<T> items) {
        return new Builder<>(caption, items);
    }

    /** The items 0 to {@code count - 1}, which take no memory. */
    public static List<Integer> indices(int count) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return Objects.checkIndex(index, count);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    @Override
    public Table table() {
        return this;
    }

    /** The same table with only these columns. */
    public Table only(String... names) {
        List<String> wanted = List.of(names);
        return new Table(
                caption,
                rows,
                columns.stream()
                        .filter(column -> wanted.contains(column.name()))
                        .toList());
    }

    /** The same table with these names for programs, from left to right. */
    public Table named(List<String> names) {
        return new Table(
                caption,
                rows,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> new Column(
                                names.get(i),
                                columns.get(i).heading(),
                                columns.get(i).numeric(),
                                columns.get(i).cells()))
                        .toList());
    }

    public Table without(String name) {
        return new Table(
                caption,
                rows,
                columns.stream().filter(column -> !column.name().equals(name)).toList());
    }

    /** With a column of its own for the standard errors that share a cell with their number. */
    public Table withErrorsApart() {
        List<Column> apart = new ArrayList<>();
        for (Column column : columns) {
            // Such cells stand only in short tables, so a long one is not read twice.
            if (IntStream.range(0, Math.min(rows, 1000)).anyMatch(row -> column.cell(row) instanceof Value.Uncertain)) {
                apart.add(new Column(
                        column.name(),
                        column.heading(),
                        true,
                        row -> column.cell(row) instanceof Value.Uncertain both ? both.value() : column.cell(row)));
                apart.add(new Column(
                        column.name() + "_se",
                        "± " + column.heading(),
                        true,
                        row -> column.cell(row) instanceof Value.Uncertain both
                                ? both.error()
                                : new Value.Quantity(Double.NaN, 0)));
            } else {
                apart.add(column);
            }
        }
        return new Table(caption, rows, List.copyOf(apart));
    }

    /** At most this many rows from the top. */
    public Table first(int most) {
        return new Table(caption, Math.min(rows, most), columns);
    }

    /** At most this many rows, evenly spread from the first to the last. */
    public Table thinned(int most) {
        if (rows <= most) {
            return this;
        }
        Caption counted =
                new Caption(caption.name(), caption.title() + " (" + most + " of " + rows + ")", caption.help());
        return new Table(
                counted,
                most,
                columns.stream()
                        .map(column -> new Column(
                                column.name(),
                                column.heading(),
                                column.numeric(),
                                row -> column.cell(row * (rows - 1) / (most - 1))))
                        .toList());
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final Caption caption;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(Caption caption, List<T> items) {
            this.caption = caption;
            this.items = items;
        }

        public Builder<T> column(String name, String heading, boolean numeric, Function<T, Value> cell) {
            columns.add(new Column(name, heading, numeric, row -> cell.apply(items.get(row))));
            return this;
        }

        public Builder<T> text(String name, String heading, Function<T, Object> cell) {
            return column(name, heading, false, item -> {
                String text = cell.apply(item).toString();
                return new Value.Text(text, text);
            });
        }

        /** "true" or "false" for programs, "yes" or "no" for people. */
        public Builder<T> flag(String name, String heading, Predicate<T> test) {
            return column(
                    name,
                    heading,
                    false,
                    item -> test.test(item) ? new Value.Text("true", "yes") : new Value.Text("false", "no"));
        }

        public Builder<T> model(Function<T, Named> model) {
            return column(
                    "model", "Model", false, model.andThen(fitted -> new Value.Text(fitted.id(), fitted.label())));
        }

        /** The column {@code year}. */
        public Builder<T> year(Function<T, Value> year) {
            return column("year", "Year", false, year);
        }

        public Builder<T> date(Function<T, LocalDate> date) {
            return column("date", "Date", false, date.andThen(Value.Day::new));
        }

        public Builder<T> number(String name, String heading, int decimals, ToDoubleFunction<T> cell) {
            return column(name, heading, true, item -> new Value.Quantity(cell.applyAsDouble(item), decimals));
        }

        /** A decimal rate, shown in percent. */
        public Builder<T> percent(String name, String heading, ToDoubleFunction<T> rate) {
            return number(name, heading, 3, item -> 100 * rate.applyAsDouble(item));
        }

        public Table build() {
            return new Table(caption, items.size(), List.copyOf(columns));
        }
    }
}
