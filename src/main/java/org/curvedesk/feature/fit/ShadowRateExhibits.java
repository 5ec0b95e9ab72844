package org.curvedesk.feature.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
import org.curvedesk.feature.Dated;
import org.curvedesk.feature.Observed;
import org.curvedesk.forecast.TermPremium;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.study.FittedModel;

/** Shadow rates, short rates and term premia. A model without a bound has its short rate as its shadow rate. */
public final class ShadowRateExhibits {
    private ShadowRateExhibits() {}

    public static Table shortRates(List<FittedModel> models) {
        return Table.of(
                        new Caption(
                                "short-rate",
                                "Shadow and short rates, %",
                                "The short rate is the greater of the shadow rate and the bound."),
                        Dated.all(models))
                .model(Dated::model)
                .date(Dated::date)
                .percent("shadow", "Shadow rate", row -> shadow(row.model().fit(), row.state()))
                .percent("short", "Short rate", row -> row.model().fit().expectedShortRate(row.state(), 0))
                .build();
    }

    public static Table termPremia(List<FittedModel> models) {
        record Row(Dated dated, Tenor tenor, double premium) {}
        List<Row> rows = new ArrayList<>();
        for (FittedModel model : models) {
            List<Tenor> tenors = model.fit().panel().tenors();
            List<double[]> premia = tenors.parallelStream()
                    .map(tenor -> TermPremium.history(model.fit(), tenor))
                    .toList();
            for (Dated dated : Dated.all(List.of(model))) {
                for (int k = 0; k < tenors.size(); k++) {
                    rows.add(new Row(dated, tenors.get(k), premia.get(k)[dated.index()]));
                }
            }
        }
        return Table.of(
                        new Caption(
                                "term-premium",
                                "Term premia, %",
                                "The fitted yield less the mean expected short rate."),
                        rows)
                .model(row -> row.dated().model())
                .date(row -> row.dated().date())
                .text("tenor", "Tenor", Row::tenor)
                .percent("premium", "Premium", Row::premium)
                .build();
    }

    public static Figure shadowRates(List<FittedModel> models) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] days = Series.days(panel.dates());
        List<Series> series = new ArrayList<>();
        series.add(Observed.series(panel, panel.tenors().get(0), Ink.MUTED));
        for (FittedModel model : models) {
            Subject subject = Subject.of(model);
            series.add(Series.of(
                    subject,
                    "short rate",
                    Series.Mark.LINE,
                    days,
                    history(model.fit(), state -> model.fit().expectedShortRate(state, 0))));
            if (model.fit() instanceof ShadowRateFit fit) {
                series.add(Series.of(subject, "shadow rate", Series.Mark.DASHED, days, history(fit, fit::shadowRate)));
                series.add(Series.of(subject, "lower bound", Series.Mark.DOTTED, days, history(fit, fit::bound)));
            }
        }
        return new Figure(
                new Caption(
                        "shadow-rates",
                        "Shadow and short rates",
                        "The shadow rate is where the short rate would be without the bound. How far it sinks depends much on the model, so compare several."),
                XAxis.HISTORY,
                "Rate, %",
                series);
    }

    public static Figure termPremium(List<FittedModel> models, Tenor tenor) {
        YieldPanel panel = models.get(0).fit().panel();
        List<Series> series = new ArrayList<>();
        series.add(Observed.series(panel, tenor, Ink.MUTED));
        for (FittedModel model : models) {
            series.add(Series.of(
                    Subject.of(model),
                    "",
                    Series.Mark.LINE,
                    Series.days(panel.dates()),
                    Series.percent(TermPremium.history(model.fit(), tenor))));
        }
        return new Figure(
                new Caption(
                        "term-premium-history",
                        tenor + " term premium",
                        "The expected extra cost a year of borrowing for this long instead of rolling over short debt."),
                XAxis.HISTORY,
                "Premium and yield, %",
                series);
    }

    /** The fitted yield as the sum of its two parts. */
    public static Figure decomposition(FittedModel model, Tenor tenor) {
        ModelFit fit = model.fit();
        double[] days = Series.days(fit.panel().dates());
        CurvePricer pricer = fit.pricer(new double[] {tenor.years()});
        double[] fitted =
                history(fit, state -> PricedCurve.of(pricer, state, 1).yields().get(0));
        double[] premium = Series.percent(TermPremium.history(fit, tenor));
        return new Figure(
                new Caption(
                        "decomposition-" + model.id(),
                        "The " + tenor + " yield in two parts, " + model.label(),
                        "The fitted yield is the mean expected short rate plus the term premium."),
                XAxis.HISTORY,
                "%",
                List.of(
                        Series.of(new Subject("Fitted yield", Ink.OBSERVED), "", Series.Mark.THIN, days, fitted),
                        Series.of(
                                new Subject("Expectations", Ink.of(model)),
                                "",
                                Series.Mark.LINE,
                                days,
                                IntStream.range(0, days.length)
                                        .mapToDouble(date -> fitted[date] - premium[date])
                                        .toArray()),
                        Series.of(new Subject("Term premium", Ink.of(model)), "", Series.Mark.DASHED, days, premium)));
    }

    /** The figures of one date, one row a model. */
    public static Table onDate(List<FittedModel> models, int date, Tenor tenor) {
        String day = Formats.day(models.get(0).fit().panel().dates().get(date));
        return Table.of(new Caption("rates-on-date", "Rates on " + day + ", %", "The values at the cursor."), models)
                .model(model -> model)
                .percent(
                        "shadow",
                        "Shadow",
                        model -> shadow(model.fit(), model.fit().state(date)))
                .percent(
                        "short",
                        "Short",
                        model -> model.fit().expectedShortRate(model.fit().state(date), 0))
                .percent(
                        "bound",
                        "Bound",
                        model -> model.fit() instanceof ShadowRateFit fit ? fit.bound(fit.state(date)) : Double.NaN)
                .percent("premium", tenor + " premium", model -> TermPremium.on(model.fit(), date, tenor))
                .build();
    }

    private static double shadow(ModelFit fit, double[] state) {
        return fit instanceof ShadowRateFit bounded ? bounded.shadowRate(state) : fit.expectedShortRate(state, 0);
    }

    private static double[] history(ModelFit fit, ToDoubleFunction<double[]> rate) {
        return IntStream.range(0, fit.panel().size())
                .mapToDouble(date -> 100 * rate.applyAsDouble(fit.state(date)))
                .toArray();
    }
}
