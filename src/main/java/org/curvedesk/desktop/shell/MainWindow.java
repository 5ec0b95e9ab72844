package org.curvedesk.desktop.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.curvedesk.base.Words;
import org.curvedesk.chart.ChartTheme;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.action.Errands;
import org.curvedesk.desktop.action.OpenActions;
import org.curvedesk.desktop.action.SaveActions;
import org.curvedesk.desktop.action.StudyActions;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.page.Page;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Assets;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.list.Features;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
final class MainWindow {
    private static final double WIDTH = 1560;
    private static final double HEIGHT = 940;

    final Workspace workspace = new Workspace();
    final Actions files;

    private final Stage stage;
    private final Dialogs dialogs;
    private final List<Page> all;
    private @Nullable Manual manual;

    MainWindow(Stage stage, Dialogs dialogs, UserFolder user) {
        this.stage = stage;
        this.dialogs = dialogs;
        OpenActions open = new OpenActions(stage, workspace, dialogs, user);
        files = new Actions(
                open,
                new SaveActions(stage, workspace, dialogs, user),
                new StudyActions(workspace, dialogs, user, open.reading));
        all = Features.ALL.stream()
                .map(feature -> new Page(feature, new Errands(stage, workspace, files)))
                .toList();
        TabPane pages = tabs();
        Button report = Controls.button("export-report", "Export report…", this::exportReport);
        report.getStyleClass().add(Styles.SMALL);
        report.setFocusTraversable(false); // or it would catch the focus whenever a page is left
        StackPane.setAlignment(report, Pos.CENTER_RIGHT);
        StackPane.setMargin(report, new Insets(0, 8, 0, 0));
        BorderPane root = new BorderPane(
                pages,
                new StackPane(new Menus(this, pages), report),
                null,
                new StatusLine(workspace),
                new SideBar(workspace, files));

        Scene scene = new Scene(root);
        scene.getStylesheets().add(Assets.url("styles/curvedesk.css").toExternalForm());
        acceptDrops(scene);
        workspace.links.drawing.follow(scene);
        workspace.links.theme.set(user.preference("theme").equals("dark") ? ChartTheme.DARK : ChartTheme.LIGHT);
        applyTheme(workspace.links.theme.get());
        workspace.links.theme.addListener((property, before, now) -> {
            applyTheme(now);
            user.prefer("theme", Words.of(now));
        });
        stage.titleProperty().bind(files.study().title);
        stage.getIcons().add(new Image(Assets.url("icons/curvedesk.png").toExternalForm()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setScene(scene);
        fitToScreen();
    }

    /** Some Linux window managers honour only a least size, which is lowered after the first drawing. */
    private void fitToScreen() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    }

    private TabPane tabs() {
        TabPane pages = new TabPane(all.stream().map(Page::tab).toArray(Tab[]::new));
        pages.setId("pages");

        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        ObjectProperty<String> name = workspace.settings.of(Settings.PAGE);
        pages.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> name.set(now.getText()));
        name.addListener((property, before, now) -> pages.getTabs().stream()
                .filter(tab -> tab.getText().equals(now))
                .forEach(pages.getSelectionModel()::select));
        return pages;
    }

    /** Opens a study; or yields or a debt list, with the usual models; or else the sample study. */
    void start(Optional<Path> file) {
        if (file.isEmpty()) {
            files.study().open(SampleStudy.ADVANCED);
        } else if (StudyFile.isStudy(file.get())) {
            files.study().open(file.get());
        } else {
            files.open().openAtOnce(() -> SourceFile.read(file.get()));
        }
        SampleStudy.usualModels().forEach(model -> workspace.add(model.choice().kind(), model.ticked()));
        workspace.settings.of(Settings.STRESSES).set(List.of(new Stress.Worst()));
        workspace.holdFits(true);
        stage.getScene().addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (!files.open().reading.running() && !files.study().reading.running()) {
                    stage.getScene().removePostLayoutPulseListener(this);
                    Platform.runLater(() -> {
                        stage.setMinWidth(1000);
                        stage.setMinHeight(620);
                        workspace.holdFits(false);
                    });
                }
            }
        });
        Platform.runLater(files.study()::offerRecovery);
    }

    void help(String target) {
        if (manual == null) {
            manual = new Manual(stage);
        }
        manual.open(target);
    }

    /** The page in sight. */
    Page page() {
        return all.stream().filter(page -> page.tab().isSelected()).findFirst().orElseThrow();
    }

    void exportReport() {
        files.save().saveReport(page().inView());
    }

    /** Asks first about whatever would be lost. */
    void quit() {
        Runnable leave = () -> files.study().leave(() -> {
            files.study().giveUp();
            stage.hide();
        });
        if (files.save().busy()) {
            dialogs.ask(
                    "Quit now?",
                    "An export is still running. If you quit, its file is not written.",
                    List.of(new Dialogs.Answer("Quit", leave)));
        } else {
            leave.run();
        }
    }

    /** For an error that nothing else caught: the study is copied for recovery, and the window goes on. */
    void survive(Throwable failure) {
        dialogs.showError("Something went wrong", Job.explain(failure));
        files.study().keepCopy();
    }

    /** Stops all work, once the window is hidden. */
    void close() {
        workspace.jobs.close();
        files.study().recovery.close();
    }

    /** A file dropped on the Cost-at-Risk page is a portfolio; anywhere else its contents tell. */
    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (dropped.stream().anyMatch(StudyFile::isStudy)) {
                dropped.stream().filter(StudyFile::isStudy).limit(1).forEach(files.study()::open);
            } else if (page().feature().side().isPresent()) {
                dropped.forEach(files.open()::openPortfolio);
            } else {
                files.open().openDropped(dropped);
            }
            event.setDropCompleted(true);
        });
    }

    private static void applyTheme(ChartTheme theme) {
        Application.setUserAgentStylesheet(
                (theme == ChartTheme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }
}
