package org.curvedesk.feature.cost;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.Score;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.FittedModel;

/** The frontier of expected cost against risk. Amounts are in the portfolio's unit. */
public final class FrontierExhibits {
    private FrontierExhibits() {}

    public static Table points(List<CheckedFrontier> frontiers, boolean onlyEfficient) {
        record Row(FittedModel model, Frontier.Point point, boolean own) {}
        List<Row> rows = frontiers.stream()
                .flatMap(each -> Stream.concat(
                        each.frontier().points().stream().map(point -> new Row(each.model(), point, false)),
                        each.own().stream().map(comparison -> new Row(each.model(), comparison.own(), true))))
                .filter(row -> !onlyEfficient || row.point().efficient())
                .toList();
        Frontier first = frontiers.get(0).frontier();
        int decimals = decimals(first);
        BiFunction<Row, Function<Score, Measure>, Double> fresh =
                (row, part) -> Optional.ofNullable(row.point().fresh())
                        .map(part)
                        .map(Measure::value)
                        .orElse(Double.NaN);
        return Table.of(
                        new Caption(
                                "frontier",
                                (onlyEfficient ? "Efficient strategies, " : "Frontier, ") + period(first) + ", "
                                        + first.model().unit().label(),
                                "Quote the fresh figures: they come from paths that the search never saw."),
                        rows)
                .model(Row::model)
                .text("strategy", "Strategy", row -> row.point().strategy().name())
                .number(
                        "mean",
                        "Cost",
                        decimals,
                        row -> row.point().score().cost().value())
                .number(
                        "risk",
                        first.settings().risk().title(),
                        decimals,
                        row -> row.point().score().risk().value())
                .flag("efficient", "Efficient", row -> row.point().efficient())
                .number("fresh_mean", "Fresh cost", decimals, row -> fresh.apply(row, Score::cost))
                .number("fresh_risk", "Fresh risk", decimals, row -> fresh.apply(row, Score::risk))
                .flag("confirmed", "Confirmed", row -> row.point().confirmed())
                .number(
                        "mean_se",
                        "± cost",
                        decimals,
                        row -> row.point().score().cost().error())
                .number(
                        "risk_se",
                        "± risk",
                        decimals,
                        row -> row.point().score().risk().error())
                .number(
                        "duration",
                        "Duration",
                        2,
                        row -> row.point().atHorizon().duration())
                .number(
                        "maturing_share",
                        "Due, %",
                        1,
                        row -> 100 * row.point().atHorizon().maturingShare())
                .text("source", "Source", row -> row.own() ? "user" : "search")
                .build();
    }

    public static Table efficient(CheckedFrontier checked) {
        return points(List.of(checked), true).only("strategy", "fresh_mean", "fresh_risk", "duration");
    }

    public static Table savings(List<CheckedFrontier> frontiers) {
        record Row(FittedModel model, Frontier.Comparison comparison) {}
        List<Row> rows = frontiers.stream()
                .flatMap(each -> each.own().stream().map(comparison -> new Row(each.model(), comparison)))
                .toList();
        int decimals = decimals(frontiers.get(0).frontier());
        return Table.of(
                        new Caption(
                                "savings",
                                "What the search saves a year on fresh scenarios, "
                                        + frontiers
                                                .get(0)
                                                .frontier()
                                                .model()
                                                .unit()
                                                .label(),
                                "Against the cheapest mix that is no riskier. A saving holds beyond two standard errors, and only within this model and centre."),
                        rows)
                .model(Row::model)
                .text(
                        "strategy",
                        "Strategy",
                        row -> row.comparison().own().strategy().name())
                .number(
                        "saving",
                        "Saving",
                        decimals,
                        row -> row.comparison().saving().value())
                .number(
                        "saving_se",
                        "±",
                        decimals,
                        row -> row.comparison().saving().error())
                .text("verdict", "Verdict", row -> row.comparison().verdict())
                .text(
                        "rival",
                        "Cheaper mix",
                        row -> Optional.ofNullable(row.comparison().rival())
                                .map(rival -> rival.strategy().name())
                                .orElse(""))
                .flag("within_limits", "Within limits", row -> row.comparison().withinLimits())
                .build();
    }

    public static Figure scatter(CheckedFrontier checked) {
        Frontier frontier = checked.frontier();
        List<Frontier.Point> efficient =
                frontier.points().stream().filter(Frontier.Point::efficient).toList();
        Ink ink = Ink.of(checked.model());
        List<Series> series = new ArrayList<>(List.of(
                series(
                        new Subject("Searched", Ink.MUTED),
                        Series.Mark.SPECKS,
                        frontier.points().stream()
                                .filter(point -> !point.efficient())
                                .toList(),
                        Frontier.Point::score),
                series(new Subject("Efficient", ink), Series.Mark.POINTS, efficient, Frontier.Point::score),
                series(
                        new Subject("On fresh scenarios", ink),
                        Series.Mark.RINGS,
                        efficient,
                        point -> requireNonNull(point.fresh()))));
        for (int index = 0; index < checked.own().size(); index++) {
            Frontier.Point own = checked.own().get(index).own();
            series.add(series(
                    Subject.second(own.strategy().name(), index),
                    Series.Mark.DIAMONDS,
                    List.of(own),
                    Frontier.Point::score));
        }
        return new Figure(
                new Caption(
                        "frontier-" + checked.model().id(),
                        "Cost against risk, " + period(frontier) + ", "
                                + checked.model().label(),
                        Words.format(
                                "%,d strategies; lower and further left is better. Click a point to make it a strategy.",
                                frontier.points().size())),
                XAxis.of(
                        XAxis.Kind.SCATTER,
                        frontier.settings().risk().title() + ", "
                                + Words.percent(frontier.model().settings().level())),
                "Expected cost a year, " + frontier.model().unit().label(),
                series);
    }

    private static Series series(
            Subject subject, Series.Mark mark, List<Frontier.Point> points, Function<Frontier.Point, Score> score) {
        return Series.named(
                subject,
                mark,
                points,
                point -> score.apply(point).risk().value(),
                point -> score.apply(point).cost().value(),
                point -> point.strategy().name());
    }

    private static String period(Frontier frontier) {
        return frontier.settings().year() == 0
                ? "average of " + Words.count(frontier.model().settings().years(), "year")
                : "year " + frontier.settings().year();
    }

    private static int decimals(Frontier frontier) {
        return Formats.decimalsFor(0.03 * frontier.model().debt());
    }
}
