package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/**
 * The limits that bind each strategy of a menu, with what one step of loosening would bring, to first order: the fall in
 * the lowest cost nearby at no more risk, or in the lowest risk at no more cost. The menu's ends may move outwards.
 */
public record Loosenings(List<Loosening> all) {
    /** With less room than this part of a step, a limit binds even if loosening it alone brings nothing. */
    private static final double TIGHT = 0.25;

    /** One limit of one strategy; NaN could not be worked out. */
    public record Loosening(String strategy, Limit limit, double saving, double lessRisk) {}

    public static Loosenings of(Mandate mandate, Menu menu, Progress progress) {
        List<Loosening> all = new ArrayList<>();
        for (int i = 0; i < menu.items().size() && !mandate.limits().isEmpty(); i++) {
            Menu.Item item = menu.items().get(i);
            Progress step = progress.step(i, menu.items().size());
            Slopes slopes = new Slopes(mandate, item.strategy(), step);
            double mostRisk = i == menu.items().size() - 1
                    ? Double.POSITIVE_INFINITY
                    : slopes.score().risk().value();
            double mostCost =
                    i == 0 ? Double.POSITIVE_INFINITY : slopes.score().cost().value();
            double cost = slopes.lowest(Score::cost, Score::risk, mostRisk, Set.of());
            double risk = slopes.lowest(Score::risk, Score::cost, mostCost, Set.of());
            mandate.limits().stream()
                    .filter(limit -> slopes.room(limit) < 1)
                    .map(limit -> {
                        Slopes looser = inLedger(limit, mandate, item.strategy(), step.silent())
                                .orElse(slopes);
                        return new Loosening(
                                item.name(),
                                limit,
                                Math.max(0, cost - looser.lowest(Score::cost, Score::risk, mostRisk, Set.of(limit))),
                                Math.max(0, risk - looser.lowest(Score::risk, Score::cost, mostCost, Set.of(limit))));
                    })
                    .filter(each -> each.saving > 1e-5 * Math.abs(cost)
                            || each.lessRisk > 1e-5 * Math.abs(risk)
                            || slopes.room(each.limit) < TIGHT)
                    .sorted(Comparator.comparingDouble((Loosening each) -> -each.saving)
                            .thenComparingDouble(each -> -each.lessRisk))
                    .forEach(all::add);
        }
        return new Loosenings(List.copyOf(all));
    }

    /** The slopes with a capacity one step looser, if it is the ledger that keeps to it. */
    private static Optional<Slopes> inLedger(Limit limit, Mandate mandate, Strategy strategy, Progress progress) {
        if (!limit.isCapacity()) {
            return Optional.empty();
        }
        Mandate rest = new Mandate(
                mandate.model(),
                mandate.settings(),
                mandate.current(),
                mandate.searched(),
                mandate.limits().stream().filter(other -> !other.equals(limit)).toList());
        Capacity own = strategy.reaction().within().get(limit.subject());
        if (own != null) {
            return Optional.of(new Slopes(
                    rest, strategy.with(strategy.reaction().with(limit.subject(), limit.loosened(own))), progress));
        }
        return looser(limit, mandate.model().settings())
                .map(settings -> new Slopes(rest.on(mandate.model().with(settings)), strategy, progress));
    }

    private static Optional<CarSettings> looser(Limit limit, CarSettings settings) {
        NewInstrument terms = settings.instrument(limit.subject());
        if (limit.kind() == Limit.Kind.MOST && terms.cap() == limit.bounds().get(0)) {
            NewInstrument looser = new NewInstrument(
                    terms.name(),
                    terms.type(),
                    terms.tenor(),
                    terms.currency(),
                    terms.rate(),
                    terms.spread(),
                    terms.grace(),
                    limit.loosened());
            return Optional.of(settings.withInstruments(settings.instruments().stream()
                    .map(each -> each.equals(terms) ? looser : each)
                    .toList()));
        }
        return Optional.ofNullable(settings.demand().capacities().get(limit.subject()))
                .map(given -> settings.with(settings.demand().with(limit.subject(), limit.loosened(given))));
    }
}
