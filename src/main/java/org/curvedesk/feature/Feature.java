package org.curvedesk.feature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.study.Settings;

/**
 * A page of the window, a chapter of a report, and the commands that print the same results.
 *
 * @param manual its page of the manual
 * @param ofModels whether it shows fits, and so must repeat their warnings
 * @param controls those that all of its views have
 * @param side an editor that stands beside all of its views
 * @param notices what its reader must know beyond the results' own warnings
 * @param panes in a report's order
 * @param commands by name
 */
public record Feature(
        String title,
        String manual,
        boolean ofModels,
        List<ControlSpec> controls,
        Optional<Widget> side,
        Function<Inputs, List<String>> notices,
        List<ViewSpec> views,
        List<PaneSpec> panes,
        Map<String, Function<Inputs, Printout>> commands) {

    public static Draft of(String title, String manual, ViewSpec... views) {
        return new Draft(title, manual, List.of(views));
    }

    /** The view that these settings show. */
    public ViewSpec view(Settings settings) {
        String chosen = settings.get(Settings.VIEWS).get(title);
        return views.stream()
                .filter(view -> view.name().equals(chosen))
                .findFirst()
                .orElse(views.get(0));
    }

    public Settings showing(ViewSpec view, Settings settings) {
        return new Place(title, view.name()).chosen(settings);
    }

    /** A feature that lacks only its panes. */
    public static final class Draft {
        private final String title;
        private final String manual;
        private final List<ViewSpec> views;
        private final Map<String, Function<Inputs, Printout>> commands = new HashMap<>();
        private boolean ofModels;
        private List<ControlSpec> controls = List.of();
        private Optional<Widget> side = Optional.empty();
        private Function<Inputs, List<String>> notices = in -> List.of();

        private Draft(String title, String manual, List<ViewSpec> views) {
            this.title = title;
            this.manual = manual;
            this.views = views;
        }

        public Draft ofModels() {
            ofModels = true;
            return this;
        }

        public Draft controls(ControlSpec... shared) {
            controls = List.of(shared);
            return this;
        }

        public Draft beside(Widget editor) {
            side = Optional.of(editor);
            return this;
        }

        public Draft notices(Function<Inputs, List<String>> lines) {
            notices = lines;
            return this;
        }

        public Draft command(String name, Function<Inputs, Printout> printout) {
            commands.put(name, printout);
            return this;
        }

        public Feature panes(PaneSpec... panes) {
            return new Feature(
                    title, manual, ofModels, controls, side, notices, views, List.of(panes), Map.copyOf(commands));
        }
    }
}
