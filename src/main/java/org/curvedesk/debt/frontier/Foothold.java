package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/** Looks for a first strategy within the limits, by lowering the sum of their breaches; failing that, for the conflict. */
final class Foothold {
    private static final int ROUNDS = 40;
    private static final int TRIES = 16;
    private static final int MOST_SUSPECTS = 4;

    private final Mandate mandate;
    private final long seed;
    private final Progress progress;

    /** For each strategy that was tried, the limits that it broke. */
    private final Set<Set<Limit>> failures = new HashSet<>();

    private record Tried(Strategy strategy, Map<Limit, Double> breaches) {}

    Foothold(Mandate mandate, long seed, Progress progress) {
        this.mandate = mandate;
        this.seed = seed;
        this.progress = progress;
    }

    Optional<Strategy> find(Strategy.Basis basis) {
        return find(basis, mandate.limits());
    }

    private Optional<Strategy> find(Strategy.Basis basis, List<Limit> limits) {
        ShareSampler sampler = new ShareSampler(mandate, seed);
        ToDoubleFunction<Tried> breach = tried -> limits.stream()
                .mapToDouble(limit -> tried.breaches.getOrDefault(limit, 0.0))
                .sum();
        List<Tried> best = List.of();
        List<Strategy> next = sampler.nearest(start(basis), basis, 0).stream().toList();
        for (int round = 0; round < ROUNDS; round++) {
            progress.stopIfCancelled();
            List<Tried> tried = Mandate.inParallel(next, this::tried);
            tried.forEach(each -> failures.add(each.breaches.keySet()));
            best = Stream.concat(best.stream(), tried.stream())
                    .sorted(Comparator.comparingDouble(breach))
                    .limit(3)
                    .toList();
            if (breach.applyAsDouble(best.get(0)) == 0) {
                return Optional.of(best.get(0).strategy);
            }
            List<Strategy> good = best.stream().map(Tried::strategy).toList();
            next = IntStream.range(0, TRIES)
                    .mapToObj(i -> i % 4 == 0 ? sampler.outwards(good) : sampler.closeTo(good))
                    .flatMap(Optional::stream)
                    .toList();
        }
        return Optional.empty();
    }

    /** Current; on the other basis, a stock is about a flow times its life. */
    private Map<String, Double> start(Strategy.Basis basis) {
        Map<String, Double> mix = new HashMap<>();
        mandate.current().mix().forEach((name, share) -> {
            NewInstrument terms = mandate.model().settings().instrument(name);
            mix.put(
                    terms.name(),
                    basis == mandate.current().basis()
                            ? share
                            : share
                                    * Math.pow(
                                            Math.min(10, terms.tenor().years()),
                                            basis == Strategy.Basis.STOCK ? 1 : -1));
        });
        return mix;
    }

    private Tried tried(Strategy strategy) {
        Plan plan = mandate.model().plan(strategy);
        Map<Limit, Double> breaches = new HashMap<>();
        mandate.limits().forEach(limit -> breaches.put(limit, limit.breach(plan, mandate.years())));
        breaches.values().removeIf(breach -> breach == 0);
        return new Tried(strategy, breaches);
    }

    /** Names limits that nothing met together, though something met all but any one of them. */
    InputException conflict() {
        List<Limit> suspects = fewest();
        for (int round = 0; round < MOST_SUSPECTS && canMeet(suspects); round++) {
            suspects = fewest();
        }
        List<String> named = suspects.stream()
                .map(limit -> limit.name() + " ("
                        + limit.terms(amount -> mandate.model().unit().spell(Double.parseDouble(Words.number(amount))))
                        + ")")
                .toList();
        return new InputException("no strategy was found that meets "
                + (named.size() == 1 ? "the limit on " : "these limits together: ") + String.join("; ", named)
                + ". Loosen " + (named.size() == 1 ? "it" : "one of them") + ", or allow other tenors");
    }

    private boolean canMeet(List<Limit> limits) {
        return mandate.settings().reach().bases().stream()
                .anyMatch(basis -> find(basis, limits).isPresent());
    }

    /** Drops each limit without which all that was tried still fails. */
    private List<Limit> fewest() {
        List<Limit> left = new ArrayList<>(mandate.limits());
        for (Limit limit : mandate.limits()) {
            if (failures.stream()
                    .allMatch(broken ->
                            left.stream().anyMatch(other -> !other.equals(limit) && broken.contains(other)))) {
                left.remove(limit);
            }
        }
        return left;
    }
}
