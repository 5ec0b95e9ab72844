package org.curvedesk.desktop.pane;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.curvedesk.chart.Ink;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.dialog.InstrumentsDialog;
import org.curvedesk.desktop.dialog.StrategyDialog;
import org.curvedesk.desktop.state.DebtDesk;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.ShareSliders;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Settings;
import org.kordamp.ikonli.feather.Feather;

/** The list of strategies, and the sliders of the selected one. */
public final class StrategyEditor extends ScrollPane {
    private final Workspace workspace;
    private final DebtDesk desk;
    private final VBox list = new VBox(1);
    private final Label basis = Controls.label("", "pane-title");
    private final Label extras = Controls.wrapped("", Styles.TEXT_MUTED);
    private final Button remove;
    private final ShareSliders sliders = new ShareSliders(this::slide);
    private List<Object> listed = List.of();
    private boolean sliding;

    public StrategyEditor(Workspace workspace, Runnable choosePortfolio) {
        Hyperlink portfolio = new Hyperlink();
        portfolio.setId("portfolio-name");
        portfolio.setMnemonicParsing(false);
        portfolio.setOnAction(event -> choosePortfolio.run());
        portfolio.setTooltip(new Tooltip("Open another portfolio"));
        portfolio
                .textProperty()
                .bind(workspace.portfolio.map(open -> open.map(Portfolio::name).orElse("Open…")));
        this.workspace = workspace;
        desk = workspace.debt;
        remove = Controls.iconButton(Feather.TRASH_2, "Remove the strategy", desk::remove);
        HBox header = Controls.row(
                0,
                Controls.label("Strategies", "pane-title"),
                Controls.spring(),
                Controls.iconButton(
                        Feather.PLUS, "Add a copy of the strategy", () -> desk.add(desk.current(), "Strategy")),
                remove);
        Button more = Controls.button(
                "edit-strategy",
                "Name, swaps, buy-backs…",
                () -> new StrategyDialog(
                                getScene().getWindow(),
                                desk.current(),
                                Portfolio.unitOf(workspace.portfolio.get()),
                                desk::replace)
                        .show());
        Button instruments = Controls.button(
                "instruments",
                "Instruments…",
                () -> new InstrumentsDialog(
                                getScene().getWindow(), workspace.settings.all().get(), workspace.settings::load)
                        .show());
        VBox content = new VBox(
                6, Controls.field("Portfolio", portfolio), header, list, basis, sliders, instruments, more, extras);
        content.getStyleClass().add("strategy-content");
        getStyleClass().addAll("exhibit", "strategy-editor");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        Stream.of(desk.strategies, desk.selected, workspace.links.theme, workspace.settings.of(Settings.COST))
                .forEach(value -> value.addListener((property, before, now) -> show()));
        show();
    }

    private void slide(Map<String, Double> shares) {
        sliding = true;
        desk.replace(desk.current().withMix(shares));
        sliding = false;
    }

    private void show() {
        if (sliding) {
            return;
        }
        Strategy current = desk.current();
        List<Strategy> all = desk.strategies.get();
        List<Object> names = List.of(all.stream().map(Strategy::name).toList(), workspace.links.theme.get());
        if (!names.equals(listed)) {
            listed = names;
            ToggleGroup group = new ToggleGroup();
            list.getChildren()
                    .setAll(IntStream.range(0, all.size())
                            .mapToObj(index -> entry(all.get(index), index, group))
                            .toList());
        }
        ((RadioButton) list.getChildren().get(desk.selected.get())).setSelected(true);
        remove.setDisable(all.size() == 1);
        basis.setText(
                current.basis() == Strategy.Basis.STOCK ? "Target shares of the debt" : "Shares of gross issuance");
        extras.setText(current.extras());
        sliders.show(current, workspace.settings.of(Settings.COST).get().instruments());
    }

    private RadioButton entry(Strategy strategy, int index, ToggleGroup group) {
        RadioButton entry = new RadioButton(strategy.name());
        entry.setMnemonicParsing(false);
        entry.setId("strategy-" + index);
        entry.setGraphic(
                new Rectangle(10, 10, Color.web(workspace.links.theme.get().web(Ink.second(index)))));
        entry.setToggleGroup(group);
        entry.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                desk.selected.set(index);
            }
        });
        return entry;
    }
}
