package org.curvedesk.feature.cost;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostOutcome;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.base.InputException;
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
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** The backtest of the Cost-at-Risk. Amounts are in the portfolio's unit. */
public final class TrackRecordExhibits {
    private TrackRecordExhibits() {}

    private record Line(FittedModel model, CostRecord record) {}

    private static List<Line> lines(List<ByModel<CostBacktest>> backtests) {
        return backtests.stream()
                .flatMap(each -> each.result().records().stream().map(record -> new Line(each.model(), record)))
                .toList();
    }

    private static int decimals(List<ByModel<CostBacktest>> backtests) {
        return Formats.decimalsFor(0.03 * backtests.get(0).result().portfolio().debt());
    }

    private static String unit(List<ByModel<CostBacktest>> backtests) {
        return backtests.get(0).result().portfolio().unit().label();
    }

    public static Table outcomes(List<ByModel<CostBacktest>> backtests) {
        record Row(Line line, CostOutcome outcome) {}
        List<Row> rows = lines(backtests).stream()
                .flatMap(line -> line.record().outcomes().stream().map(outcome -> new Row(line, outcome)))
                .toList();
        int decimals = decimals(backtests);
        return Table.of(
                        new Caption(
                                "backtest",
                                "Cost-at-Risk from past dates, " + unit(backtests),
                                "The percentile is the realised cost's place among the simulated ones."),
                        rows)
                .model(row -> row.line().model())
                .text(
                        "strategy",
                        "Strategy",
                        row -> row.line().record().strategy().name())
                .column(
                        "origin",
                        "Origin",
                        false,
                        row -> new Value.Day(row.outcome().origin()))
                .number("year", "Year", 0, row -> row.outcome().year())
                .number("mean", "Mean", decimals, row -> row.outcome().mean())
                .number(
                        "absolute_car",
                        "Absolute CaR",
                        decimals,
                        row -> row.outcome().car())
                .number("realised", "Realised", decimals, row -> row.outcome().realised())
                .number(
                        "percentile",
                        "Percentile",
                        1,
                        row -> 100 * row.outcome().rank())
                .number("sd", "SD", decimals, row -> row.outcome().sd())
                .build();
    }

    public static Table summary(List<ByModel<CostBacktest>> backtests) {
        return summary(backtests, lines(backtests));
    }

    /** Of one strategy. */
    public static Table summary(List<ByModel<CostBacktest>> backtests, Strategy strategy) {
        return summary(
                        backtests,
                        lines(backtests).stream()
                                .filter(line -> line.record().strategy().equals(strategy))
                                .toList())
                .without("strategy")
                .without("worst_origin")
                .without("p_value");
    }

    private static Table summary(List<ByModel<CostBacktest>> backtests, List<Line> lines) {
        int decimals = decimals(backtests);
        double level = lines.get(0).record().level();
        Caption caption = new Caption(
                "backtest-summary",
                "Track record of the " + Words.percent(level) + " CaR, " + unit(backtests),
                "A right CaR is breached at " + Words.percent(1 - level)
                        + " of the origins. They overlap, so the verdict rests on the independent ones. A lower quantile score is better.");
        return Table.of(caption, lines)
                .model(Line::model)
                .text("strategy", "Strategy", line -> line.record().strategy().name())
                .number("year", "Year", 0, line -> line.record().year())
                .number("count", "Origins", 0, line -> line.record().outcomes().size())
                .number("independent", "Independent", 0, line -> line.record().independent())
                .number("breaches", "Breaches", 0, line -> line.record().breaches())
                .number(
                        "worst_excess",
                        "Worst excess",
                        decimals,
                        line -> line.record().worstExcess())
                .number(
                        "quantile_score",
                        "Score",
                        decimals + 1,
                        line -> line.record().quantileScore())
                .text("verdict", "Verdict", line -> line.record().verdict())
                .text(
                        "worst_origin",
                        "Worst origin",
                        line -> line.record().breaches() > 0
                                ? line.record().worst().origin()
                                : "")
                .number("p_value", "p", 3, line -> line.record().chance())
                .build();
    }

    /** One year's realised cost over each model's CaR, by origin. */
    public static Figure figure(List<ByModel<CostBacktest>> backtests, Strategy strategy, int year) {
        List<Line> lines = lines(backtests).stream()
                .filter(line -> line.record().strategy().equals(strategy)
                        && line.record().year() == year)
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(
                    "year " + year + " has no backtest: the horizon or the history of yields is too short");
        }
        List<Series> series = new ArrayList<>();
        SortedMap<LocalDate, CostOutcome> came = new TreeMap<>();
        for (Line line : lines) {
            List<CostOutcome> outcomes = line.record().outcomes();
            series.add(series(Subject.of(line.model()), "CaR", Series.Mark.LINE, outcomes, CostOutcome::car));
            outcomes.forEach(outcome -> came.putIfAbsent(outcome.origin(), outcome));
        }
        series.add(series(
                new Subject("Realised", Ink.OBSERVED),
                "",
                Series.Mark.JOINED_POINTS,
                came.values(),
                CostOutcome::realised));
        return new Figure(
                new Caption(
                        "car-backtest-year-" + year,
                        strategy.name() + ": cost in year " + year + ", and its CaR",
                        "Today's debt is run from each past date. A point above a line is a breach."),
                XAxis.of(XAxis.Kind.OUTLOOK, "Origin"),
                "Cost, " + unit(backtests),
                series);
    }

    private static Series series(
            Subject subject,
            String aspect,
            Series.Mark mark,
            Collection<CostOutcome> outcomes,
            ToDoubleFunction<CostOutcome> value) {
        return Series.of(
                subject,
                aspect,
                mark,
                Series.days(outcomes.stream().map(CostOutcome::origin).toList()),
                outcomes.stream().mapToDouble(value).toArray());
    }

    /** For each model, the gravest verdict on a strategy's CaR, with its grounds. */
    public static List<String> verdicts(List<ByModel<CostBacktest>> backtests, Strategy strategy) {
        return backtests.stream()
                .map(each -> "Backtest of " + each.model().label() + ": "
                        + verdict(each.result().gravest(strategy), decimals(backtests)))
                .toList();
    }

    private static String verdict(CostRecord record, int decimals) {
        String finding = switch (record.verdict()) {
            case TOO_LOW -> "its CaR has been too low";
            case FAR_EXCEEDED -> "its CaR has been far exceeded";
            case TOO_HIGH -> "its CaR has been too high";
            case TOO_FEW_YEARS -> "too few years to confirm its CaR";
            case NOT_REJECTED -> "history does not reject its CaR";
        };
        return Words.format(
                "%s. Year %d was breached from %d of %d origins (%d independent)%s.",
                finding,
                record.year(),
                record.breaches(),
                record.outcomes().size(),
                record.independent(),
                record.breaches() == 0
                        ? ""
                        : ", by up to " + Formats.number(record.worstExcess(), decimals) + " from "
                                + Formats.month(record.worst().origin()));
    }
}
