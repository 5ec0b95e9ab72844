package org.curvedesk.debt.measure;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** What the opening portfolio repays in one fiscal year, counted from 1, by type, at today's notional and exchange rates. */
public record Redemptions(int year, Map<InstrumentType, Double> amounts) {
    /** Every year from the first redemption to the last. Swaps repay nothing. */
    public static List<Redemptions> of(Portfolio portfolio, Timeline timeline) {
        LocalDate valuation = timeline.valuation();
        SortedMap<Integer, Map<InstrumentType, Double>> byYear = new TreeMap<>();
        for (Position position : portfolio.outstandingOn(valuation).positions()) {
            position.instrument(valuation).legs(valuation).stream()
                    .filter(leg -> leg.role() == Leg.Role.DEBT)
                    .flatMap(leg -> leg.payments().stream())
                    .filter(payment -> payment.repaid() > 0)
                    .forEach(payment -> byYear.computeIfAbsent(
                                    timeline.yearOf(Timeline.monthOf(timeline.time(payment.date()))),
                                    year -> new EnumMap<>(InstrumentType.class))
                            .merge(position.type(), portfolio.atHome(position) * payment.repaid(), Double::sum));
        }
        return IntStream.rangeClosed(byYear.firstKey(), byYear.lastKey())
                .mapToObj(year -> new Redemptions(year, Map.copyOf(byYear.getOrDefault(year, Map.of()))))
                .toList();
    }

    public double amount(InstrumentType type) {
        return amounts.getOrDefault(type, 0.0);
    }
}
