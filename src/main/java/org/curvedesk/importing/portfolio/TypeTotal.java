package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/**
 * The positions of one type, or all of them, in sum. Means are weighted by notional, and swaps are no part of "all".
 *
 * @param type as users type it, or "all"
 * @param coupon a decimal, over the positions that have one; NaN if none has
 * @param years to maturity, of 365.25 days
 * @param stated the total that the file gives for them; NaN if it gives none
 */
public record TypeTotal(
        String type, MoneyUnit unit, int count, double notional, double coupon, double years, double stated) {
    static final String ALL = "all";

    /** Each type in each of its currencies, and then all in the home currency. */
    static List<TypeTotal> of(Portfolio portfolio, LocalDate date, Map<String, Double> stated) {
        List<TypeTotal> totals = new ArrayList<>();
        for (InstrumentType type : InstrumentType.values()) {
            portfolio.positions().stream()
                    .filter(position -> position.type() == type)
                    .collect(Collectors.groupingBy(Position::currency, TreeMap::new, Collectors.toList()))
                    .forEach((code, some) -> totals.add(of(
                            Words.of(type),
                            code.isEmpty()
                                    ? portfolio.unit()
                                    : new MoneyUnit(code, portfolio.unit().scale()),
                            some,
                            date,
                            stated)));
        }
        totals.add(of(
                ALL,
                portfolio.unit(),
                portfolio.positions().stream()
                        .filter(position -> !position.type().isSwap())
                        .map(position -> position.as(position.id(), portfolio.atHome(position)))
                        .toList(),
                date,
                stated));
        return totals;
    }

    private static TypeTotal of(
            String type, MoneyUnit unit, List<Position> positions, LocalDate date, Map<String, Double> stated) {
        return new TypeTotal(
                type,
                unit,
                positions.size(),
                positions.stream().mapToDouble(Position::notional).sum(),
                mean(
                        positions.stream()
                                .filter(position -> position.coupon() != null)
                                .toList(),
                        position -> Objects.requireNonNull(position.coupon())),
                mean(
                        positions,
                        position -> ChronoUnit.DAYS.between(
                                        date, position.maturity().date(date))
                                / Tenor.DAYS_A_YEAR),
                stated.getOrDefault(type, Double.NaN));
    }

    private static double mean(List<Position> positions, ToDoubleFunction<Position> value) {
        return positions.stream()
                        .mapToDouble(position -> position.notional() * value.applyAsDouble(position))
                        .sum()
                / positions.stream().mapToDouble(Position::notional).sum();
    }
}
