package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.Arguments;
import org.curvedesk.cli.option.ChangeOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.PortfolioOptions;
import org.curvedesk.cli.option.PricingOptions;
import org.curvedesk.cli.option.QuoteOptions;
import org.curvedesk.cli.option.VarianceOptions;
import org.curvedesk.curve.Frequency;
import org.curvedesk.feature.risk.RiskAnalyses;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "var",
        description = {
            "Value-at-Risk and expected tail loss of a portfolio.",
            "Tables: risk, positions, contributions, factors, factor-durations, key-rates, grids; with --backtest also backtest, breaches.",
            "With quotes also prices, real-backtest, real-breaches, caps, prepayments, mortgage-model."
        })
final class VarCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Mixin
    private PortfolioOptions portfolioOptions;

    @Option(names = "--level", paramLabel = "PERCENT", description = "${DEFAULT-VALUE} by default.")
    private double level = 100 * RiskSettings.DEFAULT.level();

    @Option(
            names = "--states",
            split = ",",
            paramLabel = "N",
            defaultValue = "7,5,3,3",
            description = "For each kept factor; ${DEFAULT-VALUE} by default.")
    private List<Integer> states = new ArrayList<>();

    @Option(
            names = "--spacing",
            paramLabel = "binomial|gauss-hermite",
            description = "Of the states; binomial by default.")
    private Grid.Spacing spacing = Grid.DEFAULT.spacing();

    @Option(
            names = "--paths",
            paramLabel = "N",
            description = "Monte Carlo draws; 250,000 by default, or 10,000 with callable bonds.")
    private int paths;

    @Option(names = "--seed", paramLabel = "N", description = "${DEFAULT-VALUE} by default.")
    private long seed = RandomStream.DEFAULT_SEED;

    @Option(
            names = "--matrix",
            paramLabel = "correlation|covariance",
            description = "Behind the factors; correlation by default.")
    private PrincipalComponents.Matrix matrix = PrincipalComponents.Matrix.CORRELATION;

    @Option(names = "--no-rotate", description = "Keep the factors as they are, without varimax.")
    private boolean unrotated;

    @Mixin
    private VarianceOptions variance;

    @Mixin
    private ChangeOptions changeOptions;

    @Mixin
    private PricingOptions pricing;

    @Mixin
    private QuoteOptions quotes;

    @Option(names = "--backtest", description = "Set past forecasts against their outcomes: by default the last 250.")
    private boolean backtest;

    @Option(names = "--backtest-from", paramLabel = "DATE", description = "The same, from this year, month or day.")
    private Arguments.@Nullable Days backtestFrom;

    @Option(
            names = "--refit",
            paramLabel = "N",
            description = "Dates between its estimations; ${DEFAULT-VALUE} by default.")
    private int refit = RiskBacktest.Plan.DEFAULT.refit();

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "Dates that each of them sees; all earlier ones by default.")
    private int window;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        RiskSettings settings = new RiskSettings(
                new RiskSettings.Dynamics(changeOptions.changes(), matrix, variance.rule()),
                !unrotated,
                new Grid(states, spacing),
                variance.days(),
                level / 100,
                paths,
                seed,
                pricing.terms());
        RiskBacktest.Plan plan =
                new RiskBacktest.Plan(Optional.ofNullable(backtestFrom).map(Arguments.Days::first), refit, window);
        StudyData data = dataOptions.read(Frequency.DAILY, output);
        Portfolio portfolio = portfolioOptions.read(dataOptions.dateOrder(), output);
        output.show(
                dataOptions.endingFor(portfolio, data, output),
                List.of(),
                quotes.addTo(Settings.USUAL, pricing, dataOptions, output)
                        .with(Settings.PORTFOLIO, Optional.of(portfolio))
                        .with(Settings.RISK, settings)
                        .with(Settings.RISK_BACKTEST, plan)
                        .with(RiskAnalyses.SAMPLED, true)
                        .with(RiskAnalyses.BACKTESTED, backtest || backtestFrom != null));
        return 0;
    }
}
