package org.curvedesk.desktop.shell;

import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import org.curvedesk.chart.ChartTheme;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.dialog.AboutDialog;
import org.curvedesk.desktop.state.Links;
import org.curvedesk.desktop.state.UndoHistory;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.importing.yields.OfficialSource;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleStudy;

/** The menu bar. */
final class Menus extends MenuBar {

    Menus(MainWindow window, TabPane pages) {
        Workspace workspace = window.workspace;
        Menu add = new Menu("_Add model");
        add.getItems().setAll(SideBar.modelItems(workspace, window.files));
        Menu models = new Menu(
                "_Models", null, add, item("Cancel running work", "Shortcut+Period", workspace.jobs::cancelAll));
        Menu help = new Menu(
                "_Help",
                null,
                Controls.item("Tutorial", () -> window.help("tutorial.md")),
                item(
                        "About this page",
                        "F1",
                        () -> window.help(window.page().feature().manual())),
                Controls.item("Using the charts", () -> window.help("window.md#panes")),
                new SeparatorMenuItem(),
                Controls.item(
                        "About", () -> new AboutDialog(getScene().getWindow(), window.files.study().user).show()));
        getMenus().addAll(file(window), edit(workspace.history), models, view(workspace.links, pages), help);
    }

    private static Menu file(MainWindow window) {
        Actions files = window.files;
        Menu recent = new Menu("Open _recent");
        Menu samples = new Menu("_Samples");
        for (SampleStudy sample : SampleStudy.values()) {
            samples.getItems()
                    .add(Controls.item(sample.title(), () -> files.study().open(sample)));
        }
        samples.getItems().add(new SeparatorMenuItem());
        for (SampleFile sample : SampleFile.values()) {
            samples.getItems()
                    .add(Controls.item(sample.title(), () -> files.open().open(sample)));
        }
        Menu official = new Menu("_Get official data");
        for (OfficialSource source : OfficialSource.values()) {
            official.getItems()
                    .add(Controls.item(source.title(), () -> files.open().download(source.download())));
        }
        Menu file = new Menu(
                "_File",
                null,
                item("Open study…", "Shortcut+Alt+O", files.study()::choose),
                recent,
                item("Save study", "Shortcut+S", () -> files.study().save(() -> {})),
                item("Save study as…", "Shortcut+Shift+S", () -> files.study().saveAs(() -> {})),
                new SeparatorMenuItem(),
                item("Open yields…", "Shortcut+O", files.open()::chooseYields),
                item("Reload data…", "Shortcut+R", files.open()::reload),
                Controls.item("Compare with an earlier study…", files.study()::chooseEarlier),
                Controls.item("Add yield files…", files.open()::addYields),
                item("Paste yields", "Shortcut+V", files.open()::paste),
                Controls.item("Type a curve…", files.open()::typeCurve),
                official,
                new SeparatorMenuItem(),
                item("Open portfolio…", "Shortcut+Shift+O", files.open()::choosePortfolio),
                Controls.item("Add loans to the portfolio…", files.open()::addLoans),
                samples,
                new SeparatorMenuItem(),
                item("Export briefing…", "Shortcut+B", files.save()::saveBriefing),
                item("Export report…", "Shortcut+E", window::exportReport),
                Controls.item("Export Cost-at-Risk scenarios…", files.save()::saveScenarios),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::quit));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(files.study().user.recent().stream()
                            .map(path -> Controls.item(
                                    path.toString(), () -> files.study().open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private static Menu edit(UndoHistory history) {
        MenuItem undo = item("Undo portfolio or strategy edit", "Shortcut+Z", history::undo);
        MenuItem redo = item("Redo", "Shortcut+Y", history::redo);
        undo.disableProperty().bind(history.canUndo.not());
        redo.disableProperty().bind(history.canRedo.not());
        return new Menu("_Edit", null, undo, redo);
    }

    private static Menu view(Links links, TabPane pages) {
        Menu view = new Menu("_View");
        for (Tab page : pages.getTabs()) {
            int number = view.getItems().size() + 1;
            Runnable show = () -> pages.getSelectionModel().select(page);
            view.getItems()
                    .add(
                            number <= 9
                                    ? item(page.getText(), "Shortcut+" + number, show)
                                    : Controls.item(page.getText(), show));
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        links.theme.addListener((property, before, now) -> dark.setSelected(now == ChartTheme.DARK));
        dark.selectedProperty()
                .addListener((property, before, now) -> links.theme.set(now ? ChartTheme.DARK : ChartTheme.LIGHT));
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Reset zoom", "Shortcut+0", () -> links.zoom.set(Optional.empty())),
                        item("Unpin the date", "Esc", () -> links.pinned.set(Optional.empty())),
                        dark);
        return view;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }
}
