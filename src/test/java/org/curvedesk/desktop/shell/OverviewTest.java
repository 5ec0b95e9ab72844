package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.chart.Statement;
import org.curvedesk.desktop.state.KeptSample;
import org.curvedesk.feature.overview.Findings;
import org.curvedesk.feature.overview.OverviewFeature;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The first launch, and next month's. */
class OverviewTest extends Window {
    @Override
    public void start(Stage stage) {
        launch(Optional.empty());
        window.workspace.holdFits(true);
    }

    /** The root walk alone and few paths, so that the backtest is short. */
    @Override
    @BeforeEach
    void awaitFirstFits() {
        until(() -> window.workspace.data.get().isPresent());
        interact(() -> {
            window.workspace.tickOnly(ModelCatalogue.forOneCurve());
            window.workspace.simulation.set(ScenarioSettings.DEFAULT.withPaths(256));
            window.files.open().resample(sample -> sample.withSpan(LocalDate.of(2015, 1, 1), LocalDate.MAX));
        });
    }

    private String headline(String id) {
        return ((Statement) shown(id)).headline();
    }

    @Test
    void theFirstPageAnswersAndLeadsToItsEvidenceAndToABriefing() {
        assertThat(onFx(() -> window.page().feature())).isEqualTo(OverviewFeature.FEATURE);
        assertThat(headline("answer-debt")).matches("\\$1,\\d{3} bn");
        assertThat(title("answer-next")).endsWith("2022/23");
        assertThat(((Statement) shown("answer-words")).lines().get(0))
                .contains(headline("answer-next"), headline("answer-later"), "% of GDP");
        assertThat(shown("answer-trust").table().rows()).isEqualTo(1);

        chosen = folder.resolve("briefing.docx");
        clickOn("#briefing").clickOn("OK");
        until(() -> Files.exists(chosen));

        clickOn("#answer-next");
        assertThat(title("cost-fan")).endsWith("annual cost");
        assertThat(errors).isEmpty();
    }

    @Test
    void aMissingPortfolioIsNamedAndAReloadIsExplained() throws IOException {
        interact(() -> window.workspace.portfolio.set(Optional.empty()));
        until(() -> lookup("It needs a portfolio.").tryQuery().isPresent());
        interact(() -> window.workspace.settings.change(SampleStudy::forOwnDebt));
        clickOn(pane("answer-words").lookup("#sample-portfolio"));
        until(() -> window.workspace.portfolio.get().isPresent());
        assertThat(headline("answer-debt")).isEqualTo("1,000");

        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("samples/us-treasury.csv")));
        lines.add("2022-10-31" + ",5.0".repeat(lines.get(1).split(",", -1).length - 1));
        chosen = Files.write(folder.resolve("october.csv"), lines);
        interact(window.files.open()::reload);
        awaitPreview();
        type(KeyCode.ENTER);

        until(() -> lookup("#change-words").tryQuery().isPresent());
        assertThat(((Statement) shown("change-words")).lines().get(0))
                .contains("has risen by", "the move of the yield curve added");
        assertThat(errors).isEmpty();
    }

    @Test
    void aSamplesDebtGivesWayToLaterYieldsAndANewListLiftsTheOldOnesEnd() throws IOException {
        assertThat(onFx(window.workspace.portfolio::get)).isPresent();
        interact(() -> window.workspace.ticked().forEach(slot -> slot.ticked.set(false)));
        Path later = Files.writeString(
                folder.resolve("later.csv"),
                Files.readString(Path.of("samples/us-treasury.csv")) + "2023-01-31" + ",4.0".repeat(9) + "\n2023-04-30"
                        + ",4.1".repeat(9));
        interact(() -> window.files.open().openAtOnce(() -> SourceFile.read(later)));
        until(() -> window.workspace.panel().orElseThrow().lastDate().equals(LocalDate.of(2023, 4, 30)));
        assertThat(onFx(window.workspace.portfolio::get)).isEmpty();

        for (LocalDate date : List.of(LocalDate.of(2023, 1, 31), LocalDate.of(2023, 4, 30))) {
            Path list = Files.writeString(
                    folder.resolve(date + ".csv"),
                    "id,type,notional,coupon,maturity,as-of\nA,fixed,10,1,%s,%s\nB,fixed,90,2,2030-01-15,%2$s"
                            .formatted(date.plusDays(20), date));
            interact(() -> window.files.open().openPortfolio(list));
            until(() -> lookup("OK").tryQuery().filter(ok -> !ok.isDisabled()).isPresent());
            clickOn("OK");
            until(() -> window.workspace
                    .portfolio
                    .get()
                    .filter(debt -> date.equals(debt.asOf()))
                    .isPresent());
            assertThat(onFx(() -> window.workspace.panel().orElseThrow().lastDate()))
                    .isEqualTo(date);
        }
    }

    @Test
    void aSecondLaunchHasTheSamplesResultsWithoutComputing() {
        answer = "Don't save";
        interact(() -> window.files.study().open(SampleStudy.DEVELOPING));
        until(() -> window.workspace.panel().orElseThrow().size() == 1);
        String cost = headline("answer-next");
        Path kept = folder.resolve("user").resolve("sample-developing.curvedesk");
        until(() -> StudyFile.results(kept).stream()
                .anyMatch(result -> result.name().equals("summary/root-walk")));

        KeptSample.Opened again = onFx(() -> new KeptSample(window.workspace, window.files.study().user, () -> false))
                .read(SampleStudy.DEVELOPING, Progress.NONE);
        Inputs known = new Results().restore(again.study(), again.results()).known(again.study());
        assertThat(new Findings(org.curvedesk.feature.overview.Answer.of(known)).headline())
                .contains(cost);
    }
}
