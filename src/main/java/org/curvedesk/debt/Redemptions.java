package org.curvedesk.debt;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** What the opening portfolio repays in one calendar year, by type, at today's notional. */
public record Redemptions(int year, Map<InstrumentType, Double> amounts) {
    /** Every year from the first redemption to the last. Swaps repay nothing. */
    public static List<Redemptions> of(Portfolio portfolio, LocalDate valuation) {
        SortedMap<Integer, Map<InstrumentType, Double>> byYear = new TreeMap<>();
        for (Position position : portfolio.positions()) {
            if (position.type().isSwap()) {
                continue;
            }
            LocalDate maturity = position.maturity().date(valuation);
            Leg leg = Leg.of(position, valuation);
            int end = leg.end();
            for (int month = leg.nextPayment(0); month <= end; month += leg.period()) {
                if (leg.repaid(month) > 0) {
                    byYear.computeIfAbsent(
                                    maturity.minusMonths(end - month).getYear(),
                                    year -> new EnumMap<>(InstrumentType.class))
                            .merge(position.type(), leg.repaid(month), Double::sum);
                }
            }
        }
        return IntStream.rangeClosed(byYear.firstKey(), byYear.lastKey())
                .mapToObj(year -> new Redemptions(year, Map.copyOf(byYear.getOrDefault(year, Map.of()))))
                .toList();
    }

    public double amount(InstrumentType type) {
        return amounts.getOrDefault(type, 0.0);
    }
}
