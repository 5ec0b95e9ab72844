package org.curvedesk.marketrisk;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ValuedPosition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Vectors;

/** The bonds that have a market price on a date, each at the spread that it implies, against their later prices. */
final class PricedHoldings implements PastHoldings {
    /** The callable bonds that passed a payment date whose prepayments are not known. */
    final SortedSet<String> unknownPrepayments = new ConcurrentSkipListSet<>();

    private final Portfolio portfolio;
    private final Map<String, PriceHistory.Bond> bonds = new LinkedHashMap<>();
    private final DatedTerms terms;
    private final double level;
    private final Progress progress;

    PricedHoldings(Portfolio portfolio, PriceHistory prices, DatedTerms terms, double level, Progress progress) {
        this.portfolio = portfolio;
        this.terms = terms;
        this.level = level;
        this.progress = progress;
        prices.bonds().forEach(bond -> bonds.put(bond.position().id(), bond));
    }

    @Override
    public Optional<Portfolio> on(LocalDate date) {
        List<Position> priced = bonds.values().stream()
                .flatMap(bond -> bond.valued(date).stream().mapToObj(bond.position()::quoted))
                .toList();
        return priced.isEmpty() ? Optional.empty() : Optional.of(portfolio.with(priced));
    }

    @Override
    public Map<String, RiskBacktest.Outcome> outcomes(
            Book book, RiskHorizon ahead, Grid grid, LocalDate target, double[] rates) {
        FactorStates states = grid.scenarios();
        double[][] losses = ahead.byPosition(states, progress);
        Map<String, RiskBacktest.Outcome> outcomes = new HashMap<>();
        double[] together = new double[states.weights.length];
        double total = 0;
        for (int p = 0; p < losses.length; p++) {
            ValuedPosition held = book.positions().get(p);
            OptionalDouble price =
                    requireNonNull(bonds.get(held.position().id())).valued(target);
            if (price.isPresent()) {
                double loss = held.lossAt(target, price.getAsDouble(), date -> prepaid(held.position(), date));
                outcomes.put(
                        held.position().id(),
                        RiskBacktest.Outcome.of(
                                book.date(), target, loss, new Losses(losses[p], states.weights), level));
                Vectors.addTo(together, 1, losses[p]);
                total += loss;
            }
        }
        if (!outcomes.isEmpty()) {
            outcomes.put(
                    ALL,
                    RiskBacktest.Outcome.of(book.date(), target, total, new Losses(together, states.weights), level));
        }
        return outcomes;
    }

    private double prepaid(Position position, LocalDate date) {
        OptionalDouble known = terms.prepaid(position, date);
        if (known.isEmpty()) {
            unknownPrepayments.add(position.id());
        }
        return known.orElse(0);
    }
}
