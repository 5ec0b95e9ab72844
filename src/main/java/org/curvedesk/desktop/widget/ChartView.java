package org.curvedesk.desktop.widget;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.XAxis;
import org.curvedesk.desktop.state.Links;
import org.curvedesk.numerics.Span;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;

/**
 * A figure on a canvas. The crosshair, the zoom band and the read-out are nodes above the canvas, so that moving the
 * pointer redraws no chart.
 */
public final class ChartView extends Pane {
    private static final double LEAST_DRAG = 8;

    private final Links links;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Line crosshair = new Line();
    private final Line pin = new Line();
    private final Rectangle band = new Rectangle();
    private final Circle halo = new Circle(7);
    private final ReadOut readOut = new ReadOut();
    /** The zoom of a chart whose x axis is not the sample's dates. */
    private final ObjectProperty<Optional<Span>> ownZoom = new SimpleObjectProperty<>(Optional.empty());

    private final BooleanProperty zoomed = new SimpleBooleanProperty();
    private final BooleanSupplier inView;
    private @Nullable Figure figure;
    private Consumer<String> picked = name -> {};
    private boolean outdated;
    private double pressedAt;
    private Optional<LocalDate> pinnedBeforeClick = Optional.empty();

    /** {@code inView} says whether drawing would be seen; call {@link #redraw} when it turns true. */
    public ChartView(Links links, BooleanSupplier inView) {
        this.links = links;
        this.inView = inView;
        getStyleClass().add("chart-view");
        crosshair.getStyleClass().add("crosshair");
        pin.getStyleClass().add("pin");
        band.getStyleClass().add("zoom-band");
        halo.getStyleClass().add("halo");
        for (Node node : List.of(canvas, pin, crosshair, halo, band, readOut)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(node.equals(canvas));
            getChildren().add(node);
        }
        canvas.addOverlay(new ForgetState());
        setFocusTraversable(true);
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> leave());
        setOnMousePressed(event -> pressedAt = event.getX());
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnKeyPressed(this::press);
        links.hovered.addListener((property, before, now) -> placeCursors());
        links.pinned.addListener((property, before, now) -> placeCursors());
        links.theme.addListener((property, before, now) -> redraw());
        ownZoom.addListener((property, before, now) -> redraw());
        links.zoom.addListener((property, before, now) -> {
            if (sharesZoom()) {
                redraw();
            }
        });
    }

    public void show(Figure next) {
        boolean sameAxis = figure != null && figure.xAxis().equals(next.xAxis());
        figure = next;
        if (!sameAxis || ownZoom.get().filter(span -> !next.reaches(span)).isPresent()) {
            ownZoom.set(Optional.empty());
        }
        setAccessibleText(next.caption().title());
        readOut.setVisible(false);
        halo.setVisible(false);
        redraw();
    }

    public void onPick(Consumer<String> listener) {
        picked = listener;
    }

    public Optional<Span> zoom() {
        return zoomProperty().get();
    }

    public ReadOnlyBooleanProperty zoomed() {
        return zoomed;
    }

    public void resetZoom() {
        zoomProperty().set(Optional.empty());
    }

    /** Draws at the next layout, so that several changes in a row cost one drawing. */
    public void redraw() {
        outdated = true;
        zoomed.set(zoom().isPresent());
        requestLayout();
    }

    private ObjectProperty<Optional<Span>> zoomProperty() {
        return sharesZoom() ? links.zoom : ownZoom;
    }

    private boolean sharesZoom() {
        return figure != null && figure.xAxis().kind() == XAxis.Kind.HISTORY;
    }

    @Override
    protected void layoutChildren() {
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (figure == null || !inView.getAsBoolean() || !(outdated || resized)) {
            return;
        }
        Figure shown = figure;
        links.drawing.spend(() -> draw(shown), this::requestLayout);
    }

    private void draw(Figure shown) {
        outdated = false;
        canvas.setChart(null); // or each of the next two lines would draw it
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.setChart(Charts.draw(shown, links.theme.get(), zoom().orElse(null)));
        placeCursors();
    }

    public Optional<PlotArea> area() {
        return Optional.ofNullable(figure)
                .filter(shown -> !outdated)
                .flatMap(shown -> PlotArea.of(canvas, shown.xAxis()));
    }

    private void placeCursors() {
        if (figure != null && figure.xAxis().isDate()) {
            place(crosshair, links.hovered.get().map(date -> (double) date.toEpochDay()));
            place(pin, links.pinned.get().map(date -> (double) date.toEpochDay()));
        }
    }

    private void place(Line line, Optional<Double> x) {
        line.setVisible(false);
        area().ifPresent(area -> x.map(area::toScreen).filter(area::spans).ifPresent(at -> {
            line.setStartX(Math.floor(at) + 0.5);
            line.setEndX(line.getStartX());
            line.setStartY(area.top());
            line.setEndY(area.bottom());
            line.setVisible(true);
        }));
    }

    private void point(MouseEvent event) {
        Optional<Double> x = area().filter(area -> area.contains(event.getX(), event.getY()))
                .map(area -> area.toValue(event.getX()));
        if (figure == null || x.isEmpty()) {
            leave();
            return;
        }
        if (figure.xAxis().kind() == XAxis.Kind.SCATTER) {
            pointInPlane(figure, area().orElseThrow(), event);
            return;
        }
        if (figure.xAxis().isDate()) {
            links.hovered.set(links.dateAt(x.get()));
        }
        figure.readAt(x.get()).ifPresent(reading -> {
            place(crosshair, Optional.of(reading.x()));
            readOut.show(reading, links.theme.get(), event.getX(), getWidth(), getHeight());
        });
    }

    private void pointInPlane(Figure scatter, PlotArea area, MouseEvent event) {
        leave();
        area.pick(scatter, event.getX(), event.getY()).ifPresent(point -> {
            halo.setCenterX(area.toScreen(point.x()));
            halo.setCenterY(area.toScreenY(point.y()));
            halo.setVisible(true);
            readOut.show(scatter.read(point), links.theme.get(), event.getX(), getWidth(), getHeight());
        });
    }

    private void leave() {
        halo.setVisible(false);
        readOut.setVisible(false);
        crosshair.setVisible(false);
        if (figure != null && figure.xAxis().isDate()) {
            links.hovered.set(Optional.empty());
        }
    }

    private void drag(MouseEvent event) {
        area().filter(area -> event.isPrimaryButtonDown()).ifPresent(area -> {
            band.setX(area.clamp(Math.min(pressedAt, event.getX())));
            band.setWidth(area.clamp(Math.max(pressedAt, event.getX())) - band.getX());
            band.setY(area.top());
            band.setHeight(area.bottom() - area.top());
            band.setVisible(band.getWidth() >= LEAST_DRAG);
            readOut.setVisible(false);
        });
    }

    private void release(MouseEvent event) {
        boolean dragged = band.isVisible();
        band.setVisible(false);
        Optional<PlotArea> area = area();
        if (figure == null || area.isEmpty() || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        requestFocus();
        if (dragged) {
            Span span = new Span(area.get().toValue(band.getX()), area.get().toValue(band.getX() + band.getWidth()));
            if (figure.reaches(span)) {
                zoomProperty().set(Optional.of(span));
            }
        } else if (event.getClickCount() == 2) {
            if (figure.xAxis().isDate()) {
                links.pinned.set(pinnedBeforeClick);
            }
            resetZoom();
        } else if (figure.xAxis().kind() == XAxis.Kind.SCATTER) {
            area.get()
                    .pick(figure, event.getX(), event.getY())
                    .map(Figure.Point::name)
                    .ifPresent(picked);
        } else if (area.get().contains(event.getX(), event.getY())) {
            choose(figure.xAxis(), area.get().toValue(event.getX()));
        }
    }

    private void choose(XAxis axis, double x) {
        switch (axis.kind()) {
            case HISTORY, OUTLOOK -> {
                pinnedBeforeClick = links.pinned.get();
                links.pinned.set(links.dateAt(x).filter(date -> !pinnedBeforeClick.equals(Optional.of(date))));
            }
            case MATURITY -> links.chooseTenorNear(x);
            case TENOR ->
                links.tenor.set(axis.tenors().get((int)
                        Math.max(0, Math.min(axis.tenors().size() - 1, Math.round(x)))));
            default -> {}
        }
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            links.step((event.getCode() == KeyCode.LEFT ? -1 : 1) * (event.isShiftDown() ? 12 : 1));
            event.consume();
        }
    }
}
