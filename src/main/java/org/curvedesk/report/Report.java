package org.curvedesk.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.XAxis;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.list.Features;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;

/** A document as plain data: headline figures, the chosen panes page by page, and the audit trail. */
public record Report(String title, String subtitle, String source, List<Section> sections, List<String> warnings) {
    /** Its exhibits, and then its remarks. */
    public record Section(String title, List<Item> items, List<String> remarks) {}

    /** An exhibit; a figure may be zoomed. */
    public record Item(Exhibit exhibit, @Nullable Span zoom) {}

    /**
     * Fits what has not been tried yet, and computes the study's chosen panes, as far as they are not {@code known}. A pane
     * that cannot be made says why.
     */
    public static Report of(Study given, Results known, LocalDate today, Progress progress) {
        Study study = given.fitted(progress.between(0, 0.1));
        Inputs in = known.on(study, progress.silent());
        List<String> warnings = new ArrayList<>();
        study.failures().forEach(failure -> warnings.add("There is no fit of " + failure + "."));
        in.warn(study.data().warnings());
        study.simulated().forEach(model -> in.warn(model.warnings()));
        List<PaneSpec> panes = Features.chosen(study.settings());
        Map<String, List<Item>> items = new LinkedHashMap<>();
        for (PaneSpec pane : panes) {
            progress.report(0.1 + 0.9 * panes.indexOf(pane) / panes.size(), pane.title());
            try {
                Exhibit exhibit = in.get(pane.exhibit());
                items.computeIfAbsent(Features.of(pane).title(), page -> new ArrayList<>())
                        .add(new Item(exhibit, zoom(exhibit, study)));
            } catch (InputException e) {
                warnings.add("“" + pane.title() + "” is left out: " + e.getMessage() + ".");
            }
        }
        in.ifUsed(Inputs.PORTFOLIO).map(Portfolio::notes).ifPresent(in::warn);
        warnings.addAll(in.warnings());
        List<String> remarks =
                Stream.concat(Headlines.caveats(in).stream(), warnings.stream()).toList();
        List<Section> sections =
                new ArrayList<>(List.of(new Section("Summary", List.of(new Item(Headlines.of(in), null)), remarks)));
        items.forEach((page, own) -> sections.add(new Section(page, List.copyOf(own), List.of())));
        sections.add(new Section(
                "Audit trail",
                AuditTrail.of(study, in, today).stream()
                        .map(table -> new Item(table, null))
                        .toList(),
                List.of()));
        return new Report(
                in.get(Settings.REPORT_TITLE),
                "Curves to " + Formats.day(in.panel().lastDate()) + ". Made on " + Formats.day(today) + ".",
                source(study.data()),
                List.copyOf(sections),
                List.copyOf(warnings));
    }

    /** The line under a chart. */
    public static String source(StudyData data) {
        return "Source: " + data.imported().source() + ", "
                + Formats.month(data.panel().firstDate()) + " to "
                + Formats.month(data.panel().lastDate()) + "; CurveDesk.";
    }

    private static @Nullable Span zoom(Exhibit exhibit, Study study) {
        return study.settings()
                .get(Settings.ZOOM)
                .filter(span -> exhibit instanceof Figure figure
                        && figure.xAxis().kind() == XAxis.Kind.HISTORY
                        && figure.reaches(span))
                .orElse(null);
    }
}
