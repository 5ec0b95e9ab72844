package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;

/** One slider a tenor. Moving one scales the others, so that the shares always add up to 100 %. */
public final class ShareSliders extends GridPane {
    private final List<Tenor> tenors;
    private final List<Slider> sliders = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Consumer<SortedMap<Tenor, Double>> changed;
    /** The shares when the slider that now moves was first touched, so that moving it back restores them. */
    private double[] before = new double[0];

    private int moving = -1;
    private boolean showing;

    public ShareSliders(List<Tenor> tenors, Consumer<SortedMap<Tenor, Double>> changed) {
        this.tenors = tenors;
        this.changed = changed;
        getStyleClass().add("shares");
        for (int index = 0; index < tenors.size(); index++) {
            int row = index;
            Slider slider = new Slider(0, 100, 0);
            slider.setId("share-" + tenors.get(index));
            slider.setAccessibleText("Share of " + tenors.get(index));
            slider.setBlockIncrement(1);
            slider.getStyleClass().add(Styles.SMALL);
            slider.valueProperty().addListener((property, was, now) -> moved(row, was.doubleValue()));
            setHgrow(slider, Priority.ALWAYS);
            Label name = new Label(tenors.get(index).toString());
            name.setMinWidth(Region.USE_PREF_SIZE);
            sliders.add(slider);
            labels.add(Controls.label("", "share"));
            addRow(index, name, slider, labels.get(index));
        }
    }

    public void show(Strategy strategy) {
        moving = -1;
        set(tenors.stream().mapToDouble(tenor -> 100 * strategy.share(tenor)).toArray());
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
        SortedMap<Tenor, Double> shares = new TreeMap<>();
        for (int index = 0; index < percents.length; index++) {
            shares.put(tenors.get(index), percents[index] / 100);
        }
        changed.accept(shares);
    }

    /** Whole percents that add up to 100: the others keep their proportions, and the largest remainders round up. */
    static double[] rebalanced(double[] percents, int row, int value) {
        double[] weights = percents.clone();
        weights[row] = 0;
        if (Arrays.stream(weights).sum() == 0) {
            weights[row == 0 ? 1 : row - 1] = 1;
        }
        double scale = (100 - value) / Arrays.stream(weights).sum();
        double[] result = Arrays.stream(weights)
                .map(weight -> Math.floor(weight * scale + 1e-9))
                .toArray();
        long missing = 100 - value - Math.round(Arrays.stream(result).sum());
        List<Integer> roundedUp = IntStream.range(0, result.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> result[i] - weights[i] * scale))
                .limit(missing)
                .toList();
        roundedUp.forEach(i -> result[i]++);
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
