package org.curvedesk.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.XAxis;
import org.curvedesk.feature.Cautions;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.list.Features;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;

/** A document as plain data: the briefing, headline figures, the chosen panes page by page, and the audit trail. */
public record Report(
        String title,
        String subtitle,
        String source,
        List<Briefing.Part> briefing,
        List<Section> sections,
        List<String> warnings) {
    /** Its exhibits, and then its remarks. */
    public record Section(String title, List<Item> items, List<String> remarks) {}

    /** An exhibit; a figure may be zoomed. */
    public record Item(Exhibit exhibit, @Nullable Span zoom) {}

    /** The briefing alone, under its finding. It needs a portfolio. */
    public static Report brief(Study given, Results known, LocalDate today, Progress progress) {
        Study study = given.fitted(progress.between(0, 0.1));
        Inputs in = known.on(study, progress.between(0.1, 1));
        List<String> failures = failures(study);
        Briefing briefing;
        try {
            briefing = Briefing.of(in);
        } catch (Missing e) {
            throw new InputException(
                    "there is no briefing: " + e.getMessage()
                            + failures.stream().map(each -> ". " + each).collect(Collectors.joining()),
                    e);
        }
        List<String> warnings = warnings(study, in, failures);
        String title = in.get(Settings.REPORT_TITLE);
        return new Report(
                briefing.finding(),
                (title.equals(Settings.REPORT_TITLE.usual()) ? "" : title + ". ") + dates(in, today),
                source(study.data()),
                briefing.with(warnings.stream()
                                .filter(each -> !in.portfolio().notes().contains(each))
                                .toList())
                        .parts(),
                List.of(),
                warnings);
    }

    /** A sentence on each fit that failed. */
    private static List<String> failures(Study study) {
        return study.failures().stream()
                .map(failure -> "There is no fit of " + failure + ".")
                .toList();
    }

    private static List<String> warnings(Study study, Inputs in, List<String> failures) {
        return Cautions.of(
                study,
                true,
                failures,
                List.of(),
                in.warnings(),
                in.ifUsed(Inputs.PORTFOLIO).map(Portfolio::notes).orElse(List.of()));
    }

    private static String dates(Inputs in, LocalDate today) {
        return "Curves to " + Formats.day(in.panel().lastDate()) + ". Made on " + Formats.day(today) + ".";
    }

    /** A report that has a portfolio and all the usual panes opens with the briefing. */
    private static Optional<Briefing> head(Inputs in, List<PaneSpec> panes, Settings settings, List<String> warnings) {
        try {
            return settings.get(Settings.PORTFOLIO).isPresent() && panes.containsAll(Features.usual(settings))
                    ? Optional.of(Briefing.of(in))
                    : Optional.empty();
        } catch (InputException e) {
            warnings.add("The briefing is left out: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /**
     * Fits what has not been tried yet, and computes the study's chosen panes, as far as they are not {@code known}. A pane
     * that cannot be made says why.
     */
    public static Report of(Study given, Results known, LocalDate today, Progress progress) {
        Study study = given.fitted(progress.between(0, 0.1));
        Inputs in = known.on(study, progress.silent());
        List<String> failures = new ArrayList<>(failures(study));
        List<PaneSpec> panes = Features.chosen(study.settings());
        progress.report(0.1, "The briefing");
        Optional<Briefing> briefing = head(in, panes, study.settings(), failures);
        Map<String, List<Item>> items = new LinkedHashMap<>();
        for (PaneSpec pane : panes) {
            progress.report(0.1 + 0.9 * panes.indexOf(pane) / panes.size(), pane.title());
            try {
                Exhibit exhibit = in.get(pane.exhibit());
                items.computeIfAbsent(Features.of(pane).title(), page -> new ArrayList<>())
                        .add(new Item(exhibit, zoom(exhibit, study)));
            } catch (InputException e) {
                failures.add("“" + pane.title() + "” is left out: " + e.getMessage() + ".");
            }
        }
        List<String> warnings = warnings(study, in, failures);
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
                briefing.map(each -> each.finding() + ". ").orElse("") + dates(in, today),
                source(study.data()),
                briefing.map(Briefing::parts).orElse(List.of()),
                List.copyOf(sections),
                List.copyOf(warnings));
    }

    /** The same under a chart that travels alone, with the word on any model in it that failed its checks. */
    public static String source(Study study, Figure figure) {
        return source(study.data())
                + study.fits().stream()
                        .filter(model -> !model.plausibility().passed())
                        .map(FittedModel::label)
                        .filter(label -> figure.caption().title().contains(label)
                                || figure.series().stream()
                                        .anyMatch(series ->
                                                series.subject().name().equals(label)))
                        .map(label -> " The scenarios of " + label + " are implausible.")
                        .collect(Collectors.joining());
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
