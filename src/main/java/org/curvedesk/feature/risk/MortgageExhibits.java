package org.curvedesk.feature.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.marketrisk.CapFit;
import org.curvedesk.marketrisk.PrepaymentFit;
import org.curvedesk.marketrisk.PrepaymentHistory;

/** The mortgage model against cap quotes and past prepayments. */
final class MortgageExhibits {
    private MortgageExhibits() {}

    static Table caps(CapFit fit) {
        return Table.of(
                        new Caption(
                                "caps",
                                "At-the-money caps on " + Formats.day(fit.date()),
                                "Prices are in bp of the notional: by the market's formula, and on the tree with each volatility. The quotes are "
                                        + fit.quoting().label() + "."),
                        fit.caps())
                .text("term", "Term", row -> row.cap().term())
                .number("quote", "Quote", 2, CapFit.Row::quote)
                .percent("strike", "Strike, %", CapFit.Row::strike)
                .number("market_bp", "Market", 1, row -> 1e4 * row.market())
                .number("assumed_bp", "Assumed", 1, row -> 1e4 * row.atAssumed())
                .number("implied_bp", "Implied", 1, row -> 1e4 * row.atImplied())
                .number("error", "Error, %", 1, row -> 100 * row.error())
                .build();
    }

    static Figure capPrices(CapFit fit) {
        double[] years =
                fit.caps().stream().mapToDouble(row -> row.cap().term().years()).toArray();
        Function<ToDoubleFunction<CapFit.Row>, double[]> prices = price ->
                Series.basisPoints(fit.caps().stream().mapToDouble(price).toArray());
        return new Figure(
                new Caption(
                        "cap-prices",
                        "Cap prices, market and tree",
                        "The implied volatility is the one whose prices have the least relative errors."),
                XAxis.MATURITY,
                "Price, bp of the notional",
                List.of(
                        Series.of(
                                new Subject("Market", Ink.OBSERVED),
                                "",
                                Series.Mark.DIAMONDS,
                                years,
                                prices.apply(CapFit.Row::market)),
                        Series.of(
                                Subject.second(Words.format("Implied, %.1f %%", 100 * fit.implied()), 0),
                                "",
                                Series.Mark.JOINED_POINTS,
                                years,
                                prices.apply(CapFit.Row::atImplied)),
                        Series.of(
                                Subject.second(Words.format("Assumed, %.1f %%", 100 * fit.assumed()), 1),
                                "",
                                Series.Mark.JOINED_POINTS,
                                years,
                                prices.apply(CapFit.Row::atAssumed))));
    }

    /** {@code estimate} and {@code error} are NaN where there is none. */
    record Line(String name, double assumed, double estimate, double error, boolean used) {}

    static Line volatility(CapFit fit, boolean used) {
        return new Line("volatility", fit.assumed(), fit.implied(), Double.NaN, used);
    }

    static List<Line> gains(MortgageModel assumed, PrepaymentFit fit) {
        return List.of(
                new Line(
                        "gain",
                        assumed.requiredGain(),
                        fit.model().requiredGain(),
                        fit.errors().get(0),
                        true),
                new Line(
                        "gain-sd",
                        assumed.gainSd(),
                        fit.model().gainSd(),
                        fit.errors().get(1),
                        true),
                new Line(
                        "burnout",
                        assumed.burnout(),
                        fit.model().burnout(),
                        fit.errors().get(2),
                        true));
    }

    static Table parameters(List<Line> lines) {
        return Table.of(
                        new Caption(
                                "mortgage-model",
                                "Assumed and estimated parameters, %",
                                "The volatility is implied by caps, and the others are calibrated to past prepayments. Standard errors take the dates' errors to be independent."),
                        lines)
                .text("name", "Parameter", Line::name)
                .number("assumed", "Assumed", 2, line -> 100 * line.assumed())
                .number("estimated", "Estimated", 2, line -> 100 * line.estimate())
                .number("std_error", "Standard error", 2, line -> 100 * line.error())
                .text("used", "Used", line -> line.used() ? "estimated" : "assumed")
                .build();
    }

    static Table prepayments(PrepaymentHistory history, MortgageModel assumed, Optional<MortgageModel> calibrated) {
        record Row(String id, PrepaymentHistory.Call call, double assumed, double calibrated) {}
        List<Row> rows = new ArrayList<>();
        for (PrepaymentHistory.Bond bond : history.bonds()) {
            double[] before = bond.expected(assumed);
            Optional<double[]> after = calibrated.map(bond::expected);
            Table.indices(before.length)
                    .forEach(i -> rows.add(new Row(
                            bond.id(),
                            bond.calls().get(i),
                            before[i],
                            after.map(shares -> shares[i]).orElse(Double.NaN))));
        }
        return Table.of(
                        new Caption(
                                "prepayments",
                                "Prepayments by date, %",
                                "Of the principal after the scheduled repayment. The gain is that from refinancing, after costs, on the last day of notice."),
                        rows)
                .text("id", "Position", Row::id)
                .date(row -> row.call().date())
                .number("gain", "Gain", 2, row -> 100 * row.call().gain())
                .number("prepaid", "Prepaid", 2, row -> 100 * row.call().prepaid())
                .number("assumed", "Assumed", 2, row -> 100 * row.assumed())
                .number("calibrated", "Calibrated", 2, row -> 100 * row.calibrated())
                .build();
    }

    static Figure waves(PrepaymentHistory history, MortgageModel model) {
        List<Series> series = new ArrayList<>();
        for (PrepaymentHistory.Bond bond : history.bonds()) {
            Subject subject = Subject.second(bond.id(), series.size() / 2);
            double[] days = Series.days(
                    bond.calls().stream().map(PrepaymentHistory.Call::date).toList());
            series.add(Series.of(subject, "model", Series.Mark.LINE, days, Series.percent(bond.expected(model))));
            series.add(Series.of(
                    subject,
                    "prepaid",
                    Series.Mark.POINTS,
                    days,
                    bond.calls().stream()
                            .mapToDouble(call -> 100 * call.prepaid())
                            .toArray()));
        }
        return new Figure(
                new Caption(
                        "prepayment-history",
                        "Prepayments and the model in use",
                        Words.format(
                                "Points are what was prepaid, and lines what the model expects; they differ by %.1f points (RMSE). With burnout a second wave is weaker at the same gain.",
                                100 * history.error(model))),
                XAxis.OUTLOOK,
                "Prepaid on the date, %",
                series);
    }
}
