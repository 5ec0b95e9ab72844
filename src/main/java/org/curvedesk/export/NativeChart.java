package org.curvedesk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.curvedesk.export.Markup.tag;
import static org.curvedesk.export.Markup.val;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Value;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/**
 * A chart that Word, PowerPoint and Excel draw themselves, and that their users can edit.
 *
 * @param width in points
 */
record NativeChart(ChartPlan plan, @Nullable Span zoom, ChartLook look, double width) {
    private static final String SHEET = "Data";
    private static final int MOST_IN_LEGEND = 8;

    /** Adds a chart and its workbook to the package of {@code owner}, and returns the graphic that shows it there. */
    static String embed(PackagePart owner, Figure figure, @Nullable Span zoom, ChartLook look, double width)
            throws IOException {
        ChartPlan plan = new ChartPlan(figure, SHEET, 0, 0);
        String root = "/" + owner.getPartName().getName().split("/", 3)[1];
        try (ExcelBook book = new ExcelBook()) {
            book.sheet(SHEET);
            plan.cells.write(book);
            PackagePart data = part(owner, root + "/embeddings/data#.xlsx", "spreadsheetml.sheet");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.workbook.write(bytes);
            try (OutputStream out = data.getOutputStream()) {
                bytes.writeTo(out);
            }
            PackagePart chart = part(owner, root + "/charts/chart#.xml", "drawingml.chart+xml");
            String link = tag("c:externalData r:id='" + relate(chart, data, "package") + "'", val("c:autoUpdate", 0));
            try (OutputStream out = chart.getOutputStream()) {
                out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>"
                                + new NativeChart(plan, zoom, look, width).xml("", link))
                        .getBytes(UTF_8));
            }
            return tag(
                    "a:graphic xmlns:a='" + Markup.DRAWING + "'",
                    tag(
                            "a:graphicData uri='" + Markup.CHART + "'",
                            tag("c:chart xmlns:c='" + Markup.CHART + "' xmlns:r='" + Markup.RELATIONS + "' r:id='"
                                    + relate(owner, chart, "chart") + "'")));
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private static PackagePart part(PackagePart owner, String pattern, String type) throws InvalidFormatException {
        OPCPackage file = owner.getPackage();
        return file.createPart(
                PackagingURIHelper.createPartName(
                        pattern.replace("#", String.valueOf(file.getUnusedPartIndex(pattern)))),
                "application/vnd.openxmlformats-officedocument." + type);
    }

