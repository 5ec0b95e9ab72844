package org.curvedesk.export;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLegendEntry;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.xmlbeans.XmlCursor;
import org.curvedesk.base.Words;
import org.curvedesk.chart.ChartTheme;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTAreaChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDateAx;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumFmt;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import org.openxmlformats.schemas.drawingml.x2006.chart.STGrouping;

/**
 * A line or fan chart as Excel's own, on the cells of the figure's table. Excel has no bands, so their edges are stacked
 * as areas, of which every other is invisible. Each layer is a column of formulas: an edge less the one before it.
 */
final class ExcelChart {
    private static final Set<Series.Mark> PICTURED =
            Set.of(Series.Mark.BARS, Series.Mark.STACKED, Series.Mark.HISTOGRAM, Series.Mark.HEAT);
    private static final Set<Series.Mark> UNJOINED =
            Set.of(Series.Mark.POINTS, Series.Mark.SPECKS, Series.Mark.RINGS, Series.Mark.DIAMONDS);
    /** Excel's most in one chart. */
    private static final int MOST_SERIES = 255;

    private final Figure figure;
    private final Table table;
    private final String sheet;
    private final int top;
    private final int left;
    /** Whether x is a number, which only a scatter chart spaces truly. Its bands are drawn by their edges. */
    private final boolean scatter;
    /** For each of the table's columns after x, its series. */
    private final List<Series> owners = new ArrayList<>();
    /** The table's columns that are stacked. */
    private final List<Integer> edges = new ArrayList<>();

    static boolean suits(Figure figure) {
        return figure.xAxis().kind() != XAxis.Kind.SCATTER
                && 2 * figure.series().size() <= MOST_SERIES
                && figure.series().stream().noneMatch(series -> PICTURED.contains(series.mark()));
    }

    /** The table's headings stand at this row and column. */
    ExcelChart(Figure figure, Table table, String sheet, int top, int left) {
        this.figure = figure;
        this.table = table;
        this.sheet = sheet;
        this.top = top;
        this.left = left;
        scatter = figure.xAxis().kind() == XAxis.Kind.MATURITY || figure.xAxis().kind() == XAxis.Kind.NUMBER;
        for (Series series : figure.series()) {
            if (series.mark().isBand() && !scatter) {
                edges.addAll(List.of(owners.size() + 1, owners.size() + 2));
            }
            owners.addAll(Collections.nCopies(series.mark().isBand() ? 2 : 1, series));
        }
    }

    void addLayers(Row row, int index, ExcelBook book) {
        for (int layer = 0; layer < edges.size(); layer++) {
            Cell cell = row.createCell(layerColumn(layer));
            if (index < 0) {
                ExcelBook.text(cell, layerName(layer), book.style("right"));
                row.getSheet().setColumnWidth(layerColumn(layer), 256 * 18);
            } else {
                IntFunction<String> edge =
                        each -> new CellReference(row.getRowNum(), left + edges.get(each)).formatAsString();
                cell.setCellFormula(edge.apply(layer) + (layer == 0 ? "+0" : "-" + edge.apply(layer - 1)));
                cell.setCellValue(layer(layer, index));
                cell.setCellStyle(book.style("#,##0.000"));
            }
        }
    }

    private int layerColumn(int layer) {
        return left + table.columns().size() + 1 + layer;
    }

    private String layerName(int layer) {
        return (layer % 2 == 0 ? "Chart: step to " : "")
                + owners.get(edges.get(layer) - 1).label();
    }

    private double layer(int layer, int row) {
        IntToDoubleFunction edge = each -> each < 0 ? 0 : Objects.requireNonNullElse(number(edges.get(each), row), 0.0);
        return edge.applyAsDouble(layer) - edge.applyAsDouble(layer - 1);
    }

    private @Nullable Double number(int column, int row) {
        Value value = table.columns().get(column).cell(row);
        if (value instanceof Value.Day day) {
            return DateUtil.getExcelDate(day.date());
        }
        return value instanceof Value.Quantity number && Double.isFinite(number.value()) ? number.value() : null;
    }

