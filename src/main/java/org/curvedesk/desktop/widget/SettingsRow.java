package org.curvedesk.desktop.widget;

import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** A page's controls in one row. Those that do not fit sit behind "More", which unfolds when the focus reaches one. */
public final class SettingsRow extends Region {
    private static final double GAP = 10;
    private static final double LEADING = 6;

    private final FlowPane flow = new FlowPane(GAP, LEADING);
    private final ToggleButton more = new ToggleButton("More");
    private final Rectangle clip = new Rectangle();

    public SettingsRow() {
        getStyleClass().add("settings");
        more.setId("more-settings");
        more.selectedProperty().addListener((property, before, now) -> requestLayout());
        flow.setClip(clip);
        flow.focusWithinProperty().addListener((property, before, now) -> followFocus());
        flow.addEventFilter(KeyEvent.KEY_RELEASED, event -> followFocus());
        getChildren().addAll(flow, more);
        setMinWidth(0);
    }

    public ObservableList<Node> controls() {
        return flow.getChildren();
    }

    private void followFocus() {
        if (controls().stream().anyMatch(control -> control.isFocusWithin() && control.getLayoutY() > line())) {
            more.setSelected(true);
        }
    }

    /** The height of one row. */
    private double line() {
        return flow.prefHeight(Double.MAX_VALUE);
    }

    private boolean overflows(double width) {
        return flow.prefHeight(width) > line() + 1;
    }

    private double room(double width) {
        double inner = width - snappedLeftInset() - snappedRightInset();
        return overflows(inner) ? inner - GAP - more.prefWidth(-1) : inner;
    }

    private double shownHeight(double width) {
        return more.isSelected() ? flow.prefHeight(room(width)) : line();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + shownHeight(width < 0 ? getWidth() : width) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double room = room(getWidth());
        flow.resizeRelocate(snappedLeftInset(), snappedTopInset(), room, flow.prefHeight(room));
        clip.setX(-2);
        clip.setY(-2);
        clip.setWidth(room + 4);
        clip.setHeight(shownHeight(getWidth()) + 4);
        more.setVisible(overflows(room));
        more.autosize();
        more.relocate(snappedLeftInset() + room + GAP, snappedTopInset());
    }
}
