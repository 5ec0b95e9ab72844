package org.curvedesk.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a Cost-at-Risk is of: the portfolio, the strategies, the assumptions and the scenarios. */
public final class DebtOptions {
    @Mixin
    private PortfolioOptions portfolioOptions;

    @Option(
            names = "--strategy",
            paramLabel = "NAME=3M:30,2Y:70",
            description = {
                "Percent by tenor or instrument; repeatable. It may go on with basis:stock, buy-back:AMOUNT, and",
                "swap:AMOUNT or duration:YEARS, with swap-tenor:10Y and swap-limit:AMOUNT, and react:usual or",
                "react:STATE:BILLS:TO-5Y:LONGER. The word Current alone keeps the structure of the portfolio."
            })
    private List<Strategy> strategies = new ArrayList<>();

    @Option(
            names = "--stress",
            paramLabel = "STRESS",
            description = "worst (of history), parallel:PERCENT, steepening:PERCENT or replay:FROM:TO; repeatable.")
    private List<Stress> stresses = new ArrayList<>();

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private ScenarioOptions scenarios;

    /** All but the portfolio. There may be no strategy. */
    public Settings settings(long seed) {
        return budget.apply(Settings.USUAL.with(Settings.STRATEGIES, List.copyOf(strategies)))
                .with(Settings.SIMULATION, scenarios.settings(seed))
                .with(Settings.STRESSES, List.copyOf(stresses));
    }

    /** Whether any option asks for a portfolio. */
    public boolean given() {
        return portfolioOptions.given() || !strategies.isEmpty() || !stresses.isEmpty();
    }

    public Portfolio portfolio(@Nullable DateOrder dateOrder, Voice voice) {
        return portfolioOptions.read(dateOrder, voice);
    }
}
