package org.curvedesk.feature.advice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Score;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.feature.Money;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.FittedModel;

/** The frontier of expected cost against risk. */
final class FrontierExhibits {
    private FrontierExhibits() {}

    static Table points(List<CheckedFrontier> frontiers, boolean onlyEfficient, Money money) {
        record Row(FittedModel model, Frontier.Point point, boolean own) {}
        List<Row> rows = frontiers.stream()
                .flatMap(each -> Stream.concat(
                        each.frontier().points().stream().map(point -> new Row(each.model(), point, false)),
                        each.own().stream().map(comparison -> new Row(each.model(), comparison.own(), true))))
                .filter(row -> !onlyEfficient || row.point().efficient())
                .toList();
        Mandate first = frontiers.get(0).mandate();
        Gauge cost = Gauge.ofCost(first, money);
        Gauge risk = Gauge.ofRisk(first, money);
        int decimals = cost.decimals();
        BiFunction<Row, Function<Score, Measure>, Double> fresh =
                (row, part) -> Optional.ofNullable(row.point().fresh())
                        .map(part)
                        .map(Measure::value)
                        .orElse(Double.NaN);
        return Table.of(
                        new Caption(
                                "frontier",
                                (onlyEfficient ? "Efficient strategies, " : "Frontier, ") + Gauge.period(first) + ", "
                                        + cost.unit(),
                                "Quote the fresh figures: they come from paths that the search never saw."),
                        rows)
                .model(Row::model)
                .text("strategy", "Strategy", row -> row.point().strategy().name())
                .number(
                        "mean",
                        "Cost",
                        decimals,
                        row -> cost.of(row.point().score().cost().value()))
                .number(
                        "risk",
                        first.settings().riskTitle(),
                        risk.decimals(),
                        row -> risk.of(row.point().score().risk().value()))
                .flag("efficient", "Efficient", row -> row.point().efficient())
                .number("fresh_mean", "Fresh cost", decimals, row -> cost.of(fresh.apply(row, Score::cost)))
                .number("fresh_risk", "Fresh risk", risk.decimals(), row -> risk.of(fresh.apply(row, Score::risk)))
                .flag("confirmed", "Confirmed", row -> row.point().confirmed())
                .number(
                        "mean_se",
                        "± cost",
                        decimals,
                        row -> cost.of(row.point().score().cost().error()))
                .number(
                        "risk_se",
                        "± risk",
                        decimals,
                        row -> risk.of(row.point().score().risk().error()))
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

    static Table efficient(CheckedFrontier checked, Money money) {
        Table table = points(List.of(checked), true, money).only("strategy", "fresh_mean", "fresh_risk", "duration");
        // A long mix would push the figures out of sight.
        List<Table.Column> columns = new ArrayList<>(table.columns());
        Collections.rotate(columns, -1);
        return new Table(table.caption(), table.rows(), List.copyOf(columns));
    }

    static Table savings(List<CheckedFrontier> frontiers, Money money) {
        record Row(FittedModel model, Frontier.Comparison comparison) {}
        List<Row> rows = frontiers.stream()
                .flatMap(each -> each.own().stream().map(comparison -> new Row(each.model(), comparison)))
                .toList();
        Gauge cost = Gauge.ofCost(frontiers.get(0).mandate(), money);
        int decimals = cost.decimals();
        return Table.of(
                        new Caption(
                                "savings",
                                "What the search saves a year on fresh scenarios, " + cost.unit(),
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
                        row -> cost.of(row.comparison().saving().value()))
                .number(
                        "saving_se",
                        "±",
                        decimals,
                        row -> cost.of(row.comparison().saving().error()))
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

    /** Before the search has ended there are no fresh scores. */
    static Figure scatter(CheckedFrontier checked, Money money) {
        Frontier frontier = checked.frontier();
        Mandate mandate = checked.mandate();
        Plane plane = new Plane(Gauge.ofCost(mandate, money), Gauge.ofRisk(mandate, money));
        List<Frontier.Point> efficient = frontier.efficient();
        boolean ended = efficient.get(0).fresh() != null;
        Ink ink = Ink.of(checked.model());
        List<Series> series = new ArrayList<>(List.of(
                plane.series(
                        new Subject("Searched", Ink.MUTED),
                        Series.Mark.SPECKS,
                        frontier.points().stream()
                                .filter(point -> !point.efficient())
                                .toList(),
                        Frontier.Point::score),
                plane.series(new Subject("Efficient", ink), Series.Mark.POINTS, efficient, Frontier.Point::score)));
        if (ended) {
            series.add(plane.fresh(new Subject("On fresh scenarios", ink), efficient));
        }
        for (int index = 0; index < checked.own().size(); index++) {
            Frontier.Point own = checked.own().get(index).own();
            Subject subject = Subject.second(own.strategy().name(), index);
            series.add(plane.series(subject, Series.Mark.DIAMONDS, List.of(own), Frontier.Point::score));
            series.add(plane.fresh(subject, List.of(own)));
        }
        return new Figure(
                new Caption(
                        "frontier-" + checked.model().id(),
                        (ended ? "Cost against risk, " : "First points of the search, ") + Gauge.period(mandate) + ", "
                                + checked.model().label(),
                        Words.format(
                                "%,d strategies; lower and further left is better. %s",
                                frontier.points().size(),
                                ended
                                        ? "Compare rings only with rings: chance moves them all together. Click a point to make it a strategy."
                                        : "The search goes on.")),
                XAxis.of(
                        XAxis.Kind.SCATTER,
                        mandate.settings().riskTitle()
                                + (mandate.settings().goal().sd()
                                        ? ""
                                        : ", "
                                                + Words.percent(mandate.model()
                                                        .settings()
                                                        .level()))),
                "Expected " + plane.cost.measure().title().toLowerCase(Locale.ROOT) + ", " + plane.cost.unit(),
                series);
    }

    private record Plane(Gauge cost, Gauge risk) {
        Series fresh(Subject subject, List<Frontier.Point> points) {
            return series(subject, Series.Mark.RINGS, points, point -> requireNonNull(point.fresh()));
        }

        Series series(
                Subject subject, Series.Mark mark, List<Frontier.Point> points, Function<Frontier.Point, Score> score) {
            return Series.named(
                    subject,
                    mark,
                    points,
                    point -> risk.of(score.apply(point).risk().value()),
                    point -> cost.of(score.apply(point).cost().value()),
                    point -> point.strategy().name());
        }
    }
}
