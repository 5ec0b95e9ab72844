package org.curvedesk.feature.sharpe;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.backtest.SharpeErrors;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Holding;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SharpeStudy;

/** The simulation study's results. */
public final class SharpeStudyExhibits {
    private SharpeStudyExhibits() {}

    private static Value name(Optional<ModelChoice> model) {
        return model.map(choice -> new Value.Text(choice.id(), choice.label()))
                .orElse(new Value.Text("rolling", "Realised, 36 months"));
    }

    private static double error(SharpeStudy.Score score) {
        return score.median(SharpeErrors::rootMedianSquare);
    }

    private static double relative(SharpeStudy study, SharpeStudy.Score score) {
        return error(score)
                / error(study.scores().stream()
                        .filter(first -> first.held().equals(score.held()) && first.nearBound() == score.nearBound())
                        .findFirst()
                        .orElseThrow());
    }

    /** One row a model: means over the horizons and single bonds. */
    public static Table ranking(SharpeStudy study) {
        BiFunction<Optional<ModelChoice>, Boolean, Stream<SharpeStudy.Score>> bonds =
                (model, near) -> study.scores().stream()
                        .filter(score -> score.model().equals(model)
                                && score.nearBound() == near
                                && score.held().holding().maturities().size() == 1);
        Table.Builder<Optional<ModelChoice>> table = Table.of(
                        new Caption(
                                "ranking",
                                "Errors in Sharpe ratios over " + Words.count(study.samples(), "simulated sample"),
                                "Root median squared errors against the true ratios, averaged over horizons and bonds, and relative to the first model's. Lower is better."),
                        study.scores().stream()
                                .map(SharpeStudy.Score::model)
                                .distinct()
                                .toList())
                .column("model", "Model", false, SharpeStudyExhibits::name);
        for (boolean near : List.of(false, true)) {
            table.number(
                            near ? "near_bound" : "rmedse",
                            near ? "Near the bound" : "All dates",
                            2,
                            model -> bonds.apply(model, near)
                                    .mapToDouble(SharpeStudyExhibits::error)
                                    .average()
                                    .orElse(Double.NaN))
                    .number(
                            near ? "near_bound_relative" : "relative",
                            "Relative",
                            2,
                            model -> bonds.apply(model, near)
                                    .mapToDouble(score -> relative(study, score))
                                    .average()
                                    .orElse(Double.NaN));
        }
        return table.build();
    }

    public static Table errors(SharpeStudy study) {
        return Table.of(
                        new Caption(
                                "errors",
                                "Errors and their sources",
                                "Biases are medians. Return, volatility, biases and covariance add up to the mean squared error, in the sample where that is the median."),
                        study.scores())
                .column("model", "Model", false, score -> name(score.model()))
                .text("horizon", "Horizon", score -> score.held().horizon())
                .text("maturity", "Maturity", score -> score.held().holding().name())
                .flag("near_bound", "Near bound", SharpeStudy.Score::nearBound)
                .number("rmedse", "RMedSE", 2, SharpeStudyExhibits::error)
                .number("relative", "Relative", 2, score -> relative(study, score))
                .number("return_bias_bp", "Return bias, bp", 0, score -> 1e4 * score.median(SharpeErrors::returnBias))
                .number(
                        "volatility_bias_bp",
                        "Vol. bias, bp",
                        0,
                        score -> 1e4 * score.median(SharpeErrors::volatilityBias))
                .number("mse", "MSE", 2, score -> score.typical().meanSquare())
                .number("from_return", "Return", 2, score -> score.typical().fromReturn())
                .number(
                        "from_volatility",
                        "Volatility",
                        2,
                        score -> score.typical().fromVolatility())
                .number("from_biases", "Biases", 2, score -> score.typical().fromBiases())
                .number(
                        "from_covariance",
                        "Covariance",
                        2,
                        score -> score.typical().fromCovariance())
                .number(
                        "return_rmedse_bp",
                        "Return error, bp",
                        0,
                        score -> 1e4 * score.median(each -> each.apart().excess()))
                .number(
                        "volatility_rmedse_bp",
                        "Vol. error, bp",
                        0,
                        score -> 1e4 * score.median(each -> each.apart().volatility()))
                .number(
                        "with_true_volatility",
                        "With true vol.",
                        2,
                        score -> score.median(each -> each.apart().withTrueVolatility()))
                .number(
                        "with_true_return",
                        "With true return",
                        2,
                        score -> score.median(each -> each.apart().withTrueReturn()))
                .build();
    }

    /** The paper's Figure B.3; {@code data} describes the same yields by tenor. */
    public static Figure sample(SharpeStudy study) {
        YieldPanel panel = study.first();
        List<Tenor> tenors = Stream.of(1, 60, 120).map(Tenor::ofMonths).toList();
        return new Figure(
                new Caption(
                        "simulated-yields",
                        "The first simulated sample",
                        "Every sample ends at the bound. Its dates are only labels."),
                XAxis.OUTLOOK,
                "Zero rate, %",
                tenors.stream()
                        .map(tenor -> Series.of(
                                Subject.second(tenor.toString(), tenors.indexOf(tenor)),
                                "",
                                Series.Mark.LINE,
                                Series.days(panel.dates()),
                                Series.percent(panel.column(panel.tenors().indexOf(tenor)))))
                        .toList());
    }

    /** That sample as a yield file. */
    public static Table yields(SharpeStudy study) {
        YieldPanel panel = study.first();
        Table.Builder<Integer> table =
                Table.of(sample(study).caption(), Table.indices(panel.size())).date(panel.dates()::get);
        Table.indices(panel.tenors().size())
                .forEach(k -> table.percent(
                        panel.tenors().get(k).toString(),
                        panel.tenors().get(k).toString(),
                        date -> panel.get(date, k)));
        return table.build();
    }

    /** The paper's Figure 2, for the longest bond. */
    public static Figure distribution(SharpeStudy study, Tenor horizon) {
        Holding bond = Holding.of(Tenor.ofYears(9));
        List<SharpeStudy.Score> scores = study.scores().stream()
                .filter(score -> !score.nearBound() && score.held().equals(new SharpeStudy.Case(horizon, bond)))
                .toList();
        return new Figure(
                new Caption(
                        "error-distribution-" + horizon,
                        "Errors across samples, " + bond.name() + " after " + horizon,
                        "Each model's samples from best to worst. A lower line is a better model."),
                XAxis.of(XAxis.Kind.NUMBER, "Share of samples, %"),
                "Root median squared error",
                IntStream.range(0, scores.size())
                        .mapToObj(i -> {
                            List<SharpeErrors> samples = scores.get(i).bySample();
                            return Series.of(
                                    new Subject(
                                            name(scores.get(i).model()).shown(),
                                            scores.get(i).model().map(Ink::of).orElse(Ink.MUTED)),
                                    "",
                                    samples.size() > 1 ? Series.Mark.LINE : Series.Mark.POINTS,
                                    IntStream.rangeClosed(1, samples.size())
                                            .mapToDouble(rank -> 100.0 * rank / samples.size())
                                            .toArray(),
                                    samples.stream()
                                            .mapToDouble(SharpeErrors::rootMedianSquare)
                                            .sorted()
                                            .toArray());
                        })
                        .toList());
    }
}
