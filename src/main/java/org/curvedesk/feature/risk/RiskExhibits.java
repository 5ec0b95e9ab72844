package org.curvedesk.feature.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.marketrisk.Contributions;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.marketrisk.GridComparison;
import org.curvedesk.marketrisk.Losses;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.numerics.Span;

/** Value-at-Risk and expected tail loss. Losses are positive, in the portfolio's unit. */
public final class RiskExhibits {
    private static final int POINTS = 500;

    private RiskExhibits() {}

    static int decimals(ValueAtRisk risk) {
        return Formats.decimalsFor(risk.monteCarlo().sd());
    }

    public static String headline(ValueAtRisk risk) {
        double level = risk.settings().level();
        return Words.format(
                "On %s the portfolio is worth %s. Its %s VaR is %s, and the mean loss beyond that (ETL) %s, by Monte Carlo.",
                Formats.day(risk.book().date()),
                Formats.number(risk.book().value(), decimals(risk)),
                risk.settings().label(),
                Formats.number(risk.monteCarlo().valueAtRisk(level), decimals(risk)),
                Formats.number(risk.monteCarlo().tailLoss(level), decimals(risk)));
    }

    public static Table risk(ValueAtRisk risk) {
        double level = risk.settings().level();
        int decimals = decimals(risk);
        Function<Boolean, Losses> losses = grid -> grid ? risk.scenarios() : risk.monteCarlo();
        return Table.of(
                        new Caption(
                                "risk",
                                risk.settings().label() + " VaR and ETL, "
                                        + risk.book().unit().label(),
                                "Losses are positive. The grid's VaR is coarse, so trust Monte Carlo where they differ."),
                        List.of(true, false))
                .column(
                        "method",
                        "Method",
                        false,
                        grid -> grid
                                ? new Value.Text(
                                        "scenario", "Grid " + risk.grid().name())
                                : new Value.Text("monte-carlo", "Monte Carlo"))
                .number("value", "Value", decimals, grid -> risk.book().value())
                .number("sd", "SD", decimals, grid -> losses.apply(grid).sd())
                .number("var", "VaR", decimals, grid -> losses.apply(grid).valueAtRisk(level))
                .number("etl", "ETL", decimals, grid -> losses.apply(grid).tailLoss(level))
                .number("var_se", "VaR ±", decimals, grid -> grid ? Double.NaN : risk.valueAtRiskError())
                .number("etl_se", "ETL ±", decimals, grid -> grid ? Double.NaN : risk.tailLossError())
                .number(
                        "mean",
                        "Mean loss",
                        decimals,
                        grid -> losses.apply(grid).mean())
                .number("scenarios", "Scenarios", 0, grid -> losses.apply(grid).size())
                .build();
    }

