package org.curvedesk.feature.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.Garch;
import org.curvedesk.series.LjungBox;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.series.VarianceFit;
import org.curvedesk.series.VarianceRule;

/** The volatility of yields under several variance rules. */
public final class VolatilityExhibits {
    private static final int DAYS_A_YEAR = 260;

    private VolatilityExhibits() {}

    /** Absolute changes read in basis points, and logarithmic ones in percent. */
    private static double scale(CurveHistory history) {
        return history.rule().isAbsolute() ? 1e4 : 100;
    }

    private static String unit(CurveHistory history) {
        return history.rule().isAbsolute() ? "bp" : "%";
    }

    /** A rule has one colour in every figure, and the user's own comes first. */
    private static Series line(List<TenorVolatility> all, VarianceRule rule, double[] x, double[] volatilities) {
        VarianceRule own = all.get(0).fit().rule();
        Subject subject = new Subject(
                rule.label(),
                rule.equals(own)
                        ? Ink.OBSERVED
                        : Ink.second(own.withRivals(false).indexOf(rule) - 1));
        return Series.of(
                subject,
                "",
                rule.equals(own) ? Series.Mark.LINE : Series.Mark.THIN,
                x,
                MathArrays.scale(scale(all.get(0).history()), volatilities));
    }

    private static List<Series> lines(
            List<TenorVolatility> ofTenor, double[] x, Function<TenorVolatility, double[]> y) {
        List<VarianceRule> drawn = ofTenor.get(0).fit().rule().withRivals(false);
        return ofTenor.stream()
                .filter(each -> drawn.contains(each.fit().rule()))
                .map(each -> line(ofTenor, each.fit().rule(), x, y.apply(each)))
                .toList();
    }

    /** From every tenor under each rule. */
    public static Figure byTenor(List<TenorVolatility> all, int days) {
        CurveHistory history = all.get(0).history();
        XAxis axis = XAxis.of(history.tenors());
        return new Figure(
                new Caption(
                        "volatility-by-tenor",
                        "Volatility on " + Formats.day(history.panel().lastDate()),
                        "Expected over the next " + Words.count(days, "business day") + ", by each rule."),
                axis,
                unit(history) + " a year",
                all.stream()
                        .map(each -> each.fit().rule())
                        .distinct()
                        .map(rule -> line(
                                all,
                                rule,
                                axis.places(),
                                all.stream()
                                        .filter(each -> each.fit().rule().equals(rule))
                                        .mapToDouble(each -> each.ahead(days)[0])
                                        .toArray()))
                        .toList());
    }

    /** From one tenor under each rule, as is the next. */
    public static Figure byHorizon(List<TenorVolatility> ofTenor) {
        int[] days = IntStream.rangeClosed(1, DAYS_A_YEAR).toArray();
        return new Figure(
                new Caption(
                        "volatility-by-horizon",
                        ofTenor.get(0).tenor() + " volatility by horizon",
                        "GARCH returns to a long-run level. IGARCH drifts up, and the others stay."),
                XAxis.of(XAxis.Kind.COUNT, "Business days"),
                unit(ofTenor.get(0).history()) + " a year",
                lines(ofTenor, Arrays.stream(days).asDoubleStream().toArray(), each -> each.ahead(days)));
    }

    public static Figure history(List<TenorVolatility> ofTenor) {
        CurveHistory history = ofTenor.get(0).history();
        return new Figure(
                new Caption(
                        "volatility-history",
                        ofTenor.get(0).tenor() + " volatility",
                        "A rolling window keeps a shock at full weight, and then drops it at once."),
                XAxis.HISTORY,
                unit(history) + " a year",
                lines(ofTenor, Series.days(history.panel().dates()), TenorVolatility::through));
    }

    public static Table rulesInBrief(List<TenorVolatility> fits, int days) {
        return rules(fits, days).only("rule", "alpha", "beta", "gamma", "aic", "ljung_box_p", "converged");
    }

