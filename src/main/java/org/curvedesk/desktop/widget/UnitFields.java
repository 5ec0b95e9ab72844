package org.curvedesk.desktop.widget;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.curvedesk.base.Words;
import org.curvedesk.instrument.MoneyUnit;

/** The fields in which the user names a portfolio's currency and scale. */
public final class UnitFields {
    private static final List<MoneyUnit.Scale> SCALES = List.of(MoneyUnit.Scale.values());

    public final TextField currency;
    public final ComboBox<MoneyUnit.Scale> scale;

    private MoneyUnit shown = MoneyUnit.UNKNOWN;

    /** {@code unknown} is what an empty field means; {@code changed} hears only of the user's own changes. */
    public UnitFields(String id, String unknown, Consumer<MoneyUnit> changed) {
        Consumer<MoneyUnit> change = next -> {
            if (!next.equals(shown)) {
                shown = next;
                changed.accept(next);
            }
        };
        currency = Controls.entry(id + "-currency", "", 4, text -> change.accept(new MoneyUnit(text, shown.scale())));
        currency.setAccessibleText("Currency");
        scale = Controls.choice(
                id + "-scale",
                SCALES,
                each -> each == MoneyUnit.Scale.UNKNOWN ? unknown : Words.of(each),
                each -> change.accept(new MoneyUnit(shown.currency(), each)));
        scale.setAccessibleText("Scale");
        show(shown);
    }

    public void show(MoneyUnit unit) {
        shown = unit;
        currency.setText(unit.currency());
        Controls.select(scale, SCALES, unit.scale());
    }
}
