package org.curvedesk.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Span;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Draws a {@link Figure} with JFreeChart: axes, grid and legend. {@link SeriesLayer} draws the series. */
public final class Charts {
    private static final double MILLIS_A_DAY = 86_400_000;
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
    private static final TimeZone UTC = TimeZone.getTimeZone("UTC");
    private static final int MOST_LEGEND_SUBJECTS = 10;

    private Charts() {}

    /** The chart without its title, over {@code zoom} or else all of its x values. */
    public static JFreeChart draw(Figure figure, ChartTheme theme, @Nullable Span zoom) {
        Span xs = zoom != null ? zoom : extent(figure);
        ValueAxis xAxis = xAxis(figure.xAxis(), xs);
        NumberAxis yAxis = numberAxis(figure.yLabel(), false);
        Span ys = heights(figure, xs);
        yAxis.setRange(ys.from(), ys.to());
        XYPlot plot = new XYPlot(null, xAxis, yAxis, null);
        style(xAxis, theme);
        style(yAxis, theme);
        yAxis.setAxisLineVisible(false);
        yAxis.setTickMarksVisible(false);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(theme.muted());
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 4, 0, 24)); // room for half of the last label
        JFreeChart chart = new JFreeChart(null, TITLE, plot, !HeatMap.suits(figure));
        chart.setBackgroundPaint(theme.ground());
        if (HeatMap.suits(figure)) {
            NumberAxis scale = numberAxis(figure.yLabel(), false);
            style(scale, theme);
            chart.addSubtitle(HeatMap.fill(plot, figure, theme, xs, scale));
            return chart;
        }
        SeriesLayer.addAll(plot, figure, theme, xs);
        plot.setFixedLegendItems(legend(figure, theme));
        chart.getLegend().setBackgroundPaint(null);
        chart.getLegend().setItemFont(TEXT);
        chart.getLegend().setItemPaint(theme.text());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
        return chart;
    }

    /** The chart as it goes into a document: light, and with a source line unless that is empty. */
    public static JFreeChart drawForPrint(Figure figure, @Nullable Span zoom, boolean titled, String source) {
        JFreeChart chart = draw(figure, ChartTheme.LIGHT, zoom);
        if (titled) {
            chart.setTitle(atLeft(figure.caption().title(), TITLE, ChartTheme.LIGHT.text()));
        }
        if (!source.isEmpty()) {
            TextTitle line = atLeft(source, TEXT.deriveFont(10f), ChartTheme.LIGHT.muted());
            line.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(0, line);
        }
        chart.setPadding(new RectangleInsets(8, 8, 8, 8));
        return chart;
    }

    private static TextTitle atLeft(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return title;
    }

    /** JFreeChart's x for a figure's x of 1: it counts dates in milliseconds. */
    public static double scale(XAxis axis) {
        return axis.isDate() ? MILLIS_A_DAY : 1;
    }

    /** The x values in view without a zoom. */
    public static Span extent(Figure figure) {
        DoubleSummaryStatistics xs = figure.series().stream()
                .filter(series -> series.size() > 0)
                .flatMapToDouble(series -> DoubleStream.of(series.x(0), series.x(series.size() - 1)))
                .summaryStatistics();
        Span span = xs.getCount() == 0 ? new Span(0, 1) : new Span(xs.getMin(), xs.getMax());
        boolean bars = figure.series().stream()
                .anyMatch(series -> series.mark().isBars() && series.mark() != Series.Mark.HISTOGRAM);
        return bars || figure.xAxis().kind() == XAxis.Kind.TENOR
                ? new Span(span.from() - 0.55, span.to() + 0.55)
                : span.padded(figure.xAxis().isDate() ? 0.003 : 0.015);
    }

    /** The y values in view. Bars always show their zero. */
    public static Span heights(Figure figure, Span xs) {
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series series : figure.series()) {
            for (int i = 0; i < series.size(); i++) {
                if (xs.contains(series.x(i)) && Double.isFinite(series.y(i))) {
                    ys.accept(series.mark().isBars() ? 0 : series.y(i));
                    ys.accept(series.top(i));
                }
            }
        }
        return ys.getCount() == 0 ? new Span(0, 1) : new Span(ys.getMin(), ys.getMax()).padded(0.05);
    }

    private static ValueAxis xAxis(XAxis axis, Span xs) {
        ValueAxis drawn;
        if (axis.isDate()) {
            drawn = new DateAxis(null, UTC, Locale.ENGLISH);
            drawn.setStandardTickUnits(dateSteps());
        } else if (!axis.names().isEmpty()) {
            NumberAxis named = numberAxis(axis.label(), true);
            name(named, axis.names());
            drawn = named;
        } else {
            drawn = numberAxis(axis.label(), axis.kind() == XAxis.Kind.COUNT);
        }
        drawn.setRange(xs.from() * scale(axis), xs.to() * scale(axis));
        return drawn;
    }

    /** Fewer than JFreeChart's, whose half years run into each other. */
    private static TickUnits dateSteps() {
        TickUnits steps = new TickUnits();
        Map.of(
                        DateTickUnitType.DAY,
                        List.of(1, 7),
                        DateTickUnitType.MONTH,
                        List.of(1, 3),
                        DateTickUnitType.YEAR,
                        List.of(1, 2, 5, 10, 25, 50))
                .forEach((unit, counts) -> {
                    SimpleDateFormat format = new SimpleDateFormat(
                            unit.equals(DateTickUnitType.DAY)
                                    ? "d MMM"
                                    : unit.equals(DateTickUnitType.MONTH) ? "MMM yyyy" : "yyyy",
                            Locale.ENGLISH);
                    format.setTimeZone(UTC);
                    counts.forEach(count -> steps.add(new DateTickUnit(unit, count, format)));
                });
        return steps;
    }

    /** Labels the places 0, 1, 2 and so on. */
    static void name(NumberAxis axis, List<String> names) {
        axis.setStandardTickUnits(new NumberTickUnitSource(true));
        axis.setNumberFormatOverride(new ChoiceFormat(
                IntStream.range(0, names.size()).asDoubleStream().toArray(), names.toArray(String[]::new)));
    }

    private static NumberAxis numberAxis(String label, boolean whole) {
        NumberAxis axis = new NumberAxis(label);
        axis.setStandardTickUnits(new NumberTickUnitSource(whole));
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static void style(ValueAxis axis, ChartTheme theme) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(theme.muted());
        axis.setTickLabelPaint(theme.text());
        axis.setAxisLinePaint(theme.muted());
        axis.setTickMarkPaint(theme.muted());
        double apart = axis instanceof DateAxis ? 6 : 3;
        axis.setTickLabelInsets(new RectangleInsets(3, apart, 3, apart));
        axis.setLabelInsets(new RectangleInsets(0, 2, 1, 2));
    }

    /** Colours name the subjects and marks name the aspects, which is shorter than an entry for every series. */
    private static LegendItemCollection legend(Figure figure, ChartTheme theme) {
        Map<Subject, Series.Mark> subjects = new LinkedHashMap<>();
        Map<String, Series.Mark> aspects = new LinkedHashMap<>();
        for (Series series : figure.series()) {
            subjects.putIfAbsent(series.subject(), series.aspect().isEmpty() ? series.mark() : Series.Mark.BARS);
            if (!series.aspect().isEmpty()) {
                aspects.putIfAbsent(series.aspect(), series.mark());
            }
        }
        long onScale = subjects.keySet().stream()
                .filter(subject -> subject.ink().role() == Ink.Role.SCALE)
                .count();
        long every = Math.max(1, (onScale + MOST_LEGEND_SUBJECTS - 1) / MOST_LEGEND_SUBJECTS);
        LegendItemCollection items = new LegendItemCollection();
        int index = 0;
        for (Map.Entry<Subject, Series.Mark> entry : subjects.entrySet()) {
            Ink ink = entry.getKey().ink();
            // A long ordered scale is explained by a few of its steps.
            if (ink.role() != Ink.Role.SCALE || index++ % every == 0 || ink.position() == 1) {
                items.add(SeriesLayer.legendItem(entry.getKey().name(), entry.getValue(), theme.colour(ink)));
            }
        }
        aspects.forEach((aspect, mark) -> items.add(SeriesLayer.legendItem(aspect, mark, theme.muted())));
        return items;
    }
}
