package org.curvedesk.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;

/** Keeps {@link Current} among a study's strategies. */
public final class CurrentStrategy {
    private CurrentStrategy() {}

    /** Of the settings' portfolio on a date; empty if there is none, or all of it has matured. */
    public static Optional<Current> of(Settings settings, LocalDate valuation) {
        try {
            return settings.get(Settings.PORTFOLIO)
                    .map(portfolio -> Current.of(
                            portfolio, valuation, settings.get(Settings.COST).instruments()));
        } catch (InputException e) {
            return Optional.empty(); // whatever uses the portfolio says what is wrong with it
        }
    }

    /** With Current as the first strategy, and its instruments defined, unless a strategy has that name. It takes the place of the first starter. */
    public static Settings first(Settings settings, LocalDate valuation) {
        return of(settings, valuation).map(current -> first(settings, current)).orElse(settings);
    }

    public static Settings first(Settings settings, Current current) {
        List<Strategy> own = settings.get(Settings.STRATEGIES);
        return among(own).isPresent()
                ? settings
                : settings.with(
                                Settings.STRATEGIES,
                                Stream.concat(
                                                Stream.of(current.strategy()),
                                                own.stream().skip(own.equals(Settings.STRATEGIES.usual()) ? 1 : 0))
                                        .toList())
                        .changed(Settings.COST, current::definedIn);
    }

    /** With a new Current in place of the one before, unless the user has changed or removed that. */
    public static Settings following(Settings settings, Current before, Current now) {
        List<Strategy> own = settings.get(Settings.STRATEGIES);
        if (!own.contains(before.strategy())) {
            return settings;
        }
        List<Strategy> next = own.stream()
                .map(each -> each.equals(before.strategy()) ? now.strategy() : each)
                .toList();
        CarSettings cost = settings.get(Settings.COST);
        List<String> used = names(
                own.stream().filter(each -> !each.equals(before.strategy())).toList(), cost);
        List<NewInstrument> kept = cost.instruments().stream()
                .filter(terms -> !before.instruments().contains(terms)
                        || now.instruments().contains(terms)
                        || used.stream().anyMatch(terms.name()::equalsIgnoreCase))
                .toList();
        return settings.with(Settings.STRATEGIES, next).with(Settings.COST, now.definedIn(cost.withInstruments(kept)));
    }

    /** For a command: with Current where it is awaited, and its instruments defined if a strategy or a capacity names one. */
    public static Settings resolved(Settings settings, LocalDate valuation) {
        List<String> used = names(settings.get(Settings.STRATEGIES), settings.get(Settings.COST));
        return of(settings, valuation)
                .map(current -> following(
                        current.instruments().stream()
                                        .anyMatch(terms -> used.stream().anyMatch(terms.name()::equalsIgnoreCase))
                                ? settings.changed(Settings.COST, current::definedIn)
                                : settings,
                        Current.AWAITED,
                        current))
                .orElse(settings);
    }

    /** The same once the last curve has moved from one date to another. */
    public static Settings moved(Settings settings, LocalDate from, LocalDate to) {
        return of(settings, from)
                .flatMap(before -> of(settings, to).map(now -> following(settings, before, now)))
                .orElse(settings);
    }

    private static List<String> names(List<Strategy> strategies, CarSettings cost) {
        List<String> names = new ArrayList<>(cost.demand().names());
        for (Strategy strategy : strategies) {
            names.addAll(strategy.instruments().keySet());
            names.addAll(strategy.reaction().within().keySet());
        }
        return names;
    }

    /** The one that has its name. */
    public static Optional<Strategy> among(List<Strategy> strategies) {
        return strategies.stream()
                .filter(strategy -> strategy.name().equals(Current.NAME))
                .findFirst();
    }
}
