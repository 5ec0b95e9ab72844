package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.WholeParts;

/** One slider a tenor or instrument. Moving one scales the others, so that the shares always add up to 100 %. */
public final class ShareSliders extends GridPane {
    private static final double NAME_WIDTH = 70;

    private List<String> names = List.of();
    private final List<Slider> sliders = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Consumer<Map<String, Double>> changed;
    /** The shares when the slider that now moves was first touched, so that moving it back restores them. */
    private double[] before = new double[0];

    private int moving = -1;
    private boolean showing;

    public ShareSliders(Consumer<Map<String, Double>> changed) {
        this.changed = changed;
        getStyleClass().add("shares");
    }

    private void layOut() {
        getChildren().clear();
        sliders.clear();
        labels.clear();
        for (int index = 0; index < names.size(); index++) {
            int row = index;
            Slider slider = new Slider(0, 100, 0);
            slider.setId("share-" + names.get(index));
            slider.setAccessibleText("Share of " + names.get(index));
            slider.setBlockIncrement(1);
            slider.getStyleClass().add(Styles.SMALL);
            slider.valueProperty().addListener((property, was, now) -> moved(row, was.doubleValue()));
            setHgrow(slider, Priority.ALWAYS);
            Label name = new Label(names.get(index));
            name.setMinWidth(Region.USE_PREF_SIZE);
            name.setMaxWidth(NAME_WIDTH);
            sliders.add(slider);
            labels.add(Controls.label("", "share"));
            addRow(index, name, slider, labels.get(index));
        }
    }

    /** The usual tenors, the strategy's others, and the instruments. */
    public void show(Strategy strategy, List<NewInstrument> instruments) {
        Map<String, Double> shares = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        shares.putAll(strategy.mix());
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> next = Stream.of(
                        Stream.concat(Strategy.USUAL_TENORS.stream(), strategy.shares().keySet().stream())
                                .sorted()
                                .map(Tenor::toString),
                        instruments.stream().map(NewInstrument::name),
                        strategy.instruments().keySet().stream())
                .flatMap(each -> each)
                .filter(seen::add)
                .toList();
        if (!next.equals(names)) {
            names = next;
            layOut();
        }
        moving = -1;
        set(names.stream()
                .mapToDouble(name -> 100 * shares.getOrDefault(name, 0.0))
                .toArray());
    }

    private void moved(int row, double was) {
        if (showing) {
            return;
        }
        if (moving != row) {
            moving = row;
            before = sliders.stream().mapToDouble(Slider::getValue).toArray();
            before[row] = was;
        }
        double[] percents =
                rebalanced(before, row, (int) Math.round(sliders.get(row).getValue()));
        set(percents);
        Map<String, Double> shares = new HashMap<>();
        for (int index = 0; index < percents.length; index++) {
            shares.put(names.get(index), percents[index] / 100);
        }
        changed.accept(shares);
    }

    /** Whole percents that add up to 100: the others keep their proportions. */
    static double[] rebalanced(double[] percents, int row, int value) {
        double[] weights = percents.clone();
        weights[row] = 0;
        if (Arrays.stream(weights).sum() == 0) {
            weights[row == 0 ? 1 : row - 1] = 1;
        }
        double[] result = WholeParts.of(weights, 100 - value);
        result[row] = value;
        return result;
    }

    private void set(double[] percents) {
        showing = true;
        for (int index = 0; index < percents.length; index++) {
            sliders.get(index).setValue(percents[index]);
            labels.get(index).setText(Words.number(Math.round(10 * percents[index]) / 10.0) + " %");
        }
        showing = false;
    }
}
