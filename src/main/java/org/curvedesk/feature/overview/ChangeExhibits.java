package org.curvedesk.feature.overview;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Statement;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.study.Settings;
import org.curvedesk.study.change.Cause;
import org.curvedesk.study.change.CostChange;
import org.curvedesk.study.change.StudyChanges;

/** What changed since an earlier study. */
public final class ChangeExhibits {
    private static final String HELP =
            "Time: rates follow the earlier centre. Curve: the rates that came. Portfolio: the new list against the old one rolled forward.";

    private final StudyChanges changes;
    private final Money money;
    private final Timeline timeline;
    private final CostChange shown;

    /** Shows the selected strategy under the model in focus, in the compared year, or the nearest that both studies have. */
    public ChangeExhibits(Inputs in) {
        changes = in.get(OverviewAnalyses.CHANGES);
        money = OverviewAnalyses.amounts(in).money();
        timeline = CostAnalyses.timeline(in);
        String model = in.focus().id();
        String strategy =
                in.get(Settings.STRATEGIES).get(CostAnalyses.strategy(in)).name();
        int year = CostAnalyses.year(in);
        shown = Collections.min(
                changes.all(),
                Comparator.comparing((CostChange each) -> !each.model().id().equals(model))
                        .thenComparing(each -> !each.strategy().equals(strategy))
                        .thenComparingInt(each -> Math.abs(each.year() - year)));
    }

    private record Step(CostChange change, String name, CostChange.Cost by) {
        static Stream<Step> of(CostChange change) {
            return Stream.concat(
                    Stream.of(Cause.values()).map(cause -> new Step(change, Words.of(cause), change.from(cause))),
                    Stream.of(new Step(change, "total", change.total())));
        }
    }

    static Printout printout(Inputs in) {
        ChangeExhibits exhibits = new ChangeExhibits(in);
        return new Printout()
                .says(() -> String.join("\n", exhibits.sentences()))
                .shows(exhibits::byYear)
                .table("changes", exhibits::all)
                .figure(exhibits::ofMean)
                .figure(exhibits::ofCar);
    }

    /** In the portfolio's unit. */
    private Table all() {
        return Table.of(
                        new Caption("changes", "What changed", HELP),
                        changes.all().stream().flatMap(Step::of).toList())
                .model(step -> step.change().model())
                .text("strategy", "Strategy", step -> step.change().strategy())
                .column(
                        "year_end",
                        "Ends",
                        false,
                        step -> new Value.Day(step.change().yearEnd()))
                .text("step", "Step", Step::name)
                .number(
                        "mean",
                        "Expected cost",
                        money.decimals(),
                        step -> step.by().mean())
                .number(
                        "absolute_car",
                        "Cost-at-Risk",
                        money.decimals(),
                        step -> step.by().car())
                .build();
    }

    /** The shown strategy and model, two rows a year. */
    Table byYear() {
        record Row(CostChange change, String measure, ToDoubleFunction<CostChange.Cost> of) {}
        List<Row> rows = changes.all().stream()
                .filter(each ->
                        each.model().equals(shown.model()) && each.strategy().equals(shown.strategy()))
                .flatMap(each -> Stream.of(
                        new Row(each, "Expected cost", CostChange.Cost::mean),
                        new Row(each, "Cost-at-Risk", CostChange.Cost::car)))
                .toList();
        Table.Builder<Row> table = Table.of(
                        new Caption(
                                "changes-by-year",
                                shown.strategy() + ", " + shown.model().label() + ", " + money.label(),
                                HELP),
                        rows)
                .text("year", "Year", row -> timeline.name(row.change().year()))
                .text("measure", "Measure", Row::measure)
                .number(
                        "before",
                        "Before",
                        decimals(),
                        row -> money.factor()
                                * row.of().applyAsDouble(row.change().before()));
        for (Cause cause : Cause.values()) {
            table.number(
                    Words.of(cause),
                    Words.capitalised(cause),
                    decimals(),
                    row -> money.factor() * row.of().applyAsDouble(row.change().from(cause)));
        }
        return table.number(
                        "now",
                        "Now",
                        decimals(),
                        row -> money.factor()
                                * row.of().applyAsDouble(row.change().now()))
                .build();
    }

