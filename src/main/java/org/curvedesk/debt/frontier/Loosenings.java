package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.Progress;

/**
 * The limits that bind each strategy of a menu, with what one step of loosening would save: the fall in the lowest cost
 * nearby, to first order. Risk may not rise, except from the cheapest strategy.
 */
public record Loosenings(List<Loosening> all) {
    /** With less room than this part of a step, a limit binds even if loosening it alone saves nothing. */
    private static final double TIGHT = 0.1;

    /** One limit of one strategy; a saving of NaN could not be worked out. */
    public record Loosening(String strategy, Limit limit, double saving) {}

    public static Loosenings of(Mandate mandate, Menu menu, Progress progress) {
        List<Loosening> all = new ArrayList<>();
        for (int i = 0; i < menu.items().size() && !mandate.limits().isEmpty(); i++) {
            Menu.Item item = menu.items().get(i);
            Progress step = progress.step(i, menu.items().size());
            Slopes slopes = new Slopes(mandate, item.strategy(), step);
            double risk = i == menu.items().size() - 1 ? Double.POSITIVE_INFINITY : slopes.risk();
            double now = slopes.cheapest(risk, Set.of());
            mandate.limits().stream()
                    .filter(limit -> slopes.room(limit) < 1)
                    .map(limit -> new Loosening(item.name(), limit, Math.max(0, now - inLedger(limit, mandate.model().settings())
                            .map(looser -> new Slopes(without(limit, mandate).on(mandate.model().with(looser)), item.strategy(), step.silent()))
                            .orElse(slopes)
                            .cheapest(risk, Set.of(limit)))))
                    .filter(each -> each.saving > 1e-6 * Math.abs(now) || slopes.room(each.limit) < TIGHT)
                    .sorted(Comparator.comparingDouble(each -> -each.saving))
                    .forEach(all::add);
        }
        return new Loosenings(List.copyOf(all));
    }

    private static Mandate without(Limit limit, Mandate mandate) {
        return new Mandate(mandate.model(), mandate.settings(), mandate.current(), mandate.searched(), mandate.limits().stream().filter(other -> !other.equals(limit)).toList());
    }

    /** The settings one step looser, if the ledger itself keeps this limit. */
    private static Optional<CarSettings> inLedger(Limit limit, CarSettings settings) {
        if (limit.kind() != Limit.Kind.LEAST && limit.kind() != Limit.Kind.MOST) {
            return Optional.empty();
        }
        NewInstrument terms = settings.instrument(limit.subject());
        if (limit.kind() == Limit.Kind.MOST && terms.cap() == limit.bounds().get(0)) {
            NewInstrument looser = new NewInstrument(terms.name(), terms.type(), terms.tenor(), terms.currency(), terms.rate(), terms.spread(), terms.grace(), limit.loosened());
            return Optional.of(settings.withInstruments(settings.instruments().stream().map(each -> each.equals(terms) ? looser : each).toList()));
        }
        return Optional.ofNullable(settings.demand().capacities().get(limit.subject()))
                .map(given -> limit.kind() == Limit.Kind.MOST ? new Capacity(given.least(), limit.loosened()) : new Capacity(limit.loosened(), given.most()))
                .map(looser -> settings.with(settings.demand().with(limit.subject(), looser)));
    }
}
