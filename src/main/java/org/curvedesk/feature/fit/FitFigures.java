package org.curvedesk.feature.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.Observed;
import org.curvedesk.model.Loadings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Span;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.FittedModel;

/** Figures that compare fits of one panel. Colour is the model; the line's pattern is the factor. */
public final class FitFigures {
    private static final List<Series.Mark> FACTOR_MARKS =
            List.of(Series.Mark.LINE, Series.Mark.DASHED, Series.Mark.DOTTED, Series.Mark.THIN);

    private FitFigures() {}

    public static Figure curves(List<FittedModel> models, int date) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] years = maturities(panel.tenors());
        List<Series> series = new ArrayList<>();
        for (FittedModel model : models) {
            double[] yields = new double[years.length];
            model.fit().pricer(years).price(model.fit().state(date), yields);
            series.add(Series.of(Subject.of(model), "", Series.Mark.LINE, years, Series.percent(yields)));
        }
        series.add(Observed.series(panel, date, new Subject("Observed", Ink.OBSERVED), Series.Mark.POINTS));
        return new Figure(
                new Caption(
                        "fitted-curves",
                        "Fitted curves, " + Formats.day(panel.dates().get(date)),
                        "A good fit runs through the points. Point at a time chart to see another date."),
                XAxis.MATURITY,
                "Zero rate, %",
                series);
    }

    public static Figure loadings(List<FittedModel> models, int date) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] years = maturities(panel.tenors());
        List<Series> series = new ArrayList<>();
        for (FittedModel model : models) {
            double[][] loadings = Loadings.at(
                    model.fit().pricer(years),
                    years.length,
                    model.fit().state(date),
                    model.fit().factorNames().size());
            for (int factor = 0; factor < loadings.length; factor++) {
                series.add(ofFactor(model, factor, years, loadings[factor]));
            }
        }
        return new Figure(
                new Caption(
                        "loadings",
                        "Factor loadings, " + Formats.day(panel.dates().get(date)),
                        "How far a yield moves when a factor moves by one. Near the bound the short end stops responding."),
                XAxis.MATURITY,
                "Loading",
                series);
    }

    public static Figure factors(List<FittedModel> models, boolean smoothed) {
        List<Series> series = new ArrayList<>();
        for (FittedModel model : models) {
            ModelFit fit = model.fit();
            List<double[]> states = model.factors(smoothed);
            for (int factor : Table.indices(fit.factorNames().size())) {
                double[] history = states.stream()
                        .mapToDouble(state -> 100 * state[factor])
                        .toArray();
                series.add(ofFactor(model, factor, Series.days(fit.panel().dates()), history));
            }
        }
        return new Figure(
                new Caption(
                        "factor-history",
                        smoothed ? "Smoothed factors" : "Factors",
                        "The level is the long end, the slope is the short end less the long, and the curvature is the hump between."),
                XAxis.HISTORY,
                "Factor, %",
                series);
    }

    /** Over the zoomed dates, if there are any. */
    public static Figure errorsByTenor(List<FittedModel> models, Optional<Span> zoom) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] days = Series.days(panel.dates());
        int[] zoomed = IntStream.range(0, days.length)
                .filter(date -> zoom.filter(span -> span.contains(days[date])).isPresent())
                .toArray();
        int from = zoomed.length == 0 ? 0 : zoomed[0];
        int to = zoomed.length == 0 ? days.length : from + zoomed.length;
        List<Tenor> tenors = panel.tenors();
        double[] places = XAxis.of(tenors).places();
        List<Series> series = models.stream()
                .map(model -> Series.of(
                        Subject.of(model),
                        "",
                        Series.Mark.BARS,
                        places,
                        Arrays.stream(places)
                                .map(k -> 1e4
                                        * new Statistics(Arrays.copyOfRange(
                                                        model.residuals().history((int) k), from, to))
                                                .rootMeanSquare())
                                .toArray()))
                .toList();
        return new Figure(
                new Caption(
                        "errors-by-tenor",
                        zoomed.length == 0
                                ? "Fitting errors by tenor"
                                : "Errors, " + Formats.month(panel.dates().get(from)) + " to "
                                        + Formats.month(panel.dates().get(to - 1)),
                        "The typical gap between observed and fitted yields; lower is better. Drag across a time chart to choose the years."),
                XAxis.of(tenors),
                "RMSE, bp",
                series);
    }

    public static Figure errorHistory(List<FittedModel> models, Tenor tenor) {
        YieldPanel panel = models.get(0).fit().panel();
        int column = panel.tenors().indexOf(tenor);
        List<Series> series = models.stream()
                .map(model -> Series.of(
                        Subject.of(model),
                        "",
                        Series.Mark.LINE,
                        Series.days(panel.dates()),
                        Series.basisPoints(model.residuals().history(column))))
                .toList();
        return new Figure(
                new Caption(
                        "error-history",
                        "Fitting error of the " + tenor + " yield",
                        "Observed less fitted. A long run on one side of zero shows a shape that the model cannot take."),
                XAxis.HISTORY,
                "Error, bp",
                series);
    }

    private static Series ofFactor(FittedModel model, int factor, double[] x, double[] y) {
        return Series.of(
                Subject.of(model),
                model.fit().factorNames().get(factor).toLowerCase(Locale.ROOT),
                FACTOR_MARKS.get(factor % FACTOR_MARKS.size()),
                x,
                y);
    }

    /** The tenors, and enough maturities between them for a smooth line. */
    static double[] maturities(List<Tenor> tenors) {
        double longest = Collections.max(tenors).years();
        DoubleStream between = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> Math.ceil(12 * longest * i * i / 1600) / 12)
                .filter(years -> years < longest);
        return DoubleStream.concat(between, Arrays.stream(Tenor.inYears(tenors)))
                .distinct()
                .sorted()
                .toArray();
    }
}
