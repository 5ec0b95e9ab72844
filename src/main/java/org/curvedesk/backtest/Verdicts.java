package org.curvedesk.backtest;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/** A backtest with the verdict on each of its track records. */
public record Verdicts(Backtest backtest, Metric metric, List<Verdict> all) {
    public Verdict at(Tenor horizon, Tenor tenor) {
        return all.stream()
                .filter(each -> each.record().horizon().equals(horizon)
                        && each.record().tenor().equals(tenor))
                .findFirst()
                .orElseThrow();
    }

    /** One line, on the longest horizon that has lights. */
    public String summary() {
        Optional<Tenor> horizon = all.stream()
                .filter(each -> each.light() != Light.TOO_FEW)
                .map(each -> each.record().horizon())
                .max(Comparator.naturalOrder());
        if (horizon.isEmpty()) {
            return "Its backtest has too few independent outcomes for a verdict.";
        }
        List<Verdict> judged = all.stream()
                .filter(each ->
                        each.light() != Light.TOO_FEW && each.record().horizon().equals(horizon.get()))
                .toList();
        Map<Light, Long> counts =
                judged.stream().collect(Collectors.groupingBy(Verdict::light, TreeMap::new, Collectors.counting()));
        long doubtful = judged.stream().filter(Verdict::doubtful).count();
        return Words.format(
                "Backtested %s ahead, its lights are %s%s, and %.0f %% of outcomes fell inside the 90 %% band.",
                horizon.get(),
                counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(joining(", ")),
                doubtful == 0 ? "" : " (" + doubtful + " of the green in doubt)",
                100
                        * judged.stream()
                                .mapToDouble(each -> each.record().coverage(0.9))
                                .average()
                                .orElseThrow());
    }
}
