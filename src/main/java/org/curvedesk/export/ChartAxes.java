package org.curvedesk.export;

import static org.curvedesk.export.Markup.tag;
import static org.curvedesk.export.Markup.val;

import java.util.Arrays;
import org.apache.commons.math3.util.Precision;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/**
 * The two axes of a native chart, with round steps.
 *
 * @param width of the chart, in points
 */
record ChartAxes(ChartPlan plan, @Nullable Span zoom, ChartLook look, double width) {
    static final String IDS = val("c:axId", 1) + val("c:axId", 2);
    private static final double EXCEL_1970 = 25_569;

    String xml() {
        Figure figure = plan.figure;
        boolean scatter = plan.traces().get(0).form() == ChartPlan.Form.SCATTER;
        Span ys = Charts.heights(figure, zoom != null ? zoom : Charts.extent(figure));
        // Without the margin that the window adds, which would put a step below the zero of bars.
        double margin = figure.xAxis().kind() == XAxis.Kind.SCATTER ? 0 : (ys.to() - ys.from()) / 22;
        Scale up = Scale.of(ys.from() + margin, ys.to() - margin, 6, 0);
        return (scatter ? numbers() : figure.xAxis().isDate() ? dates() : categories())
                + tag(
                        "c:valAx",
                        start(2, up.limits(), figure.yLabel(), up.format()),
                        val("c:crosses", "min"),
                        val(
                                "c:crossBetween",
                                plan.has(Series.Mark::isBars)
                                                || !(scatter
                                                        || figure.xAxis().isDate()
                                                        || plan.has(Series.Mark::isBand))
                                        ? "between"
                                        : "midCat"),
                        val("c:majorUnit", up.step()));
    }

    /** Round limits that hold the values. */
    private record Scale(double from, double to, double step) {
        static Scale of(double low, double high, double steps, double leastStep) {
            double step = Math.max(leastStep, ChartPlan.round((high > low ? high - low : 1) / steps));
            double from = Math.floor(low / step + 1e-9);
            return new Scale(step * from, step * Math.max(from + 1, Math.ceil(high / step - 1e-9)), step);
        }

        String limits() {
            return val("c:max", Precision.round(to, 12)) + val("c:min", Precision.round(from, 12));
        }

        String format() {
            int decimals = (int) Math.ceil(-Math.log10(step) - 1e-9);
            return "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
        }
    }

    private double labels() {
        return Math.max(4, width / (7 * look.size()));
    }

    private String numbers() {
        XAxis axis = plan.figure.xAxis();

        Span xs = axis.kind() == XAxis.Kind.SCATTER
                ? Charts.extent(plan.figure)
                : new Span(plan.places[0], plan.places[plan.places.length - 1]);
        Scale scale = Scale.of(xs.from(), xs.to(), labels() + 2, axis.kind() == XAxis.Kind.COUNT ? 1 : 0);
        return tag(
                "c:valAx",
                start(1, scale.limits(), axis.label(), scale.format()),
                val("c:crosses", "autoZero"),
                val("c:crossBetween", "midCat"),
                val("c:majorUnit", scale.step()));
    }

    private String dates() {
        Span shown = zoom != null ? zoom : new Span(plan.places[0], plan.places[plan.places.length - 1]);
        double days = Math.max(1, (shown.to() - shown.from()) / labels());
        String unit = days > 200 ? "years" : days > 15 ? "months" : "days";
        double count = days > 200
                ? ChartPlan.round(Math.max(1, days / Tenor.DAYS_A_YEAR))
                : Math.ceil(days > 15 ? days / 24 : days);
        String limits = zoom == null
                ? ""
                : val("c:max", Math.ceil(shown.to()) + EXCEL_1970)
                        + val("c:min", Math.floor(shown.from()) + EXCEL_1970);
        // Ticks fall on the first date's anniversaries, so a bare year would mislead.
        return tag(
                "c:dateAx",
                start(1, limits, "", days > 15 ? "mmm yyyy" : "d mmm yy"),
                val("c:crosses", "autoZero"),
                val("c:auto", 0),
                val("c:lblOffset", 100),
                val("c:baseTimeUnit", "days"),
                val("c:majorUnit", (int) count),
                val("c:majorTimeUnit", unit));
    }

    private String categories() {
        XAxis axis = plan.figure.xAxis();
        double[] places = plan.places;
        double step = places.length > 1 ? places[1] - places[0] : 1;
        double widest = axis.names().stream()
                .mapToDouble(name -> Lettering.width(name + "  ", look.size()))
                .max()
                .orElse(3 * look.size());
        double crowding = places.length * widest / (0.85 * width);
        // Names that are no sequence cannot be guessed from their neighbours, so all are shown, and wrap.
        boolean sequence = axis.names().stream().allMatch(name -> !name.isEmpty() && Character.isDigit(name.charAt(0)));
        long skip = crowding <= 1 || !sequence
                ? 1
                : axis.names().isEmpty()
                        ? Math.round(Math.ceil(ChartPlan.round(crowding * step) / step - 1e-6))
                        : (long) Math.ceil(crowding);
        boolean whole = Arrays.stream(places).allMatch(x -> x == Math.rint(x));
        String format = whole
                ? "0"
                : Scale.of(0, plan.has(Series.Mark::isBars) ? step / 2 : skip * step / 2, 5, 0)
                        .format();
        return tag(
                "c:catAx",
                start(1, "", axis.label(), format),
                val("c:crosses", "autoZero"),
                val("c:auto", 0),
                val("c:lblAlgn", "ctr"),
                val("c:lblOffset", 100),
                val("c:tickLblSkip", skip),
                val("c:tickMarkSkip", skip),
                val("c:noMultiLvlLbl", 1));
    }

    private String start(int id, String limits, String label, String format) {
        boolean up = id == 2;
        return val("c:axId", id) + tag("c:scaling", val("c:orientation", "minMax"), limits) + val("c:delete", 0)
                + val("c:axPos", up ? "l" : "b")
                + (up ? tag("c:majorGridlines", look.rule(0.13)) : "")
                + title(label, up ? "a:bodyPr rot='-5400000' vert='horz'" : "a:bodyPr", look, false)
                + "<c:numFmt formatCode='" + format + "' sourceLinked='0'/>"
                + val("c:majorTickMark", "none") + val("c:minorTickMark", "none") + val("c:tickLblPos", "low")
                + (up ? tag("c:spPr", tag("a:ln", "<a:noFill/>")) : look.rule(0.6))
                + text("a:bodyPr", look) + val("c:crossAx", 3 - id);
    }

    static String text(String body, ChartLook look) {
        return tag(
                "c:txPr",
                tag(body),
                tag("a:p", tag("a:pPr", look.letters("a:defRPr", false)), "<a:endParaRPr lang='en-GB'/>"));
    }

    static String title(String words, String body, ChartLook look, boolean main) {
        return words.isBlank()
                ? ""
                : tag(
                        "c:title",
                        tag(
                                "c:tx",
                                tag(
                                        "c:rich",
                                        tag(body),
                                        tag(
                                                "a:p",
                                                tag("a:pPr", look.letters("a:defRPr", main)),
                                                tag(
                                                        "a:r",
                                                        look.letters("a:rPr", main),
                                                        tag("a:t", Markup.escaped(words)))))),
                        val("c:overlay", 0));
    }
}
