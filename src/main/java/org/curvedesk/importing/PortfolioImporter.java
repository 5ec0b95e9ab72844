package org.curvedesk.importing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Reads a portfolio, one position a row. Every row becomes a position, an error or a note. */
public final class PortfolioImporter {
    private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}|kr");
    private static final Pattern TOTAL = Pattern.compile("(?i)\\b(sub|grand )?(totals?|sum|i alt)\\b");
    /** Coupons that are all below this, in percent, may be decimals. */
    private static final double SMALL_COUPON = 0.15;

    private final PortfolioLayout layout;
    private final Sheet sheet;
    private final List<Integer> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private PortfolioImporter(PortfolioLayout layout) {
        this.layout = layout;
        sheet = layout.sheet;
    }

    /** Reads a file whose headings are recognised. */
    public static Portfolio read(SourceFile file, Progress progress) {
        return read(PortfolioLayout.of(file, progress), null);
    }

    /** Reads the layout's columns; {@code dateOrder} settles dates that could be either. */
    public static Portfolio read(PortfolioLayout layout, @Nullable DateOrder dateOrder) {
        return new PortfolioImporter(layout).portfolio(dateOrder);
    }

    private Portfolio portfolio(@Nullable DateOrder dateOrder) {
        for (PortfolioField field : PortfolioField.values()) {
            if (field.required() && layout.column(field).isEmpty()) {
                throw new InputException(sheet.place(layout.headingRow) + ": no column is known to hold the "
                        + Words.of(field) + "; rename or map one of " + Words.list(layout.headings()));
            }
        }
        findRows();
        requireOneCurrency();
        List<Position> positions = positions(dateOrder);
        noteAssumptions(positions);
        LocalDate asOf = DateSpelling.read(
                layout.cell(rows.get(0), PortfolioField.AS_OF),
                Objects.requireNonNullElse(dateOrder, DateOrder.YMD),
                2099);
        return new Portfolio(layout.name, positions, asOf, notes);
    }

    private void findRows() {
        List<String> skipped = new ArrayList<>();
        for (int row = layout.headingRow + 1; row < sheet.rows(); row++) {
            Cell maturity = layout.cell(row, PortfolioField.MATURITY);
            boolean dated = PositionText.isTerm(maturity) || DateSpelling.isDate(maturity);
            boolean amount =
                    layout.cell(row, PortfolioField.NOTIONAL).text().chars().anyMatch(Character::isDigit);
            boolean units = rows.isEmpty()
                    && layout.cell(row, PortfolioField.ID).isEmpty()
                    && layout.cell(row, PortfolioField.TYPE).isEmpty();
            if (dated || (amount && !units && !TOTAL.matcher(sheet.text(row)).find())) {
                rows.add(row);
                requireWidth(row);
            } else {
                skipped.add(sheet.rowName(row) + " (" + new Cell(sheet.text(row), Cell.Kind.TEXT).quoted() + ")");
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(sheet.source() + ": there are headings but no positions");
        }
        if (!skipped.isEmpty()) {
            notes.add("Left out, as totals or text without a maturity: " + Words.list(skipped) + ".");
        }
    }

    /** In a text file, more fields than headings mean that an unquoted separator has shifted the row. */
    private void requireWidth(int row) {
        for (int column = sheet.fields(layout.headingRow); sheet.name() == null && column < sheet.columns(); column++) {
            if (!sheet.cell(row, column).isEmpty()) {
                throw new InputException(sheet.place(row) + ": the row has more values than there are headings");
            }
        }
    }

    private void requireOneCurrency() {
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        for (int row : rows) {
            String currency = layout.column(PortfolioField.CURRENCY).isPresent()
                    ? layout.cell(row, PortfolioField.CURRENCY).text().toUpperCase(Locale.ROOT)
                    : CURRENCY_SIGN
                            .matcher(layout.cell(row, PortfolioField.NOTIONAL).text())
                            .results()
                            .map(MatchResult::group)
                            .collect(joining());
            if (!currency.isEmpty()) {
                firstRows.putIfAbsent(currency, row);
            }
            if (firstRows.size() > 1) {
                Map.Entry<String, Integer> first =
                        firstRows.entrySet().iterator().next();
                throw new InputException(sheet.place(row) + ": the currency " + currency + " differs from "
                        + first.getKey() + " in " + sheet.rowName(first.getValue())
                        + "; one curve prices one currency, so run each on its own");
            }
        }
    }

    private List<Position> positions(@Nullable DateOrder dateOrder) {
        List<Integer> dated = rows.stream()
                .filter(row -> !PositionText.isTerm(layout.cell(row, PortfolioField.MATURITY)))
                .toList();
        Iterator<LocalDate> dates = DateColumn.ofMaturities(
                        dated.stream()
                                .map(row -> layout.cell(row, PortfolioField.MATURITY))
                                .toList(),
                        i -> sheet.place(dated.get(i)) + ", maturity",
                        dateOrder)
                .dates()
                .iterator();
        Character mark = decimalMark();
        double spreadScale =
                layout.cell(layout.headingRow, PortfolioField.SPREAD).text().matches("(?i).*bp.*") ? 10_000 : 100;
        boolean typed = layout.column(PortfolioField.TYPE).isPresent();
        List<Position> positions = new ArrayList<>();
        for (int row : rows) {
            try {
                Cell written = layout.cell(row, PortfolioField.MATURITY);
                Maturity maturity =
                        PositionText.isTerm(written) ? PositionText.term(written) : new Maturity.On(dates.next());
                positions.add(PositionText.read(
                        field ->
                                field == PortfolioField.TYPE && !typed ? Cell.ofText("fixed") : layout.cell(row, field),
                        maturity,
                        mark,
                        spreadScale,
                        sheet.rowName(row)));
            } catch (InputException e) {
                throw e.at(sheet.place(row));
            }
        }
        return positions;
    }

    /** What the amounts show; else what the rates show, which are never grouped; else a point between commas. */
    private @Nullable Character decimalMark() {
        Character mark = Numbers.decimalMark(cells(PortfolioField.NOTIONAL).toList());
        if (mark != null) {
            return mark;
        }
        String rates = Stream.of(PortfolioField.COUPON, PortfolioField.PRICE, PortfolioField.SPREAD)
                .flatMap(this::cells)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && Numbers.isNumber(cell))
                .map(Cell::text)
                .collect(joining());
        if (rates.contains(".") != rates.contains(",")) {
            return rates.contains(".") ? '.' : ',';
        }
        boolean unquoted = sheet.separator() == ','
                && cells(PortfolioField.NOTIONAL).noneMatch(cell -> cell.text().contains(","));
        return unquoted ? (Character) '.' : null;
    }

    private Stream<Cell> cells(PortfolioField field) {
        return rows.stream().map(row -> layout.cell(row, field));
    }

    private void noteAssumptions(List<Position> positions) {
        if (layout.column(PortfolioField.TYPE).isEmpty()) {
            notes.add("No column gives the type, so every position is taken as a fixed bond.");
        }
        if (!layout.unusedHeadings().isEmpty()) {
            notes.add("The notional is read from "
                    + layout.cell(layout.headingRow, PortfolioField.NOTIONAL).quoted() + ". Columns not used: "
                    + Words.list(layout.unusedHeadings()) + ".");
        }
        double highest = positions.stream()
                .map(Position::coupon)
                .filter(Objects::nonNull)
                .mapToDouble(coupon -> 100 * Math.abs(coupon))
                .max()
                .orElse(0);
        if (highest > 0
                && highest < SMALL_COUPON
                && cells(PortfolioField.COUPON).noneMatch(Numbers::isPercent)) {
            notes.add("Coupons are read as percent, and the highest is only " + Words.number(highest)
                    + " %. If they are decimals, multiply them by 100.");
        }
    }
}
