package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.export.TableText;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.ReportPane;
import org.curvedesk.report.ReportPanes;
import org.curvedesk.study.Analyses;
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
        assertThat(numbers("side-by-side", "mean")).hasSize(6).containsExactly(means);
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
            assertThat(document.getAllPictures()).hasSize(3);
        }
    }

    /** Goes through every view, and so also shows that each fills its panes. */
    @Test
    void everyPaneOfAReportHasTheWindowsNumbers() {
        Study study = Studies.rich("sr2", "dns");
        load(study);
        Analyses results = new Analyses(study, Optional.empty(), Progress.NONE);
        Map<String, ReportPane> left =
                ReportPanes.all().stream().collect(Collectors.toMap(ReportPane::id, pane -> pane));
        TabPane pages = lookup("#pages").query();
        for (Tab page : pages.getTabs()) {
            interact(() -> pages.getSelectionModel().select(page));
            List<ToggleButton> views =
                    from(page.getContent()).lookup(".settings .toggle-button").queryAllAs(ToggleButton.class).stream()
                            .toList();
            for (int view = 0; view < Math.max(1, views.size()); view++) {
                views.stream().skip(view).findFirst().ifPresent(button -> interact(button::fire));
                settle();
                for (Node node : from(page.getContent())
                        .lookup((Predicate<Node>) ExhibitPane.class::isInstance)
                        .queryAll()) {
                    onFx(((ExhibitPane) node)::exhibit)
                            .filter(shown -> left.containsKey(node.getId()))
                            .ifPresent(shown -> assertThat(TableText.aligned(left.remove(node.getId())
                                            .make()
                                            .apply(results)
                                            .table()))
                                    .as(node.getId())
                                    .isEqualTo(TableText.aligned(shown.table())));
                }
            }
        }
        assertThat(left.keySet())
                .as("buttons in the window, and no callable bond")
                .containsOnly("light-grid", "price-yield");
        assertThat(errors).isEmpty();
    }
}
