package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.advice.AdviceAnalyses;
import org.curvedesk.feature.advice.AdviceFeature;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.CurrentStrategy;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceCommandTest {
    private static final String CAR =
            "car samples/us-treasury.csv --from 2015 --model dns --paths 128 --years 4 --portfolio samples/portfolio.csv --supply-effect usual --capacity 30Y=2:9 ";

    @TempDir
    Path folder;

    @Test
    void everyStrategyOfTheMenuMeetsEveryLimitByItself() {
        List<Map<String, String>> menu =
                Run.of(CAR + "--frontier 50 --limits usual --table menu").rows();
        assertThat(menu)
                .hasSizeBetween(3, 7)
                .noneMatch(row -> row.get("term_premium").isEmpty()
                        || row.get("supply_effect").isEmpty());
        assertThat(menu.get(0).keySet())
                .startsWith(
                        "model",
                        "name",
                        "strategy",
                        "mean",
                        "risk",
                        "time_to_maturity",
                        "peak_gross_issuance",
                        "verdict");
        assertThat(menu).extracting(row -> Double.parseDouble(row.get("risk"))).isSorted();
        String all = CAR + "--strategy Current "
                + IntStream.range(0, menu.size())
                        .mapToObj(i -> "--strategy " + i + "=" + menu.get(i).get("strategy"))
                        .collect(Collectors.joining(" "));
        Run structure = Run.of(all + " --table indicators");
        Run cost = Run.of(all + " --table cost");
        for (int i = 0; i < menu.size(); i++) {
            assertThat(StatUtils.mean(cost.column("mean", "strategy=" + i)))
                    .isCloseTo(Double.parseDouble(menu.get(i).get("mean")), within(1e-9));
            for (int year = 1; year <= 4; year++) {
                String[] own = {"strategy=" + i, "year=" + year};
                String[] current = {"strategy=Current", "year=" + year};
                assertThat(structure.value("gross_issuance", own))
                        .isLessThan(1.25 * structure.value("gross_issuance", current) + 1e-6);
                assertThat(structure.value("maturing_share", own))
                        .isLessThan(structure.value("maturing_share", current) + 3 + 1e-6);
            }
        }
    }

    @Test
    void riskCanBeTheDeficitsStandardDeviation() {
        String budget = CAR + "--gdp 2000 --economy typical ";
        Map<String, String> point = Run.of(
                        budget
                                + "--frontier 3 --frontier-year 4 --cost-of interest-gdp --risk sd --risk-of deficit-gdp --table frontier")
                .rows()
                .get(0);
        Run alone = Run.of(budget + "--table budget --strategy A=" + point.get("strategy"));
        assertThat(alone.value("mean", "year=4", "measure=interest_gdp"))
                .isCloseTo(Double.parseDouble(point.get("mean")), within(1e-9));
        assertThat(alone.value("sd", "year=4", "measure=balance_gdp"))
                .isCloseTo(Double.parseDouble(point.get("risk")), within(1e-9));
    }

    @Test
    void aSavedStudyIsNotSearchedAgain() throws IOException {
        Study sample = SampleStudy.DEVELOPING.study(Progress.NONE);
        Strategy current = sample.settings().get(Settings.STRATEGIES).get(0);
        FrontierSettings usual = FrontierSettings.usual(Tenor.ofYears(10), current);
        Study study = sample.with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(64))
                .with(
                        Settings.FRONTIER,
                        Optional.of(new FrontierSettings(
                                20,
                                usual.risk(),
                                0,
                                usual.shares(),
                                Band.ANY,
                                1,
                                usual.goal(),
                                usual.reach(),
                                usual.guardrails(),
                                false)))
                .fitted(Progress.NONE);
        Results results = new Results();
        Inputs first = results.on(study, Progress.NONE);
        AdviceFeature.FEATURE
                .panes()
                .forEach(pane -> assertThat(first.get(pane.exhibit()).table().columns())
                        .as(pane.id())
                        .isNotEmpty());
        Path file = folder.resolve("advice.curvedesk");
        try (OutputStream out = Files.newOutputStream(file)) {
            StudyFile.write(study, results.stored(study), out);
        }

        Study read = StudyFile.read(file);
        Results reopened = new Results().restore(read, StudyFile.results(file));
        assertThat(current.name()).isEqualTo("Current");
        assertThat(StudyFile.results(file)).hasSize(4);
        // Inputs that only know refuse any work for the background.
        assertThat(reopened.known(read).get(AdviceAnalyses.SEARCH.of(read.fits().get(0))))
                .isEqualTo(first.get(AdviceAnalyses.SEARCH.of(study.fits().get(0))));
        assertThat(reopened.on(read, Progress.NONE).get(AdviceAnalyses.MENU)).isEqualTo(first.get(AdviceAnalyses.MENU));
    }

    @Test
    void currentFollowsThePortfolioUntilItIsEdited() {
        Study sample = SampleStudy.ADVANCED.study(Progress.NONE);
        LocalDate today = sample.data().panel().lastDate();
        Current before = CurrentStrategy.of(sample.settings(), today).orElseThrow();
        Current now = Current.of(SampleFile.portfolio(Progress.NONE), today, List.of());
        Settings edited = sample.settings()
                .with(Settings.STRATEGIES, List.of(before.strategy().withMix(Map.of("5Y", 1.0))));
        assertThat(CurrentStrategy.following(sample.settings(), before, now)
                        .get(Settings.STRATEGIES)
                        .get(0))
                .isEqualTo(now.strategy())
                .isNotEqualTo(before.strategy());
        assertThat(CurrentStrategy.following(edited, before, now)).isSameAs(edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --strategy Current --capacity 10Y=9:3             | between zero and its most
            --strategy Current --capacity Gold=0:3            | 'Gold' is not a tenor
            --strategy A=1Y:100,react:moon:1:2:3              | level, slope, deficit
            --strategy A=1Y:100,react:level:1                 | react:STATE:BILLS
            --strategy Current --robust                       | need --frontier
            --frontier 5 --limits unusual                     | --limits unusual
            --frontier 5 --cost-of debt-gdp                   | --gdp
            """)
    void badInputIsRefused(String options, String message) {
        Run.of(CAR + options).refused(message);
    }
}
