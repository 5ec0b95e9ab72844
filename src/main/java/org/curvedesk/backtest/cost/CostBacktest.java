package org.curvedesk.backtest.cost;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.backtest.RealTime;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * One model's Cost-at-Risk at past origins, against the cost on the curves that came. Today's debt keeps its own
 * calendar and is given the curves from each origin on, so it starts everywhere with today's remaining terms.
 *
 * @param records by strategy and then year
 */
public record CostBacktest(List<CostRecord> records, List<String> warnings) {
    public static final int YEARS = 3;
    /** Unless the study has fewer, or its level leaves too few beyond the CaR. */
    private static final int PATHS = 2_048;

    private static final int FEWEST_IN_TAIL = 20;

    /** What is backtested. */
    public record Debt(
            Portfolio portfolio, CarSettings settings, ScenarioSettings simulation, List<Strategy> strategies) {}

    public static CostBacktest run(PastFits past, Debt debt, Progress progress) {
        List<ModelFit> fits = past.fits();
        CostReplay replay = new CostReplay(past.panel(), debt, paths(debt));
        SortedMap<LocalDate, List<List<CostOutcome>>> outcomes = new ConcurrentSkipListMap<>();
        SortedMap<LocalDate, String> failures = new ConcurrentSkipListMap<>(past.failures());
        Parallel.forEach(fits.size(), progress, "Running the debt from past dates", index -> {
            LocalDate origin = fits.get(index).panel().lastDate();
            try {
                outcomes.put(origin, replay.from(fits.get(index), progress.silent()));
            } catch (InputException e) {
                failures.put(origin, e.getMessage());
            }
        });
        List<CostRecord> records = new ArrayList<>();
        for (int index : IntStream.range(0, debt.strategies().size()).toArray()) {
            outcomes.values().stream()
                    .flatMap(byStrategy -> byStrategy.get(index).stream())
                    .collect(Collectors.groupingBy(CostOutcome::year, TreeMap::new, Collectors.toUnmodifiableList()))
                    .forEach((year, own) -> records.add(new CostRecord(
                            debt.strategies().get(index).name(),
                            year,
                            debt.settings().level(),
                            own)));
        }
        if (records.isEmpty()) {
            throw new InputException(
                    outcomes.isEmpty()
                            ? failures.values().iterator().next()
                            : "no origin is followed by a whole year with a curve in every month");
        }
        List<String> warnings = new ArrayList<>(
                RealTime.warnings(failures, fits.size() + past.failures().size()));
        warnings.addAll(replay.warnings(fits));
        return new CostBacktest(List.copyOf(records), List.copyOf(warnings));
    }

    private static int paths(Debt debt) {
        return (int) Math.min(
                debt.simulation().paths(),
                Math.max(PATHS, FEWEST_IN_TAIL / (1 - debt.settings().level())));
    }

    /** The records of the strategy with this name, by year. */
    public List<CostRecord> of(String strategy) {
        return records.stream()
                .filter(record -> record.strategy().equals(strategy))
                .toList();
    }

    /** The strategy's record with the gravest verdict; of equal ones, that of the earliest year. */
    public CostRecord gravest(String strategy) {
        List<CostRecord> own = of(strategy);
        return own.stream()
                .filter(record -> record.verdict().failed())
                .min(Comparator.comparing(CostRecord::verdict))
                .orElse(own.get(0));
    }
}
