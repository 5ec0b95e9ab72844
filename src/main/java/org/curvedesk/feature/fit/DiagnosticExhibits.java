package org.curvedesk.feature.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.StatisticsColumns;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.series.DickeyFuller;
import org.curvedesk.series.PanelStatistics;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** How well the fits hold up: their ranking, their residuals, and their factors against the data's own shapes. */
public final class DiagnosticExhibits {
    /** Diebold and Li's factor for comparing the curvature factor with 2 × 2Y − 3M − 10Y. */
    private static final double CURVATURE_SCALE = 0.3;

    private DiagnosticExhibits() {}

    public static Table ranking(List<FittedModel> models) {
        List<FittedModel> ranked = models.stream()
                .sorted(Comparator.comparingDouble(model -> model.residuals().rmse()))
                .toList();
        Caption caption = new Caption(
                "ranking",
                "The models, best fit first",
                "Lower is better, apart from the log-likelihood; AIC and BIC charge for parameters. Two-step models have no likelihood; benchmarks and the pool copy each curve. A close fit says nothing about forecasts.");
        return FitTables.criteria(Table.of(caption, ranked)
                        .number("rank", "Rank", 0, model -> 1 + ranked.indexOf(model))
                        .model(model -> model)
                        .number(
                                "rmse_bp",
                                "RMSE, bp",
                                1,
                                model -> 1e4 * model.residuals().rmse())
                        .number(
                                "log_likelihood",
                                "Log-likelihood",
                                1,
                                model -> FitTables.of(model, LikelihoodFit::logLikelihood)))
                .text("scenarios", "Scenarios", model -> model.plausibility().passed() ? "ok" : "implausible")
                .build();
    }

    public static Table residuals(List<FittedModel> models) {
        record Row(FittedModel model, Tenor tenor, Statistics errors) {}
        List<Row> rows = models.stream()
                .flatMap(model -> Table.indices(model.fit().panel().tenors().size()).stream()
                        .map(k -> new Row(
                                model,
                                model.fit().panel().tenors().get(k),
                                model.residuals().of(k))))
                .toList();
        Caption caption = new Caption(
                "residuals",
                "Residuals, bp",
                "Observed less fitted. A high ρ(1), the correlation with the date before, means that errors last.");
        Table.Builder<Row> table = Table.of(caption, rows).model(Row::model).text("tenor", "Tenor", Row::tenor);
        Map<String, ToDoubleFunction<Statistics>> measures = new LinkedHashMap<>();
        measures.put("Mean", Statistics::mean);
        measures.put("SD", Statistics::sd);
        measures.put("Lowest", Statistics::lowest);
        measures.put("Highest", Statistics::highest);
        measures.put("MAE", Statistics::meanAbsolute);
        measures.put("RMSE", Statistics::rootMeanSquare);
        measures.forEach((heading, measure) -> table.number(
                heading.toLowerCase(Locale.ROOT) + "_bp",
                heading,
                1,
                row -> 1e4 * measure.applyAsDouble(row.errors())));
        return StatisticsColumns.autocorrelations(table, Row::errors).build();
    }

    public static Figure heatMap(FittedModel model) {
        YieldPanel panel = model.fit().panel();
        double[] days = Series.days(panel.dates());
        return new Figure(
                new Caption(
                        "residual-map-" + model.id(),
                        "Residuals of " + model.label(),
                        "Orange where the observed yield is above the fitted one, blue where it is below."),
                XAxis.HISTORY,
                "Error, bp",
                Table.indices(panel.tenors().size()).stream()
                        .map(k -> Series.of(
                                new Subject(panel.tenors().get(k).toString(), Ink.MUTED),
                                "",
                                Series.Mark.HEAT,
                                days,
                                Series.basisPoints(model.residuals().history(k))))
                        .toList());
    }

