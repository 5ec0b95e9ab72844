package org.curvedesk.desktop.page;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.pane.PositionTable;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.StudyData;

/** The portfolio as an editable table, and its redemption profile. */
final class PortfolioView implements CostView {
    private final PositionTable table;
    private final ExhibitPane redemptions;
    private final PaneGrid grid;
    private final List<Node> controls;

    PortfolioView(Page page) {
        table = new PositionTable(page.workspace);
        redemptions = page.pane("redemptions", "Redemption profile");
        grid = new PaneGrid(1, 9).addPlain(table, 0, 0, 1, 5).add(redemptions, 0, 5, 1, 4);
        controls = List.of(
                Controls.button("open-portfolio", "Open…", page.files.open()::choosePortfolio),
                Controls.button(
                        "save-portfolio",
                        "Save…",
                        () -> page.workspace
                                .portfolio
                                .get()
                                .map(StructureExhibits::positions)
                                .ifPresent(page.files.save()::saveNumbers)));
    }

    @Override
    public String name() {
        return "Portfolio";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return controls;
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of();
    }

    @Override
    public boolean hasFocus() {
        return false;
    }

    @Override
    public void prepare(StudyData data, Optional<Portfolio> open) {
        LocalDate valuation = data.panel().lastDate();
        open.ifPresentOrElse(
                portfolio -> redemptions.show(
                        List.of(portfolio, valuation), () -> StructureExhibits.redemptions(portfolio, valuation)),
                () -> redemptions.explain("Open a debt portfolio."));
    }

    @Override
    public List<String> show(Shown shown) {
        return List.of();
    }
}
