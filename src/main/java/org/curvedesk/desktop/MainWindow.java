package org.curvedesk.desktop;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.present.ChartTheme;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleFile;

/** Puts the window together. */
final class MainWindow {
    private static final double WIDTH = 1560;
    private static final double HEIGHT = 940;

    final Workspace workspace = new Workspace();
    final Actions files;

    MainWindow(Stage stage, Dialogs dialogs) {
        files = new Actions(new OpenActions(stage, workspace, dialogs), new SaveActions(workspace, dialogs));
        CostPage cost = new CostPage(workspace, files);
        TabPane pages = new TabPane();
        pages.setId("pages");
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Stream.of(
                        new DataPage(workspace, files),
                        new FitPage(workspace, files),
                        new ShadowRatePage(workspace, files),
                        new ForecastPage(workspace, files),
                        new SharpePage(workspace, files),
                        new BacktestPage(workspace, files),
                        new MarketRiskPage(workspace, files),
                        cost)
                .forEach(page -> pages.getTabs().add(page.tab()));
        BorderPane root = new BorderPane(
                pages,
                new Menus(workspace, files, dialogs, pages, cost::saveScenarios),
                null,
                new StatusLine(workspace),
                new SideBar(workspace, files));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root);
        scene.getStylesheets().add(asset("styles/curvedesk.css"));
        acceptDrops(scene, cost.tab());
        applyTheme(workspace.links.theme.get());
        workspace.links.theme.addListener((property, before, now) -> applyTheme(now));
        workspace.data.addListener((property, before, now) ->
                now.ifPresent(data -> stage.setTitle(data.imported().source() + " – CurveDesk")));
        stage.setTitle("CurveDesk");
        stage.getIcons().add(new Image(asset("icons/curvedesk.png")));
        stage.setMinWidth(1000);
        stage.setMinHeight(620);
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMaximized(screen.getWidth() < WIDTH);
        stage.setScene(scene);
    }

    /** Opens the file, or else the samples, and fits the default models. */
    void start(Optional<Path> file) {
        ModelCatalogue.defaults().forEach(kind -> workspace.add(kind, true));
        Stream.of("afns2", "afns3").forEach(id -> workspace.add(ModelCatalogue.find(id), false));
        file.ifPresentOrElse(path -> files.open().openAtOnce(() -> SourceFile.read(path)), () -> {
            files.open().open(SampleFile.US_TREASURY);
            files.open().open(SampleFile.PORTFOLIO);
        });
    }

    /** A file dropped on the Cost-at-Risk page is a portfolio; anywhere else it is yields. */
    private void acceptDrops(Scene scene, Tab cost) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (cost.isSelected()) {
                dropped.forEach(files.open()::openPortfolio);
            } else {
                files.open().openYields(dropped, List.of());
            }
            event.setDropCompleted(true);
        });
    }

    private static void applyTheme(ChartTheme theme) {
        Application.setUserAgentStylesheet(
                (theme == ChartTheme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    private static String asset(String name) {
        return requireNonNull(MainWindow.class.getResource("/org/curvedesk/assets/" + name), name)
                .toExternalForm();
    }
}
