package org.curvedesk.marketrisk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.numerics.Progress;

/** Madsen's Tables 3 and 4: several grids, with both spacings, against Monte Carlo. */
public record GridComparison(ValueAtRisk risk, List<Trial> trials) {
    private static final List<List<Integer>> PAPERS = List.of(
            List.of(9, 5, 3, 3),
            List.of(7, 5, 3, 3),
            List.of(9, 7, 5, 3),
            List.of(9, 5, 3),
            List.of(7, 5, 3),
            List.of(9, 5),
            List.of(13, 11, 7, 5),
            List.of(7, 7, 7, 7));

    /** One grid. Its errors are its figures less Monte Carlo's. */
    public record Trial(Grid grid, Losses losses, double valueAtRiskError, double tailLossError) {
        double miss() {
            return Math.abs(valueAtRiskError) + Math.abs(tailLossError);
        }
    }

    /** The user's states come first. */
    public static GridComparison of(ValueAtRisk risk, Progress progress) {
        List<Grid> grids = Stream.concat(Stream.of(risk.grid().states()), PAPERS.stream())
                .flatMap(states -> Stream.of(Grid.Spacing.values())
                        .map(spacing -> new Grid(states, spacing)
                                .upTo(risk.grid().states().size())))
                .distinct()
                .toList();
        double level = risk.settings().level();
        double edge = risk.monteCarlo().valueAtRisk(level);
        double tail = risk.monteCarlo().tailLoss(level);
        return new GridComparison(
                risk,
                grids.stream()
                        .map(grid -> {
                            Losses losses =
                                    risk.horizon.distribution(grid, progress.step(grids.indexOf(grid), grids.size()));
                            return new Trial(
                                    grid, losses, losses.valueAtRisk(level) - edge, losses.tailLoss(level) - tail);
                        })
                        .toList());
    }

    /** Of the two spacings of these states, the one with the smaller sum of absolute errors. */
    public Grid.Spacing nearer(List<Integer> states) {
        return trials.stream()
                .filter(trial -> trial.grid().states().equals(states))
                .min(Comparator.comparingDouble(Trial::miss))
                .orElseThrow()
                .grid()
                .spacing();
    }
}
