package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvedesk.Run;
import org.curvedesk.analysis.Results;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesCommandTest {
    private static final String BILLS = "id,type,notional,coupon,maturity\nCash,bill,100,0,1M\n";
    private static final List<String> CAUSES = List.of("time", "curve", "portfolio", "assumptions", "estimates");

    @TempDir
    Path folder;

    /** One-month bills whose interest the budget pays, so that the debt rolled forward is the same list again. */
    private static Study bills(String model, String to) {
        StudyData data = StudyData.read(
                List.of(SampleFile.US_TREASURY.read()), ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT.withSpan(
                                LocalDate.of(1995, 1, 1), YearMonth.parse(to).atEndOfMonth()),
                        Progress.NONE);
        Economy economy = new Economy(Yearly.ZERO, InterestRule.BUDGET, Yearly.of(0.02), 0, Yearly.of(0.03), Map.of());
        return Study.of(
                data,
                List.of(ModelChoice.beside(List.of(), ModelCatalogue.find(model), ModelSettings.DEFAULT)
                        .fit(data.panel(), Progress.NONE)),
                Settings.USUAL
                        .with(Settings.PORTFOLIO, portfolio(BILLS))
                        .with(Settings.STRATEGIES, List.of(Strategy.of("Bills", Map.of(Tenor.ofMonths(1), 1.0))))
                        .with(Settings.COST, new CarSettings(4, 0.95, Month.JANUARY, economy, Coupons.ANNUAL))
                        .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(1024)));
    }

    private static Optional<Portfolio> portfolio(String text) {
        return Optional.of(PortfolioImporter.read(
                SourceFile.of("debt.csv", text.getBytes(StandardCharsets.UTF_8)), Progress.NONE));
    }

    private Run changes(Study earlier, Study later) {
        return Run.of(
                "changes --table changes",
                Studies.save(earlier, folder.resolve("old.curvedesk")),
                Studies.save(later, folder.resolve("new.curvedesk")));
    }

    private static YearCost cost(Study study, int year) {
        return CostAnalyses.focus(new Results().on(study, Progress.NONE))
                .runs()
                .get(0)
                .years()
                .get(year - 1);
    }

    @ParameterizedTest
    @CsvSource({"dns, 2005-03, 2, 2", "random-walk, 2006-03, 3, 2", "root-walk, 2005-12, 2, 2"})
    void theStepsAddUpToWhatTheTwoStudiesShow(String model, String month, int oldYear, int newYear) {
        Study earlier = bills(model, "2005-01");
        Study later = bills(model, month);
        Run run = changes(earlier, later);
        String year = "year_end=" + (2005 + oldYear) + "-12-31";
        if (month.equals("2006-03")) {
            assertThat(run.column("mean", "year_end=2006-12-31")).isEmpty();
        }

        double mean = cost(later, newYear).mean().value()
                - cost(earlier, oldYear).mean().value();
        double car = cost(later, newYear).risk(RiskMeasure.ABSOLUTE).value()
                - cost(earlier, oldYear).risk(RiskMeasure.ABSOLUTE).value();
        assertThat(run.value("mean", year, "step=total")).isCloseTo(mean, within(1e-9));
        assertThat(run.value("absolute_car", year, "step=total")).isCloseTo(car, within(1e-9));
        for (String column : List.of("mean", "absolute_car")) {
            assertThat(CAUSES.stream()
                            .mapToDouble(step -> run.value(column, year, "step=" + step))
                            .sum())
                    .isCloseTo(run.value(column, year, "step=total"), within(1e-9));
            assertThat(run.value(column, year, "step=portfolio"))
                    .as("the same debt, on the same draws")
                    .isCloseTo(0, within(1e-6));
            assertThat(run.value(column, year, "step=assumptions")).isZero();
        }
    }

    @Test
    void timeLeavesTheExpectedCostAndTakesOffRiskWhileTheCurveBringsTheSurprise() {
        Run run = changes(bills("random-walk", "2004-03"), bills("random-walk", "2004-12"));
        String year = "year_end=2005-12-31";
        YieldPanel panel = bills("random-walk", "2004-12").data().panel();
        double rise = panel.get(panel.size() - 1, 0) - panel.get(panel.size() - 10, 0);

        assertThat(run.value("mean", year, "step=time")).isCloseTo(0, within(0.05));
        assertThat(run.value("absolute_car", year, "step=time")).isLessThan(-0.2);
        assertThat(run.value("mean", year, "step=curve")).isCloseTo(100 * rise, within(0.1));
    }

    @Test
    void aSingleChangeIsAllInItsOwnStep() {
        Study study = bills("dns", "2005-12");
        Map<String, Study> changed = Map.of(
                "portfolio", study.with(Settings.PORTFOLIO, portfolio(BILLS.replace("100", "200"))),
                "assumptions",
                        study.with(Settings.STRATEGIES, List.of(Strategy.of("Bills", Map.of(Tenor.ofYears(5), 1.0)))));
        changed.forEach((step, later) -> {
            Run run = changes(study, later);
            assertThat(run.column("mean", "step=" + step))
                    .hasSize(4)
                    .doesNotContain(0)
                    .containsExactly(run.column("mean", "step=total"), within(1e-9));
            CAUSES.stream()
                    .filter(other -> !other.equals(step))
                    .forEach(other -> assertThat(run.column("absolute_car", "step=" + other))
                            .containsExactly(new double[4], within(1e-9)));
        });
        assertThat(changes(study, changed.get("portfolio")).value("mean", "year_end=2006-12-31", "step=portfolio"))
                .isCloseTo(cost(study, 1).mean().value(), within(1e-9));
    }

    @Test
    void studiesThatCannotBeComparedAreRefused() {
        Study study = bills("dns", "2005-12");
        changes(study, bills("dns", "2005-06")).refused("other way round");
        changes(study.with(Settings.PORTFOLIO, Optional.empty()), study).refused("earlier study has no portfolio");
        changes(bills("ar", "2005-06"), study).refused("no fitted model in common");
        changes(bills("dns", "2000-06"), study).refused("no year in common");
    }

    @Test
    void aListThatWasNotRenewedIsWarnedOf() {
        Optional<Portfolio> dated = portfolio(BILLS + "Due,fixed,10,3,2005-02-15\n");
        assertThat(changes(
                                bills("ar", "2005-01").with(Settings.PORTFOLIO, dated),
                                bills("ar", "2005-03").with(Settings.PORTFOLIO, dated))
                        .err())
                .contains("still the earlier one");
    }
}
