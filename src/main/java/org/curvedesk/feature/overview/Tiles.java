package org.curvedesk.feature.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Missing;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Statement;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ByModel;

/** The overview's figures, one to a tile. */
final class Tiles {
    private Tiles() {}

    static Statement debt(DebtToday today, Amounts amounts) {
        return new Statement(
                new Caption(
                        "answer-debt",
                        "Debt on " + Formats.day(today.date()),
                        "At face, with the uplift of index-linked debt."),
                amounts.money().stock(today.debt()),
                List.of(
                        amounts.ofGdp(today.debt(), 0, 0)
                                        .map(share -> share + ", ")
                                        .orElse("")
                                + Words.count(today.positions(), "position"),
                        Words.format("Matures in %.1f years on average", today.maturity()),
                        Words.format("%.0f %% is due within a year", 100 * today.due())));
    }

    static Statement cost(Answer answer, String name, int year) {
        double mean = answer.course().in(year).mean();
        double car = answer.course().in(year).car();
        return new Statement(
                new Caption(
                        name,
                        "Expected cost, " + answer.year(year),
                        "Accrued interest and uplift. The chance of a cost above the Cost-at-Risk is " + answer.chance()
                                + ". Shares are of the baseline's GDP, which is given under Assumptions."),
                answer.money().cost(mean),
                Stream.of(
                                answer.amounts().ofGdp(mean, year, 1),
                                Optional.of("Cost-at-Risk " + answer.money().cost(car)),
                                answer.amounts()
                                        .ofGdp(car, year, 1)
                                        .map(share -> "which is " + share)
                                        .or(() -> Optional.of(answer.money().cost(car - mean) + " above expected")))
                        .flatMap(Optional::stream)
                        .toList());
    }

    static Statement range(Answer answer) {
        List<ByModel<CostSummary>> models = answer.byRisk();
        ByModel<CostSummary> lowest = models.get(0);
        ByModel<CostSummary> highest = models.get(models.size() - 1);
        if (models.size() == 1) {
            throw new Missing("it needs a second model", "Tick a second model to see how much the choice matters.");
        }
        Money money = answer.money();
        return new Statement(
                new Caption("answer-range", "Gap between models", "How much the Cost-at-Risk depends on the model."),
                money.cost(answer.laterUnder(highest).car()
                        - answer.laterUnder(lowest).car()),
                List.of(
                        "in the Cost-at-Risk of " + answer.year(answer.later()),
                        money.cost(answer.laterUnder(lowest).car()) + ", "
                                + lowest.model().label(),
                        money.cost(answer.laterUnder(highest).car()) + ", "
                                + highest.model().label()));
    }

    static Statement worst(Answer answer, Strain worst) {
        int year = answer.peak(worst);
        double cost = worst.in(year);
        return new Statement(
                new Caption(
                        "answer-worst",
                        "Worst of history",
                        "Today's curve moves as the curve did in the dearest stretch of the data."),
                answer.money().cost(cost),
                List.of(
                        "in " + answer.year(year)
                                + answer.amounts()
                                        .ofGdp(cost, year, 1)
                                        .map(share -> ", " + share)
                                        .orElse(""),
                        "if rates move as they did from",
                        worst.name()));
    }
}