    private static String relate(PackagePart from, PackagePart to, String kind) {
        return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, Markup.RELATIONS + "/" + kind)
                .getId();
    }

    /** The chart's part. {@code link} names an embedded workbook; without one, the chart is on a sheet and has a ground. */
    String xml(String title, String link) {
        String plots = Stream.of(ChartPlan.Form.values()).map(this::plot).collect(Collectors.joining());
        String ground = link.isEmpty() ? tag("a:solidFill", val("a:srgbClr", "FFFFFF")) : "<a:noFill/>";
        return tag(
                "c:chartSpace xmlns:c='" + Markup.CHART + "' xmlns:a='" + Markup.DRAWING + "' xmlns:r='"
                        + Markup.RELATIONS + "'",
                val("c:date1904", 0),
                val("c:roundedCorners", 0),
                tag(
                        "c:chart",
                        ChartAxes.title(title, "a:bodyPr", look, true),
                        val("c:autoTitleDeleted", title.isBlank() ? 1 : 0),
                        tag(
                                "c:plotArea",
                                "<c:layout/>",
                                plots,
                                new ChartAxes(plan, zoom, look, width).xml(),
                                tag("c:spPr", "<a:noFill/>")),
                        legend(),
                        val("c:plotVisOnly", 1),
                        val("c:dispBlanksAs", plan.interleaved() ? "span" : "gap")),
                tag("c:spPr", ground, tag("a:ln", "<a:noFill/>")),
                ChartAxes.text("a:bodyPr", look),
                link);
    }

    private String plot(ChartPlan.Form form) {
        String series = IntStream.range(0, plan.traces().size())
                .filter(index -> plan.traces().get(index).form() == form)
                .mapToObj(this::series)
                .collect(Collectors.joining());
        if (series.isEmpty()) {
            return "";
        }
        String all = val("c:varyColors", 0) + series;
        boolean stacked = plan.has(Series.Mark.STACKED::equals);
        boolean bins = plan.has(Series.Mark.HISTOGRAM::equals);
        return switch (form) {
            case AREA -> tag("c:areaChart", val("c:grouping", "stacked"), all, ChartAxes.IDS);
            case BAR ->
                tag(
                        "c:barChart",
                        val("c:barDir", "col"),
                        val("c:grouping", stacked ? "stacked" : "clustered"),
                        all,
                        val("c:gapWidth", bins ? 6 : 50),
                        val("c:overlap", stacked || bins ? 100 : -6),
                        ChartAxes.IDS);
            case LINE -> tag("c:lineChart", val("c:grouping", "standard"), all, val("c:marker", 1), ChartAxes.IDS);
            case SCATTER -> tag("c:scatterChart", val("c:scatterStyle", "lineMarker"), all, ChartAxes.IDS);
        };
    }

    private String series(int index) {
        ChartPlan.Trace trace = plan.traces().get(index);
        String head = val("c:idx", index) + val("c:order", index) + tag("c:tx", cells(trace.name()));
        String x = cells(trace.x());
        String y = cells(trace.y());
        String data = trace.form() == ChartPlan.Form.SCATTER
                ? tag("c:xVal", x) + tag("c:yVal", y)
                : tag("c:cat", x) + tag("c:val", y);
        String filled =
                tag("c:spPr", trace.visible() ? fill(trace.series()) : "<a:noFill/>", tag("a:ln", "<a:noFill/>"));
        return switch (trace.form()) {
            case AREA -> tag("c:ser", head, filled, data);
            case BAR -> tag("c:ser", head, filled, val("c:invertIfNegative", 0), data);
            case LINE, SCATTER ->
                tag("c:ser", head, stroke(trace.series()), marker(trace.series()), data, val("c:smooth", 0));
        };
    }

    private String fill(Series series) {
        double opacity = switch (series.mark()) {
            case BAND -> 0.16;
            case INNER_BAND -> 0.26;
            case HISTOGRAM, SPECKS -> 0.5;
            default -> 1;
        };
        return look.fill(series.subject().ink(), plan.figure, opacity);
    }

    private String stroke(Series series) {
        Series.Mark mark = series.mark();
        double points =
                (mark == Series.Mark.BOLD ? 2 : mark == Series.Mark.THIN ? 0.75 : 1.25) * Math.max(1, look.size() / 9);
        String dash = mark == Series.Mark.DASHED ? "dash" : mark == Series.Mark.DOTTED ? "sysDot" : "solid";
        return tag(
                "c:spPr",
                tag(
                        "a:ln w='" + org.apache.poi.util.Units.toEMU(points) + "'",
                        mark.isScattered() ? "<a:noFill/>" : fill(series) + val("a:prstDash", dash) + "<a:round/>"));
    }

    private String marker(Series series) {
        Series.Mark mark = series.mark();
        if (!mark.hasShapes() && series.size() > 1) {
            return tag("c:marker", val("c:symbol", "none"));
        }
        double size = look.size() * (mark == Series.Mark.DIAMONDS ? 1.1 : mark == Series.Mark.SPECKS ? 0.3 : 0.55);
        boolean ring = mark == Series.Mark.RINGS;
        // LibreOffice fills every marker, so a ring would look like a point; a cross is hollow everywhere.
        return tag(
                "c:marker",
                val("c:symbol", mark == Series.Mark.DIAMONDS ? "diamond" : ring ? "x" : "circle"),
                val("c:size", Math.max(2, Math.round(size))),
                tag(
                        "c:spPr",
                        ring ? "<a:noFill/>" : fill(series),
                        tag("a:ln w='9525'", ring ? fill(series) : "<a:noFill/>")));
    }

    /** A reference, with a copy of what the cells hold. */
    private String cells(ChartCells.Run run) {
        Value first = plan.cells.at(run.column(), run.from());
        boolean text = first instanceof Value.Text;
        StringBuilder points = new StringBuilder(val("c:ptCount", run.count()));
        for (int i = 0; i < run.count(); i++) {
            double number = plan.cells.number(run.column(), run.from() + i);
            if (text || Double.isFinite(number)) {
                points.append("<c:pt idx='")
                        .append(i)
                        .append("'><c:v>")
                        .append(
                                text
                                        ? Markup.escaped(Markup.literal(plan.cells
                                                .at(run.column(), run.from() + i)
                                                .shown()))
                                        : String.valueOf(number))
                        .append("</c:v></c:pt>");
            }
        }
        String formula = tag("c:f", Markup.escaped(plan.cells.reference(run)));
        return text
                ? tag("c:strRef", formula, tag("c:strCache", points.toString()))
                : tag(
                        "c:numRef",
                        formula,
                        tag(
                                "c:numCache",
                                tag("c:formatCode", first instanceof Value.Day ? "yyyy\\-mm\\-dd" : "General"),
                                points.toString()));
    }

    private String legend() {
        Set<ChartPlan.Trace> listed = listed();
        String hidden = IntStream.range(0, plan.traces().size())
                .filter(index -> !listed.contains(plan.traces().get(index)))
                .mapToObj(index -> tag("c:legendEntry", val("c:idx", index), val("c:delete", 1)))
                .collect(Collectors.joining());
        return tag("c:legend", val("c:legendPos", "b"), hidden, val("c:overlay", 0), ChartAxes.text("a:bodyPr", look));
    }

    /** A long legend names each subject once and each aspect once, and a few steps of an ordered scale. */
    private Set<ChartPlan.Trace> listed() {
        Set<String> labels = new HashSet<>();
        List<ChartPlan.Trace> all = plan.traces().stream()
                .filter(trace -> trace.visible() && labels.add(trace.series().label()))
                .toList();
        if (all.size() <= MOST_IN_LEGEND) {
            return Set.copyOf(all);
        }
        Map<Subject, ChartPlan.Trace> subjects = new LinkedHashMap<>();
        Map<String, ChartPlan.Trace> aspects = new HashMap<>();
        for (ChartPlan.Trace trace : all) {
            subjects.merge(
                    trace.series().subject(),
                    trace,
                    (first, next) -> first.form() == ChartPlan.Form.AREA ? next : first);
            if (!trace.series().aspect().isEmpty()) {
                aspects.putIfAbsent(trace.series().aspect(), trace);
            }
        }
        List<ChartPlan.Trace> steps = subjects.values().stream()
                .filter(trace -> trace.series().subject().ink().role() == Ink.Role.SCALE)
                .toList();
        int every = 1 + steps.size() / (MOST_IN_LEGEND + 4);
        Set<ChartPlan.Trace> listed = new HashSet<>(subjects.values());
        IntStream.range(0, steps.size() - 1)
                .filter(step -> step % every != 0)
                .forEach(step -> listed.remove(steps.get(step)));
        listed.addAll(aspects.values());
        return listed;
    }
}
