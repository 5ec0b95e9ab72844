package org.curvedesk.desktop.page;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.CostFigures;
import org.curvedesk.feature.cost.CostTables;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;

/** The strategies side by side, and the selected one's difference from another. */
final class CompareView implements CostView {
    private final ExhibitPane fans;
    private final ExhibitPane histogram;
    private final ExhibitPane difference;
    private final ExhibitPane table;
    private final PaneGrid grid;
    private final ObjectProperty<Integer> year;
    private final ObjectProperty<String> base;
    private final ComboBox<Integer> yearBox;
    private final ComboBox<String> baseBox;

    CompareView(Page page) {
        year = page.setting(Settings.COMPARED_YEAR);
        base = page.setting(Settings.VERSUS);
        yearBox = Controls.choice("year", List.of(), each -> "Year " + each, year::set);
        baseBox = Controls.choice("versus", List.of(), name -> "vs " + name, base::set);
        fans = page.pane("strategy-fans", "Annual cost by strategy");
        histogram = page.pane("cost-histogram", "Cost in one year");
        difference = page.pane("cost-difference", "Difference between two strategies");
        table = page.pane("side-by-side", "Strategies and models");
        grid = new PaneGrid(3, 8)
                .add(fans, 0, 0, 1, 5)
                .add(histogram, 1, 0, 1, 5)
                .add(difference, 2, 0, 1, 5)
                .add(table, 0, 5, 3, 3);
        yearBox.setAccessibleText("The year that is compared");
        yearBox.setPrefWidth(84);
        baseBox.setAccessibleText("The strategy that is compared with");
        baseBox.setPrefWidth(104);
        page.watch(year, base);
    }

    @Override
    public String name() {
        return "Compare";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return List.of(Controls.row(6, yearBox, baseBox));
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of(fans, histogram, difference, table);
    }

    @Override
    public List<String> show(Shown shown) {
        ModelCosts focus = shown.focus();
        int years = focus.debt().settings().years();
        int inYear = Math.min(years, year.get());
        Controls.select(yearBox, IntStream.rangeClosed(1, years).boxed().toList(), inYear);
        fans.show(focus, () -> CostFigures.fanByStrategy(focus));
        histogram.show(List.of(focus, inYear), () -> CostFigures.histogram(focus, inYear));
        table.show(List.of(shown.results(), inYear), () -> CostTables.sideBySide(shown.results(), inYear));

        List<String> names =
                focus.runs().stream().map(run -> run.strategy().name()).toList();
        List<String> others = names.stream()
                .filter(name -> !name.equals(names.get(shown.selected())))
                .toList();
        baseBox.setDisable(others.isEmpty());
        if (others.isEmpty()) {
            difference.explain("Add a second strategy with + to see the difference.");
        } else {
            String versus = others.contains(base.get()) ? base.get() : others.get(0);
            Controls.select(baseBox, others, versus);
            difference.show(
                    List.of(shown, versus, inYear),
                    () -> CostFigures.difference(shown.results(), shown.selected(), names.indexOf(versus), inYear));
        }
        return List.of();
    }
}
