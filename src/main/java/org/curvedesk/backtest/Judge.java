package org.curvedesk.backtest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.curvedesk.numerics.Progress;

/** Gives track records their lights. It keeps each null distribution, which tenors and models mostly share. */
public final class Judge {
    private final Metric metric;
    private final Map<List<Long>, NullDistribution> known = new ConcurrentHashMap<>();

    public Judge(Metric metric) {
        this.metric = metric;
    }

    public Verdicts judge(Backtest backtest, Progress progress) {
        simulate(backtest.records(), progress);
        return new Verdicts(
                backtest,
                metric,
                backtest.records().stream()
                        .map(record -> judge(record, progress))
                        .toList());
    }

    /** Those that are lacking. Horizons mostly have the same knots. */
    private synchronized void simulate(List<TrackRecord> records, Progress progress) {
        List<List<List<Long>>> groups = List.copyOf(records.stream()
                .filter(record -> record.independent().size() >= TrackRecord.FEWEST)
                .map(NullDistribution::days)
                .distinct()
                .filter(days -> !known.containsKey(days))
                .collect(Collectors.groupingBy(NullDistribution::knots, LinkedHashMap::new, Collectors.toList()))
                .values());
        for (int i = 0; i < groups.size(); i++) {
            List<NullDistribution> found =
                    NullDistribution.simulate(groups.get(i), metric, progress.step(i, groups.size()));
            for (int k = 0; k < found.size(); k++) {
                known.put(groups.get(i).get(k), found.get(k));
            }
        }
    }

    Verdict judge(TrackRecord record, Progress progress) {
        double distance = record.outcomes().isEmpty()
                ? Double.NaN
                : metric.distance(
                        record.outcomes().stream().mapToDouble(Outcome::rank).toArray());
        simulate(List.of(record), progress);
        return new Verdict(record, distance, Optional.ofNullable(known.get(NullDistribution.days(record))));
    }
}
