package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.stage.Window;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.dialog.RiskDialogs;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.risk.ComponentExhibits;
import org.curvedesk.feature.risk.VolatilityExhibits;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** What moves the curve from day to day, and what a portfolio can lose by it. It uses the file's own frequency. */
public final class MarketRiskPage extends ViewPage {
    private final ExhibitPane eigenvalues = pane("eigenvalues", "Eigenvalues");
    private final ExhibitPane loadings = pane("component-loadings", "Loadings");
    private final ExhibitPane rotated = pane("rotated-loadings", "Loadings after varimax");
    private final ExhibitPane explained = pane("explained", "Variance explained");
    private final ExhibitPane byTenor = pane("volatility-by-tenor", "Volatility by tenor");
    private final ExhibitPane byHorizon = pane("volatility-by-horizon", "Volatility by horizon");
    private final ExhibitPane history = pane("volatility-history", "Volatility");
    private final ExhibitPane rules = pane("variance-rules", "Variance rules compared");
    private final ExhibitPane changes = pane("changes", "Changes from date to date");

    private final ObjectProperty<FactorAnalysis.Of> of = setting(Settings.COMPONENTS_OF);
    private final ObjectProperty<OptionalInt> kept = setting(Settings.COMPONENTS);
    private final ObjectProperty<Boolean> rotate = setting(Settings.ROTATED_SHARES);
    private final List<String> notes = new ArrayList<>();

    private final Job<FactorAnalysis> analysis = job();
    private final Job<List<TenorVolatility>> tenors = job();
    private final Job<List<TenorVolatility>> rivals = job();

    public MarketRiskPage(Workspace workspace, Actions files) {
        super("Market risk", workspace, files);
        new RiskViews(this, notes);
        view(
                "Factors",
                new PaneGrid(2, 2)
                        .add(loadings, 0, 0)
                        .add(rotated, 1, 0)
                        .add(eigenvalues, 0, 1)
                        .add(explained, 1, 1),
                this::fillFactors,
                Controls.choice("pca-of", List.of(FactorAnalysis.Of.values()), Controls::capitalised, of),
                Controls.choice(
                        "pca-factors",
                        Stream.concat(
                                        Stream.of(OptionalInt.empty()),
                                        IntStream.rangeClosed(1, 8).mapToObj(OptionalInt::of))
                                .toList(),
                        count -> count.isEmpty() ? "Kaiser's rule" : Words.count(count.getAsInt(), "factor"),
                        kept),
                Controls.choice(
                        "pca-rotate", List.of(false, true), each -> each ? "Rotated shares" : "Plain shares", rotate),
                dynamicsButton());
        view(
                "Volatility",
                new PaneGrid(6, 2)
                        .add(history, 0, 0, 2, 1)
                        .add(byTenor, 2, 0, 2, 1)
                        .add(byHorizon, 4, 0, 2, 1)
                        .add(rules, 0, 1, 3, 1)
                        .add(changes, 3, 1, 3, 1),
                this::fillVolatility,
                tenorChoice(),
                dynamicsButton());
        open();
        watch(of, kept, rotate, workspace.risk);
    }

    Node dynamicsButton() {
        return dialogButton("risk-dynamics", "Volatility…", owner -> RiskDialogs.dynamics(owner, workspace.risk));
    }

    Node dialogButton(String id, String text, Consumer<Window> show) {
        return Controls.button(
                id, text, () -> show.accept(tab().getTabPane().getScene().getWindow()));
    }

    @Override
    List<String> refresh(StudyData data) {
        notes.clear();
        fill(data, false);
        return Stream.concat(data.warnings().stream(), notes.stream()).toList();
    }

    private void fillFactors(StudyData data) {
        RiskSettings.Dynamics dynamics = workspace.risk.get().dynamics();
        FactorAnalysis.Of what = of.get();
        OptionalInt count = kept.get();
        boolean turned = rotate.get();
        analysis.request(
                "Finding factors",
                List.of(data, dynamics, what, count),
                progress -> FactorAnalysis.run(
                        CurveHistory.of(data.unsampled(), dynamics.changes()), what, dynamics.matrix(), count));
        eigenvalues.follow(analysis, "", ComponentExhibits::eigenvalues);
        loadings.follow(analysis, "", found -> ComponentExhibits.loadings(found, false));
        rotated.follow(analysis, "", found -> ComponentExhibits.loadings(found, true));
        explained.follow(analysis, turned, found -> ComponentExhibits.explained(found, turned));
        analysis.result().ifPresent(found -> notes.addAll(found.history().notes()));
    }

    private void fillVolatility(StudyData data) {
        RiskSettings.Dynamics dynamics = workspace.risk.get().dynamics();
        int days = workspace.risk.get().days();
        Tenor tenor = links.tenor.get();
        Supplier<CurveHistory> moves = () -> CurveHistory.of(data.unsampled(), dynamics.changes());
        rivals.request("Comparing variance rules", List.of(data, dynamics, tenor), progress -> {
            CurveHistory own = moves.get();
            return TenorVolatility.of(
                    own, dynamics.volatility().withRivals(true), List.of(own.nearest(tenor)), progress);
        });
        tenors.request("Estimating volatilities", List.of(data, dynamics), progress -> {
            CurveHistory own = moves.get();
            return TenorVolatility.of(own, dynamics.volatility().withRivals(false), own.tenors(), progress);
        });
        byTenor.follow(tenors, days, found -> VolatilityExhibits.byTenor(found, days));
        byHorizon.follow(rivals, "", VolatilityExhibits::byHorizon);
        history.follow(rivals, "", VolatilityExhibits::history);
        rules.follow(rivals, days, found -> VolatilityExhibits.rulesInBrief(found, days));
        compute(
                changes,
                "Describing changes",
                List.of(data, dynamics),
                progress -> VolatilityExhibits.changes(moves.get()));
        rivals.result().ifPresent(found -> notes.addAll(found.get(0).history().notes()));
    }
}
