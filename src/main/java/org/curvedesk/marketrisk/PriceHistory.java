package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.instrument.ValuedPosition;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** The market prices of a portfolio's bonds within the sample's span, and the spreads over each date's curve that they imply. */
public record PriceHistory(List<Bond> bonds, List<String> warnings) {
    /** The spread is continuously compounded, and option-adjusted for a callable bond. It and the yield are NaN without a curve. */
    public record Point(LocalDate date, double clean, double yieldToMaturity, double spread) {}

    /** One bond's points, by date. */
    public record Bond(Position position, NavigableMap<LocalDate, Point> points) {
        /** The price on a date, if a spread could be found for it. */
        OptionalDouble valued(LocalDate date) {
            Point point = points.get(date);
            return point == null || Double.isNaN(point.spread())
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(point.clean());
        }
    }

    /** The portfolio with the file's price of this date for each bond that has none of its own. */
    public static Portfolio filled(Portfolio portfolio, QuoteFile file, LocalDate date) {
        return portfolio.with(portfolio.positions().stream()
                .map(position -> position.price() != null || !hasSpread(position)
                        ? position
                        : file.of(position).stream()
                                .flatMapToDouble(quotes -> quotes.on(date).stream())
                                .mapToObj(position::quoted)
                                .findFirst()
                                .orElse(position))
                .toList());
    }

    /** Past floating rates and foreign curves are not known, and a term that counts from today is another bond on each date. */
    private static boolean hasSpread(Position position) {
        return !position.type().hasFloatingRate()
                && !position.isForeign()
                && position.maturity() instanceof Maturity.On;
    }

    public static PriceHistory of(
            QuoteFile file, Portfolio portfolio, PastCurves curves, DatedTerms terms, Progress progress) {
        List<Position> matched = file.matching(
                portfolio.positions().stream()
                        .filter(each -> !each.type().isSwap())
                        .toList(),
                "bond");
        YieldPanel panel = curves.panel();
        Set<LocalDate> curveDates = Set.copyOf(panel.dates());
        SortedSet<String> refused = new ConcurrentSkipListSet<>();
        List<Bond> bonds = new ArrayList<>();
        for (int b = 0; b < matched.size(); b++) {
            Position position = matched.get(b);
            QuoteFile.Quotes quotes = file.of(position).orElseThrow();
            NavigableMap<LocalDate, Point> points = new ConcurrentSkipListMap<>();
            Parallel.forEach(quotes.dates().size(), progress.step(b, matched.size()), "Finding spreads", i -> {
                LocalDate date = quotes.dates().get(i);
                double clean = quotes.values().get(i);
                if (!date.isBefore(panel.firstDate()) && !date.isAfter(panel.lastDate())) {
                    boolean valued = hasSpread(position)
                            && curveDates.contains(date)
                            && position.maturity().date(date).isAfter(date);
                    points.put(
                            date,
                            valued
                                    ? valued(position, date, clean, terms, curves, refused)
                                    : new Point(date, clean, Double.NaN, Double.NaN));
                }
            });
            if (!points.isEmpty()) {
                bonds.add(new Bond(position, Collections.unmodifiableNavigableMap(points)));
            }
        }
        if (bonds.isEmpty()) {
            throw new InputException(file.name() + ": no price lies within the curves' dates, " + panel.firstDate()
                    + " to " + panel.lastDate() + "; choose another span, or check the order of day and month");
        }
        List<String> warnings = new ArrayList<>(file.unmatched(matched));
        warnings.addAll(portfolio.listing(
                "There is no spread or backtest for floating or foreign bonds, or for those without a maturity date: ",
                each -> matched.contains(each) && !hasSpread(each)));
        if (!refused.isEmpty()) {
            warnings.add("No plausible spread reaches " + Words.count(refused.size(), "price")
                    + ", left out of spreads and backtest: " + Words.list(refused) + ".");
        }
        bonds.stream()
                .filter(bond -> bond.position().type() == InstrumentType.CALLABLE_MORTGAGE)
                .map(bond -> bond.points().firstKey())
                .min(Comparator.naturalOrder())
                .ifPresent(first -> warnings.addAll(terms.foresight(first)));
        return new PriceHistory(List.copyOf(bonds), List.copyOf(warnings));
    }

    private static Point valued(
            Position position, LocalDate date, double clean, DatedTerms terms, PastCurves curves, Set<String> refused) {
        PricingTerms then = terms.on(date);
        DoubleUnaryOperator discount = curves.discount(date);
        if (position.type() == InstrumentType.CALLABLE_MORTGAGE) {
            try {
                // What fails without a price is the model's fault, and ends the work.
                new ValuedPosition(position.unquoted(), date, then, discount).pricing(date);
            } catch (InputException e) {
                throw e.at(position.id() + " on " + date);
            }
        }
        try {
            ValuedPosition valued = new ValuedPosition(position.quoted(clean), date, then, discount);
            return new Point(date, clean, valued.yieldToMaturity().rate(), valued.spread());
        } catch (InputException e) {
            refused.add(position.id() + " at " + Words.number(clean) + " on " + date);
            return new Point(date, clean, Double.NaN, Double.NaN);
        }
    }

    /** The dates on which some bond has a spread. */
    NavigableSet<LocalDate> valuedDates() {
        return bonds.stream()
                .flatMap(bond -> bond.points().keySet().stream()
                        .filter(date -> bond.valued(date).isPresent()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
