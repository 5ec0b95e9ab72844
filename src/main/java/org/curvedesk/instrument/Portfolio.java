package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * Outstanding debt and swaps, in one scale.
 *
 * @param asOf the date that the file says it describes, if it does
 * @param notes what was assumed or left out in reading it, in whole sentences
 * @param unit the home currency, and the scale of all amounts
 * @param currencies every other one that is held or may be borrowed in
 */
public record Portfolio(
        String name,
        List<Position> positions,
        @Nullable LocalDate asOf,
        List<String> notes,
        MoneyUnit unit,
        List<ForeignCurrency> currencies) {
    private static final int DAYS_A_MONTH = 31;
    private static final int JUST_MATURED_MONTHS = 3;

    /** The positions that a message names; the rest are counted. */
    private static final int NAMED = 4;

    public Portfolio {
        positions = List.copyOf(positions);
        notes = List.copyOf(notes);
        if (positions.stream().allMatch(position -> position.type().isSwap())) {
            throw new InputException(name + ": a portfolio needs at least one bill or bond");
        }
        currencies = List.copyOf(currencies);
        Set<String> codes = new HashSet<>(Set.of(unit.currency()));
        for (ForeignCurrency currency : currencies) {
            if (!codes.add(currency.code())) {
                throw new InputException(currency.code()
                        + (currency.code().equals(unit.currency())
                                ? " is the home currency, and takes no exchange rate"
                                : " has two exchange rates"));
            }
        }
        positions = positions.stream()
                .map(position -> position.isForeign() && position.currency().equals(unit.currency())
                        ? position.in("")
                        : position)
                .toList();
        for (Position position : positions) {
            if (position.isForeign() && !codes.contains(position.currency())) {
                throw new InputException(name + ", " + position.place() + ": " + position.currency()
                        + " has no exchange rate; give it one first");
            }
        }
        Map<String, Position> byId = new HashMap<>();
        for (Position position : positions) {
            Position earlier = byId.putIfAbsent(position.id().toLowerCase(Locale.ROOT), position);
            if (earlier != null) {
                throw new InputException(name + ", " + position.place() + ": the id " + position.id()
                        + " is a duplicate of " + earlier.place());
            }
        }
    }

    /** One in a single currency. */
    public Portfolio(
            String name, List<Position> positions, @Nullable LocalDate asOf, List<String> notes, MoneyUnit unit) {
        this(name, positions, asOf, notes, unit, List.of());
    }

    /** One whose currency and scale are not known. */
    public Portfolio(String name, List<Position> positions, @Nullable LocalDate asOf, List<String> notes) {
        this(name, positions, asOf, notes, MoneyUnit.UNKNOWN);
    }

    public static MoneyUnit unitOf(Optional<Portfolio> open) {
        return open.map(Portfolio::unit).orElse(MoneyUnit.UNKNOWN);
    }

    public Portfolio with(List<Position> next) {
        return new Portfolio(name, next, asOf, notes, unit, currencies);
    }

    /** The same amounts, said to be in another unit. */
    public Portfolio with(MoneyUnit next) {
        return new Portfolio(name, positions, asOf, notes, next, currencies);
    }

    public Portfolio withCurrencies(List<ForeignCurrency> next) {
        return new Portfolio(name, positions, asOf, notes, unit, next);
    }

    /** With the positions of a second list, whose amounts must be in the same unit. */
    public Portfolio plus(Portfolio other) {
        if (!other.unit.currency().isEmpty() && !other.unit.currency().equals(unit.currency())) {
            throw new InputException(other.name + " is in " + other.unit.currency() + ", and " + name
                    + (unit.currency().isEmpty()
                            ? " does not name its currency; name that first"
                            : " in " + unit.currency()));
        }
        if (other.unit.scale() != MoneyUnit.Scale.UNKNOWN && other.unit.scale() != unit.scale()) {
            throw new InputException(other.name + " has the scale " + Words.of(other.unit.scale()) + ", and " + name
                    + " the scale " + Words.of(unit.scale()) + "; name or bring both to one");
        }
        Map<String, ForeignCurrency> rates = new LinkedHashMap<>();
        Stream.concat(currencies.stream(), other.currencies.stream()).forEach(each -> rates.put(each.code(), each));
        return new Portfolio(
                name + " + " + other.name,
                Stream.concat(positions.stream(), other.positions.stream()).toList(),
                asOf,
                Stream.concat(notes.stream(), other.notes.stream().map(note -> other.name + ": " + note))
                        .toList(),
                unit,
                List.copyOf(rates.values()));
    }

    public Optional<ForeignCurrency> currency(String code) {
        return currencies.stream()
                .filter(currency -> currency.code().equals(code))
                .findFirst();
    }

    /** A position's notional in home currency, at today's exchange rate. */
    public double atHome(Position position) {
        return position.notional()
                * currency(position.currency()).map(ForeignCurrency::spot).orElse(1.0);
    }

    /** The notional of all but the swaps, in home currency. */
    public double debt() {
        return positions.stream()
                .filter(position -> !position.type().isSwap())
                .mapToDouble(this::atHome)
                .sum();
    }

    /** A sentence that ends in the ids of the positions that pass a test, if any do. */
    public List<String> listing(String lead, Predicate<Position> test) {
        List<String> ids = positions.stream().filter(test).map(Position::id).toList();
        return ids.isEmpty() ? List.of() : List.of(lead + Words.list(ids, NAMED) + ".");
    }

    /** A warning if the file describes another month than the curve. */
    public Optional<String> dateWarning(LocalDate valuation) {
        return Optional.ofNullable(asOf)
                .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, valuation)) > DAYS_A_MONTH)
                .map(date -> "The portfolio is dated " + date + ", but is run from the last curve, " + valuation + ".");
    }

    /** Its own date, if it has one and some of it matured long before a later curve: that curve is the wrong start. */
    public Optional<LocalDate> outdatedBy(LocalDate valuation) {
        return Optional.ofNullable(asOf)
                .filter(date -> ChronoUnit.DAYS.between(date, valuation) > DAYS_A_MONTH)
                .filter(date -> !maturedBy(valuation, valuation).isEmpty());
    }

    /** Without what has just matured. What matured longer ago is refused: it has been refinanced by unknown debt. */
    public Portfolio outstandingOn(LocalDate valuation) {
        List<String> stale = maturedBy(valuation.minusMonths(JUST_MATURED_MONTHS), valuation).stream()
                .map(position -> position.place() + " (" + position.id() + ", " + position.maturity() + ")")
                .toList();
        if (!stale.isEmpty()) {
            throw new InputException(
                    name + ", " + Words.list(stale, NAMED) + ": matured by the date of the last curve, "
                            + valuation + ", and over " + JUST_MATURED_MONTHS
                            + " months before it; remove what has matured, or end the yield data earlier"
                            + (asOf == null ? "" : " (--to " + YearMonth.from(asOf) + ")"));
        }
        List<Position> left = new ArrayList<>(positions);
        left.removeAll(maturedBy(valuation, valuation));
        left.replaceAll(position -> position.after(valuation));
        return left.equals(positions) ? this : with(left);
    }

    /** A warning of what {@link #outstandingOn} leaves out. */
    public Optional<String> maturedWarning(LocalDate valuation) {
        List<Position> matured = maturedBy(valuation, valuation);
        return matured.isEmpty()
                ? Optional.empty()
                : Optional.of("Left out, as matured by the last curve's date, " + valuation + ": "
                        + Words.count(matured.size(), "position") + " of "
                        + unit.spell(matured.stream().mapToDouble(this::atHome).sum()) + " ("
                        + Words.list(matured.stream().map(Position::id).toList(), NAMED)
                        + "). Any debt that refinanced it is missing from the results.");
    }

    private List<Position> maturedBy(LocalDate date, LocalDate valuation) {
        return positions.stream()
                .filter(position -> !position.maturity().date(valuation).isAfter(date))
                .toList();
    }
}
