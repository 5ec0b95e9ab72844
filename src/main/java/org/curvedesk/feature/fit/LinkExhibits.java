package org.curvedesk.feature.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.study.FittedModel;

/** What is not linear in a model: its link at the bound, and its convexity. */
final class LinkExhibits {
    private static final int STEPS_ABOVE = 100;
    private static final double STEP = 0.0005;

    private LinkExhibits() {}

    /** One model's value at one place. */
    private record Row(FittedModel model, double x, double y) {}

    /** From 2 % under the lowest of the last bounds to 5 % over it, or further where a sample went further down. */
    private static List<Row> links(List<FittedModel> models) {
        List<FittedModel> bounded = models.stream()
                .filter(model -> model.fit() instanceof ShadowRateFit)
                .toList();
        ToDoubleFunction<ShadowRateFit> bound =
                fit -> fit.bound(fit.state(fit.panel().size() - 1));
        List<ShadowRateFit> fits =
                bounded.stream().map(model -> (ShadowRateFit) model.fit()).toList();
        double floor = fits.stream().mapToDouble(bound).min().orElse(0);
        double lowest = fits.stream()
                .flatMapToDouble(fit ->
                        IntStream.range(0, fit.panel().size()).mapToDouble(date -> fit.linkedRate(fit.state(date))))
                .min()
                .orElse(0);
        int first = (int) Math.floor(Math.max(floor - 0.1, Math.min(floor - 0.02, lowest)) / STEP + 1e-6);
        int last = (int) Math.round(floor / STEP) + STEPS_ABOVE;
        return bounded.stream()
                .flatMap(model -> {
                    ShadowRateFit fit = (ShadowRateFit) model.fit();
                    double own = bound.applyAsDouble(fit);
                    return IntStream.rangeClosed(first, last)
                            .mapToObj(i -> new Row(model, 100 * STEP * i, 100 * fit.shortRate(STEP * i, own)));
                })
                .toList();
    }

    private static List<Row> jensenTerms(List<FittedModel> models) {
        return models.stream()
                .flatMap(model -> IntStream.rangeClosed(0, (int) Math.round(
                                12 * model.fit().panel().longestTenor().years()))
                        .boxed()
                        .flatMap(month -> model.fit().jensenTerm(month / 12.0).stream()
                                .mapToObj(term -> new Row(model, month / 12.0, 1e4 * term))))
                .toList();
    }

    private static List<Series> lines(List<Row> rows) {
        return rows.stream()
                .map(Row::model)
                .distinct()
                .map(model -> {
                    List<Row> own = rows.stream()
                            .filter(row -> row.model().equals(model))
                            .toList();
                    return Series.of(
                            Subject.of(model),
                            "",
                            Series.Mark.LINE,
                            own.stream().mapToDouble(Row::x).toArray(),
                            own.stream().mapToDouble(Row::y).toArray());
                })
                .toList();
    }

    /** Figure 1 of Feunou et al. */
    static Figure hockeyStick(List<FittedModel> models) {
        return new Figure(
                new Caption(
                        "hockey-stick",
                        "The short rate against the shadow rate",
                        "At the last date's bound. A kink holds the rate at the bound; a smooth link lets it creep near. A quadratic model has no shadow rate, and is drawn against what its first square is of."),
                XAxis.of(XAxis.Kind.NUMBER, "Shadow rate, %"),
                "Short rate, %",
                lines(links(models)));
    }

    static Table hockeyStickTable(List<FittedModel> models) {
        return Table.of(
                        new Caption(
                                "hockey-stick",
                                "The short rate against the shadow rate, %",
                                "At the last date's bound."),
                        links(models))
                .model(Row::model)
                .number("shadow", "Shadow rate", 2, Row::x)
                .number("short", "Short rate", 3, Row::y)
                .build();
    }

    /** Their Figure B.2. */
    static Figure jensen(List<FittedModel> models) {
        return new Figure(
                new Caption(
                        "jensen",
                        "The Jensen term",
                        "What convexity takes off the forward rate in a Gaussian model free of arbitrage. No-dominance models leave it out, which matters little where it is small."),
                XAxis.MATURITY,
                "Off the forward rate, bp",
                lines(jensenTerms(models)));
    }

    static Table jensenTable(List<FittedModel> models) {
        return Table.of(
                        new Caption("jensen", "The Jensen term", "What convexity takes off the forward rate."),
                        jensenTerms(models))
                .model(Row::model)
                .number("months", "Months ahead", 0, row -> 12 * row.x())
                .number("forward_bp", "Off the forward, bp", 2, Row::y)
                .build();
    }
}
