package org.curvedesk.feature.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Missing;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Statement;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ModelCosts;

/** The overview's figures, one to a tile. */
final class Tiles {
    private Tiles() {}

    static Statement debt(Answer answer) {
        DebtModel debt = answer.focus().debt();

        return new Statement(
                new Caption(
                        "answer-debt",
                        "Debt on " + Formats.day(debt.market().timeline().valuation()),
                        "At face, with the uplift of index-linked debt. "),
                answer.money().stock(debt.debt()),
                List.of(
                        answer.ofGdp(debt.debt(), 1, 0)
                                        .map(share -> share + ", ")
                                        .orElse("")
                                + Words.count(debt.portfolio().positions().size(), "position"),
                        Words.format("Matures in %.1f years on average", answer.today(MtdsIndicator.ATM)),
                        Words.format("%.0f %% is due within a year", 100 * answer.today(MtdsIndicator.MATURING_1Y))));
    }

    static Statement cost(Answer answer, String name, int year) {
        double mean = Answer.mean(answer.run(), year);
        double car = Answer.car(answer.run(), year);
        return new Statement(
                new Caption(
                        name,
                        "Expected cost, " + answer.year(year),
                        "Accrued interest and uplift. The chance of a cost above the Cost-at-Risk is " + answer.chance()
                                + ". Shares are of the baseline's GDP, which is given under Assumptions."),
                answer.money().cost(mean),
                Stream.of(
                                answer.ofGdp(mean, year, 1),
                                Optional.of("Cost-at-Risk " + answer.money().cost(car)),
                                answer.ofGdp(car, year, 1)
                                        .map(share -> "which is " + share)
                                        .or(() -> Optional.of(answer.money().cost(car - mean) + " above expected")))
                        .flatMap(Optional::stream)
                        .toList());
    }

    static Statement range(Answer answer) {
        List<ModelCosts> models = answer.byRisk();
        ModelCosts lowest = models.get(0);
        ModelCosts highest = models.get(models.size() - 1);
        if (models.size() == 1) {
            throw new Missing("it needs a second model", "Tick a second model to see how much the choice matters.");
        }
        Money money = answer.money();
        return new Statement(
                new Caption("answer-range", "Gap between models", "How much the Cost-at-Risk depends on the model."),
                money.cost(answer.laterCar(highest) - answer.laterCar(lowest)),
                List.of(
                        "in the Cost-at-Risk of " + answer.year(answer.later()),
                        money.cost(answer.laterCar(lowest)) + ", "
                                + lowest.model().label(),
                        money.cost(answer.laterCar(highest)) + ", "
                                + highest.model().label()));
    }

    static Statement worst(Answer answer, ModelCosts.Stressed worst) {
        int year = answer.peak(worst);
        double cost = worst.costs().get(year - 1);
        return new Statement(
                new Caption(
                        "answer-worst",
                        "Worst of history",
                        "Today's curve moves as the curve did in the dearest stretch of the data."),
                answer.money().cost(cost),
                List.of(
                        "in " + answer.year(year)
                                + answer.ofGdp(cost, year, 1)
                                        .map(share -> ", " + share)
                                        .orElse(""),
                        "if rates move as they did from",
                        Answer.period(worst.stress())));
    }
}
