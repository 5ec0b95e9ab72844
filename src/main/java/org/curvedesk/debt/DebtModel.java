package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** A portfolio and the analyst's assumptions on one model's scenarios: all that strategies are compared on. */
public final class DebtModel {
    private static final int FEWEST_IN_TAIL = 10;

    private final CarSettings settings;
    private final Market market;
    private final OpeningDebt opening;
    private final double debt;

    public DebtModel(Portfolio portfolio, CarSettings settings, Market market) {
        this.settings = settings;
        this.market = market;
        debt = portfolio.debt();
        opening = new OpeningDebt(
                portfolio,
                settings.economy(),
                market.timeline(),
                market.centre().at(0));
    }

    public CarSettings settings() {
        return settings;
    }

    /** The opening debt. */
    public double debt() {
        return debt;
    }

    public Market market() {
        return market;
    }

    /** Runs the strategies together, so that scenarios that are not kept are drawn only once. */
    public List<CostAtRisk> run(List<Strategy> strategies, Progress progress) {
        List<Plan> plans = strategies.stream().map(this::plan).toList();
        double[][][] costs = costs(plans, market.rates, progress);
        return IntStream.range(0, costs.length)
                .mapToObj(i -> new CostAtRisk(this, plans.get(i), costs[i]))
                .toList();
    }

    Plan plan(Strategy strategy) {
        return new Plan(strategy, opening, settings.economy(), market);
    }

    /** Costs by plan, year index and path. */
    static double[][][] costs(List<Plan> plans, RateScenarios scenarios, Progress progress) {
        double[][][] costs = plans.stream()
                .map(plan -> new double[plan.timeline.years()][scenarios.curves.paths()])
                .toArray(double[][][]::new);
        Parallel.forEach(plans.isEmpty() ? 0 : scenarios.curves.blocks(), progress, "Simulating the debt", block -> {
            double[][][] rates = scenarios.block(block);
            Rollover.Diary diary = new Rollover.Diary(plans.get(0).timeline.months(), rates[0][0].length);
            for (int i = 0; i < costs.length; i++) {
                Timeline timeline = plans.get(i).timeline;
                Rollover rollover = new Rollover(plans.get(i), scenarios, block, rates, diary);
                double[] sum = new double[rollover.cost.length];
                for (int month = 0; month < timeline.months(); month++) {
                    rollover.borrow(month);
                    rollover.accrue(month);
                    int inYear = (month - timeline.lead()) % 12;
                    for (int path = 0; path < sum.length; path++) {
                        sum[path] = (inYear == 0 ? 0 : sum[path]) + rollover.cost[path];
                    }
                    if (inYear == 11) {
                        System.arraycopy(
                                sum, 0, costs[i][timeline.yearIndex(month)], block * CurvePaths.BLOCK, sum.length);
                    }
                }
            }
        });
        return costs;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(opening.warnings);
        long beyond = opening.legs.stream()
                .filter(leg -> leg.kind() != Leg.Kind.FLOATING
                        && leg.end() / 12.0 > market.longestObserved().years())
                .count();
        if (beyond > 0) {
            warnings.add(
                    "The portfolio has " + Words.count(beyond, "position") + " longer than the data's longest tenor, "
                            + market.longestObserved() + ": durations and market values rest on extrapolated rates.");
        }
        if ((1 - settings.level()) * market.paths().paths() < FEWEST_IN_TAIL) {
            warnings.add(Words.format(
                    "Fewer than %d paths lie beyond the %s level, so the CaR figures are rough and their standard errors too small. Use at least %,.0f paths.",
                    FEWEST_IN_TAIL,
                    Words.percent(settings.level()),
                    Math.ceil(FEWEST_IN_TAIL / (1 - settings.level()) - 1e-6)));
        }
        Timeline timeline = market.timeline();
        if (timeline.lead() > 0) {
            warnings.add("Year 1 begins after " + timeline.date(timeline.lead()) + "; the cost of the "
                    + Words.count(timeline.lead(), "month") + " before is in no year.");
        }
        return warnings;
    }
}
