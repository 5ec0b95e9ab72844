package org.curvedesk.feature;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** A control in a page's row of settings. An empty {@code label} is not shown. */
public sealed interface ControlSpec {
    /** A drop-down list. */
    record Pick<T>(
            String id,
            String label,
            Function<Inputs, List<T>> options,
            Function<T, String> name,
            Function<Inputs, T> value,
            BiFunction<Settings, T, Settings> choose)
            implements ControlSpec {}

    /** A check box. */
    record Tick(String id, String text, String hint, Setting<Boolean> setting) implements ControlSpec {}

    /** A slider, with words on its value after it. */
    record Slide(
            String id,
            String label,
            Function<Inputs, Span> range,
            double step,
            ToDoubleFunction<Inputs> value,
            Function<Inputs, String> caption,
            BiFunction<Settings, Double, Settings> choose)
            implements ControlSpec {}

    /** A short text field; {@code enter} may refuse what is typed. */
    record Field(
            String id,
            String label,
            Function<Inputs, String> text,
            Function<Inputs, String> prompt,
            BiFunction<Settings, String, Settings> enter)
            implements ControlSpec {}

    /** A sentence. */
    record Remark(String id, Function<Inputs, String> text) implements ControlSpec {}

    /** A button that sends the window on an errand. */
    record Press(String id, Function<Inputs, String> text, Errand errand) implements ControlSpec {}

    /** A button that changes the settings. */
    record Apply(String id, String text, Function<Inputs, UnaryOperator<Settings>> change) implements ControlSpec {}

    /** A control that is there only while a condition holds. */
    record When(Predicate<Inputs> condition, ControlSpec control) implements ControlSpec {}

    /** A setting's fixed options. */
    static <T> ControlSpec choice(
            String id, String label, List<T> options, Function<T, String> name, Setting<T> setting) {
        return choice(id, label, in -> options, name, in -> in.get(setting), setting);
    }

    /** Options that depend on the study; {@code value} is the one in force. */
    static <T> ControlSpec choice(
            String id,
            String label,
            Function<Inputs, List<T>> options,
            Function<T, String> name,
            Function<Inputs, T> value,
            Setting<T> setting) {
        return new Pick<>(id, label, options, name, value, (settings, next) -> settings.with(setting, next));
    }

    /** One component of a setting's record. */
    static <S, T> ControlSpec part(
            String id,
            String label,
            List<T> options,
            Function<T, String> name,
            Setting<S> setting,
            Function<S, T> get,
            BiFunction<S, T, S> with) {
        return new Pick<>(
                id,
                label,
                in -> options,
                name,
                in -> in.get(setting, get),
                (settings, next) -> settings.changed(setting, now -> with.apply(now, next)));
    }

    /** The model in focus, among these. */
    static ControlSpec focus(String label, Function<Inputs, List<FittedModel>> models) {
        return choice(
                "focus",
                label,
                in -> models.apply(in).stream().map(FittedModel::label).toList(),
                name -> name,
                in -> models.apply(in).get(in.focusAmong(models.apply(in))).label(),
                Settings.FOCUS);
    }

    static ControlSpec button(String id, String text, Errand errand) {
        return new Press(id, in -> text, errand);
    }

    default ControlSpec when(Predicate<Inputs> condition) {
        return new When(condition, this);
    }
}
