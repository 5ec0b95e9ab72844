package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * Outstanding debt and swaps, in one currency and one unit.
 *
 * @param asOf the date that the file says it describes, if it does
 * @param notes what was assumed or left out in reading it, in whole sentences
 */
public record Portfolio(
        String name, List<Position> positions, @Nullable LocalDate asOf, List<String> notes, MoneyUnit unit) {
    public Portfolio {
        positions = List.copyOf(positions);
        notes = List.copyOf(notes);
        if (positions.stream().allMatch(position -> position.type().isSwap())) {
            throw new InputException(name + ": a portfolio needs at least one bill or bond");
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

    /** One whose currency and scale are not known. */
    public Portfolio(String name, List<Position> positions, @Nullable LocalDate asOf, List<String> notes) {
        this(name, positions, asOf, notes, MoneyUnit.UNKNOWN);
    }

    public Portfolio with(List<Position> next) {
        return new Portfolio(name, next, asOf, notes, unit);
    }

    /** The same amounts, said to be in another unit. */
    public Portfolio with(MoneyUnit next) {
        return new Portfolio(name, positions, asOf, notes, next);
    }

    /** The notional of all but the swaps. */
    public double debt() {
        return positions.stream()
                .filter(position -> !position.type().isSwap())
                .mapToDouble(Position::notional)
                .sum();
    }

    /** A sentence that ends in the ids of the positions that pass a test, if any do. */
    public List<String> listing(String lead, Predicate<Position> test) {
        List<String> ids = positions.stream().filter(test).map(Position::id).toList();
        return ids.isEmpty() ? List.of() : List.of(lead + Words.list(ids) + ".");
    }

    /** A warning if the file describes another month than the curve. */
    public Optional<String> dateWarning(LocalDate valuation) {
        return Optional.ofNullable(asOf)
                .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, valuation)) > 31)
                .map(date -> "The portfolio is dated " + date + ", but is run from the last curve, " + valuation + ".");
    }

    /** Refuses positions that have matured by the valuation date, naming their rows. */
    public void requireAlive(LocalDate valuation) {
        List<String> matured = positions.stream()
                .filter(position -> !position.maturity().date(valuation).isAfter(valuation))
                .map(position -> position.place() + " (" + position.id() + ", " + position.maturity() + ")")
                .toList();
        if (!matured.isEmpty()) {
            throw new InputException(name + ", " + Words.list(matured) + ": matured by the date of the last curve, "
                    + valuation + "; remove what has matured, or end the yield data earlier");
        }
    }
}
