package org.curvedesk.desktop.shell;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.feature.overview.Answer;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on the sample yields and the small sample portfolio, with scripted file choosers and messages. */
abstract class Window extends ApplicationTest implements Dialogs {
    final List<String> errors = new CopyOnWriteArrayList<>();
    final List<String> questions = new CopyOnWriteArrayList<>();
    volatile Path chosen;
    volatile String answer = "";
    MainWindow window;
    Stage own;

    @TempDir
    Path folder;

    @Override
    public void start(Stage stage) {
        own = new Stage();
        window = new MainWindow(own, this, new UserFolder(folder.resolve("user")));
        window.workspace.portfolio.set(Optional.of(SampleFile.portfolio(Progress.NONE)));
        window.workspace.history.clear();
        window.workspace.simulation.set(ScenarioSettings.DEFAULT.withPaths(1024));
        window.workspace.settings.of(Settings.PAGE).set("Data");
        window.start(Optional.of(Path.of("samples/us-treasury.csv")));
        own.show();
    }

    void launch(Optional<Path> file) {
        own = new Stage();
        window = new MainWindow(own, this, new UserFolder(folder.resolve("user")));
        window.start(file);
        own.show();
    }

    @Override
    public Optional<Path> chooseStudy() {
        return Optional.of(chosen);
    }

    @Override
    public void ask(String heading, String message, List<Answer> answers) {
        questions.add(heading);
        answers.stream()
                .filter(each -> each.label().equals(answer))
                .forEach(each -> each.action().run());
    }

    @Override
    public void stop() {
        window.close();
    }

    @BeforeEach
    void awaitFirstFits() {
        until(() -> window.workspace.fits().size() == 3);
    }

    @Override
    public List<Path> chooseFiles(String title, boolean several) {
        return List.of(chosen);
    }

    @Override
    public Optional<Path> chooseTarget(String title, String suggestedName) {
        return Optional.of(chosen);
    }

    @Override
    public void showError(String heading, String message) {
        errors.add(message);
    }

    @Override
    public void showInfo(String heading, String message) {}

    <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    /** Waits for a condition; the limit only keeps a broken test from hanging. */
    void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there; its messages: " + errors, e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Waits until no work runs and none follows from the last. */
    void settle() {
        do {
            until(() -> window.workspace.jobs.running().isEmpty());
        } while (!onFx(() -> window.workspace.jobs.running().isEmpty()));
    }

    ExhibitPane pane(String id) {
        return lookup("#" + id).query();
    }

    /** A pane's exhibit, once all work has ended. */
    Exhibit shown(String id) {
        WaitForAsyncUtils.waitForFxEvents();
        until(() ->
                window.workspace.jobs.running().isEmpty() && pane(id).exhibit().isPresent());
        return onFx(() -> pane(id).exhibit().orElseThrow());
    }

    String title(String id) {
        return shown(id).caption().title();
    }

    /** A pane's numbers in one column. */
    double[] numbers(String id, String column) {
        Table table = shown(id).table().only(column);
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> ((Value.Quantity) table.columns().get(0).cell(row)).value())
                .toArray();
    }

    /** A point on a pane's chart, this share of the way across. */
    Point2D onChart(String id, double across) {
        Node chart = pane(id).lookup(".chart-view");
        return onFx(() -> chart.localToScreen(
                across * chart.getLayoutBounds().getWidth(),
                0.35 * chart.getLayoutBounds().getHeight()));
    }

    /** The control with this id on the page in view. */
    <T extends Node> T control(String id) {
        TabPane pages = lookup("#pages").query();
        return from(pages.getSelectionModel().getSelectedItem().getContent())
                .lookup("#" + id)
                .query();
    }

    void type(TextField field, String text) {
        clickOn(field).interact(() -> field.setText(text)).type(KeyCode.ENTER);
    }

    /** Opens the file's preview. */
    void open(Path file) {
        chosen = file;
        clickOn("#open-yields");
        awaitPreview();
    }

    void awaitPreview() {
        WaitForAsyncUtils.waitForFxEvents();
        until(() -> window.workspace.jobs.running().isEmpty()
                && lookup("#import-summary").tryQuery().isPresent());
    }

    /** The lines under the preview. */
    String notes() {
        return onFx(() -> lookup("#import-notes .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(joining("\n")));
    }

    <T> void pick(String id, int index) {
        interact(() -> lookup("#" + id).<ComboBox<T>>query().getSelectionModel().select(index));
    }
}