    /** One factor of every model that has it, against the shape of the data that it stands for. */
    public static Figure againstData(List<FittedModel> models, int factor, boolean smoothed) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] days = Series.days(panel.dates());
        double scale = factor == 1 ? -1 : factor == 2 ? CURVATURE_SCALE : 1;
        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                new Subject(shape(factor).formula(), Ink.OBSERVED),
                "",
                Series.Mark.THIN,
                days,
                Series.percent(shape(factor).history(panel))));
        for (FittedModel model : models) {
            if (factor < model.fit().factorNames().size()) {
                series.add(Series.of(
                        Subject.of(model),
                        "",
                        Series.Mark.LINE,
                        days,
                        model.factors(smoothed).stream()
                                .mapToDouble(state -> 100 * scale * state[factor])
                                .toArray()));
            }
        }
        String name = List.of("Level", "Slope, sign reversed,", "Curvature × 0.3", "Second curvature")
                .get(factor);
        return new Figure(
                new Caption(
                        "factor" + (factor + 1) + "-against-data",
                        name + " against " + shape(factor).formula(),
                        "A factor that follows the black line can be read as that shape of the curve."),
                XAxis.HISTORY,
                "%",
                series);
    }

    /** The second curvature is set against the 10-year yield, which it is there to fit. */
    private static PanelStatistics.Shape shape(int factor) {
        return List.of(PanelStatistics.Shape.values()).get(factor % 3);
    }

    public static Table factorStatistics(List<FittedModel> models, boolean smoothed) {
        record Row(FittedModel model, String name, Statistics values, double correlation, DickeyFuller test) {}
        List<Row> rows = new ArrayList<>();
        for (FittedModel model : models) {
            List<double[]> states = model.factors(smoothed);
            for (int factor : Table.indices(model.fit().factorNames().size())) {
                double[] history =
                        states.stream().mapToDouble(state -> state[factor]).toArray();
                Statistics values = new Statistics(history);
                rows.add(new Row(
                        model,
                        model.fit().factorNames().get(factor),
                        values,
                        values.correlation(shape(factor).history(model.fit().panel())),
                        DickeyFuller.of(history)));
            }
        }
        Caption caption = new Caption(
                "factor-statistics",
                "Factor statistics, %",
                "“With data” is the correlation with 10Y, 10Y − 3M or 2 × 2Y − 3M − 10Y. An ADF statistic below its 5 % value rejects a unit root: the factor then reverts to a mean.");
        return StatisticsColumns.autocorrelations(
                        StatisticsColumns.moments(
                                Table.of(caption, rows).model(Row::model).text("factor", "Factor", Row::name),
                                Row::values,
                                100,
                                2),
                        Row::values)
                .number("correlation", "With data", 2, Row::correlation)
                .number("adf", "ADF", 2, row -> row.test().statistic())
                .number("adf_critical", "5 % value", 2, row -> row.test().critical())
                .number("adf_lags", "Lags", 0, row -> row.test().lags())
                .flag("stationary", "Reverts", row -> row.test().stationary())
                .build();
    }

    public static Figure loadingsFor(double lambda, Tenor longest) {
        double[] years = FitFigures.maturities(List.of(longest));
        Ink ink = Ink.OBSERVED;
        return new Figure(
                new Caption(
                        "loadings-by-lambda",
                        "Loadings for λ = " + Formats.number(lambda, 2),
                        Words.format(
                                "The curvature peaks at %.1f years. A larger λ fits the short end better, a smaller one the long end.",
                                NelsonSiegel.HUMP / lambda)),
                XAxis.MATURITY,
                "Loading",
                List.of(
                        Series.of(
                                new Subject("level", ink),
                                "",
                                Series.Mark.LINE,
                                years,
                                Arrays.stream(years).map(t -> 1).toArray()),
                        Series.of(
                                new Subject("slope", ink),
                                "",
                                Series.Mark.DASHED,
                                years,
                                Arrays.stream(years)
                                        .map(t -> NelsonSiegel.slope(lambda, t))
                                        .toArray()),
                        Series.of(
                                new Subject("curvature", ink),
                                "",
                                Series.Mark.DOTTED,
                                years,
                                Arrays.stream(years)
                                        .map(t -> NelsonSiegel.curvature(lambda, t))
                                        .toArray())));
    }

    /** It has no series if no model was searched. */
    public static Figure starts(List<FittedModel> models) {
        List<Series> series = new ArrayList<>();
        for (FittedModel model : models) {
            List<Double> ends = FitTables.starts(model);
            if (!ends.isEmpty()) {
                double best = Collections.max(ends);
                series.add(Series.of(
                        Subject.of(model),
                        "",
                        Series.Mark.POINTS,
                        IntStream.rangeClosed(1, ends.size()).asDoubleStream().toArray(),
                        ends.stream()
                                .mapToDouble(
                                        end -> Double.isFinite(end) ? Math.rint(100 * (end - best)) / 100 : Double.NaN)
                                .toArray()));
            }
        }
        return new Figure(
                new Caption(
                        "start-ends",
                        "Where each start ended",
                        "Points at zero reached the model's best log-likelihood; a start that failed has none. If only one is at zero, try more."),
                XAxis.of(XAxis.Kind.COUNT, "Start"),
                "Log-likelihood less the best",
                series);
    }

    public static Figure boundProfile(ByModel<BoundProfile> found) {
        FittedModel model = found.model();
        BoundProfile profile = found.result();
        double[] bounds = Series.percent(profile.byBound().keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
        return new Figure(
                new Caption(
                        "bound-profile-" + model.id(),
                        "Likelihood against the bound, " + model.label(),
                        "The model is fitted anew at each bound; a fit that fails leaves a gap. Above the dashed line the bound helps."),
                XAxis.of(XAxis.Kind.NUMBER, "Lower bound, %"),
                "Log-likelihood",
                List.of(
                        Series.of(
                                Subject.of(model),
                                "",
                                Series.Mark.JOINED_POINTS,
                                bounds,
                                profile.byBound().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()),
                        Series.of(
                                new Subject("No bound (AFNS)", Ink.OBSERVED),
                                "",
                                Series.Mark.DASHED,
                                bounds,
                                Arrays.stream(bounds)
                                        .map(bound -> profile.unbounded())
                                        .toArray())));
    }

    public static Table boundProfiles(List<ByModel<BoundProfile>> profiles) {
        record Row(ByModel<BoundProfile> profile, Map.Entry<Double, Double> point) {}
        return Table.of(
                        new Caption(
                                "bound-profile",
                                "Likelihood against the bound",
                                "The model is fitted anew at each bound."),
                        profiles.stream()
                                .flatMap(each -> each.result().byBound().entrySet().stream()
                                        .map(point -> new Row(each, point)))
                                .toList())
                .model(row -> row.profile().model())
                .percent("bound", "Bound", row -> row.point().getKey())
                .number(
                        "log_likelihood",
                        "Log-likelihood",
                        2,
                        row -> row.point().getValue())
                .number(
                        "unbounded",
                        "Without a bound",
                        2,
                        row -> row.profile().result().unbounded())
                .build();
    }
}
