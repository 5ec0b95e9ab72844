package org.curvedesk.importing.portfolio;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.jspecify.annotations.Nullable;

/** A position as the text of its cells, for a file's rows and for the window's table alike. */
public final class PositionText {
    private static final Pattern TERM = Pattern.compile("(?i)\\d{1,4} ?[DWMY]");
    private static final Map<Pattern, Integer> FREQUENCIES = Map.of(
            Pattern.compile("annual(ly)?|yearly|a|jahrlich|annuel(le)?|arlig|jaarlijks|annuale|anual"), 1,
            Pattern.compile("semi( ?annual(ly)?)?|half ?yearly|s ?a?|halbjahrlich|semestr\\w+|halvarlig|halfjaarlijks"),
                    2,
            Pattern.compile("quarterly|q|vierteljahrlich|trimestr\\w+|kvartal\\w*|(per )?kwartaal"), 4,
            Pattern.compile("monthly|monatlich|mensuel(le)?|manedlig|maandelijks|mensile|mensual"), 12);

    private PositionText() {}

    /** One cell as the window shows it and our own files hold it. */
    public static String of(Position position, PortfolioField field) {
        return switch (field) {
            case ID -> position.id();
            case TYPE -> Words.of(position.type());
            case NOTIONAL -> exact(position.notional(), 0);
            case COUPON -> exact(position.coupon(), 2);
            case MATURITY -> position.maturity().toString();
            case FREQUENCY -> String.valueOf(position.frequency());
            case PRICE -> exact(position.price(), 0);
            case SPREAD -> position.spread() == 0 ? "" : exact(position.spread(), 2);
            case DAY_COUNT -> position.dayCount().toString();
            case ISSUE_DATE -> Objects.toString(position.issued(), "");
            case ISSUE_PRICE -> exact(position.issuePrice(), 0);
            case FIRST_REPAYMENT -> Objects.toString(position.firstRepayment(), "");
            case CURRENCY -> position.currency();
            default -> "";
        };
    }

    /** The position with one cell typed anew. */
    public static Position edit(Position position, PortfolioField edited, String text) {
        if (edited == PortfolioField.CURRENCY) {
            return position.in(text);
        }
        if (position.type() == InstrumentType.SCHEDULED) {
            if (edited != PortfolioField.ID && edited != PortfolioField.NOTIONAL) {
                throw new InputException(
                        "a scheduled loan's terms are its schedule; only its id, notional and currency can be typed");
            }
            return edited == PortfolioField.ID
                    ? position.as(text.isBlank() ? position.place() : text.strip(), position.notional())
                    : position.as(
                            position.id(), amount(Cell.ofText(text), text.contains(",") ? null : (Character) '.'));
        }
        Function<PortfolioField, Cell> cells = field -> Cell.ofText(field == edited ? text : of(position, field));
        Cell issued = cells.apply(PortfolioField.ISSUE_DATE);
        Cell first = cells.apply(PortfolioField.FIRST_REPAYMENT);
        Cell type = cells.apply(PortfolioField.TYPE);
        Character mark = edited == PortfolioField.NOTIONAL && text.contains(",") ? null : (Character) '.';
        Settled settled = new Settled(
                text.isBlank() && edited == PortfolioField.ID
                        ? position.place()
                        : cells.apply(PortfolioField.ID).text(),
                TypeWords.ofCell(type.text()).orElseThrow(() -> TypeWords.unknown(type.text())),
                amount(
                        edited == PortfolioField.NOTIONAL ? typedAmount(text) : cells.apply(PortfolioField.NOTIONAL),
                        mark),
                when(cells.apply(PortfolioField.MATURITY), "the maturity"),
                issued.isEmpty() ? null : date(issued, "the issue date"),
                first.isEmpty() ? null : when(first, "the first repayment"));
        return read(settled, cells, 100, position.place()).in(position.currency());
    }

    private static Cell typedAmount(String text) {
        return Cell.ofText(Typed.settled(UnitWords.bare(Cell.ofText(text)).text()));
    }

