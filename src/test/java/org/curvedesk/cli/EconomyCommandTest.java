package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.economy.EconomyFeature;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The developing sample's files through {@code car}, and both sample studies through a saved file and a report. */
class EconomyCommandTest {
    private static final String DEBT =
            "car samples/developing-curve.csv --model root-walk --paths 512 --years 3 --portfolio samples/developing-debt.csv --loans samples/developing-loans.csv";
    private static final String CAR = DEBT
            + " --fx USD=120,drift:4,rate:4 --gdp 6000 --instrument IDA=loan,currency:USD,cap:50 --strategy A=1Y:70,IDA:30 --strategy B=5Y:100";

    @TempDir
    Path folder;

    @Test
    void whatIsLackingIsNamed() {
        Run.of(DEBT + " --strategy A=1Y:100").refused("line 18", "--fx \"USD=RATE\"");
        Run.of(DEBT + " --fx USD=120 --strategy A=1Y:100 --table budget").refused("--gdp");
        Run.of(CAR + " --economy calm").refused("typical");
    }

    /** The files hold 1,690 at home, and 3.65 and 7.6 in dollars. */
    @Test
    void theMtdsTableStartsFromTheFiles() {
        Run run = Run.of(CAR + " --reserves 600 --table mtds");
        assertThat(run.err()).contains("volatility is a default");
        assertThat(run.value("foreign", "strategy=A", "year=0", "indicator=amount"))
                .isCloseTo(120 * 11.25, within(0.01));
        assertThat(run.value("value", "strategy=B", "year=0", "indicator=debt_gdp"))
                .isCloseTo(3040 / 60.0 * 1.03, within(0.001));
        assertThat(run.value("value", "strategy=B", "year=0", "indicator=short_term_fx_reserves"))
                .isCloseTo(120 * (2.4 / 20 + 1.2 / 12) / 6, within(1e-6));
        assertThat(run.value("value", "strategy=A", "year=3", "indicator=fx_share"))
                .isGreaterThan(run.value("value", "strategy=B", "year=3", "indicator=fx_share"));
    }

    @Test
    void theBalanceIsThePrimaryBalanceLessInterestAndItsChanceIsOfFallingBelow() {
        String typical = CAR + " --economy typical --deficit 60 --table ";
        Run budget = Run.of(typical + "budget");
        String[] balance = {"strategy=A", "year=3", "measure=balance_gdp"};
        assertThat(budget.value("mean", balance))
                .isCloseTo(
                        -budget.value("mean", "strategy=A", "year=3", "measure=interest_gdp")
                                - Run.of(typical + "economy").value("mean", "year=3", "variable=primary_deficit"),
                        within(1e-9));
        assertThat(Run.of(typical + "budget --thresholds balance_gdp=" + budget.value("p5", balance))
                        .value("chance", balance))
                .isCloseTo(5, within(1e-6));
    }

    @Test
    void theUsersShocksReplaceTheUsualOnes() {
        assertThat(Run.of(CAR + " --table shocks").column("rise", "strategy=B", "measure=debt_gdp"))
                .hasSize(4);
        double[] rises = Run.of(CAR + " --table shocks --shock currency:10 --shock currency:20")
                .column("rise", "strategy=B", "measure=debt_gdp");
        // B borrows at home only, so its debt is linear in the exchange rate.
        assertThat(rises[0]).isPositive();
        assertThat(rises[1]).isCloseTo(2 * rises[0], within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(SampleStudy.class)
    void aSampleIsSavedWholeAndFillsEveryPane(SampleStudy sample) throws IOException {
        Study ready = sample.study(Progress.NONE);
        Study study = new Study(
                        ready.data(),
                        ready.ticked()
                                .subList(
                                        ready.ticked().size() - 1,
                                        ready.ticked().size()),
                        ready.settings())
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(256))
                .fitted(Progress.NONE);
        Study opened = StudyFile.read(Studies.save(study, folder.resolve("s.curvedesk")));
        Settings.ALL.forEach(setting -> assertThat((Object) opened.settings().get(setting))
                .isEqualTo(study.settings().get(setting)));
        Inputs in = new Results().on(opened, Progress.NONE);
        for (PaneSpec pane : EconomyFeature.FEATURE.panes()) {
            if (sample == SampleStudy.DEVELOPING
                    || !List.of("exchange-rates", "revaluation").contains(pane.id())) {
                assertThat(in.get(pane.exhibit()).table().rows()).as(pane.id()).isPositive();
            }
        }
        Path report = folder.resolve("r.docx");
        assertThat(Run.of("report --panes mtds", folder.resolve("s.curvedesk"), "--out", report)
                        .code())
                .isZero();
        try (ZipFile zip = new ZipFile(report.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains(
                            "Time to refixing",
                            "persistence",
                            sample == SampleStudy.ADVANCED ? "Linker 5 %" : "Regional fund");
        }
        assertThat(SampleStudy.forOwnDebt(opened.settings())
                        .get(Settings.COST)
                        .economy()
                        .hasGdp())
                .isFalse();
    }
}
