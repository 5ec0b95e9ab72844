package org.curvedesk.desktop.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.state.ModelSlot;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelKind;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The data and the models, beside every page. */
final class SideBar extends ScrollPane {
    SideBar(Workspace workspace, Actions files) {
        VBox rows = new VBox(2);
        workspace.models.addListener((ListChangeListener<ModelSlot>) change -> {
            while (change.next()) {
                rows.getChildren().remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                rows.getChildren()
                        .addAll(
                                change.getFrom(),
                                change.getAddedSubList().stream()
                                        .map(slot -> new ModelRow(slot, workspace))
                                        .toList());
            }
        });
        MenuButton add = new MenuButton("Add model", new FontIcon(Feather.PLUS));
        add.setId("add-model");
        add.getItems().setAll(modelItems(workspace, files));
        VBox content =
                new VBox(10, new SampleBox(workspace, files), Controls.label("MODELS", "section", "second"), rows, add);
        content.getStyleClass().add("side-content");
        getStyleClass().add("side-bar");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** One menu item for each model of the catalogue, and one for the user's own scenarios. */
    static List<MenuItem> modelItems(Workspace workspace, Actions files) {
        Map<String, Menu> families = new LinkedHashMap<>();
        for (ModelKind kind : ModelCatalogue.all()) {
            families.computeIfAbsent(kind.family(), family -> new Menu(family))
                    .getItems()
                    .add(Controls.item(kind.label(), () -> workspace.add(kind, true)));
        }
        return Stream.concat(
                        families.values().stream(),
                        Stream.of(Controls.item("Own scenarios from a file…", files.open()::chooseScenarios)))
                .toList();
    }
}
