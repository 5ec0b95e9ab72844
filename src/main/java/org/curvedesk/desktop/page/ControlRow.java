package org.curvedesk.desktop.page;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Pending;
import org.curvedesk.base.InputException;
import org.curvedesk.desktop.action.Errands;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.study.Settings;

/** A view's controls, built from their declarations. One whose options the study lacks is disabled. */
final class ControlRow {
    private final Errands errands;
    private final Workspace workspace;
    private final DoubleExpression width;
    private final List<ControlSpec> specs;
    private final List<Built> built;

    /** While the controls are set to the study, they are not heard. */
    private boolean showing;

    private record Built(Node node, Consumer<Inputs> show) {}

    /** {@code width} is the page's. */
    ControlRow(List<ControlSpec> specs, Errands errands, DoubleExpression width) {
        this.errands = errands;
        this.width = width;
        this.specs = specs;
        workspace = errands.workspace();
        built = specs.stream().map(this::build).toList();
    }

    /** Those for the row of settings. */
    List<Node> nodes() {
        return those(false);
    }

    /** The sentences, which stand under that row and are never folded away. */
    List<Node> remarks() {
        return those(true);
    }

    private List<Node> those(boolean remarks) {
        return IntStream.range(0, specs.size())
                .filter(i -> isRemark(specs.get(i)) == remarks)
                .mapToObj(i -> built.get(i).node())
                .toList();
    }

    private static boolean isRemark(ControlSpec spec) {
        return spec instanceof ControlSpec.Remark
                || (spec instanceof ControlSpec.When when && isRemark(when.control()));
    }

    void show(Inputs in) {
        showing = true;
        for (Built control : built) {
            try {
                control.show().accept(in);
                control.node().setDisable(false);
            } catch (Pending | InputException e) {
                control.node().setDisable(true);
            }
        }
        showing = false;
    }

    private void change(UnaryOperator<Settings> change) {
        if (!showing) {
            workspace.settings.change(change);
        }
    }

    private Built build(ControlSpec spec) {
        if (spec instanceof ControlSpec.Pick<?> pick) {
            return pick(pick);
        } else if (spec instanceof ControlSpec.Tick tick) {
            return tick(tick);
        } else if (spec instanceof ControlSpec.Slide slide) {
            return slide(slide);
        } else if (spec instanceof ControlSpec.Field field) {
            return field(field);
        } else if (spec instanceof ControlSpec.Remark remark) {
            return remark(remark);
        } else if (spec instanceof ControlSpec.Press press) {
            Button button = Controls.button(
                    press.id(),
                    "",
                    () -> workspace
                            .study()
                            .ifPresent(study -> errands.run(press.errand(), workspace.results.known(study))));
            return new Built(button, in -> button.setText(press.text().apply(in)));
        } else if (spec instanceof ControlSpec.Apply apply) {
            return new Built(
                    Controls.button(apply.id(), apply.text(), () -> workspace.change(apply.change())), in -> {});
        }
        return when((ControlSpec.When) spec);
    }

    private static Node labelled(String label, Node control) {
        return label.isEmpty() ? control : Controls.field(label, control);
    }

    private <T> Built pick(ControlSpec.Pick<T> spec) {
        ComboBox<T> box = Controls.choice(
                spec.id(),
                List.of(),
                spec.name(),
                next -> change(all -> spec.choose().apply(all, next)));
        box.setAccessibleText(spec.label().isEmpty() ? spec.id().replace('-', ' ') : spec.label());
        return new Built(
                labelled(spec.label(), box),
                in -> Controls.select(
                        box, spec.options().apply(in), spec.value().apply(in)));
    }

    private Built tick(ControlSpec.Tick spec) {
        CheckBox box = new CheckBox(spec.text());
        box.setId(spec.id());
        Controls.hint(box, spec::hint);
        box.selectedProperty().addListener((property, before, now) -> change(all -> all.with(spec.setting(), now)));
        return new Built(box, in -> box.setSelected(in.get(spec.setting())));
    }

    private Built slide(ControlSpec.Slide spec) {
        Slider slider = new Slider();
        slider.setId(spec.id());
        slider.setBlockIncrement(spec.step());
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty()
                .addListener(
                        (property, before, now) -> change(all -> spec.choose().apply(all, now.doubleValue())));
        Label caption = new Label();
        caption.setMinWidth(36);
        return new Built(labelled(spec.label(), Controls.row(6, slider, caption)), in -> {
            slider.setMin(spec.range().apply(in).from());
            slider.setMax(spec.range().apply(in).to());
            if (!slider.isValueChanging()) {
                slider.setValue(spec.value().applyAsDouble(in));
            }
            caption.setText(spec.caption().apply(in));
        });
    }

    private Built field(ControlSpec.Field spec) {
        TextField field = Controls.entry(
                spec.id(), "", 4, text -> change(all -> spec.enter().apply(all, text)));
        field.setAccessibleText(spec.label().isEmpty() ? spec.id().replace('-', ' ') : spec.label());
        StringProperty value = new SimpleStringProperty(""); // so that only a new value replaces what is being typed
        value.addListener((property, before, now) -> field.setText(now));
        return new Built(labelled(spec.label(), field), in -> {
            value.set(spec.text().apply(in));
            field.setPromptText(spec.prompt().apply(in));
        });
    }

    /** A long sentence is cut short, and does not widen the page beyond the window. */
    private Built remark(ControlSpec.Remark spec) {
        Label label = Controls.label("", Styles.TEXT_MUTED);
        label.setId(spec.id());
        label.maxWidthProperty().bind(width.subtract(20));
        label.visibleProperty().bind(label.disableProperty().not());
        label.managedProperty().bind(label.textProperty().isNotEmpty());
        label.getStyleClass().add("remark");
        Controls.hint(label, label::getText);
        return new Built(label, in -> label.setText(spec.text().apply(in)));
    }

    private Built when(ControlSpec.When spec) {
        Built inner = build(spec.control());
        HBox frame = Controls.row(0, inner.node());
        Controls.show(frame, false);
        return new Built(frame, in -> {
            boolean wanted = spec.condition().test(in);
            if (wanted) {
                inner.show().accept(in);
            }
            Controls.show(frame, wanted && inner.node().isManaged());
        });
    }
}
