package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.export.SafeFile;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.CostTables;
import org.curvedesk.feature.cost.StressAnalyses;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.scenarios.ScenarioImporter;
import org.curvedesk.macro.Equation;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.Report;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Cost-at-Risk against history, and on the user's own paths. */
class CarHistoryTest {
    private static final String CAR =
            "car samples/us-treasury.csv --from 2014 --portfolio samples/portfolio.csv --strategy A=3M:50,5Y:50 --years 2 --paths 256";
    private static final String WALK = CAR + " --model root-walk";

    @TempDir
    Path folder;

    @Test
    void theSummaryCountsTheBacktestsRowsAndItsVerdictStandsBesideTheCost() {
        Run rows = Run.of(WALK + " --backtest --first-origin 2019-09 --origins-every 6M --table backtest");
        Run summary = Run.of(WALK + " --backtest --first-origin 2019-09 --origins-every 6M --table backtest-summary");
        double[] excess =
                MathArrays.ebeSubtract(rows.column("realised", "year=1"), rows.column("absolute_car", "year=1"));

        assertThat(rows.out()).startsWith("model,strategy,origin,year,mean,absolute_car,realised,percentile");
        assertThat(summary.out())
                .startsWith("model,strategy,year,count,independent,breaches,worst_excess,quantile_score,verdict");
        assertThat(summary.column("count")).containsExactly(5, 3);
        assertThat(summary.column("independent")).containsExactly(3, 1);
        assertThat(summary.value("breaches", "year=1")).isPositive().isEqualTo((double)
                Arrays.stream(excess).filter(each -> each > 0).count());
        assertThat(summary.value("worst_excess", "year=1")).isCloseTo(StatUtils.max(excess), within(1e-4));
        assertThat(Run.of(WALK + " --backtest --origins-every 1Y").out())
                .containsSubsequence(
                        "A: Cost-at-Risk", "Backtest of A under Root walk", "independent)", "Track record");
    }

    @Test
    void theBacktestLeavesOutTheEconomysShocksAndSaysSo() {
        Study study = Studies.of(Stream.of(ModelCatalogue.find("root-walk")), ModelSettings.DEFAULT)
                .with(Settings.PORTFOLIO, Optional.of(SampleFile.portfolio(Progress.NONE)))
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(64))
                .with(Settings.COST_ORIGINS, new CostOrigins(Optional.of(YearMonth.of(2019, 9)), 36));
        Equation none = MacroModel.CERTAIN.growth();
        MacroModel shocks = new MacroModel("shocks", new Equation(0.5, 0, 0.05), none, none, none, 0, List.of());
        CostBacktest[] found = Stream.of(MacroModel.CERTAIN, shocks)
                .map(macro -> study.with(Settings.COST, CarSettings.DEFAULT.with(Economy.DEFAULT.with(macro))))
                .map(each -> new Results()
                        .on(each, Progress.NONE)
                        .get(TrackRecordAnalyses.BACKTESTS)
                        .get(0)
                        .result())
                .toArray(CostBacktest[]::new);

