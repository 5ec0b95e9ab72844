package org.curvedesk.feature.overview;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.study.ModelCosts;

/** The few figures of one model's costs that the overview shows. A study keeps them, and so reopens without simulating. */
public record CostSummary(List<Course> strategies) {
    private static final List<Integer> PERCENTILES = List.of(5, 25, 75, 95);

    /** One strategy, year by year. */
    public record Course(String name, List<Year> years) {
        /** Counted from 1. */
        Year in(int year) {
            return years.get(year - 1);
        }
    }

    /**
     * One year of it.
     *
     * @param maturity the debt's mean, at the year's end
     * @param errors for each earlier strategy, the standard error of the difference in expected cost
     */
    public record Year(
            double mean,
            double car,
            Map<Integer, Double> percentiles,
            double financing,
            double maturity,
            List<Double> errors) {
        double risk() {
            return car - mean;
        }
    }

    static CostSummary of(ModelCosts costs) {
        List<CostAtRisk> runs = costs.runs();
        return new CostSummary(IntStream.range(0, runs.size())
                .mapToObj(index -> course(runs.get(index), runs.subList(0, index)))
                .toList());
    }

    private static Course course(CostAtRisk run, List<CostAtRisk> earlier) {
        List<Indicators> indicators = run.indicators();
        return new Course(
                run.strategy().name(),
                run.years().stream()
                        .map(year -> new Year(
                                year.mean().value(),
                                year.risk(RiskMeasure.ABSOLUTE).value(),
                                PERCENTILES.stream()
                                        .collect(Collectors.toUnmodifiableMap(
                                                p -> p, p -> year.cost().percentile(p))),
                                run.accounts(year.year()).of(Account.GROSS_FINANCING),
                                indicators.get(year.year()).timeToMaturity(),
                                earlier.stream()
                                        .map(other -> run.less(other, year.year())
                                                .mean()
                                                .error())
                                        .toList()))
                        .toList());
    }

    /** One strategy's expected cost less another's. */
    Measure extra(int of, int over, int year) {
        return new Measure(
                strategies.get(of).in(year).mean()
                        - strategies.get(over).in(year).mean(),
                of == over
                        ? 0
                        : strategies.get(Math.max(of, over)).in(year).errors().get(Math.min(of, over)));
    }
}
