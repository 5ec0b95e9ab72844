package org.curvedesk.debt.frontier;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.numerics.Progress;

/**
 * A menu under other models, other centres and the worst of history.
 *
 * @param cases the first is the search's own model and centre
 * @param premiums by strategy, Current first: the part of its saving that is gone when rates follow the forwards; none
 *     if the paths cannot be moved
 * @param supplies the further part that is gone without the supply effect; none if that is off
 */
public record Robustness(List<Case> cases, List<Double> premiums, List<Double> supplies) {

    /** What a case changes. */
    public enum Kind {
        /** At most the model. */
        MODEL,
        CENTRE,
        SUPPLY,
        HISTORY
    }

    /** One view of the future, with a trial for Current and for each item. */
    public record Case(Kind kind, String model, String centre, List<Mandate.Trial> trials) {
        public static Case of(Kind kind, String model, String centre, Mandate mandate, Menu menu, Progress progress) {
            return new Case(
                    kind,
                    model,
                    centre,
                    mandate.trials(
                            mandate.current(),
                            menu.all().stream().map(Menu.Item::strategy).toList(),
                            progress));
        }

        /** Each strategy on the path that costs it most. */
        public static Case worst(Mandate mandate, Menu menu, Collection<SinglePath> paths, Progress progress) {
            List<Plan> plans = menu.all().stream().map(Menu.Item::plan).toList();
            double[] worst = new double[plans.size()];
            Arrays.fill(worst, Double.NEGATIVE_INFINITY);
            for (SinglePath path : paths) {
                List<Double> costs = mandate.each(
                        plans,
                        mandate.model().stressed(path),
                        progress.silent(),
                        totals -> Score.byPath(totals, mandate.settings())[0]);
                Arrays.setAll(worst, i -> Math.max(worst[i], costs.get(i)));
            }
            return new Case(
                    Kind.HISTORY,
                    "",
                    "worst of history",
                    Arrays.stream(worst)
                            .mapToObj(cost -> new Mandate.Trial(
                                    new Score(new Measure(cost, 0), Measure.NONE), new Measure(worst[0] - cost, 0)))
                            .toList());
        }

        /** By strategy, how much more it saves here than in another case. */
        public List<Double> beyond(Case other) {
            return IntStream.range(0, trials.size())
                    .mapToObj(k -> trials.get(k).saving().value()
                            - other.trials.get(k).saving().value())
                    .toList();
        }

        /** What a strategy costs more than the cheapest in this case. */
        public double regret(int strategy) {
            return trials.stream()
                            .mapToDouble(trial -> trial.saving().value())
                            .max()
                            .orElseThrow()
                    - trials.get(strategy).saving().value();
        }
    }

    /** How far a saving against Current can be relied on. */
    public enum Standing {
        ROBUST("robust saving"),
        NOT_IN_HISTORY("saves, but not in the worst of history"),
        ONLY_WITH_SUPPLY("saves, but rests on the supply effect"),
        NOT_EVERY_CENTRE("saves, but not under every centre"),
        NOT_EVERY_MODEL("saves, but not under every model"),
        NO_SAVING("saves nothing beyond the noise"),
        INSURANCE("costs more, for less risk"),
        DEARER("costs more, and is no safer");

        private final String words;

        Standing(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** Of a strategy, counted with Current as 0. */
    public Standing standing(int strategy) {
        List<Mandate.Trial> own = cases.get(0).trials;
        Mandate.Trial trial = own.get(strategy);
        if (trial.costsMore()) {
            return trial.score().risk().value() < own.get(0).score().risk().value()
                    ? Standing.INSURANCE
                    : Standing.DEARER;
        }
        if (!trial.saves()) {
            return Standing.NO_SAVING;
        }
        return cases.stream()
                .filter(each -> !each.trials.get(strategy).saves())
                .map(Case::kind)
                .min(Comparator.naturalOrder())
                .map(kind -> switch (kind) {
                    case MODEL -> Standing.NOT_EVERY_MODEL;
                    case CENTRE -> Standing.NOT_EVERY_CENTRE;
                    case SUPPLY -> Standing.ONLY_WITH_SUPPLY;
                    case HISTORY -> Standing.NOT_IN_HISTORY;
                })
                .orElse(Standing.ROBUST);
    }

    public double premium(int strategy) {
        return premiums.isEmpty() ? Double.NaN : premiums.get(strategy);
    }

    public double supply(int strategy) {
        return supplies.isEmpty() ? Double.NaN : supplies.get(strategy);
    }

    /** The least that a strategy saves in any case. */
    public double leastSaving(int strategy) {
        return cases.stream()
                .mapToDouble(each -> each.trials.get(strategy).saving().value())
                .min()
                .orElseThrow();
    }

    public double worstRegret(int strategy) {
        return cases.stream().mapToDouble(each -> each.regret(strategy)).max().orElseThrow();
    }
}