    void draw(XSSFChart chart) {
        chart.setTitleText(Lettering.printable(figure.caption().title()));
        chart.setTitleOverlay(false);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.displayBlanksAs(interleaved() ? DisplayBlanks.SPAN : DisplayBlanks.GAP);
        XDDFChartLegend legend = chart.getOrAddLegend();
        legend.setPosition(LegendPosition.BOTTOM);
        XDDFChartAxis across = across(chart);
        XDDFValueAxis up = up(chart, across);
        if (!edges.isEmpty()) {
            XDDFChartData areas = chart.createData(ChartTypes.AREA, across, up);
            areas.setVaryColors(false);
            for (int layer = 0; layer < edges.size(); layer++) {
                addArea(areas, layer);
                if (layer % 2 == 0) {
                    XDDFLegendEntry hidden = legend.addEntry();
                    hidden.setIndex(layer);
                    hidden.setDelete(true);
                }
            }
            CTAreaChart stack = chart.getCTChart().getPlotArea().getAreaChartArray(0);
            (stack.isSetGrouping() ? stack.getGrouping() : stack.addNewGrouping()).setVal(STGrouping.STACKED);
        }
        int[] lines = IntStream.rangeClosed(1, owners.size())
                .filter(column -> !edges.contains(column))
                .toArray();
        if (lines.length > 0) {
            XDDFChartData data = chart.createData(scatter ? ChartTypes.SCATTER : ChartTypes.LINE, across, up);
            data.setVaryColors(false);
            if (data instanceof XDDFLineChartData plain) {
                plain.setGrouping(Grouping.STANDARD);
            }
            Arrays.stream(lines).forEach(column -> addLine(data, column));
        }
    }

    /** Whether some line lacks x values that others have within its own span, so that an empty cell is no gap. */
    private boolean interleaved() {
        double[] xs = figure.series().stream()
                .flatMapToDouble(series -> IntStream.range(0, series.size()).mapToDouble(series::x))
                .distinct()
                .sorted()
                .toArray();
        return figure.series().stream()
                .filter(series -> series.size() > 0 && !UNJOINED.contains(series.mark()))
                .anyMatch(series ->
                        Arrays.binarySearch(xs, series.x(series.size() - 1)) - Arrays.binarySearch(xs, series.x(0))
                                >= series.size());
    }

    private XDDFChartAxis across(XSSFChart chart) {
        XDDFChartAxis axis = scatter
                ? chart.createValueAxis(AxisPosition.BOTTOM)
                : figure.xAxis().isDate()
                        ? chart.createDateAxis(AxisPosition.BOTTOM)
                        : chart.createCategoryAxis(AxisPosition.BOTTOM);
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.setMajorTickMark(AxisTickMark.NONE);
        if (figure.xAxis().isDate()) {
            double years = (Charts.extent(figure).to() - Charts.extent(figure).from()) / Tenor.DAYS_A_YEAR;
            CTDateAx dates = chart.getCTChart().getPlotArea().getDateAxArray(0);
            append(dates, "baseTimeUnit", "days");
            append(dates, "majorUnit", Words.number(Math.max(1, Math.ceil(years > 4 ? years / 7 : 1.8 * years))));
            append(dates, "majorTimeUnit", years > 4 ? "years" : "months");
            format(axis, "mmm yyyy", dates::getNumFmt);
        } else {
            axis.setTitle(figure.xAxis().label());
        }
        return axis;
    }

    /** POI's usual schemas have no classes for these elements. */
    private static void append(CTDateAx axis, String name, String value) {
        try (XmlCursor cursor = axis.newCursor()) {
            String space = cursor.getName().getNamespaceURI();
            cursor.toEndToken();
            cursor.beginElement(name, space);
            cursor.insertAttributeWithValue("val", value);
        }
    }

