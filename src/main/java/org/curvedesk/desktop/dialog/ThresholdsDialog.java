package org.curvedesk.desktop.dialog;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.debt.budget.BudgetLine;

/** The levels whose chance of being passed is shown. */
public final class ThresholdsDialog extends FormDialog {
    public ThresholdsDialog(
            Window owner, Map<BudgetLine, Double> thresholds, Consumer<Map<BudgetLine, Double>> accepted) {
        super(owner, "Thresholds");
        Map<BudgetLine, Entry> entries = new EnumMap<>(BudgetLine.class);
        for (BudgetLine line : BudgetLine.values()) {
            entries.put(
                    line,
                    add(
                            line.title(),
                            Typed.text(100 * line.threshold(thresholds)),
                            line.sign() > 0 ? "% of GDP, at most" : "% of GDP, at least; a deficit is below zero"));
        }
        onOk(() -> accepted.accept(entries.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey,
                        entry -> entry.getKey().plausible(entry.getValue().rate())))));
    }
}
