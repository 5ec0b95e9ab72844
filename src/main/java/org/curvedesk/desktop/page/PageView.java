package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.Pending;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.desktop.action.Errands;
import org.curvedesk.desktop.action.OpenActions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.LightGrid;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.pane.PositionTable;
import org.curvedesk.desktop.pane.StrategyEditor;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.Widget;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.SampleFile;

/** One view of a page, laid out from its declaration, and kept in step with the study. */
final class PageView {
    private final Errands errands;
    private final Workspace workspace;
    private final PaneGrid grid;
    private final ControlRow controls;
    private final Map<PaneSpec, ExhibitPane> panes = new LinkedHashMap<>();
    private final List<LightGrid> lights = new ArrayList<>();

    PageView(Feature feature, ViewSpec spec, Errands errands, BooleanSupplier inSight, DoubleExpression width) {
        this.errands = errands;
        workspace = errands.workspace();
        grid = new PaneGrid(spec.columns(), spec.rows());
        controls = new ControlRow(controls(feature, spec), errands, width);
        spec.editors().forEach((editor, cells) -> grid.add(widget(editor, errands), cells));
        feature.panes().stream()
                .filter(pane -> pane.view().equals(spec))
                .sorted(Comparator.comparingInt((PaneSpec pane) -> pane.cells().row())
                        .thenComparingInt(pane -> pane.cells().column()))
                .forEach(pane -> add(pane, inSight));
    }

    /** The page's buttons come last, so that they, and not the view's own choices, go behind "More". */
    private static List<ControlSpec> controls(Feature feature, ViewSpec spec) {
        Predicate<ControlSpec> button = ControlSpec.Press.class::isInstance;
        return Stream.of(
                        feature.controls().stream().filter(button.negate()),
                        spec.controls().stream(),
                        feature.controls().stream().filter(button))
                .flatMap(part -> part)
                .toList();
    }

    static Region widget(Widget widget, Errands errands) {
        return switch (widget) {
            case STRATEGIES ->
                new StrategyEditor(errands.workspace(), errands.files().open()::choosePortfolio);
            case POSITIONS -> new PositionTable(errands.workspace());
            case LIGHTS -> new LightGrid(errands.workspace().settings);
        };
    }

    private void add(PaneSpec spec, BooleanSupplier inSight) {
        Region face = spec.face().map(widget -> widget(widget, errands)).orElseGet(() -> {
            ExhibitPane pane = new ExhibitPane(
                    spec.id(), spec.title(), workspace, errands.files().save(), inSight);
            pane.onPick(name -> workspace.change(in -> spec.pick().apply(in, name)));
            if (spec.tile()) {
                pane.asTile();
            }
            spec.evidence()
                    .ifPresent(place -> pane.leadTo(
                            place.page() + " › " + place.view(), () -> workspace.settings.change(place::shown)));
            panes.put(spec, pane);
            return pane;
        });
        if (face instanceof LightGrid own) {
            lights.add(own);
        }
        grid.add(face, spec.cells());
    }

    Node grid() {
        return grid;
    }

    List<Node> controls() {
        return controls.nodes();
    }

    List<Node> remarks() {
        return controls.remarks();
    }

    List<String> inView() {
        return grid.getChildren().stream()
                .filter(Node::isVisible)
                .map(Node::getId)
                .toList();
    }

    void redraw() {
        panes.values().forEach(ExhibitPane::redraw);
    }

    /** Shows what is known, and returns the jobs that the rest waits for. */
    List<Job<?>> show(Inputs in, BiFunction<Analysis<?>, Boolean, Job<?>> start) {
        List<Job<?>> awaited = new ArrayList<>();
        panes.forEach((spec, pane) -> {
            try {
                spec.waiting(in).ifPresentOrElse(pane::explain, () -> pane.show(in.get(spec.exhibit())));
            } catch (Pending pending) {
                Job<?> job = start.apply(pending.analysis(), spec.gate().isPresent());
                awaited.add(job);
                spec.preview()
                        .filter(preview -> job.running())
                        .flatMap(preview -> preview(preview, in, analysis -> awaited.add(start.apply(analysis, false))))
                        .ifPresentOrElse(pane::show, () -> pane.report(job));
            } catch (Missing missing) {
                offer(spec, pane, missing);
            } catch (RuntimeException e) {
                pane.explain(Job.explain(e));
            }
        });
        lights.forEach(own -> own.show(in));
        controls.show(in);
        return awaited;
    }

    /** Empty while it is itself on its way; if it fails, the exhibit will say why. */
    private static Optional<Exhibit> preview(Analysis<Exhibit> preview, Inputs in, Consumer<Analysis<?>> start) {
        try {
            return Optional.of(in.get(preview));
        } catch (Pending pending) {
            start.accept(pending.analysis());
            return Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Shows the exhibits that these inputs have, and leaves the other panes as they are. */
    void showKnown(Inputs in) {
        panes.forEach((spec, pane) -> {
            try {
                if (spec.waiting(in).isEmpty()) {
                    pane.show(in.get(spec.exhibit()));
                }
            } catch (RuntimeException e) {
                // The refresh that follows says why.
            }
        });
    }

    void awaitData() {
        OpenActions open = errands.files().open();
        for (ExhibitPane pane : panes.values()) {
            if (open.reading.running() || errands.files().study().reading.running()) {
                pane.report(
                        open.reading.running() ? open.reading : errands.files().study().reading);
            } else {
                pane.explain(
                        "Open a file of yield curves, or drop one on the window.",
                        Controls.button("open", "Open yields…", open::chooseYields));
            }
        }
    }

    /** A tile only names what is missing: the larger panes beside it offer the step. */
    private void offer(PaneSpec spec, ExhibitPane pane, Missing missing) {
        if (spec.tile() && missing.step() != Missing.Step.FIT) {
            pane.explain(Words.sentence(missing.getMessage()) + ".");
            return;
        }
        OpenActions open = errands.files().open();
        switch (missing.step()) {
            case FIT -> awaitFit(pane, missing);
            case PORTFOLIO ->
                pane.explain(
                        missing.advice(),
                        Controls.button("choose-portfolio", "Open…", open::choosePortfolio),
                        Controls.button("sample-portfolio", "Use the sample", () -> open.open(SampleFile.PORTFOLIO)));
            case NONE -> pane.explain(missing.advice());
        }
    }

    private void awaitFit(ExhibitPane pane, Missing missing) {
        List<Job<FittedModel>> fits =
                workspace.ticked().stream().map(slot -> slot.job).toList();
        if (fits.isEmpty()) {
            pane.explain("Tick a model in the side bar.");
        } else {
            fits.stream()
                    .filter(Job::running)
                    .findFirst()
                    .ifPresentOrElse(
                            pane::report,
                            () -> pane.explain(
                                    missing.advice(),
                                    Controls.button("refit", "Fit again", () -> fits.forEach(Job::retry))));
        }
    }
}
