package org.curvedesk.feature.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;

/** The overview's charts and tables, in money. */
public final class AnswerExhibits {
    private AnswerExhibits() {}

    /** The cost year by year, with any stresses over it. */
    public static Figure fan(Answer answer, List<ModelCosts.Stressed> stresses) {
        CostAtRisk run = answer.run();
        double factor = answer.money().factor();
        double[] x = run.years().stream().mapToDouble(YearCost::year).toArray();
        Subject subject = Subject.of(answer.focus().model());
        List<Series> series = new ArrayList<>(Outlooks.fan(
                subject, x, run.years().stream().map(YearCost::cost).toList(), index -> factor));
        series.add(Series.of(
                subject,
                "Cost-at-Risk",
                Series.Mark.DASHED,
                x,
                Arrays.stream(x)
                        .map(year -> factor * Answer.car(run, (int) year))
                        .toArray()));
        for (ModelCosts.Stressed stressed : stresses) {
            boolean worst = stressed.stress() instanceof Stress.Dear;
            series.add(Series.of(
                    new Subject(
                            worst ? "Worst of history" : stressed.stress().toString(),
                            worst ? Ink.OBSERVED : Ink.second(stresses.indexOf(stressed))),
                    "",
                    Series.Mark.DOTTED,
                    x,
                    stressed.costs().stream().mapToDouble(cost -> factor * cost).toArray()));
        }
        return new Figure(
                new Caption(
                        "answer-fan",
                        "Annual cost of “" + run.strategy().name() + "”",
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
                        answer.focus().runs())
                .text("strategy", "Strategy", run -> run.strategy().name())
                .number("mean", "Cost", money.decimals(), run -> money.factor() * Answer.mean(run, later))
                .number("absolute_car", "CaR", money.decimals(), run -> money.factor() * Answer.car(run, later))
                .number(
                        "relative_car",
                        "Risk",
                        money.decimals(),
                        run -> money.factor() * (Answer.car(run, later) - Answer.mean(run, later)))
                .number(
                        "gross_financing",
                        "To borrow",
                        money.stockDecimals(),
                        run -> money.factor() * run.accounts(later).of(Account.GROSS_FINANCING))
                .number(
                        "time_to_maturity",
                        "Maturity",
                        1,
                        run -> run.indicators().get(later).timeToMaturity())
                .build();
    }

    /** What each stress adds to the expected cost, beside what a bad year adds. */
    public static Figure excess(Answer answer, List<ModelCosts.Stressed> stresses) {
        CostAtRisk run = answer.run();
        double[] x = run.years().stream().mapToDouble(YearCost::year).toArray();
        Function<IntToDoubleFunction, double[]> above = cost -> IntStream.rangeClosed(1, x.length)
                .mapToDouble(year -> answer.money().factor() * (cost.applyAsDouble(year) - Answer.mean(run, year)))
                .toArray();
        List<Series> series = new ArrayList<>(List.of(Series.of(
                new Subject("Cost-at-Risk", Ink.of(answer.focus().model())),
                "",
                Series.Mark.BARS,
                x,
                above.apply(year -> Answer.car(run, year)))));
        for (ModelCosts.Stressed stressed : stresses) {
            boolean worst = stressed.stress() instanceof Stress.Dear;
            series.add(Series.of(
                    new Subject(
                            worst ? "Worst of history" : stressed.stress().toString(),
                            worst ? Ink.OBSERVED : Ink.second(stresses.indexOf(stressed))),
                    "",
                    Series.Mark.BARS,
                    x,
                    above.apply(year -> stressed.costs().get(year - 1))));
        }
        return new Figure(
                new Caption("answer-excess", "Cost above what is expected", ""),
                answer.amounts().yearAxis(),
                "Extra cost, " + answer.money().label(),
                series);
    }
}
