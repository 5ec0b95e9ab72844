package org.curvedesk.importing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.jspecify.annotations.Nullable;

/** A position as the text of its cells, for a file's rows and for the window's table alike. */
public final class PositionText {
    private static final Pattern TERM = Pattern.compile("(?i)\\d{1,4} ?[DWMY]");
    private static final Map<InstrumentType, Pattern> TYPES = Map.of(
            InstrumentType.BILL,
            Pattern.compile("(t|treasury)? ?bills?|skatkammerbevis"),
            InstrumentType.FIXED,
            Pattern.compile(
                    "fixed( rate| coupon)?( bond)?|(treasury )?(bond|note)s?|bullet|conventional|nominal|stående lån"),
            InstrumentType.FLOATING,
            Pattern.compile("floating( rate)?( bond| note)?|floater|frn|variable"),
            InstrumentType.INDEX_LINKED,
            Pattern.compile("(index|inflation) ?(linked|indexed)( bond| \\d+ months?)?|linker|tips|ilb"),
            InstrumentType.SERIAL,
            Pattern.compile("serial( bond| loan)?|serielån"),
            InstrumentType.ANNUITY,
            Pattern.compile("annuity( bond| loan)?|annuitet(slån)?"),
            InstrumentType.CALLABLE_MORTGAGE,
            Pattern.compile("callable (mortgage|annuity)( bond)?|konverterbar( realkreditobligation)?"),
            InstrumentType.RECEIVER_SWAP,
            Pattern.compile("receiver( swap)?|receive fixed"),
            InstrumentType.PAYER_SWAP,
            Pattern.compile("payer( swap)?|pay fixed"));
    private static final Map<String, Integer> FREQUENCIES = Map.of(
            "annual", 1, "annually", 1, "yearly", 1, "semi annual", 2, "semiannual", 2, "quarterly", 4, "monthly", 12);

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
            case CURRENCY, AS_OF -> "";
        };
    }

    /** The position with one cell typed anew. */
    public static Position edit(Position position, PortfolioField edited, String text) {
        Function<PortfolioField, Cell> cells = field -> Cell.ofText(field == edited ? text : of(position, field));
        Cell written = cells.apply(PortfolioField.MATURITY);
        Maturity maturity = isTerm(written)
                ? term(written)
                : new Maturity.On(DateColumn.ofMaturities(List.of(written), index -> "the maturity", null)
                        .dates()
                        .get(0));
        return read(
                cells,
                maturity,
                edited == PortfolioField.NOTIONAL && text.contains(",") ? null : (Character) '.',
                100,
                position.place());
    }

    static boolean isTerm(Cell cell) {
        return TERM.matcher(cell.text()).matches();
    }

    static Maturity term(Cell cell) {
        return new Maturity.After(Tenor.parse(cell.text()));
    }

    /**
     * Reads one row, whose maturity is already known.
     *
     * @param mark the decimal mark of the amounts; null if the file does not show it
     * @param spreadScale 100 for spreads in percent, 10,000 for basis points
     */
    static Position read(
            Function<PortfolioField, Cell> cells,
            Maturity maturity,
            @Nullable Character mark,
            double spreadScale,
            String place) {
        Cell id = cells.apply(PortfolioField.ID);
        InstrumentType type = type(cells.apply(PortfolioField.TYPE));
        Double coupon = rate(cells, PortfolioField.COUPON);
        Double spread = rate(cells, PortfolioField.SPREAD);
        return new Position(
                id.isEmpty() ? place : id.text(),
                type,
                notional(cells.apply(PortfolioField.NOTIONAL), mark),
                coupon == null ? null : coupon / 100,
                maturity,
                type == InstrumentType.BILL ? 1 : frequency(cells, type == InstrumentType.CALLABLE_MORTGAGE ? 4 : 1),
                rate(cells, PortfolioField.PRICE),
                spread == null ? 0 : spread / spreadScale,
                dayCount(cells.apply(PortfolioField.DAY_COUNT)),
                place);
    }

    private static InstrumentType type(Cell cell) {
        String plain = PortfolioField.plain(cell.text());
        return Arrays.stream(InstrumentType.values())
                .filter(type -> requireNonNull(TYPES.get(type)).matcher(plain).matches())
                .findFirst()
                .orElseThrow(() -> new InputException("the type " + cell.quoted() + " is unknown; use "
                        + Words.list(Arrays.stream(InstrumentType.values())
                                .map(Words::of)
                                .toList())));
    }

    private static double notional(Cell cell, @Nullable Character mark) {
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
        String plain = PortfolioField.plain(cell.text())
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
        Integer named = FREQUENCIES.get(
                PortfolioField.plain(cells.apply(PortfolioField.FREQUENCY).text()));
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
        double value = Numbers.rate(cell);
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