    private XDDFValueAxis up(XSSFChart chart, XDDFChartAxis across) {
        XDDFValueAxis axis = chart.createValueAxis(AxisPosition.LEFT);
        axis.setTitle(figure.yLabel());
        axis.crossAxis(across);
        across.crossAxis(axis);
        axis.setCrosses(AxisCrosses.MIN);
        axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        axis.setMajorTickMark(AxisTickMark.NONE);
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(Lettering.RULE, 1)));
        if (!edges.isEmpty()) { // or the invisible layers could stretch the axis far below the bands
            Span shown = Charts.heights(figure, Charts.extent(figure));
            double step = Math.pow(10, Math.floor(Math.log10(shown.to() - shown.from())));
            axis.setMinimum(step * Math.floor(shown.from() / step));
        }
        CTPlotArea plot = chart.getCTChart().getPlotArea();
        format(axis, "General", plot.getValAxArray(plot.sizeOfValAxArray() - 1)::getNumFmt);
        return axis;
    }

    private static void format(XDDFChartAxis axis, String code, Supplier<CTNumFmt> written) {
        axis.setNumberFormat(code);
        written.get().setSourceLinked(false);
    }

    private void addArea(XDDFChartData areas, int layer) {
        XDDFChartData.Series area = add(areas, layerColumn(layer), layerName(layer), row -> layer(layer, row));
        area.setFillProperties(
                layer % 2 == 0 ? new XDDFNoFillProperties() : fill(colour(owners.get(edges.get(layer) - 1)), 0.2));
        area.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
    }

    private void addLine(XDDFChartData data, int column) {
        Series series = owners.get(column - 1);
        Series.Mark mark = series.mark();
        XDDFChartData.Series line =
                add(data, left + column, table.columns().get(column).heading(), row -> number(column, row));
        XDDFLineProperties stroke =
                new XDDFLineProperties(UNJOINED.contains(mark) ? new XDDFNoFillProperties() : fill(colour(series), 1));
        stroke.setWidth(mark == Series.Mark.BOLD ? 2.25 : mark == Series.Mark.THIN || mark.isBand() ? 0.75 : 1.5);
        if (mark == Series.Mark.DASHED || mark == Series.Mark.DOTTED) {
            stroke.setPresetDash(new XDDFPresetLineDash(
                    mark == Series.Mark.DASHED ? PresetLineDash.DASH : PresetLineDash.SYSTEM_DOT));
        }
        line.setLineProperties(stroke);
        MarkerStyle style =
                UNJOINED.contains(mark) || mark == Series.Mark.JOINED_POINTS ? MarkerStyle.CIRCLE : MarkerStyle.NONE;
        CTMarker marker;
        if (line instanceof XDDFScatterChartData.Series points) {
            points.setSmooth(false);
            points.setMarkerStyle(style);
            marker = points.getCTScatterSer().getMarker();
        } else {
            XDDFLineChartData.Series plain = (XDDFLineChartData.Series) line;
            plain.setSmooth(false);
            plain.setMarkerStyle(style);
            marker = plain.getCTLineSer().getMarker();
        }
        new XDDFShapeProperties(marker.addNewSpPr()).setFillProperties(fill(colour(series), 1));
    }

    private XDDFChartData.Series add(
            XDDFChartData data, int column, String name, IntFunction<@Nullable Double> values) {
        XDDFDataSource<?> xs = table.columns().get(0).cell(0) instanceof Value.Text
                ? XDDFDataSourcesFactory.fromArray(
                        IntStream.range(0, table.rows())
                                .mapToObj(
                                        row -> table.columns().get(0).cell(row).shown())
                                .toArray(String[]::new),
                        range(left))
                : numbers(left, row -> number(0, row));
        XDDFChartData.Series series = data.addSeries(xs, numbers(column, values));
        series.setTitle(Lettering.printable(name), new CellReference(sheet, top, column, true, true));
        series.plot();
        return series;
    }

    private XDDFNumericalDataSource<Double> numbers(int column, IntFunction<@Nullable Double> values) {
        return XDDFDataSourcesFactory.fromArray(
                IntStream.range(0, table.rows()).mapToObj(values).toArray(Double[]::new), range(column));
    }

    private String range(int column) {
        return new CellRangeAddress(top + 1, top + table.rows(), column, column).formatAsString(sheet, true);
    }

    private static Color colour(Series series) {
        return ChartTheme.LIGHT.colour(series.subject().ink());
    }

    private static XDDFSolidFillProperties fill(Color colour, double opacity) {
        XDDFColor rgb =
                XDDFColor.from(new byte[] {(byte) colour.getRed(), (byte) colour.getGreen(), (byte) colour.getBlue()});
        XDDFSolidFillProperties fill = new XDDFSolidFillProperties(rgb);
        fill.getXmlObject().getSrgbClr().addNewAlpha().setVal((int) (100_000 * opacity));
        return fill;
    }
}
