package org.curvedesk.desktop.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;

/** A page with more panes than fit, in views that the user switches between. Only the view in sight computes. */
abstract class ViewPage extends Page {
    private final List<View> views = new ArrayList<>();
    private final Map<ExhibitPane, Job<Exhibit>> jobs = new HashMap<>();
    private @Nullable View current;

    /** {@code fill} is called with the data when there are the fits that the page needs. */
    private record View(String name, PaneGrid grid, List<Node> controls, Consumer<StudyData> fill) {}

    ViewPage(String title, Workspace workspace, Actions files) {
        super(title, workspace, files);
    }

    final void view(String name, PaneGrid grid, Consumer<StudyData> fill, Node... controls) {
        views.add(new View(name, grid, List.of(controls), fill));
    }

    /** Shows the first view; {@code shared} stands in the settings row of all. */
    final void open(Node... shared) {
        ObjectProperty<View> chosen = new SimpleObjectProperty<>(views.get(0));
        workspace.settings.linkView(tab().getText(), views, View::name, chosen);
        Node switcher = Controls.switcher(views, View::name, chosen);
        Runnable show = () -> {
            jobs.values().stream().filter(Job::running).forEach(Job::clear);
            current = chosen.get();
            lay(
                    chosen.get().grid(),
                    Stream.of(Stream.of(switcher), Stream.of(shared), chosen.get().controls().stream())
                            .flatMap(nodes -> nodes)
                            .toArray(Node[]::new));
            refreshSoon();
        };
        chosen.addListener((property, before, now) -> show.run());
        show.run();
        watch(links.hovered, links.pinned);
    }

    /** Fills the view in sight, unless it needs fits and there are none. */
    final void fill(StudyData data, boolean needsFits) {
        View view = requireNonNull(current);
        if (!needsFits || requireFits(view.grid().panes())) {
            view.fill().accept(data);
        }
    }

    /** Shows in a pane what takes too long for the window's thread. */
    final void compute(ExhibitPane pane, String title, Object inputs, Function<Progress, Exhibit> work) {
        Job<Exhibit> job = jobs.computeIfAbsent(pane, each -> job());
        job.request(title, inputs, work);
        pane.follow(job, "", exhibit -> exhibit);
    }

    /** The ticked models whose bound is priced as an option; if there is none, these panes say so. */
    final List<FittedModel> bounded(ExhibitPane... panes) {
        List<FittedModel> models = FittedModel.optionPriced(workspace.fits());
        if (models.isEmpty()) {
            Stream.of(panes)
                    .forEach(pane -> pane.explain(
                            "This needs a bound that is priced as an option. Tick Shadow (2) or Shadow (3)."));
        }
        return models;
    }
}
