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
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.list.Features;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;

class StudyWindowTest extends Window {
    private Path file() {
        return folder.resolve("a.curvedesk");
    }

    private void load(Study study) {
        interact(() -> window.files.study().open(Studies.save(study, file())));
        until(() -> own.getTitle().startsWith("a.curvedesk"));
    }

    private void restart(Optional<Path> file) {
        interact(() -> {
            window.close();
            own.hide();
            launch(file);
        });
    }

    private void addStrategy() {
        interact(() -> window.workspace.debt.add(window.workspace.debt.current(), "Mine"));
    }

    @Test
    void aStudyReopensOnItsViewWithItsNumbersAndNoFit() {
        assertThat(own.getTitle()).isEqualTo("us-treasury.csv – CurveDesk");
        clickOn("#tab-cost-at-risk").clickOn("#view-compare");
        addStrategy();
        double[] means = numbers("side-by-side", "mean");
        List<Double> seconds =
                onFx(window.workspace::fits).stream().map(FittedModel::seconds).toList();
        assertThat(own.getTitle()).contains("*");
        chosen = file();
        answer = "Save";
        interact(window::quit);
        until(() -> !own.isShowing());

        restart(Optional.of(file()));
        until(() -> own.getTitle().equals("a.curvedesk – CurveDesk"));
        assertThat(onFx(window.workspace::fits))
                .extracting(FittedModel::seconds)
                .isEqualTo(seconds);
        assertThat(numbers("side-by-side", "mean")).hasSize(9).containsExactly(means);
        assertThat(window.files.study().user.recent()).containsExactly(file());
        assertThat(questions).containsExactly("Save the study?");
    }

    @Test
    void aCrashIsRecoveredFromAndAFailedSaveKeepsTheWindow() {
        addStrategy();
        chosen = folder.resolve("none/a.curvedesk");
        answer = "Save";
        interact(window::quit);
        until(() -> !errors.isEmpty());
        assertThat(own.isShowing()).isTrue();

        interact(() -> window.survive(new IllegalStateException("planted")));
        assertThat(errors.get(1)).contains("planted");
        answer = "Recover";
        restart(Optional.empty());
        until(() -> window.workspace.debt.strategies.get().size() == 3
                && own.getTitle().contains("*"));

        answer = "Don't save";
        interact(window::quit);
        interact(window::close);
        assertThat(window.files.study().user.recovery()).isEmptyDirectory();
    }

    @Test
    void openingTheOpenStudyAgainShowsWhatWasJustSaved() {
        load(Studies.rich("dns"));
        addStrategy();
        answer = "Save";
        interact(() -> window.files.study().open(file()));
        settle();
        assertThat(StudyFile.read(file()).settings().get(Settings.STRATEGIES))
                .hasSize(4)
                .isEqualTo(window.workspace.debt.strategies.get());
    }

    @Test
    void editsAreUndoneAndRedone() {
        Portfolio before = window.workspace.portfolio.get().orElseThrow();
        clickOn("#tab-cost-at-risk").clickOn("#view-portfolio").clickOn("#positions .icon-fth-plus");
        addStrategy();
        push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(window.workspace.portfolio.get()).contains(before);
        assertThat(window.workspace.debt.strategies.get()).hasSize(2);
        assertThat(own.getTitle()).doesNotContain("*");
        push(KeyCode.CONTROL, KeyCode.Y);
        assertThat(window.workspace.portfolio.get().orElseThrow().positions())
                .hasSize(before.positions().size() + 1);
    }

    @Test
    void reloadingKeepsTheSettingsAndTakesTheNewMonth() throws IOException {
        Study study = Studies.rich("dns");
        load(study.on(study.data()
                .with(study.data().sample().withSpan(LocalDate.of(2010, 10, 1), LocalDate.of(2022, 9, 30)))));
        chosen = Files.writeString(
                folder.resolve("october.csv"),
                Files.readString(Path.of("samples/us-treasury.csv"))
                        + "2022-10-31,3.9,4.3,4.4,4.4,4.4,4.2,4.1,4.0,4.0\n");
        interact(window.files.open()::reload);
        awaitPreview();
        clickOn("OK");
        until(() -> window.workspace.fits().size() == 1
                && window.workspace.fits().get(0).fit().panel().size() == 145);
        assertThat(window.workspace.debt.strategies.get())
                .isEqualTo(study.settings().get(Settings.STRATEGIES));
        assertThat(own.getTitle()).startsWith("a.curvedesk *");
    }

    @Test
    void aReportHoldsThePanesInView() throws IOException {
        chosen = folder.resolve("r.docx");
        clickOn("#tab-shadow-rate")
                .push(KeyCode.CONTROL, KeyCode.E)
                .clickOn("#panes-in-view")
                .clickOn("OK");
        until(() -> Files.exists(chosen));
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(chosen))) {
            assertThat(new XWPFWordExtractor(document).getText())
                    .contains(title("term-premium"), title("rates-on-date"))
                    .doesNotContain("Fitted curves");
            assertThat(document.getCharts()).hasSize(3);
        }
    }

    @Test
    void everyViewFillsItsPanes() {
        load(Studies.rich("sr2", "dns"));
        interact(() -> window.workspace.settings.of(Settings.EARLIER).set(window.workspace.study()));
        List<String> empty = new ArrayList<>();
        for (Feature feature : Features.ALL) {
            for (ViewSpec view : feature.views()) {
                interact(() -> window.workspace.settings.change(
                        all -> feature.showing(view, all).with(Settings.PAGE, feature.title())));
                settle();
                feature.panes().stream()
                        .filter(pane -> pane.view().equals(view)
                                && pane.face().isEmpty()
                                && pane.gate().isEmpty())
                        .filter(pane -> onFx(this.<ExhibitPane>control(pane.id())::exhibit)
                                .isEmpty())
                        .filter(pane -> !feature.title().matches("Bonds|Markets")) // they need files of their own
                        .forEach(pane -> empty.add(pane.id()));
            }
        }

        assertThat(empty)
                .as("there is no callable bond, no foreign debt and no three-factor likelihood")
                .containsOnly("factors-fit", "factors-risk", "price-yield", "exchange-rates", "revaluation");
        assertThat(errors).isEmpty();
    }

    @Test
    void currentFollowsThePortfolioInOneStepOfUndo() {
        Portfolio all = onFx(() -> window.workspace.portfolio.get().orElseThrow());
        Strategy before = onFx(() -> window.workspace.debt.strategies.get().get(0));
        interact(() -> window.workspace.portfolio.set(
                Optional.of(all.with(all.positions().subList(0, 6)))));
        assertThat(onFx(() -> window.workspace.debt.strategies.get().get(0)))
                .isNotEqualTo(before)
                .extracting(Strategy::name)
                .isEqualTo("Current");
        interact(window.workspace.history::undo);
        assertThat(onFx(window.workspace.portfolio::get)).contains(all);
        assertThat(onFx(() -> window.workspace.debt.strategies.get().get(0))).isEqualTo(before);
    }
}
