package org.curvedesk.desktop;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.curvedesk.base.Words;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.study.ModelChoice;

/** A model's settings. */
final class ModelDialog extends FormDialog {
    ModelDialog(Window owner, ModelChoice choice, Consumer<ModelChoice> accepted) {
        super(owner, choice.label());
        ModelSettings settings = choice.settings();
        ObjectProperty<LowerBound.Rule> rule =
                new SimpleObjectProperty<>(settings.bound().rule());
        TextField typed = new TextField(Words.number(100 * settings.bound().typed()));
        typed.setId("bound");
        typed.setPrefColumnCount(4);
        typed.disableProperty().bind(rule.isNotEqualTo(LowerBound.Rule.TYPED));
        if (choice.kind().model().hasBound()) {
            add(
                    "Lower bound",
                    Controls.row(
                            8,
                            Controls.choice("bound-rule", List.of(LowerBound.Rule.values()), ModelDialog::name, rule),
                            typed,
                            new Label("%")));
        }
        Entry starts = add("Starts", String.valueOf(settings.starts()), "searches, of which the best is kept");
        CheckBox random = new CheckBox("Draw the starts at random");
        random.setSelected(settings.randomStarts());
        add("", random);
        onOk(() -> {
            LowerBound bound = rule.get() == LowerBound.Rule.TYPED
                    ? LowerBound.at(Typed.number(typed.getText()) / 100)
                    : new LowerBound(rule.get(), 0);
            accepted.accept(
                    choice.with(settings.withBound(bound).withStarts((int) starts.number(), random.isSelected())));
        });
    }

    private static String name(LowerBound.Rule rule) {
        return switch (rule) {
            case LOWEST -> "Lowest yield, or zero";
            case TYPED -> "Typed";
            case ESTIMATE -> "Estimated";
        };
    }
}
