package org.curvedesk.feature.cost;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostOutcome;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.backtest.cost.CostVerdict;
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
import org.curvedesk.feature.Money;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** The backtest of the Cost-at-Risk. */
record TrackRecordExhibits(List<ByModel<CostBacktest>> backtests, Money money) {
    private record Line(FittedModel model, CostRecord record) {}

    static TrackRecordExhibits of(Inputs in) {
        return of(in.get(TrackRecordAnalyses.BACKTESTS), in);
    }

    static TrackRecordExhibits of(List<ByModel<CostBacktest>> backtests, Inputs in) {
        return new TrackRecordExhibits(
                backtests, Money.of(in.portfolio().unit(), in.portfolio().debt()));
    }

    /** In the portfolio's own unit, for programs. */
    TrackRecordExhibits asGiven(Portfolio portfolio) {
        return new TrackRecordExhibits(backtests, new Money(portfolio.unit(), 1, portfolio.debt()));
    }

    private List<Line> lines() {
        return backtests.stream()
                .flatMap(each -> each.result().records().stream().map(record -> new Line(each.model(), record)))
                .toList();
    }

    private int decimals() {
        return money.decimals();
    }

    private String unit() {
        return money.label();
    }

    Table outcomes() {
        record Row(Line line, CostOutcome outcome) {}
        List<Row> rows = lines().stream()
                .flatMap(line -> line.record().outcomes().stream().map(outcome -> new Row(line, outcome)))
                .toList();
        int decimals = decimals();
        return Table.of(
                        new Caption(
                                "backtest",
                                "Cost-at-Risk from past dates, " + unit(),
                                "The percentile is the realised cost's place among the simulated ones."),
                        rows)
                .model(row -> row.line().model())
                .text("strategy", "Strategy", row -> row.line().record().strategy())
                .column(
                        "origin",
                        "Origin",
                        false,
                        row -> new Value.Day(row.outcome().origin()))
                .number("year", "Year", 0, row -> row.outcome().year())
                .number(
                        "mean",
                        "Mean",
                        decimals,
                        row -> money.factor() * row.outcome().mean())
                .number(
                        "absolute_car",
                        "Absolute CaR",
                        decimals,
                        row -> money.factor() * row.outcome().car())
                .number(
                        "realised",
                        "Realised",
                        decimals,
                        row -> money.factor() * row.outcome().realised())
                .number(
                        "percentile",
                        "Percentile",
                        1,
                        row -> 100 * row.outcome().rank())
                .number(
                        "sd",
                        "SD",
                        decimals,
                        row -> money.factor() * row.outcome().sd())
                .build();
    }

    Table summary() {
        return summary("Track record of the ", lines());
    }

    /** Of one strategy. */
    Table summary(String strategy) {
        return summary(
                        strategy + ": track record of the ",
                        lines().stream()
                                .filter(line -> line.record().strategy().equals(strategy))
                                .toList())
                .without("strategy")
                .without("p_value");
    }

    private Table summary(String lead, List<Line> lines) {
        int decimals = decimals();
        double level = lines.get(0).record().level();
        Caption caption = new Caption(
                "backtest-summary",
                lead + Words.percent(level) + " CaR, " + unit(),
                "A right CaR is breached at " + Words.percent(1 - level)
                        + " of the origins. They overlap, so the verdict rests on the independent ones. A lower quantile score is better.");
        return Table.of(caption, lines)
                .model(Line::model)
                .text("strategy", "Strategy", line -> line.record().strategy())
                .number("year", "Year", 0, line -> line.record().year())
                .number("count", "Origins", 0, line -> line.record().outcomes().size())
                .number("independent", "Independent", 0, line -> line.record().independent())
                .number("breaches", "Breaches", 0, line -> line.record().breaches())
                .number(
                        "worst_excess",
                        "Worst excess",
                        decimals + 1,
                        line -> money.factor() * line.record().worstExcess())
                .number(
                        "quantile_score",
                        "Score",
                        decimals + 2,
                        line -> money.factor() * line.record().quantileScore())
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
    Figure figure(String strategy, int year) {
        List<Line> lines = lines().stream()
                .filter(line -> line.record().strategy().equals(strategy)
                        && line.record().year() == year)
                .toList();
        if (lines.isEmpty()) {
            throw new Missing(
                    "the horizon or the history of yields is too short for year " + year,
                    "The horizon or the history of yields is too short for year " + year + ".");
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
                        strategy + ": year " + year + " and its CaR",
                        "Today's debt is run from each past date. A point above a line is a breach."),
                XAxis.of(XAxis.Kind.OUTLOOK, "Origin"),
                "Cost, " + unit(),
                series);
    }

    private Series series(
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
                outcomes.stream()
                        .mapToDouble(value)
                        .map(amount -> money.factor() * amount)
                        .toArray());
    }

    /** The figure of each year that has one. */
    Stream<Figure> figures(String strategy) {
        return lines().stream()
                .map(line -> line.record().year())
                .distinct()
                .sorted()
                .map(year -> figure(strategy, year));
    }

    /** For each model, the gravest verdict on a strategy's CaR, with its grounds. */
    List<String> verdicts(String strategy) {
        return TrackRecordAnalyses.gravest(backtests, strategy).stream()
                .map(each ->
                        "Backtest of " + strategy + " under " + each.model().label() + ": " + verdict(each.result()))
                .toList();
    }

    /** The same in one line. */
    static String brief(List<ByModel<CostRecord>> verdicts) {
        Map<CostVerdict, List<String>> models = new EnumMap<>(CostVerdict.class);
        verdicts.forEach(each -> models.computeIfAbsent(each.result().verdict(), first -> new ArrayList<>())
                .add(each.model().label()));
        return models.entrySet().stream()
                .map(each -> "under " + String.join(" and ", each.getValue()) + " " + finding(each.getKey()))
                .collect(Collectors.joining(
                        "; ", "Backtest of " + verdicts.get(0).result().strategy() + ": ", "."));
    }

    private static String finding(CostVerdict verdict) {
        return switch (verdict) {
            case TOO_LOW -> "the CaR has been too low";
            case FAR_EXCEEDED -> "the CaR has been far exceeded";
            case TOO_HIGH -> "the CaR has been too high";
            case TOO_FEW_YEARS -> "there are too few years to confirm the CaR";
            case NOT_REJECTED -> "history does not reject the CaR";
        };
    }

    private String verdict(CostRecord record) {
        return Words.format(
                "%s. Year %d was breached from %d of %d origins (%d independent)%s.",
                finding(record.verdict()),
                record.year(),
                record.breaches(),
                record.outcomes().size(),
                record.independent(),
                record.breaches() == 0
                        ? ""
                        : ", by up to "
                                + money.unit()
                                        .brief(Formats.number(money.factor() * record.worstExcess(), decimals() + 1))
                                + " from " + Formats.month(record.worst().origin()));
    }
}