    /** What cannot be read from one cell alone. */
    record Settled(
            String id,
            InstrumentType type,
            double notional,
            Maturity maturity,
            @Nullable LocalDate issued,
            @Nullable Maturity firstRepayment) {}

    private static Maturity when(Cell cell, String name) {
        return isTerm(cell) ? term(cell) : new Maturity.On(date(cell, name));
    }

    private static LocalDate date(Cell cell, String name) {
        return DateColumn.ofMaturities(List.of(cell), index -> name, null)
                .dates()
                .get(0);
    }

    static boolean isTerm(Cell cell) {
        return TERM.matcher(cell.text()).matches();
    }

    static Maturity term(Cell cell) {
        return new Maturity.After(Tenor.parse(cell.text()));
    }

    /**
     * Reads the rest of a position from its cells.
     *
     * @param spreadScale 100 for spreads in percent, 10,000 for basis points
     */
    static Position read(Settled settled, Function<PortfolioField, Cell> cells, double spreadScale, String place) {
        InstrumentType type = settled.type();
        Double coupon = rate(cells, PortfolioField.COUPON);
        Double spread = rate(cells, PortfolioField.SPREAD);
        return new Position(
                settled.id(),
                type,
                settled.notional(),
                coupon == null ? null : coupon / 100,
                settled.maturity(),
                type == InstrumentType.BILL ? 1 : frequency(cells, type == InstrumentType.CALLABLE_MORTGAGE ? 4 : 1),
                rate(cells, PortfolioField.PRICE),
                spread == null ? 0 : spread / spreadScale,
                dayCount(cells.apply(PortfolioField.DAY_COUNT)),
                place,
                settled.issued(),
                rate(cells, PortfolioField.ISSUE_PRICE),
                settled.firstRepayment());
    }

    /** An amount with this decimal mark, which is null if the file does not show it. */
    static double amount(Cell written, @Nullable Character mark) {
        Cell cell = UnitWords.bare(written);
        double[] readings = (mark == null ? Stream.of('.', ',') : Stream.of(mark))
                .mapToDouble(each -> Numbers.amount(cell, each))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        if (readings.length == 0 || Numbers.isPercent(cell)) {
            throw new InputException("the notional " + cell.quoted() + " is not an amount");
        }
        if (readings.length > 1) {
            throw new InputException("the mark in the notional " + cell.quoted()
                    + " can be a decimal mark or group thousands; write it without grouping, or with four decimals");
        }
        return readings[0];
    }

    private static DayCount dayCount(Cell cell) {
        String plain = Plain.of(cell.text())
                .replace("actual", "act")
                .replaceAll("icma|isma|fixed|(?<=30) ?e|(?<=365) ?f| ", "");
        return cell.isMissing()
                ? DayCount.ACT_ACT
                : Stream.of(DayCount.values())
                        .filter(each -> each.toString().replace("/", "").equals(plain))
                        .findFirst()
                        .orElseThrow(() -> new InputException("the day count " + cell.quoted() + " is unknown; use "
                                + Words.list(List.of(DayCount.values()))));
    }

    private static int frequency(Function<PortfolioField, Cell> cells, double usual) {
        String plain = Plain.of(cells.apply(PortfolioField.FREQUENCY).text());
        Integer named = FREQUENCIES.entrySet().stream()
                .filter(words -> words.getKey().matcher(plain).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        double count = named != null ? named : Objects.requireNonNullElse(rate(cells, PortfolioField.FREQUENCY), usual);
        if (count != Math.rint(count)) {
            throw new InputException(
                    "the frequency must be a whole number of payments a year, not " + Words.number(count));
        }
        return (int) count;
    }

    private static @Nullable Double rate(Function<PortfolioField, Cell> cells, PortfolioField field) {
        Cell cell = cells.apply(field);
        if (cell.isMissing()) {
            return null;
        }
        double value = Names.rate(cell);
        if (!Double.isFinite(value)) {
            throw new InputException("the " + Words.of(field) + " " + cell.quoted() + " is not a number");
        }
        return value;
    }

    private static String exact(@Nullable Double value, int shift) {
        return value == null
                ? ""
                : new BigDecimal(value)
                        .movePointRight(shift)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
