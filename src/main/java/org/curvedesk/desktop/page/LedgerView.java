package org.curvedesk.desktop.page;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.LedgerTables;
import org.curvedesk.study.Settings;

/** One path of the selected strategy, month by month and payment by payment. */
final class LedgerView implements CostView {
    private final ObjectProperty<PathChoice> path;
    private final ObjectProperty<Integer> year;
    private final ExhibitPane months;
    private final ExhibitPane payments;
    private final PaneGrid grid;
    private final Job<LedgerTables> ledger;
    private final Node controls;

    LedgerView(Page page) {
        path = page.setting(Settings.LEDGER_PATH);
        year = page.setting(Settings.COMPARED_YEAR);
        months = page.pane("ledger", "Ledger of one path");
        payments = page.pane("ledger-payments", "Payments of one path");
        grid = new PaneGrid(1, 2).add(months, 0, 0, 1, 1).add(payments, 0, 1, 1, 1);
        ledger = page.job();
        TextField number = Controls.entry("path-number", "", 4, text -> path.set(PathChoice.parse(text)));
        number.setAccessibleText("The path's number");
        Runnable follow = () -> {
            Controls.show(number, path.get().kind() == PathChoice.Kind.NUMBER);
            number.setText(String.valueOf(path.get().number()));
        };
        path.addListener((property, before, now) -> follow.run());
        follow.run();
        Button save = Controls.button(
                "save-ledger", "Excel…", () -> ledger.result().ifPresent(page.files.save()::saveLedger));
        save.disableProperty().bind(ledger.state().isNotEqualTo(Job.State.DONE));
        Controls.hint(save, () -> "Save the ledger as a workbook with live sums");
        controls = Controls.row(
                6,
                SimulationControls.part(
                        "Path",
                        List.of(PathChoice.Kind.values()),
                        kind -> kind == PathChoice.Kind.CAR ? "At the CaR" : Controls.capitalised(kind),
                        path,
                        PathChoice::kind,
                        (now, kind) -> new PathChoice(kind, now.number())),
                number,
                save);
        page.watch(path, year);
    }

    @Override
    public String name() {
        return "Ledger";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return List.of(controls);
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of(months, payments);
    }

    @Override
    public List<String> show(Shown shown) {
        PathChoice choice = path.get();
        int inYear = Math.min(year.get(), shown.focus().debt().settings().years());
        ledger.request(
                "Keeping the books",
                List.of(shown.focus(), shown.selected(), choice, inYear),
                progress -> LedgerTables.of(shown.focus(), shown.selected(), choice, inYear));
        months.follow(ledger, "", LedgerTables::usedMonths);
        payments.follow(ledger, "", LedgerTables::payments);
        return List.of();
    }
}
