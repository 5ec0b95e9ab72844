package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.jspecify.annotations.Nullable;

/** Makes a position of a security: its type, coupon and frequency, from wherever the list has them. */
final class Terms {
    private static final Pattern US_TREASURY = Pattern.compile("(US)?912[0-9A-Z]{6,7}");

    private final Figures figures;
    private final RowAccount account;
    private final PortfolioChoices choices;

    /** The positions that each assumption was made for. */
    private final Map<String, List<String>> assumed = new LinkedHashMap<>();

    private boolean untyped = true;
    private boolean sorted;
    private LocalDate earliest = LocalDate.MAX;
    private String typeAbove = "";

    Terms(Figures figures, RowAccount account, PortfolioChoices choices) {
        this.figures = figures;
        this.account = account;
        this.choices = choices;
    }

    static boolean isUsTreasury(String id) {
        return US_TREASURY.matcher(id).matches();
    }

    List<Position> positions(List<Securities.Security> securities) {
        earliest = securities.stream()
                .flatMap(Terms::day)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        sorted = securities.stream()
                .flatMap(security -> TypeWords.inText(security.first().title()).stream())
                .anyMatch(type -> type != InstrumentType.FIXED);
        List<Position> positions = securities.stream().map(this::position).toList();
        if (untyped) {
            assumed.remove("Nothing gives their type, so these are taken as fixed bonds");
            account.notes.add("No column gives the type, so every position is taken as a fixed bond.");
        }
        assumed.forEach((what, ids) -> account.notes.add(what + ": "
                + (ids.size() > 3 ? ids.get(0) + " and " + (ids.size() - 1) + " more" : Words.list(ids)) + "."));
        return positions;
    }

    private static Stream<LocalDate> day(Securities.Security security) {
        return security.maturity() instanceof Maturity.On on ? Stream.of(on.day()) : Stream.empty();
    }

    private Position position(Securities.Security security) {
        ListEntry entry = security.first();
        Cell first = entry.cell(PortfolioField.FIRST_REPAYMENT);
        Maturity grace = first.isMissing() ? null : figures.when(entry, first, "first repayment");
        try {
            InstrumentType type = type(security);
            Map<PortfolioField, Cell> cells = new EnumMap<>(PortfolioField.class);
            cells.put(PortfolioField.COUPON, coupon(security, type));
            cells.put(PortfolioField.FREQUENCY, frequency(security, type));
            cells.put(PortfolioField.ISSUE_PRICE, issuePrice(security));
            double spreadScale =
                    entry.heading().label(PortfolioField.SPREAD).matches("(?i).*(bp|basis).*") ? 10_000 : 100;
            if (type == InstrumentType.FLOATING
                    && entry.cell(PortfolioField.SPREAD).isMissing()) {
                cells.put(PortfolioField.SPREAD, margin(security));
                spreadScale = 100;
            }
            if (grace != null
                    && type != InstrumentType.SERIAL
                    && type != InstrumentType.ANNUITY
                    && !grace.equals(security.maturity())) {
                account.warnings.add(security.id()
                        + " has a first repayment, but only a serial or annuity loan is repaid before maturity.");
            }
            Position position = PositionText.read(
                    new PositionText.Settled(
                            security.id(), type, security.notional(), security.maturity(), issued(security), grace),
                    field -> cells.getOrDefault(field, entry.cell(field)),
                    spreadScale,
                    entry.rowName());
            security.rows()
                    .forEach(row -> account.put(
                            row,
                            RowUse.Use.POSITION,
                            row.equals(entry) ? Words.of(type) : "a reopening of " + security.id()));
            return position;
        } catch (InputException e) {
            throw e.at(entry.place());
        }
    }

