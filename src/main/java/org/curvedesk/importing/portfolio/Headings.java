package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.jspecify.annotations.Nullable;

/** Finds the heading rows of a sheet, and which column holds what under each. */
final class Headings {
    private static final int SEARCHED_ROWS = 50;
    private static final int MOST_ROWS = 3;
    private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");

    private final Sheet sheet;
    private final Map<PortfolioField, String> mapped;

    private final PortfolioChoices choices;

    private Headings(Sheet sheet, PortfolioChoices choices) {
        this.sheet = sheet;
        this.choices = choices;
        mapped = choices.columns();
    }

    /** At least one, from the top down. */
    static List<Heading> of(Sheet sheet, PortfolioChoices choices) {
        List<Heading> found = new Headings(sheet, choices).find();
        return IntStream.range(0, found.size())
                .mapToObj(i -> ColumnContents.complete(
                        found.get(i),
                        i + 1 < found.size() ? found.get(i + 1).first() : sheet.rows(),
                        choices.columns().keySet()))
                .toList();
    }

    private List<Heading> find() {
        List<Heading> found = new ArrayList<>();
        Heading whole = null;
        int row = 0;
        while (row < sheet.rows() && (whole != null || row < SEARCHED_ROWS)) {
            if (opens(row, whole)) {
                Heading heading = from(row);
                boolean adds = whole != null && whole.complete() && adds(heading, whole);
                whole = adds ? whole : heading;
                found.add(adds ? over(Objects.requireNonNull(whole), heading) : heading);
                row = heading.last();
            }
            row++;
        }
        if (found.isEmpty()) {
            int widest = IntStream.range(0, Math.min(SEARCHED_ROWS, sheet.rows()))
                    .boxed()
                    .max(Comparator.comparingLong(each -> words(each)))
                    .orElseThrow();
            found.add(heading(widest, widest));
        }
        return found;
    }

    private boolean opens(int row, @Nullable Heading above) {
        if (words(row) < 2) {
            return false;
        }
        if (values(row) > 0) {
            // Years and dates may head columns, but a security's own row is not tried.
            return (above == null
                            || (!isValue(above.cell(row, PortfolioField.MATURITY))
                                    && !isValue(above.cell(row, PortfolioField.NOTIONAL))))
                    && heading(row, row).has(PortfolioField.MATURITY)
                    && heading(row, row).columns().size() > 1
                    && !isDated(row, heading(row, row));
        }
        Heading alone = heading(row, row);
        boolean spread = row + 1 < sheet.rows()
                && continues(row + 1)
                && !heading(row + 1, row + 1).complete()
                && from(row).complete();
        boolean namesIds = above != null && above.complete() && alone.has(PortfolioField.ID) && adds(alone, above);
        if (alone.columns().size() > 1 || spread || namesIds) {
            return true;
        }
        // Unknown words above figures are headings too: the figures may have changed places.
        return row + 1 < sheet.rows()
                && words(row) > 2
                && holdsSecurity(sheet, row + 1)
                && (above == null
                        || (!above.cell(row, PortfolioField.MATURITY).isMissing()
                                && !above.cell(row, PortfolioField.NOTIONAL).isMissing()));
    }

    /** As in "Maturity, 2030-06-15", which labels a value beside it. */
    private boolean isDated(int row, Heading heading) {
        return isValue(sheet.cell(row, heading.columns().getOrDefault(PortfolioField.MATURITY, 0) + 1))
                && heading.columns().size() < 3;
    }

    /** The heading that starts in this row, with the rows of units or finer headings below it. */
    private Heading from(int first) {
        int last = first;
        while (last + 1 < sheet.rows()
                && last + 1 - first < MOST_ROWS
                && continues(last + 1)
                && !heading(last + 1, last + 1).complete()) {
            last++;
        }
        return heading(first, last);
    }

    private boolean continues(int row) {
        List<Cell> cells =
                sheet.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
        boolean title = TypeWords.inText(cells.get(0).text()).isPresent()
                && heading(row, row).columns().isEmpty();
        boolean indented = sheet.cell(row, 0).isEmpty() && sheet.cell(row, 1).isEmpty();
        return values(row) == 0 && !title && (cells.size() > 1 || indented);
    }

    /** Whether it only names columns that the headings above left unnamed. */
    private static boolean adds(Heading part, Heading whole) {
        return !part.hasAmount()
                && !part.has(PortfolioField.MATURITY)
                && Stream.of(PortfolioField.MATURITY, PortfolioField.NOTIONAL)
                        .flatMap(field -> Stream.ofNullable(whole.columns().get(field)))
                        .allMatch(column -> part.labels().get(column).isEmpty())
                && part.columns().entrySet().stream()
                        .allMatch(entry -> !whole.columns().containsValue(entry.getValue())
                                || entry.getValue().equals(whole.columns().get(entry.getKey()))
                                || entry.getValue().equals(whole.columns().get(PortfolioField.NAME)));
    }

