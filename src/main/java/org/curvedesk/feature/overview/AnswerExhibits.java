package org.curvedesk.feature.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Outlooks;

/** The overview's charts and tables, in money. */
public final class AnswerExhibits {
    private AnswerExhibits() {}

    /** The cost year by year, with any stresses over it. */
    public static Figure fan(Answer answer, List<Strain> stresses) {
        CostSummary.Course course = answer.course();
        Subject subject = Subject.of(answer.focus().model());
        double[] x = years(answer);
        List<Series> series = new ArrayList<>(Outlooks.fan(
                subject,
                x,
                line(answer, year -> course.in(year).mean()),
                p -> line(answer, year -> course.in(year).percentiles().getOrDefault(p, Double.NaN))));
        series.add(Series.of(
                subject,
                "Cost-at-Risk",
                Series.Mark.DASHED,
                x,
                line(answer, year -> course.in(year).car())));
        stresses.forEach(strain -> series.add(Series.of(
                strain.subject(stresses.indexOf(strain)), "", Series.Mark.DOTTED, x, line(answer, strain::in))));
        return new Figure(
                new Caption(
                        "answer-fan",
                        "Annual cost of “" + course.name() + "”",
                        "The fan widens as old debt is refinanced at rates not yet known."),
                answer.amounts().yearAxis(),
                "Cost, " + answer.money().label(),
                series);
    }

    public static Table strategies(Answer answer) {
        Money money = answer.money();
        int later = answer.later();
        return Table.of(
                        new Caption(
                                "answer-strategies",
                                "The strategies, " + answer.year(later) + ", " + money.label(),
                                "On the same scenarios. Risk is the Cost-at-Risk (CaR) less the expected cost; maturity is in years."),
                        answer.courses())
                .text("strategy", "Strategy", CostSummary.Course::name)
                .number(
                        "mean",
                        "Cost",
                        money.decimals(),
                        course -> money.factor() * course.in(later).mean())
                .number(
                        "absolute_car",
                        "CaR",
                        money.decimals(),
                        course -> money.factor() * course.in(later).car())
                .number(
                        "relative_car",
                        "Risk",
                        money.decimals(),
                        course -> money.factor() * course.in(later).risk())
                .number(
                        "gross_financing",
                        "To borrow",
                        money.stockDecimals(),
                        course -> money.factor() * course.in(later).financing())
                .number(
                        "time_to_maturity",
                        "Maturity",
                        1,
                        course -> course.in(later).maturity())
                .build();
    }

    /** What each stress adds to the expected cost, beside what a bad year adds. */
    public static Figure excess(Answer answer, List<Strain> stresses) {
        CostSummary.Course course = answer.course();
        List<Series> series = new ArrayList<>(List.of(Series.of(
                new Subject("Cost-at-Risk", Ink.of(answer.focus().model())),
                "",
                Series.Mark.BARS,
                years(answer),
                line(answer, year -> course.in(year).risk()))));
        stresses.forEach(strain -> series.add(Series.of(
                strain.subject(stresses.indexOf(strain)),
                "",
                Series.Mark.BARS,
                years(answer),
                line(answer, year -> strain.in(year) - course.in(year).mean()))));
        return new Figure(
                new Caption("answer-excess", "Cost above what is expected", ""),
                answer.amounts().yearAxis(),
                "Extra cost, " + answer.money().label(),
                series);
    }

    static Series series(Answer answer, Subject subject, String aspect, Series.Mark mark, IntToDoubleFunction amount) {
        return Series.of(subject, aspect, mark, years(answer), line(answer, amount));
    }

    private static double[] years(Answer answer) {
        return IntStream.rangeClosed(1, answer.course().years().size())
                .asDoubleStream()
                .toArray();
    }

    private static double[] line(Answer answer, IntToDoubleFunction amount) {
        return Arrays.stream(years(answer))
                .map(year -> answer.money().factor() * amount.applyAsDouble((int) year))
                .toArray();
    }
}
