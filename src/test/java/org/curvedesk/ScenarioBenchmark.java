package org.curvedesk;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.backtest.cost.PastFits;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelKind;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.study.SimulatedPanels;

/** Times the root walk, the worst of history and the backtest of a Cost-at-Risk. See docs/performance.md. */
public final class ScenarioBenchmark {
    private ScenarioBenchmark() {}

    public static void main(String[] args) {
        YieldPanel euro = Benchmarks.euro();
        ModelFit walk = ModelCatalogue.find("root-walk").model().fit(euro, ModelSettings.DEFAULT, Progress.NONE);
        Benchmarks.time("root walk, 10,000 paths x 120 months, all priced", 7, () -> {
            Scenarios paths = Scenarios.of(
                    walk, euro.size() - 1, Scenarios.monthly(121), ScenarioSettings.DEFAULT, Progress.NONE);
            List<CurvePaths.Block> blocks = IntStream.range(0, paths.blocks())
                    .mapToObj(index -> paths.block(index, Tenor.inYears(euro.tenors())))
                    .toList();
            double[][] yields = new double[euro.tenors().size()][paths.paths()];
            IntStream.rangeClosed(1, 120).forEach(month -> CurvePaths.price(blocks, month, yields, Progress.NONE));
        });
        YieldPanel us = Benchmarks.panel(
                RealData.US,
                SampleSettings.DEFAULT
                        .withTenors(SimulatedPanels.TENORS)
                        .withSpan(LocalDate.of(1990, 1, 1), LocalDate.of(2021, 12, 31)));
        Benchmarks.time("the stretches for the worst of 32 years", 7, () -> new Stress.Worst().candidates(us, 120));
        CostBacktest.Debt debt = new CostBacktest.Debt(
                PortfolioImporter.read(SampleFile.PORTFOLIO.read(), Progress.NONE),
                CarSettings.DEFAULT,
                ScenarioSettings.DEFAULT,
                Settings.STRATEGIES.usual());
        CostOrigins sixty = new CostOrigins(Optional.of(YearMonth.of(2006, 3)), 3);
        for (ModelKind kind : ModelCatalogue.forNewStudies()) {
            Benchmarks.time(
                    "Cost-at-Risk backtest, 60 origins, " + kind.id(),
                    1,
                    () -> CostBacktest.run(
                            PastFits.of(kind.model(), ModelSettings.DEFAULT, us, sixty, Progress.NONE),
                            debt,
                            Progress.NONE));
        }
    }
}
