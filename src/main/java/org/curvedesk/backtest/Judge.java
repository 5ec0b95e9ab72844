package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.curvedesk.numerics.Progress;

/** Gives track records their lights. It keeps each null distribution, which tenors and models mostly share. */
public final class Judge {
    private final Metric metric;
    private final Map<List<Long>, NullDistribution> known = new ConcurrentHashMap<>();

    public Judge(Metric metric) {
        this.metric = metric;
    }

    public Verdicts judge(Backtest backtest, Progress progress) {
        List<Verdict> verdicts = new ArrayList<>();
        for (TrackRecord record : backtest.records()) {
            verdicts.add(judge(
                    record, progress.step(verdicts.size(), backtest.records().size())));
        }
        return new Verdicts(backtest, metric, List.copyOf(verdicts));
    }

    Verdict judge(TrackRecord record, Progress progress) {
        double distance = record.outcomes().isEmpty()
                ? Double.NaN
                : metric.distance(
                        record.outcomes().stream().mapToDouble(Outcome::rank).toArray());
        if (record.independent().size() < TrackRecord.FEWEST) {
            return new Verdict(record, distance, Optional.empty());
        }
        List<Long> days = record.outcomes().stream()
                .flatMap(outcome -> Stream.of(outcome.origin(), outcome.target()))
                .map(LocalDate::toEpochDay)
                .toList();
        return new Verdict(
                record,
                distance,
                Optional.of(known.computeIfAbsent(days, each -> NullDistribution.simulate(each, metric, progress))));
    }
}
