package org.curvedesk.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.Analyses;
import org.curvedesk.study.ByModel;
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

    /** Fits what is not fitted yet, and computes the study's chosen panes. A pane that cannot be made says why. */
    public static Report of(Study given, Optional<List<ByModel<Verdicts>>> judged, LocalDate today, Progress progress) {
        List<String> warnings = new ArrayList<>();
        Study study =
                given.fitted(progress.between(0, 0.1), failure -> warnings.add("There is no fit of " + failure + "."));
        Analyses results =
                new Analyses(study, judged.filter(known -> study.fits().equals(given.fits())), progress.silent());
        List<ReportPane> panes = ReportPanes.chosen(study.settings());
        Map<String, List<Item>> items = new LinkedHashMap<>();
        for (ReportPane pane : panes) {
            progress.stopIfCancelled();
            progress.report(0.1 + 0.9 * panes.indexOf(pane) / panes.size(), pane.title());
            try {
                Exhibit exhibit = pane.make().apply(results);
                if (exhibit instanceof Figure figure && figure.series().isEmpty()) {
                    throw new InputException("this study has nothing to show in it");
                }
                items.computeIfAbsent(pane.page(), page -> new ArrayList<>())
                        .add(new Item(exhibit, zoom(exhibit, study)));
            } catch (InputException e) {
                warnings.add("“" + pane.title() + "” is left out: " + e.getMessage() + ".");
            }
        }
        Table headlines = Headlines.of(results);
        warnings.addAll(results.warnings());
        List<String> remarks = Stream.concat(Headlines.caveats(results).stream(), warnings.stream())
                .toList();
        List<Section> sections =
                new ArrayList<>(List.of(new Section("Summary", List.of(new Item(headlines, null)), remarks)));
        items.forEach((page, own) -> sections.add(new Section(page, List.copyOf(own), List.of())));
        sections.add(new Section(
                "Audit trail",
                AuditTrail.of(results, today).stream()
                        .map(table -> new Item(table, null))
                        .toList(),
                List.of()));
        return new Report(
                study.settings().get(Settings.REPORT_TITLE),
                "Curves to " + Formats.day(results.panel().lastDate()) + ". Made on " + Formats.day(today) + ".",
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
