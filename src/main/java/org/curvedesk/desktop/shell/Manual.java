package org.curvedesk.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.curvedesk.desktop.widget.Assets;
import org.curvedesk.desktop.widget.Markdown;

/** The pages of {@code docs/} in a window of their own, which can stay open beside the work. */
final class Manual extends Stage {
    static final List<String> PAGES = Stream.of(
                    "tutorial",
                    "overview",
                    "window",
                    "files",
                    "models",
                    "no-dominance",
                    "scenario-checks",
                    "sharpe",
                    "backtests",
                    "markets",
                    "market-risk",
                    "bonds",
                    "cost-at-risk",
                    "advice",
                    "economy",
                    "track-record",
                    "studies",
                    "reports",
                    "commands",
                    "validation",
                    "performance",
                    "install",
                    "architecture")
            .map(name -> name + ".md")
            .toList();

    private final ListView<String> contents = new ListView<>();
    private final ScrollPane reader = new ScrollPane();

    Manual(Stage main) {
        initOwner(main);
        setTitle("CurveDesk manual");
        getIcons().setAll(main.getIcons());
        PAGES.forEach(page -> contents.getItems()
                .add(text(page).lines().findFirst().orElseThrow().substring("# ".length())));
        contents.setPrefWidth(210);
        contents.getStyleClass().add(Styles.DENSE);
        contents.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> {
            reader.setContent(new Markdown(this::open).page(text(PAGES.get(Math.max(0, now.intValue())))));
            reader.setVvalue(0);
        });
        reader.setFitToWidth(true);
        setScene(new Scene(
                new BorderPane(reader, null, null, null, contents),
                Math.min(1060, main.getWidth() - 80),
                main.getHeight() - 110));
        getScene().getStylesheets().setAll(main.getScene().getStylesheets());
        setMinWidth(800);
        setMinHeight(480);
    }

    static String text(String page) {
        return Assets.text("docs/" + page);
    }

    /** Shows a target such as "models.md", "models.md#yields" or "#yields". */
    void open(String target) {
        String[] parts = target.split("#", -1);
        if (!parts[0].isEmpty()) {
            contents.getSelectionModel().select(PAGES.indexOf(parts[0]));
        }
        show();
        toFront();
        reader.applyCss();
        reader.layout();
        double hidden = reader.getContent().getLayoutBounds().getHeight()
                - reader.getViewportBounds().getHeight();
        Optional.ofNullable(parts.length > 1 && hidden > 0 ? reader.getContent().lookup("#" + parts[1]) : null)
                .ifPresent(heading -> reader.setVvalue(Math.min(1, heading.getLayoutY() / hidden)));
    }
}