    /** μ and ω are those of changes in percent. */
    public static Table rules(List<TenorVolatility> fits, int days) {
        record Row(TenorVolatility own, VarianceFit.Quality quality) {
            double estimate(ToDoubleFunction<Garch> parameter) {
                return own.fit().parameters() == 0
                        ? Double.NaN
                        : parameter.applyAsDouble(own.fit().model().scaled(100));
            }
        }
        CurveHistory history = fits.get(0).history();
        return Table.of(
                        new Caption(
                                "rules",
                                "Variance rules compared",
                                "The lowest AIC is best. A Ljung-Box p under 0.05 means that the rule leaves clusters of large moves unexplained."),
                        fits.stream().map(each -> new Row(each, each.quality())).toList())
                .text("tenor", "Tenor", row -> row.own().tenor())
                .text("rule", "Rule", row -> row.own().fit().rule().label())
                .number(
                        "volatility",
                        "Now, " + unit(history),
                        1,
                        row -> scale(history) * row.own().ahead(days)[0])
                .number("mu", "μ", 4, row -> row.estimate(Garch::mu))
                .number("omega", "ω", 6, row -> row.estimate(Garch::omega))
                .number("alpha", "α", 3, row -> row.estimate(Garch::alpha))
                .number("beta", "β", 3, row -> row.estimate(Garch::beta))
                .number(
                        "gamma",
                        "γ",
                        3,
                        row -> row.own().fit().rule().form().isAsymmetric() ? row.estimate(Garch::gamma) : Double.NaN)
                .number("persistence", "Persistence", 3, row -> row.estimate(Garch::persistence))
                .number(
                        "log_likelihood",
                        "Log-likelihood",
                        1,
                        row -> row.quality().logLikelihood())
                .number("aic", "AIC", 1, row -> row.quality().aic())
                .number(
                        "ljung_box",
                        "Ljung-Box",
                        1,
                        row -> row.quality().clustering().statistic())
                .number("ljung_box_p", "p", 3, row -> row.quality().clustering().probability())
                .number("r_squared", "R²", 3, row -> row.quality().rSquared())
                .flag("converged", "Converged", row -> row.own().fit().converged())
                .build();
    }

    /** The paper's Appendix B, Table 1. */
    public static Table changes(CurveHistory history) {
        record Row(Tenor tenor, DescriptiveStatistics moments, LjungBox clustering) {}
        return Table.of(
                        new Caption(
                                "changes",
                                "Changes from date to date",
                                "Normal changes have a skewness of 0 and a kurtosis of 3. Ljung-Box tests ten lags of their squares."),
                        IntStream.range(0, history.tenors().size())
                                .mapToObj(k -> {
                                    double[] changes = Arrays.stream(history.changes(k))
                                            .filter(Double::isFinite)
                                            .map(change -> scale(history) * change)
                                            .toArray();
                                    return new Row(
                                            history.tenors().get(k),
                                            new DescriptiveStatistics(changes),
                                            LjungBox.of(MathArrays.ebeMultiply(changes, changes), LjungBox.USUAL_LAGS));
                                })
                                .toList())
                .text("tenor", "Tenor", Row::tenor)
                .number(
                        "mean",
                        "Mean, " + unit(history),
                        2,
                        row -> row.moments().getMean())
                .number("sd", "SD, " + unit(history), 2, row -> row.moments().getStandardDeviation())
                .number("skewness", "Skewness", 2, row -> row.moments().getSkewness())
                .number(
                        "kurtosis",
                        "Kurtosis",
                        1,
                        row -> row.moments().getVariance() == 0
                                ? Double.NaN
                                : 3 + row.moments().getKurtosis())
                .number("ljung_box", "Ljung-Box", 1, row -> row.clustering().statistic())
                .number("ljung_box_p", "p", 3, row -> row.clustering().probability())
                .build();
    }
}
