package org.curvedesk;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Metric;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.SimulatedPanels;
import org.curvedesk.study.StudyData;

/** Times the work that analysts wait for. It is a program, not a test: see docs/performance.md. */
public final class Benchmarks {
    static final String DAILY = "publisher-files/ea-ecb-spot-wide.csv";
    static final String GILTS = "portfolios/uk-gilts-portfolio-2025-01-31.csv";

    private static final int REPEATS = 7;

    private Benchmarks() {}

    static YieldPanel panel(String file, SampleSettings sample) {
        return StudyData.read(
                        List.of(SourceFile.read(RealData.file(file))), ImportOptions.AUTOMATIC, sample, Progress.NONE)
                .panel();
    }

    public static YieldPanel euro() {
        return panel(
                RealData.EURO,
                SampleSettings.DEFAULT
                        .withTenors(SimulatedPanels.TENORS)
                        .withSpan(LocalDate.MIN, LocalDate.of(2021, 8, 31)));
    }

    public static void main(String[] args) {
        YieldPanel panel = euro();
        System.out.println(panel + "; " + Runtime.getRuntime().availableProcessors() + " cores; Java "
                + Runtime.version() + "; heap " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        ModelChoice sr3 = ModelChoice.beside(
                List.of(), ModelCatalogue.find("sr3"), ModelSettings.DEFAULT.withBound(LowerBound.at(-0.01)));
        if (List.of(args).contains("car")) {
            costAtRisk(sr3.fit(panel, Progress.NONE).fit());
            return;
        }
        time("sr3 fit, all starts", REPEATS, () -> sr3.fit(panel, Progress.NONE));

        time(
                "sr3 fit with Priebsch's pricer",
                1,
                () -> sr3.with(new ModelSettings(
                                LowerBound.at(-0.01), Pricer.PRIEBSCH, Map.of(), Search.DEFAULT, Set.of()))
                        .fit(panel, Progress.NONE));

        BacktestSettings year = new BacktestSettings(
                Stream.of(1, 3, 6, 12).map(Tenor::ofMonths).toList(),
                Optional.of(panel.dates().get(panel.size() - 49)),
                0,
                1,
                1,
                true,
                ScenarioSettings.DEFAULT.withPaths(BacktestSettings.USUAL_PATHS));
        time(
                "60 monthly estimations of sr3, with lights",
                1,
                () -> new Judge(Metric.CRAMER_VON_MISES)
                        .judge(sr3.backtest(panel, year, Progress.NONE), Progress.NONE));
        ModelFit fit = sr3.fit(panel, Progress.NONE).fit();
        for (List<Tenor> horizons : List.of(
                Stream.of(3, 6, 12, 24, 36, 60, 84, 120).map(Tenor::ofMonths).toList(), Fan.everyMonth(120))) {
            time(
                    "50,000-path fans, nine tenors, " + horizons.size() + " horizons to 10Y",
                    3,
                    () -> Fan.simulate(
                            fit,
                            panel.size() - 1,
                            panel.tenors(),
                            horizons,
                            ScenarioSettings.DEFAULT.withPaths(50_000),
                            Progress.NONE));
        }
        growth(sr3);
    }

    private static void growth(ModelChoice model) {
        YieldPanel daily = panel(
                DAILY,
                SampleSettings.DEFAULT
                        .withFrequency(Frequency.DAILY)
                        .withTenors(Stream.of(1, 2, 3, 4, 5, 7, 10, 12, 15)
                                .map(Tenor::ofYears)
                                .toList()));
        for (Frequency frequency : List.of(Frequency.MONTHLY, Frequency.WEEKLY, Frequency.DAILY)) {
            YieldPanel panel = daily.sampled(frequency);
            time(
                    "sr3 fit, " + panel.size() + " " + Words.of(frequency) + " curves",
                    3,
                    () -> model.fit(panel, Progress.NONE));
        }
    }

    private static void costAtRisk(ModelFit fit) {
        YieldPanel panel = fit.panel();
        Portfolio portfolio = PortfolioImporter.read(SourceFile.read(RealData.file(GILTS)), Progress.NONE);
        SortedMap<Tenor, Band> tenors = FrontierSettings.usualShares(Tenor.ofYears(30));
        Strategy mix = Strategy.of(
                "mix",
                tenors.keySet().stream().collect(Collectors.toMap(tenor -> tenor, tenor -> 1.0 / tenors.size())));
        List<Tenor> ready = Stream.concat(SimulatedPanels.TENORS.stream(), Current.TENORS.stream())
                .toList();
        BiFunction<CarSettings, ScenarioSettings, DebtModel> model = (settings, simulation) -> new DebtModel(
                portfolio,
                settings,
                Market.of(
                        fit,
                        settings.timeline(panel.lastDate()),
                        ready,
                        settings.coupons(),
                        simulation,
                        Progress.NONE));
        for (Centre centre : List.of(Centre.MODEL, new Centre.Forwards(0))) {
            time(
                    "new scenarios, 10,000 x 120, centre " + centre,
                    REPEATS,
                    () -> model.apply(CarSettings.DEFAULT, ScenarioSettings.DEFAULT.withCentre(centre))
                            .run(List.of(mix), Progress.NONE));
        }
        DebtModel stored = model.apply(CarSettings.DEFAULT, ScenarioSettings.DEFAULT);
        stored.run(List.of(mix), Progress.NONE);
        for (Strategy strategy : List.of(
                mix,
                new Strategy(
                        "stock targets and steered swaps",
                        Strategy.Basis.STOCK,
                        mix.shares(),
                        new SwapProgramme.Steered(5, 1e9, Tenor.ofYears(10)),
                        0),
                new Strategy(
                        "buy-backs",
                        Strategy.Basis.ISSUANCE,
                        mix.shares(),
                        SwapProgramme.NONE,
                        portfolio.debt() / 50))) {
            time("changed strategy: " + strategy.name(), 31, () -> stored.run(List.of(strategy), Progress.NONE));
        }
        CarSettings sized = CarSettings.DEFAULT.with(Demand.UNLIMITED.with(SupplyEffect.USUAL));
        FrontierSettings usual = FrontierSettings.usual(
                Tenor.ofYears(30),
                Current.of(portfolio, panel.lastDate(), List.of()).strategy());
        BiFunction<CarSettings, FrontierSettings, Mandate> mandate = (settings, search) ->
                Mandate.of(model.apply(settings, ScenarioSettings.DEFAULT.withPaths(4_000)), search, Optional.empty());
        FrontierSettings free = new FrontierSettings(2_000, RiskMeasure.RELATIVE, 0, tenors, Band.ANY, 1);
        time(
                "frontier, 2,000 strategies x 4,000 paths",
                1,
                () -> Frontier.search(mandate.apply(CarSettings.DEFAULT, free), 1, Progress.NONE));
        time(
                "first points, with usual limits and supply effect",
                1,
                () -> Frontier.glance(mandate.apply(sized, usual), 1, Progress.NONE));
        time(
                "frontier, with usual limits and supply effect",
                1,
                () -> Frontier.search(mandate.apply(sized, usual), 1, Progress.NONE));
        time(
                "100,000 paths x 30 years",
                1,
                () -> model.apply(CarSettings.DEFAULT.withYears(30), ScenarioSettings.DEFAULT.withPaths(100_000))
                        .run(List.of(mix), Progress.NONE));
    }

    static void time(String what, int repeats, Runnable work) {
        double[] millis = new double[repeats];
        for (int run = 0; run < repeats; run++) {
            long start = System.nanoTime();
            work.run();
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        System.out.println(Words.format(
                "%-58s first %7.0f ms, median %7.0f ms",
                what, millis[0], Draws.of(millis).quantile(0.5)));
    }
}
