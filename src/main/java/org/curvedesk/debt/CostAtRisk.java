package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** The yearly cost of one strategy under one model. */
public record CostAtRisk(Strategy strategy, double level, List<YearCost> years, List<String> warnings) {
    public static CostAtRisk of(
            Portfolio portfolio, Strategy strategy, CarSettings settings, RateScenarios scenarios, Progress progress) {
        YieldPanel panel = scenarios.fit().panel();
        ExistingDebt existing = new ExistingDebt(portfolio, panel, settings.months());
        double[][] costs = new double[settings.years()][scenarios.paths()];
        Parallel.forEach(
                scenarios.blocks(),
                progress,
                "Simulating the debt",
                block -> Rollover.run(existing, strategy, settings, scenarios, block, costs));
        YearCost[] years = new YearCost[settings.years()];
        Parallel.forEach(years.length, year -> years[year] = YearCost.of(year + 1, costs[year], settings.level()));
        List<String> warnings = new ArrayList<>(existing.warnings);
        if (strategy.shares().lastKey().compareTo(panel.longestTenor()) > 0) {
            warnings.add(Words.format(
                    "%s issues %s debt, but the data end at %s: its rate is the model's extrapolation.",
                    strategy.name(), strategy.shares().lastKey(), panel.longestTenor()));
        }
        return new CostAtRisk(strategy, settings.level(), List.of(years), List.copyOf(warnings));
    }
}