        assertThat(found[1].records())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(found[0].records());
        assertThat(found[1].warnings()).singleElement().asString().contains("interest rates alone");
    }

    @Test
    void aBacktestThatCannotBeMadeSaysWhy() {
        Run.of(WALK + " --backtest --first-origin 2022")
                .refused("Root walk cannot be backtested", "earlier first origin");
        Run.of(WALK + " --backtest --origins-every 2W").refused("whole number of months");
        Run.of(WALK + " --first-origin 2020").refused("need --backtest");
    }

    @Test
    void theWorstOfHistoryIsAtLeastAsDearAsAnyReplay() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("samples/us-treasury.csv"));
        Path file = Files.write(
                folder.resolve("short.csv"),
                lines.stream()
                        .filter(line -> line.matches("(US|date|1993|1994|1995).*"))
                        .toList());
        YearMonth first = YearMonth.of(1993, 7);
        String replays = IntStream.range(0, 12)
                .boxed()
                .flatMap(start -> IntStream.of(6, 9, 10, 11, 12)
                        .mapToObj(length ->
                                " --stress replay:" + first.plusMonths(start) + ":" + first.plusMonths(start + length)))
                .collect(Collectors.joining());
        Run run = Run.of(
                "car --portfolio samples/portfolio.csv --strategy A=3M:50,5Y:50 --years 1 --paths 2 --model root-walk --table stress --stress worst"
                        + replays,
                file);
        double[] costs = run.column("cost");

        assertThat(run.rows().get(0).get("stress")).startsWith("worst of history (1994-");
        assertThat(costs[0]).isCloseTo(StatUtils.max(costs, 1, 60), within(0.005 * costs[0]));
    }

    @Test
    void oneCurveHasNoWorstOfHistory() throws IOException {
        Path file = Files.writeString(folder.resolve("today.csv"), "date,3M,2Y,10Y\n2024-06-28,3.5,3.5,3.5\n");

        Run.of(
                        "car --portfolio samples/portfolio.csv --strategy A=2Y:100 --paths 2 --model root-walk --stress worst",
                        file)
                .refused("needs yields of several months");
    }

    @Test
    void exportedScenariosComeBackWithTheSameCostAtRisk() throws IOException {
        Path file = folder.resolve("paths.csv");
        Run model = Run.of(WALK + " --table cost --scenarios", file);
        Run own = Run.of(CAR + " --model own --table cost --own-scenarios", file);

        for (String measure : List.of("mean", "absolute_car", "tail_car")) {
            assertThat(own.column(measure, "model=own")).containsExactly(model.column(measure), within(1e-3));
        }

        Path both = folder.resolve("both.csv");
        Run beside = Run.of(
                WALK.replace("256", "10") + " --backtest --origins-every 2Y --own-scenarios",
                file,
                "--scenarios",
                both);
        assertThat(beside.err()).contains("Own scenarios cannot be backtested");
        assertThat(Files.readAllLines(both)).hasSize(1 + 25 * (10 + 256));
        Run.of(CAR.replace("years 2", "years 3") + " --model own --own-scenarios", file)
                .refused("paths.csv ends with month 24");
        Run.of(CAR + " --model own").refused("--own-scenarios FILE");
    }

    @Test
    void aMeanThatRestsOnOnePathIsNotToBeQuoted() throws IOException {
        StringBuilder paths = new StringBuilder("path,month,3M,30Y\n");
        for (int path = 1; path < 50; path++) {
            paths.append("%1$d,1,%2$s,%2$s\n%1$d,24,%2$s,%2$s\n".formatted(path, 3 + path / 100.0));
        }
        Path calm = Files.writeString(folder.resolve("calm.csv"), paths);
        Path wild = Files.writeString(folder.resolve("wild.csv"), paths + "50,1,90,90\n50,24,90,90\n");
        Run before = Run.of(CAR + " --model own --table cost --own-scenarios", calm);
        Run after = Run.of(CAR + " --model own --table cost --own-scenarios", wild);

        assertThat(after.value("mean", "year=2")).isGreaterThan(1.1 * before.value("mean", "year=2"));
        assertThat(after.err()).contains("do not quote the expected cost", "One of 50 moves the mean of 2023/24");
        assertThat(before.err()).doesNotContain("do not quote");
    }

    @Test
    void aStudyKeepsItsOwnScenariosAndItsBacktestForTheReport() throws IOException {
        Path paths = Files.writeString(
                folder.resolve("office.csv"), "path,month,3M,30Y\n1,12,3,4\n1,24,2,4\n2,12,4,4\n2,24,6,5\n");
        Study plain = Studies.of(
                        Stream.of(
                                ModelCatalogue.find("root-walk"),
                                ModelCatalogue.own(ScenarioImporter.read(paths, Progress.NONE))),
                        ModelSettings.DEFAULT)
                .with(Settings.PORTFOLIO, Optional.of(SampleFile.portfolio(Progress.NONE)))
                .with(Settings.COST, CarSettings.DEFAULT.withYears(2))
                .with(
                        Settings.SIMULATION,
                        ScenarioSettings.DEFAULT.withPaths(64).withParameterUncertainty(true))
                .with(Settings.STRESSES, List.of(new Stress.Worst()))
                .with(Settings.COST_ORIGINS, new CostOrigins(Optional.of(YearMonth.of(2019, 9)), 12))
                .with(Settings.REPORT_PANES, List.of("cost-fan", "cost-table"));
        Results results = new Results();
        Inputs before = results.on(plain, Progress.NONE);
        CostBacktest backtest = before.get(TrackRecordAnalyses.BACKTESTS).get(0).result();
        Path file = folder.resolve("a.curvedesk");
        SafeFile.write(file, out -> StudyFile.write(plain, results.stored(plain), out));
        Files.delete(paths);

        Study study = StudyFile.read(file);
        Results restored = new Results().restore(study, StudyFile.results(file));
        Inputs after = restored.on(study, Progress.NONE);

        assertThat(study.fits()).extracting(FittedModel::id).containsExactly("root-walk");
        assertThat(TrackRecordAnalyses.known(after).get(0).result()).isEqualTo(backtest);
        assertThat(TableText.aligned(CostTables.cost(CostAnalyses.costs(after))))
                .contains("Own scenarios")
                .isEqualTo(TableText.aligned(CostTables.cost(CostAnalyses.costs(before))));
        assertThat(StressAnalyses.worst(after)).isEqualTo(StressAnalyses.worst(before));
        assertThat(Report.of(study, restored, LocalDate.of(2024, 1, 1), Progress.NONE)
                        .toString())
                .contains("Backtest of Short under Root walk", "only 2 paths", "include the uncertainty");
    }
}
