package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.instrument.ValuedPosition;
import org.curvedesk.series.CurveHistory;

/** A portfolio valued on the smooth curve of one date. */
public final class Book {
    private static final double WIDE_SPREAD = 0.02;

    final SmoothForwards smooth;
    final PricingTerms terms;
    private final Portfolio portfolio;
    private final List<String> leftOut;
    private final List<Tenor> tenors;
    private final LocalDate date;
    private final SmoothForwards.Curve curve;
    private final List<ValuedPosition> positions;

    /** On the last date. */
    public static Book of(Portfolio portfolio, CurveHistory history, PricingTerms terms) {
        return new Book(
                portfolio,
                history,
                history.panel().size() - 1,
                new SmoothForwards(Tenor.inYears(history.tenors())),
                terms);
    }

    Book(Portfolio portfolio, CurveHistory history, int index, SmoothForwards smooth, PricingTerms terms) {
        this.smooth = smooth;
        this.terms = terms;
        tenors = history.tenors();
        date = history.panel().dates().get(index);
        curve = smooth.through(history.rates(index));
        this.portfolio = atHome(portfolio.outstandingOn(date));
        leftOut = Stream.concat(
                        portfolio.maturedWarning(date).stream(),
                        portfolio
                                .listing(
                                        "The curve prices the home currency only, so the value and its risk leave out ",
                                        Position::isForeign)
                                .stream())
                .toList();
        positions = this.portfolio.positions().stream().map(this::value).toList();
    }

    private static Portfolio atHome(Portfolio portfolio) {
        List<Position> home = portfolio.positions().stream()
                .filter(position -> !position.isForeign())
                .toList();
        if (home.isEmpty()) {
            throw new InputException(
                    portfolio.name()
                            + ": all of it is in foreign currency, which the home curve cannot price; see its Cost-at-Risk instead");
        }
        return portfolio.with(home);
    }

    private ValuedPosition value(Position position) {
        try {
            return new ValuedPosition(position, date, terms, curve::discount);
        } catch (InputException e) {
            throw e.at(portfolio.name() + ", " + position.place() + " (" + position.id() + ")");
        }
    }

    public MoneyUnit unit() {
        return portfolio.unit();
    }

    public LocalDate date() {
        return date;
    }

    public List<Tenor> tenors() {
        return tenors;
    }

    public SmoothForwards.Curve curve() {
        return curve;
    }

    public PricingTerms terms() {
        return terms;
    }

    public List<ValuedPosition> positions() {
        return positions;
    }

    public double value() {
        return positions.stream().mapToDouble(ValuedPosition::value).sum();
    }

    public List<ValuedPosition> callables() {
        return positions.stream()
                .filter(each -> each.position().type() == InstrumentType.CALLABLE_MORTGAGE)
                .toList();
    }

    public List<String> warnings() {
        Tenor longest = tenors.get(tenors.size() - 1);
        List<String> warnings = new ArrayList<>(leftOut);
        portfolio.dateWarning(date).ifPresent(warnings::add);
        warnings.addAll(portfolio.listing(
                "The forward curve is taken as flat beyond " + longest + ", which decides the value and risk of ",
                position -> position.maturity()
                        .date(date)
                        .isAfter(longest.after(date).plusMonths(3))));
        warnings.addAll(portfolio.listing(
                "Inflation is assumed to be " + Words.percent(terms.inflation())
                        + ", and real rates to move with nominal ones, for ",
                position -> position.type() == InstrumentType.INDEX_LINKED));
        Set<Position> wide = positions.stream()
                .filter(each ->
                        Math.abs(each.spread()) > WIDE_SPREAD && each.position().monthsLeft(date) > 1)
                .map(ValuedPosition::position)
                .collect(Collectors.toSet());
        warnings.addAll(portfolio.listing(
                "A price lies over 2 % a year off the curve; check its date and currency: ", wide::contains));
        if (terms.side() == PricingTerms.Side.HOLDER
                && portfolio.positions().stream()
                        .anyMatch(position -> position.type().isSwap())) {
            warnings.add(
                    "Bonds count as assets, so payer swaps hedge them. If they are your debt, choose the issuer's side.");
        }
        return warnings;
    }
}