    /** The type columns; where they say only "bond" or nothing, the name, the coupon, the uplift and the title. */
    private InstrumentType type(Securities.Security security) {
        ListEntry entry = security.first();
        List<String> words = typeWords(entry);
        List<InstrumentType> stated = words.stream()
                .map(word ->
                        choices.type(word).or(() -> TypeWords.ofCell(word)).orElseThrow(() -> TypeWords.unknown(word)))
                .toList();
        if (stated.contains(InstrumentType.FLOATING)
                && (stated.contains(InstrumentType.SERIAL) || stated.contains(InstrumentType.ANNUITY))) {
            account.warnings.add(
                    security.id() + " both floats and is repaid in parts, which no type does; it is read as "
                            + Words.of(stated.get(0)) + ".");
        }
        boolean settled = words.stream()
                .anyMatch(word -> (TypeWords.saysFixed(word) && !Names.isZero(word))
                        || choices.type(word).isPresent());
        Optional<InstrumentType> found = stated.stream()
                .filter(type -> type != InstrumentType.FIXED)
                .findFirst()
                .or(() -> settled ? Optional.of(InstrumentType.FIXED) : implied(security))
                .or(() -> stated.stream().findFirst());
        if (found.isPresent()) {
            untyped = false;
            return found.get();
        }
        // Under a title that is not known, only a coupon makes a fixed bond likely, and not if titles sort the types.
        if (!entry.title().isEmpty()
                && (sorted
                        || TypeWords.isOdd(entry.title())
                        || coupon(security, InstrumentType.FIXED).isMissing())) {
            throw TypeWords.unknown(entry.title());
        }
        if (entry.heading().has(PortfolioField.TYPE)) {
            throw new InputException("the type is missing");
        }
        if (entry.title().isEmpty()) {
            assume("Nothing gives their type, so these are taken as fixed bonds", security);
        } else {
            account.warnings.add("The title " + Plain.quoted(entry.title())
                    + " names no known type, so the rows below it are taken as fixed bonds.");
        }
        return InstrumentType.FIXED;
    }

    private List<String> typeWords(ListEntry entry) {
        Cell type = entry.cell(PortfolioField.TYPE);
        // A workbook's merged cell has its word in the first row alone.
        boolean merged = type.isEmpty()
                && entry.heading().has(PortfolioField.TYPE)
                && entry.sheet().name() != null
                && !entry.opens();
        if (merged && !typeAbove.isEmpty()) {
            account.notes.add("An empty type is taken to be that of the row above, as under a merged cell.");
        }
        typeAbove = merged ? typeAbove : type.text();
        return Stream.of(typeAbove, entry.cell(PortfolioField.COUPON_TYPE).text())
                .filter(word -> !Cell.ofText(word).isMissing())
                .toList();
    }

    private Optional<InstrumentType> implied(Securities.Security security) {
        ListEntry entry = security.first();
        Optional<InstrumentType> chosen = choices.type(entry.id()).or(() -> choices.type(entry.title()));
        Optional<InstrumentType> titled = TypeWords.inText(entry.title());
        // No bill runs two years beyond the list's first maturity, so its title or name means something else.
        boolean late = day(security).anyMatch(day -> day.minusYears(2).isAfter(earliest));
        if (chosen.isEmpty() && late && titled.equals(Optional.of(InstrumentType.BILL))) {
            throw new OpenQuestion(
                    "it stands under " + Plain.quoted(entry.title()) + ", but runs too long for a bill",
                    OpenQuestion.Kind.TYPE,
                    entry.id());
        }
        return chosen.or(() -> Stream.of(
                        TypeWords.inText(entry.name()).filter(type -> !late || type != InstrumentType.BILL),
                        TypeWords.inText(entry.cell(PortfolioField.COUPON).text()),
                        Optional.of(InstrumentType.INDEX_LINKED)
                                .filter(type -> Math.abs(security.notional() / security.face() - 1) > 1e-6),
                        titled)
                .flatMap(Optional::stream)
                .filter(type -> type != InstrumentType.FIXED)
                .findFirst()
                .or(() -> titled));
    }

    private Cell coupon(Securities.Security security, InstrumentType type) {
        ListEntry entry = security.first();
        Cell cell = security.rows().stream()
                .map(row -> row.cell(PortfolioField.COUPON))
                .filter(each -> !each.isMissing())
                .findFirst()
                .orElse(Cell.EMPTY);
        boolean worded = Double.isNaN(Names.rate(cell));
        if (type == InstrumentType.FLOATING || type == InstrumentType.BILL) {
            return worded
                            && (TypeWords.inText(cell.text()).isPresent()
                                    || Names.margin(cell.text()).isPresent())
                    ? Cell.EMPTY
                    : cell;
        }
        if (!cell.isMissing()) {
            return worded && Names.isZero(cell.text()) ? Cell.ofText("0") : cell;
        }
        Cell named = Names.coupon(entry.name());
        if (!named.isEmpty()) {
            account.notes.add("Coupons that have no cell of their own are read from the names.");
            return named;
        }
        return Names.isZero(
                        entry.title() + " " + entry.cell(PortfolioField.TYPE).text() + " "
                                + entry.cell(PortfolioField.COUPON_TYPE).text())
                ? Cell.ofText("0")
                : Cell.EMPTY;
    }

