package org.curvedesk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guards, on the samples and on the euro panel. The rolling windows are in PlausibilityBenchmark. */
class GuardTest {
    private static final ModelSettings QUICK = ModelSettings.DEFAULT.withStarts(1, false);

    @TempDir
    Path folder;

    private static StudyData data(SourceFile file, int from) {
        return StudyData.read(
                List.of(file),
                ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT.withSpan(LocalDate.of(from, 1, 1), LocalDate.MAX),
                Progress.NONE);
    }

    private static FittedModel fit(String id, ModelSettings settings, YieldPanel panel) {
        return new ModelChoice(ModelCatalogue.find(id), settings, 1, 0).fit(panel, Progress.NONE);
    }

    private static Distribution later(ModelFit fit, Tenor tenor, Tenor horizon) {
        return Fan.simulate(
                        fit,
                        fit.panel().size() - 1,
                        List.of(tenor),
                        List.of(horizon),
                        ScenarioSettings.DEFAULT.withPaths(128),
                        Progress.NONE)
                .at(tenor, horizon);
    }

    @Test
    void aFitThatFailsIsGuardedSaysWhatThatCostAndIsSavedSo() {
        StudyData data = data(SampleFile.US_TREASURY.read(), 2012);
        FittedModel plain = fit("sr3", ModelSettings.DEFAULT.unguarded(), data.panel());
        FittedModel guarded = fit("sr3", ModelSettings.DEFAULT, data.panel());
        double lost = ((LikelihoodFit) plain.fit()).logLikelihood() - ((LikelihoodFit) guarded.fit()).logLikelihood();
        Tenor quarter = Tenor.ofMonths(3);

        assertThat(later(plain.fit(), quarter, quarter).mean()).isCloseTo(0.0067, within(0.002));
        assertThat(plain.warnings().get(0)).contains("Shadow (3)", "implausible", "3M yield to fall", "unguarded");
        assertThat(later(guarded.fit(), quarter, quarter).mean()).isCloseTo(0.0319, within(0.004));
        assertThat(guarded.doubts()).isEmpty();
        assertThat(guarded.warnings().get(0))
                .contains("is guarded", Words.format("gives up %.1f of log-likelihood", lost));

        Study study =
                new Study(data, List.of(new Study.Model(guarded.choice(), true, Optional.of(guarded))), Settings.USUAL);
        FittedModel opened = StudyFile.read(Studies.save(study, folder.resolve("a.curvedesk")))
                .fits()
                .get(0);
        assertThat(opened.warnings()).isEqualTo(guarded.warnings());
        assertThat(opened.plausibility().checks())
                .isEqualTo(guarded.plausibility().checks());

        ModelFit kept = guarded.choice()
                .kind()
                .model()
                .refit(guarded.fit(), data.panel(), ModelSettings.DEFAULT, false, Progress.NONE);
        assertThat(later(kept, quarter, quarter).mean())
                .as("between a backtest's estimations")
                .isCloseTo(later(guarded.fit(), quarter, quarter).mean(), within(1e-8));

        Report report = Report.of(
                new Study(
                        data,
                        List.of(new Study.Model(plain.choice(), true, Optional.of(plain))),
                        Settings.USUAL
                                .with(Settings.REPORT_PANES, List.of("fan", "scenario-checks"))
                                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(64))),
                new Results(),
                LocalDate.of(2023, 1, 1),
                Progress.NONE);
        Table headlines = report.sections().get(0).items().get(0).exhibit().table();
        assertThat(report.warnings()).containsAll(plain.doubts());
        assertThat(headlines.columns().get(1).cell(headlines.rows() - 1).shown())
                .isEqualTo("Shadow (3), implausible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr2", "afns3", "dns"})
    void aFitThatPassesStaysAsItIs(String id) {
        YieldPanel panel = data(SampleFile.US_TREASURY.read(), 2003).panel();

        assertThat(fit(id, QUICK, panel).fit().estimates())
                .isEqualTo(fit(id, QUICK.unguarded(), panel).fit().estimates());
    }

    @ParameterizedTest
    @ValueSource(strings = {"us", "negative", "euro"})
    void everyModelIsSaneOverThirtyYearsOrRefuses(String market) {
        YieldPanel panel = switch (market) {
            case "us" -> data(SampleFile.US_TREASURY.read(), 2018).panel();
            case "negative" ->
                data(SourceFile.read(Path.of("samples/simulated-negative-rates.xlsx")), 2018)
                        .panel();
            default ->
                data(SourceFile.read(RealData.file("yields/ea-ecb-aaa-zero.csv")), 2021)
                        .panel();
        };
        List<String> refused = new ArrayList<>();
        for (ModelKind kind : Studies.everyModel().toList()) {
            FittedModel model = fit(kind.id(), QUICK, panel);
            try {
                Distribution yield = later(model.fitFor(30), Tenor.ofYears(5), Tenor.ofYears(30));
                assertThat(yield.mean()).as(kind.id()).isBetween(-0.03, 0.1);
                assertThat(yield.sd()).as(kind.id()).isBetween(0.0, 0.12);
            } catch (InputException e) {
                assertThat(e).hasMessageContainingAll(model.label(), "run away");
                refused.add(kind.id());
            }
        }
        assertThat(refused).hasSizeLessThan(3);
    }

    @Test
    void theCommandsPrintTheChecksAndWarnOfShortBills() {
        String sample = " samples/us-treasury.csv --from 2012-01 --paths 64 --model ";
        Run checks = Run.of("forecast" + sample + "sr3 --unguarded --table checks");
        Run car = Run.of(
                "car" + sample
                        + "dns --portfolio samples/portfolio.csv --years 1 --strategy Bills=1M:100 --strategy Long=3M:50,5Y:50 --table checks");

        assertThat(checks.out()).startsWith("model,check,tenor,value,history,verdict");
        assertThat(checks.value("value", "check=drift", "tenor=3M", "verdict=implausible"))
                .isCloseTo(0.67 - 3.19, within(0.1));
        assertThat(checks.err()).contains("Shadow (3): Its scenarios are implausible");
        assertThat(car.column("value", "model=dns", "check=spread")).hasSize(2);
        assertThat(car.err())
                .contains("Bills uses the 1M rate", "shortest tenor is 3M")
                .doesNotContain("Long uses");
    }
}