    private Heading over(Heading whole, Heading part) {
        Map<PortfolioField, Integer> columns = new HashMap<>(whole.columns());
        columns.values().removeAll(part.columns().values());
        columns.putAll(part.columns());
        List<String> labels = IntStream.range(0, sheet.columns())
                .mapToObj(column -> (part.labels().get(column).isEmpty() ? whole : part)
                        .labels()
                        .get(column))
                .toList();
        return new Heading(sheet, part.first(), part.last(), labels, columns);
    }

    private Heading heading(int first, int last) {
        List<List<String>> ways = new ArrayList<>();
        for (int column = 0; column < sheet.columns(); column++) {
            List<String> parts = new ArrayList<>();
            for (int row = first; row <= last; row++) {
                parts.add(Plain.tidy(sheet.cell(row, column).text()));
            }
            parts.add(0, Plain.tidy(String.join(" ", parts)));
            ways.add(parts);
        }
        Map<PortfolioField, Integer> columns = PortfolioField.recognise(ways);
        if (columns.containsKey(PortfolioField.MATURITY)) {
            latestAmount(ways, columns).ifPresent(column -> columns.put(PortfolioField.NOTIONAL, column));
        }
        String notional = mapped.getOrDefault(PortfolioField.NOTIONAL, "");
        if (!notional.isEmpty()
                && columns.containsKey(PortfolioField.NOTIONAL)
                && column(ways, notional).isPresent()) {
            columns.remove(PortfolioField.INDEXED_AMOUNT); // the user has chosen among the amounts
        }
        mapped.forEach((field, name) -> {
            if (name.isBlank()) {
                columns.remove(field);
            } else {
                column(ways, name).ifPresent(column -> {
                    columns.values().remove(column);
                    columns.put(field, column);
                });
            }
        });
        return new Heading(
                sheet, first, last, ways.stream().map(each -> each.get(0)).toList(), columns);
    }

    /** Of amounts whose headings differ only in their date, the last up to the chosen one. */
    private Optional<Integer> latestAmount(List<List<String>> ways, Map<PortfolioField, Integer> columns) {
        Integer found = columns.get(PortfolioField.NOTIONAL);
        String words = found == null ? "" : undated(ways.get(found).get(0));
        LocalDate latest = Objects.requireNonNullElse(choices.asOf(), LocalDate.MAX);
        TreeMap<LocalDate, Integer> dated = new TreeMap<>();
        for (int column = 0; column < ways.size(); column++) {
            String label = ways.get(column).get(0);
            Matcher year = YEAR.matcher(label);
            Optional<LocalDate> date = Names.dates(label).stream()
                    .flatMap(cell -> Stream.of(choices.dateOrder(), DateOrder.DMY, DateOrder.MDY)
                            .filter(Objects::nonNull)
                            .map(order -> DateSpelling.read(cell, order, 2099)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .or(() -> found != null && year.find()
                            ? Optional.of(LocalDate.parse(year.group() + "-12-31"))
                            : Optional.empty());
            if (date.isPresent() && undated(label).equals(words)) {
                dated.put(date.get(), column);
            }
        }
        return Optional.ofNullable(dated.floorEntry(latest)).map(Map.Entry::getValue);
    }

    private static String undated(String label) {
        String words = label;
        for (Cell date : Names.dates(label)) {
            words = words.replace(date.text(), "");
        }
        return Plain.of(YEAR.matcher(words).replaceAll(""));
    }

    private OptionalInt column(List<List<String>> ways, String name) {
        String wanted = Plain.tidy(Cell.ofText(name).text());
        return IntStream.range(0, ways.size())
                .filter(column -> ways.get(column).stream().anyMatch(wanted::equalsIgnoreCase)
                        || sheet.columnName(column).equalsIgnoreCase(wanted))
                .findFirst();
    }

    private long words(int row) {
        return sheet.row(row).stream()
                .filter(cell -> !cell.isMissing() && !isValue(cell))
                .count();
    }

    private long values(int row) {
        return sheet.row(row).stream().filter(Headings::isValue).count();
    }

    static boolean isValue(Cell cell) {
        return !cell.isEmpty() && (Numbers.isNumber(cell) || isWhen(cell));
    }

    /** A date or a term that is not also a number. */
    static boolean isWhen(Cell cell) {
        return PositionText.isTerm(cell) || (!Numbers.isNumber(cell) && DateSpelling.isDate(cell));
    }

    /** Whether a row has a date, a number and something more. */
    static boolean holdsSecurity(Sheet sheet, int row) {
        List<Cell> cells =
                sheet.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.size() > 2
                && cells.stream().anyMatch(Numbers::isNumber)
                && cells.stream().anyMatch(Headings::isWhen);
    }
}