    /** The paper's Figure 5: all of it, or the tail from five times the VaR's probability. */
    public static Figure distribution(ValueAtRisk risk, boolean tail) {
        double rest = 1 - risk.settings().level();
        Span span = new Span(
                        risk.monteCarlo().valueAtRisk(tail ? Math.max(0, 1 - 5 * rest) : 0.001),
                        risk.monteCarlo().valueAtRisk(1 - Math.min(0.001, rest / 20)))
                .padded(0.01);
        double[] x = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> span.from() + i * (span.to() - span.from()) / POINTS)
                .toArray();
        Function<DoubleUnaryOperator, double[]> chance =
                beyond -> Series.percent(Arrays.stream(x).map(beyond).toArray());
        return new Figure(
                tail
                        ? new Caption("loss-tail", "The tail", "VaR is where a line crosses the level.")
                        : new Caption(
                                "loss-distribution",
                                "Losses over " + Words.count(risk.settings().days(), "business day"),
                                "The chance of losing more than each amount. The grid has few scenarios, so it moves in steps."),
                XAxis.of(XAxis.Kind.NUMBER, "Loss, " + risk.book().unit().label()),
                "Chance of more, %",
                List.of(
                        Series.of(
                                new Subject("Monte Carlo", Ink.OBSERVED),
                                "",
                                Series.Mark.LINE,
                                x,
                                chance.apply(risk.monteCarlo()::beyond)),
                        Series.of(
                                new Subject("Grid " + risk.grid().name(), Ink.second(0)),
                                "",
                                Series.Mark.LINE,
                                x,
                                chance.apply(risk.scenarios()::beyond)),
                        Series.of(
                                new Subject(Words.percent(risk.settings().level()) + " level", Ink.MUTED),
                                "",
                                Series.Mark.DOTTED,
                                x,
                                chance.apply(loss -> rest))));
    }

    /** The largest first. */
    public static Table byPosition(ValueAtRisk risk) {
        List<Double> parts = risk.contributions().byPosition();
        double whole = risk.monteCarlo().tailLoss(risk.settings().level());
        return Table.of(
                        new Caption(
                                "contributions",
                                "ETL by position",
                                "Each one's mean loss in Monte Carlo's tail. A hedge is negative."),
                        Table.indices(parts.size()).stream()
                                .sorted(Comparator.comparingDouble(i -> -Math.abs(parts.get(i))))
                                .toList())
                .text(
                        "id",
                        "Position",
                        i -> risk.book().positions().get(i).position().id())
                .number("etl", "ETL", decimals(risk), parts::get)
                .number("share", "Share, %", 1, i -> 100 * parts.get(i) / whole)
                .build();
    }

    public static Table byFactor(ValueAtRisk risk) {
        Contributions parts = risk.contributions();
        int count = parts.byFactor().size();
        double rest = risk.monteCarlo().tailLoss(risk.settings().level())
                - parts.byFactor().stream().mapToDouble(part -> part).sum();
        return Table.of(
                        new Caption(
                                "factors",
                                "ETL by " + (risk.settings().rotate() ? "rotated " : "") + "factor",
                                "The rest of the ETL is carry and convexity; the rest of the variance is what the factors miss."),
                        Table.indices(count + 1))
                .column(
                        "factor",
                        "Factor",
                        false,
                        i -> i < count
                                ? new Value.Text(String.valueOf(i + 1), "Factor " + (i + 1))
                                : new Value.Text("rest", "Rest"))
                .number(
                        "etl",
                        "ETL",
                        decimals(risk),
                        i -> i < count ? parts.byFactor().get(i) : rest)
                .number(
                        "variance_share",
                        "Variance, %",
                        1,
                        i -> 100 * (i < count ? parts.varianceShares().get(i) : parts.missed()))
                .build();
    }

    public static Table grids(GridComparison comparison) {
        ValueAtRisk risk = comparison.risk();
        double level = risk.settings().level();
        int decimals = decimals(risk);
        Function<Optional<GridComparison.Trial>, Losses> losses =
                row -> row.map(GridComparison.Trial::losses).orElse(risk.monteCarlo());
        return Table.of(
                        new Caption(
                                "grids",
                                "Grids against Monte Carlo",
                                nearer(comparison) + " A shorter grid leaves factors out."),
                        Stream.concat(
                                        Stream.of(Optional.<GridComparison.Trial>empty()),
                                        comparison.trials().stream().map(Optional::of))
                                .toList())
                .text(
                        "states",
                        "States",
                        row -> row.map(trial -> trial.grid().name()).orElse(""))
                .column(
                        "spacing",
                        "Spacing",
                        false,
                        row -> row.map(trial -> new Value.Text(
                                        Words.of(trial.grid().spacing()),
                                        trial.grid().spacing().label()))
                                .orElse(new Value.Text("monte-carlo", "Monte Carlo")))
                .number("scenarios", "Scenarios", 0, row -> losses.apply(row).size())
                .number("mean", "Mean", decimals, row -> losses.apply(row).mean())
                .number("sd", "SD", decimals, row -> losses.apply(row).sd())
                .number("lowest", "Lowest", decimals, row -> losses.apply(row).lowest())
                .number("highest", "Highest", decimals, row -> losses.apply(row).highest())
                .number("var", "VaR", decimals, row -> losses.apply(row).valueAtRisk(level))
                .number("etl", "ETL", decimals, row -> losses.apply(row).tailLoss(level))
                .number(
                        "var_error",
                        "VaR off, %",
                        1,
                        row -> row.map(trial -> 100
                                        * trial.valueAtRiskError()
                                        / Math.abs(risk.monteCarlo().valueAtRisk(level)))
                                .orElse(Double.NaN))
                .number(
                        "etl_error",
                        "ETL off, %",
                        1,
                        row -> row.map(trial -> 100
                                        * trial.tailLossError()
                                        / Math.abs(risk.monteCarlo().tailLoss(level)))
                                .orElse(Double.NaN))
                .text(
                        "nearer",
                        "Nearer",
                        row -> row.map(trial -> comparison.nearer(trial.grid().states())
                                                == trial.grid().spacing()
                                        ? "yes"
                                        : "no")
                                .orElse(""))
                .build();
    }

    public static String nearer(GridComparison comparison) {
        Grid grid = comparison.risk().grid();
        return comparison.nearer(grid.states()).label() + " states are nearer to Monte Carlo on the grid " + grid.name()
                + ", by the sum of the errors in VaR and ETL.";
    }
}
