package org.curvedesk.importing.portfolio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.InstrumentType;

/** Tells a column by what it holds, where its heading says too little. */
final class ColumnContents {
    private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[A-Z\\d]{9}\\d");
    private static final int SAMPLE_ROWS = 2_000;

    private final Heading heading;
    private final List<Integer> rows;
    private final Set<PortfolioField> settled;
    private final Map<PortfolioField, Integer> columns;

    private ColumnContents(Heading heading, int end, Set<PortfolioField> settled) {
        this.heading = heading;
        this.settled = settled;
        columns = new HashMap<>(heading.columns());
        rows = IntStream.range(heading.last() + 1, Math.min(end, heading.last() + SAMPLE_ROWS))
                .filter(row -> heading.has(PortfolioField.MATURITY)
                        ? Headings.isValue(heading.cell(row, PortfolioField.MATURITY))
                        : heading.sheet().row(row).stream().anyMatch(Headings::isValue))
                .boxed()
                .toList();
    }

    /** The heading with the fields that the rows up to {@code end} show, but for those that the user has settled. */
    static Heading complete(Heading heading, int end, Set<PortfolioField> settled) {
        return heading.hasAmount() ? heading.with(new ColumnContents(heading, end, settled).columns()) : heading;
    }

    static boolean isIsin(String text) {
        return ISIN.matcher(text).matches();
    }

    private Map<PortfolioField, Integer> columns() {
        Integer id = columns.get(PortfolioField.ID);
        if (id != null
                && cells(id).isEmpty()
                && id + 1 < heading.labels().size()
                && heading.labels().get(id + 1).isEmpty()) {
            columns.put(PortfolioField.ID, id + 1); // printed tables indent the entries under their heading
        }
        Predicate<List<String>> names =
                texts -> 2 * texts.stream().filter(ColumnContents::isName).count() > texts.size();
        drop(PortfolioField.TYPE, names);
        drop(PortfolioField.UPLIFT, texts -> texts.stream().noneMatch(text -> Numbers.isNumber(Cell.ofText(text))));
        adopt(
                PortfolioField.ID,
                texts -> texts.stream().allMatch(ColumnContents::isIsin)
                        && Set.copyOf(texts).size() == texts.size());
        adopt(
                PortfolioField.CURRENCY,
                texts -> 2 * texts.stream().filter(ColumnContents::isCurrency).count() > texts.size());
        adopt(PortfolioField.NAME, names);
        Predicate<List<String>> types = texts -> texts.stream()
                        .allMatch(text -> TypeWords.ofCell(text).isPresent())
                && texts.stream().anyMatch(text -> !TypeWords.ofCell(text).equals(Optional.of(InstrumentType.FIXED)));
        if (!columns.containsKey(PortfolioField.TYPE) && !settled.contains(PortfolioField.TYPE)) {
            adopt(PortfolioField.COUPON_TYPE, types);
        }
        if (TypeWords.inText(heading.title()).isPresent()) {
            adopt(PortfolioField.NAME, texts -> texts.stream().noneMatch(text -> Headings.isValue(Cell.ofText(text))));
        }
        return columns;
    }

    /** "JPY" or "US dollar", but not "Euro bond". */
    private static boolean isCurrency(String text) {
        return text.matches("(\\p{L}+ )?\\S+") && UnitWords.isCurrency(text.substring(text.indexOf(' ') + 1));
    }

    /** Words with a coupon or a date among them. */
    private static boolean isName(String text) {
        return !Headings.isValue(Cell.ofText(text))
                && text.matches("(?s)(?=.*\\p{L}{2}).*\\d.*")
                && (!Names.coupon(text).isEmpty() || !Names.dates(text).isEmpty());
    }

    private void drop(PortfolioField field, Predicate<List<String>> test) {
        Integer column = columns.get(field);
        if (column != null && !settled.contains(field) && !cells(column).isEmpty() && test.test(cells(column))) {
            columns.remove(field);
        }
    }

    private void adopt(PortfolioField field, Predicate<List<String>> test) {
        if (!columns.containsKey(field) && !settled.contains(field)) {
            IntStream.range(0, heading.labels().size())
                    .filter(column ->
                            !columns.containsValue(column) && !cells(column).isEmpty() && test.test(cells(column)))
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
        }
    }

    private List<String> cells(int column) {
        return rows.stream()
                .map(row -> heading.sheet().cell(row, column))
                .filter(cell -> !cell.isMissing())
                .map(Cell::text)
                .toList();
    }
}
