package org.curvedesk.feature;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.XAxis;
import org.curvedesk.study.Settings;

/**
 * A pane, for the window and for reports alike. Its exhibit brings the full title and the words on how to read it.
 *
 * @param title in lists, and until there is an exhibit
 * @param face what the window shows in place of the exhibit
 * @param gate why the window does not start its work yet; once started, that work outlasts the view. A report never waits.
 * @param pick what a click on a scatter's named point does
 * @param evidence where its title leads
 * @param tile whether it is too small for tools and help
 */
public record PaneSpec(
        String id,
        String title,
        ViewSpec view,
        ViewSpec.Cells cells,
        Use use,
        Analysis<Exhibit> exhibit,
        Optional<Widget> face,
        Optional<Function<Inputs, Optional<String>>> gate,
        BiFunction<Inputs, String, UnaryOperator<Settings>> pick,
        Optional<Place> evidence,
        boolean tile,
        Optional<Analysis<Exhibit>> preview) {

    /** When it is in a report whose panes were not chosen. */
    public enum Use {
        ALWAYS,
        WITH_PORTFOLIO,
        WITH_GDP,
        ON_REQUEST
    }

    /** Why the window waits to be asked, if it does. */
    public Optional<String> waiting(Inputs in) {
        if (view.needsHistory()) {
            in.requireHistory();
        }
        return gate.flatMap(reason -> reason.apply(in));
    }

    /** A pane that lacks only its exhibit. */
    public static final class Draft {
        private final String id;
        private final String title;
        private final ViewSpec view;
        private final ViewSpec.Cells cells;
        private Use use = Use.ON_REQUEST;
        private String ifEmpty = "This study has nothing to show here.";
        private Optional<Widget> face = Optional.empty();
        private Optional<Function<Inputs, Optional<String>>> gate = Optional.empty();
        private BiFunction<Inputs, String, UnaryOperator<Settings>> pick = (in, name) -> UnaryOperator.identity();

        private Optional<Place> evidence = Optional.empty();
        private boolean tile;
        private Optional<Analysis<Exhibit>> preview = Optional.empty();

        Draft(String id, String title, ViewSpec view, ViewSpec.Cells cells) {
            this.id = id;
            this.title = title;
            this.view = view;
            this.cells = cells;
        }

        /** It is in the usual report. */
        public Draft usual() {
            use = Use.ALWAYS;
            return this;
        }

        /** It is in the usual report of a study that has a portfolio. */
        public Draft usualWithPortfolio() {
            use = Use.WITH_PORTFOLIO;
            return this;
        }

        /** It is in the usual report of a study that has a portfolio and GDP. */
        public Draft usualWithGdp() {
            use = Use.WITH_GDP;
            return this;
        }

        /** What the window says in place of a figure without series. */
        public Draft ifEmpty(String advice) {
            ifEmpty = advice;
            return this;
        }

        public Draft leadsTo(Place place) {
            evidence = Optional.of(place);
            return this;
        }

        public Draft tile() {
            tile = true;
            return this;
        }

        public Draft face(Widget widget) {
            face = Optional.of(widget);
            return this;
        }

        public Draft gate(Function<Inputs, Optional<String>> reason) {
            gate = Optional.of(reason);
            return this;
        }

        /** Its work starts unasked, and is too long to be dropped when the view is left. */
        public Draft lasting() {
            return gate(in -> Optional.empty());
        }

        /** What the window shows while the exhibit is on its way. */
        public Draft meanwhile(Function<Inputs, Exhibit> make) {
            preview = Optional.of(Analysis.quick(make));
            return this;
        }

        public Draft onPick(BiFunction<Inputs, String, UnaryOperator<Settings>> change) {
            pick = change;
            return this;
        }

        /** An exhibit that is made in a few milliseconds from the analyses that it asks for. */
        public PaneSpec shows(Function<Inputs, Exhibit> make) {
            return computes("", make);
        }

        /** An exhibit that is itself work for the background. */
        public PaneSpec computes(String activity, Function<Inputs, Exhibit> make) {
            Analysis<Exhibit> exhibit = Analysis.of(activity, in -> {
                if (view.needsHistory()) {
                    in.requireHistory();
                }
                Exhibit made = make.apply(in);
                if (made instanceof Figure figure && figure.xAxis().kind() == XAxis.Kind.HISTORY) {
                    in.requireHistory();
                }
                return filled(made);
            });
            return new PaneSpec(id, title, view, cells, use, exhibit, face, gate, pick, evidence, tile, preview);
        }

        private Exhibit filled(Exhibit exhibit) {
            if (exhibit instanceof Figure figure && figure.series().isEmpty()) {
                throw new Missing("this study has nothing to show in it", ifEmpty);
            }
            return exhibit;
        }
    }
}
