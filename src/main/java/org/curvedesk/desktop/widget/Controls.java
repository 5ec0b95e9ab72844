package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.StringConverter;
import org.curvedesk.base.InputException;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's one style. */
public final class Controls {
    private static final double TITLE_BAR = 26;
    private static final double FRAME = 12;

    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static Label wrapped(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Feather icon, String hint, Runnable action) {
        Button button = asIcon(new Button(), icon, hint);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Makes a button a bare icon that explains itself under the pointer and to screen readers. */
    public static <B extends ButtonBase> B asIcon(B button, Feather icon, String hint) {
        button.setGraphic(new FontIcon(icon));
        hint(button, () -> hint);
        button.setAccessibleText(hint);
        button.getStyleClass().addAll(Styles.FLAT, "icon-only", "icon-" + icon.getDescription());
        return button;
    }

    /** A tooltip that is made when the pointer comes, since hundreds of them would slow the launch. */
    public static void hint(Control control, Supplier<String> text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> control.setTooltip(new Tooltip(text.get())));
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A drop-down list; {@code chosen} hears only of the user's own choices, not of {@link #select}. */
    public static <T> ComboBox<T> choice(String id, List<T> options, Function<T, String> name, Consumer<T> chosen) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setId(id);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable");
            }
        });
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && box.getUserData() == null) {
                chosen.accept(now);
            }
        });
        return box;
    }

    /** A drop-down list that is the view of a property. */
    public static <T> ComboBox<T> choice(
            String id, List<T> options, Function<T, String> name, ObjectProperty<T> value) {
        ComboBox<T> box = choice(id, options, name, value::set);
        select(box, options, value.get());
        value.addListener((property, before, now) -> select(box, box.getItems(), now));
        return box;
    }

    public static <T> void select(ComboBox<T> box, List<T> options, T value) {
        box.setUserData(true);
        if (!box.getItems().equals(options)) {
            box.getItems().setAll(options);
        }
        box.setValue(value);
        box.setUserData(null);
    }

    /** As {@link #select}, for options whose names have changed. */
    public static <T> void relist(ComboBox<T> box, List<T> options, T value) {
        box.setUserData(true);
        box.setValue(null);
        box.getItems().clear();
        select(box, options, value);
    }

    /** A text field that hands on its text on Enter or on leaving, and shows an {@link InputException} as its error. */
    public static TextField entry(String id, String text, int columns, Consumer<String> entered) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPrefColumnCount(columns);
        Runnable commit = () -> {
            try {
                entered.accept(field.getText().strip());
                field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
                field.setTooltip(null);
            } catch (InputException e) {
                field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                field.setTooltip(new Tooltip(e.getMessage()));
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        return field;
    }

    /** Joined buttons, of which one is always pressed: the view of a property. */
    public static <T> Node switcher(List<T> options, Function<T, String> name, ObjectProperty<T> value) {
        ToggleGroup group = new ToggleGroup();
        HBox row = new HBox();
        for (T each : options) {
            ToggleButton button = new ToggleButton(name.apply(each));
            button.setId("view-" + id(name.apply(each)));
            button.getStyleClass()
                    .add(
                            row.getChildren().isEmpty()
                                    ? Styles.LEFT_PILL
                                    : row.getChildren().size() == options.size() - 1
                                            ? Styles.RIGHT_PILL
                                            : Styles.CENTER_PILL);
            button.setToggleGroup(group);
            button.setSelected(each.equals(value.get()));
            value.addListener((property, before, now) -> button.setSelected(each.equals(now)));
            button.setOnAction(event -> {
                button.setSelected(true);
                value.set(each);
            });
            row.getChildren().add(button);
        }
        return row;
    }

    /** A control after its name. */
    public static HBox field(String name, Node control) {
        Label label = label(name, Styles.TEXT_MUTED);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return row(6, label, control);
    }

    public static HBox row(double spacing, Node... nodes) {
        HBox row = new HBox(spacing, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** Some Linux window managers open a dialog at 200 × 200 in a corner, unless it has a least size and a place. */
    public static void openAtFullSize(Dialog<?> dialog) {
        dialog.setResizable(true);
        dialog.setOnShown(event -> {
            DialogPane pane = dialog.getDialogPane();
            if (pane.getScene().getWindow() instanceof Stage stage) {
                double width = pane.prefWidth(-1) + FRAME;
                stage.setMinWidth(width);
                stage.setMinHeight(pane.prefHeight(width) + TITLE_BAR);
                Window owner = stage.getOwner();
                if (owner != null) {
                    stage.setX(owner.getX() + Math.max(0, owner.getWidth() - width) / 2);
                    stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getMinHeight()) / 3);
                }
            }
        });
    }

    /** A hidden node takes no room either. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A node's id from its name: "Primary deficit" gives "primary-deficit". */
    public static String id(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
