package org.curvedesk.desktop.page;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.StudyData;

/** One of the views that the Cost-at-Risk page switches between. */
interface CostView {
    /**
     * What the views show.
     *
     * @param results every strategy under every ticked model
     * @param focus those of the model that is chosen where only one can be shown
     * @param selected the index of the strategy that the sliders edit
     */
    record Shown(StudyData data, List<ModelCosts> results, ModelCosts focus, int selected) {}

    String name();

    Node content();

    /** Its own part of the page's row of settings. */
    List<Node> controls();

    /** The panes that wait for the simulation. */
    List<ExhibitPane> panes();

    /** Fills the panes, and returns what else the reader must be told. */
    List<String> show(Shown shown);

    /** Called before the simulation's results are there, for what does not need them. */
    default void prepare(StudyData data, Optional<Portfolio> open) {}

    /** Called when another view takes its place, to stop long work that no one is waiting for. */
    default void leave() {}

    /** Whether it shows one model at a time. */
    default boolean hasFocus() {
        return true;
    }
}