    private Cell margin(Securities.Security security) {
        ListEntry entry = security.first();
        Cell coupon = entry.cell(PortfolioField.COUPON);
        OptionalDouble written =
                Names.margin(Numbers.isNumber(coupon) || coupon.isMissing() ? entry.name() : coupon.text());
        if (written.isPresent()) {
            return Cell.ofText(String.valueOf(written.getAsDouble()));
        }
        // The US Treasury lists a floating note's margin as its yield; that of the first auction is the spread.
        Optional<Cell> auction = entry.heading()
                .unused()
                .filter(column -> isUsTreasury(security.id())
                        && Plain.of(entry.heading().labels().get(column)).startsWith("yield"))
                .mapToObj(column -> entry.sheet().cell(entry.row(), column))
                .filter(cell -> Math.abs(Numbers.rate(cell)) < 1)
                .findFirst();
        auction.ifPresent(cell -> assume("The yield at the first auction is taken as the spread", security));
        return auction.orElse(Cell.EMPTY);
    }

    private Cell frequency(Securities.Security security, InstrumentType type) {
        ListEntry entry = security.first();
        Cell cell = entry.cell(PortfolioField.FREQUENCY);
        if (!cell.isMissing() || type == InstrumentType.BILL) {
            return cell;
        }
        int days = Names.paymentDays(entry.cell(PortfolioField.COUPON_DATES));
        Integer chosen = choices.frequency();
        if (days > 0 || chosen != null) {
            return Cell.ofText(days > 0 ? String.valueOf(days) : String.valueOf(chosen));
        }
        if (isUsTreasury(security.id())
                || (ColumnContents.isIsin(security.id()) && security.id().matches("(GB|IT|JP|CA|AU|NZ).*"))) {
            account.warnings.add(
                    "Coupons are taken as annual where the file does not say, but these ids are of a market that pays "
                            + "twice a year. If so, set the coupon frequency.");
        }
        return cell;
    }

    /** The first of its issue dates. The date only refines the cost, so one that cannot be used is passed over. */
    private @Nullable LocalDate issued(Securities.Security security) {
        List<Cell> cells = security.rows().stream()
                .map(row -> row.cell(PortfolioField.ISSUE_DATE))
                .filter(cell -> !cell.isMissing())
                .toList();
        Optional<LocalDate> first = cells.stream()
                .flatMap(cell -> figures.past(cell).stream())
                .min(Comparator.naturalOrder())
                .filter(date -> date.isBefore(security.maturity().date(date)));
        if (first.isEmpty() && !cells.isEmpty()) {
            assume("The issue date is not used, since it is unclear or not before the maturity", security);
        }
        return first.orElse(null);
    }

    /** For a reopened security, the mean of its issues. */
    private Cell issuePrice(Securities.Security security) {
        List<ListEntry> rows = security.rows();
        if (rows.stream().allMatch(row -> row.cell(PortfolioField.ISSUE_PRICE).isMissing())) {
            return Cell.EMPTY;
        }
        double price = rows.size() == 1
                ? Names.rate(rows.get(0).cell(PortfolioField.ISSUE_PRICE))
                : rows.stream()
                                .mapToDouble(row ->
                                        figures.number(row.amount()) * Names.rate(row.cell(PortfolioField.ISSUE_PRICE)))
                                .sum()
                        / security.face();
        if (price > 2 && price < 1000) {
            return Cell.ofText(String.valueOf(price));
        }
        assume("The issue price is not used, since it is not a price per 100 for every issue", security);
        return Cell.EMPTY;
    }

    private void assume(String what, Securities.Security security) {
        assumed.computeIfAbsent(what, each -> new ArrayList<>()).add(security.id());
    }
}