    /** Changes are known more finely than levels, since the runs share their draws. */
    private int decimals() {
        return money.decimals() + 1;
    }

    public Figure ofMean() {
        return waterfall("change-in-cost", "expected cost", CostChange.Cost::mean);
    }

    public Figure ofCar() {
        return waterfall("change-in-car", "Cost-at-Risk", CostChange.Cost::car);
    }

    private Figure waterfall(String name, String measure, ToDoubleFunction<CostChange.Cost> of) {
        List<Step> steps = Step.of(shown).toList();
        int total = steps.size() - 1;
        double[] from = new double[steps.size()];
        double[] to = new double[steps.size()];
        for (int i = 0; i < steps.size(); i++) {
            from[i] = i == 0 || i == total ? 0 : to[i - 1];
            to[i] = from[i] + money.factor() * of.applyAsDouble(steps.get(i).by());
        }
        BiFunction<Subject, IntPredicate, Series> bars = (subject, kind) -> {
            int[] places = IntStream.rangeClosed(0, total).filter(kind).toArray();
            return Series.band(
                    subject,
                    "",
                    Series.Mark.STACKED,
                    IntStream.of(places).asDoubleStream().toArray(),
                    IntStream.of(places).mapToDouble(i -> from[i]).toArray(),
                    IntStream.of(places).mapToDouble(i -> to[i]).toArray());
        };
        return new Figure(
                new Caption(
                        name,
                        "Change in the " + measure + " of " + timeline.name(shown.year()),
                        "From " + money.cost(of.applyAsDouble(shown.before())) + " on " + Formats.day(changes.from())
                                + " to " + money.cost(of.applyAsDouble(shown.now())) + " on "
                                + Formats.day(changes.to()) + ". Each bar starts where the one before ends."),
                XAxis.named(
                        "",
                        steps.stream().map(step -> Words.sentence(step.name())).toList()),
                "Change, " + money.label(),
                Stream.of(
                                bars.apply(Subject.second("Rise", 1), i -> i < total && to[i] >= from[i]),
                                bars.apply(Subject.second("Fall", 0), i -> i < total && to[i] < from[i]),
                                bars.apply(new Subject("Total", Ink.OBSERVED), i -> i == total))
                        .filter(series -> series.size() > 0)
                        .toList());
    }

    public String heading() {
        return "Since " + Formats.day(changes.from()) + " the expected cost of " + timeline.name(shown.year()) + " has "
                + moved(shown.total().mean());
    }

    public List<String> sentences() {
        return List.of(
                sentence(
                        "For “" + shown.strategy() + "” under " + shown.model().label() + ", the expected cost of "
                                + timeline.name(shown.year()),
                        CostChange.Cost::mean),
                sentence("Its Cost-at-Risk", CostChange.Cost::car));
    }

    private String sentence(String subject, ToDoubleFunction<CostChange.Cost> of) {
        List<String> causes = Stream.of(Cause.values())
                .filter(cause -> !money.vanishes(of.applyAsDouble(shown.from(cause))))
                .sorted(Comparator.comparingDouble(cause -> -Math.abs(of.applyAsDouble(shown.from(cause)))))
                .limit(3)
                .map(cause -> cause.phrase()
                        + (of.applyAsDouble(shown.from(cause)) > 0 ? " added " : " took off ")
                        + size(of.applyAsDouble(shown.from(cause))))
                .toList();
        return subject + " has " + moved(of.applyAsDouble(shown.total()))
                + (causes.isEmpty() ? "" : ": " + Findings.and(causes)) + ".";
    }

    private String moved(double change) {
        return money.vanishes(change) ? "not changed" : (change > 0 ? "risen by " : "fallen by ") + size(change);
    }

    private String size(double change) {
        return money.cost(Math.abs(change));
    }

    Statement words() {
        return new Statement(new Caption("change-words", heading(), ""), "", sentences());
    }
}
