package org.curvedesk.desktop.pane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Pending;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.state.SettingProperties;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** For each model, a light for every horizon and tenor. A sign repeats each colour. */
public final class LightGrid extends BorderPane {
    private final VBox models = new VBox(10);
    private final Label sentence = Controls.wrapped("", "pane-title");
    private final Map<Place, ToggleButton> buttons = new HashMap<>();
    private final SettingProperties settings;
    private List<ByModel<Verdicts>> shown = List.of();

    /** One light. */
    private record Place(FittedModel model, Tenor horizon, Tenor tenor) {}

    public LightGrid(SettingProperties settings) {
        this.settings = settings;
        setId("light-grid");
        getStyleClass().addAll("exhibit", "lights");
        sentence.setId("verdict");
        sentence.setMinHeight(52);
        sentence.setAlignment(Pos.TOP_LEFT);
        Label help = Controls.wrapped(
                "✓ agrees with a true model; ! happens to one in 20 of them, ✕ to one in 10,000. ? is not rejected, but its bands look wrong. Click a light to see why.",
                "pane-help");
        ScrollPane scroll = new ScrollPane(models);
        scroll.setFitToWidth(true);
        setTop(sentence);
        setCenter(scroll);
        setBottom(help);
        setMinSize(0, 0);
    }

    /** Shows the backtest if it is known, and else nothing. */
    public void show(Inputs in) {
        try {
            ByModel<Verdict> chosen = BacktestAnalyses.chosen(in);
            TrackRecord record = chosen.result().record();
            show(
                    in.get(BacktestAnalyses.VERDICTS),
                    new Place(chosen.model(), record.horizon(), record.tenor()),
                    chosen.result().sentence());
        } catch (Pending | InputException e) {
            shown = List.of();
            buttons.clear();
            models.getChildren().clear();
            sentence.setText("Traffic lights");
        }
    }

    private void show(List<ByModel<Verdicts>> judged, Place chosen, String words) {
        if (!judged.equals(shown)) {
            shown = judged;
            buttons.clear();
            models.getChildren().setAll(judged.stream().map(this::grid).toList());
        }
        buttons.forEach((place, button) -> button.setSelected(place.equals(chosen)));
        sentence.setText(words);
    }

    private Node grid(ByModel<Verdicts> judged) {
        List<Tenor> tenors = judged.model().fit().panel().tenors();
        List<Verdict> verdicts = judged.result().all();
        GridPane grid = new GridPane(2, 2);
        grid.add(Controls.label(judged.model().label(), "section"), 0, 0, tenors.size() + 1, 1);
        for (int i = 0; i < verdicts.size(); i++) {
            TrackRecord record = verdicts.get(i).record();
            int column = 1 + i % tenors.size();
            int row = 2 + i / tenors.size();
            if (row == 2) {
                grid.add(heading(record.tenor()), column, 1);
            }
            if (column == 1) {
                grid.add(heading(record.horizon()), 0, row);
            }
            grid.add(button(new Place(judged.model(), record.horizon(), record.tenor()), verdicts.get(i)), column, row);
        }
        return grid;
    }

    private static Label heading(Tenor tenor) {
        Label label = Controls.label(tenor.toString(), "light-heading");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    private ToggleButton button(Place place, Verdict verdict) {
        ToggleButton button = new ToggleButton(
                switch (verdict.light()) {
                    case GREEN -> verdict.doubtful() ? "?" : "✓";
                    case YELLOW -> "!";
                    case RED -> "✕";
                    case TOO_FEW -> "few";
                });
        button.setId("light-" + place.model().id().replace('#', '-') + "-" + place.horizon() + "-" + place.tenor());
        button.getStyleClass().setAll("light", verdict.doubtful() ? "doubtful" : Words.of(verdict.light()));
        Controls.hint(button, verdict::sentence);
        button.setAccessibleText(place.tenor() + " yield, " + place.horizon() + " ahead: " + verdict.light());
        button.setOnAction(event -> {
            button.setSelected(true);
            settings.change(now -> now.with(Settings.FOCUS, place.model().label())
                    .with(Settings.BACKTEST_HORIZON, place.horizon())
                    .with(Settings.TENOR, place.tenor()));
        });
        buttons.put(place, button);
        return button;
    }
}
