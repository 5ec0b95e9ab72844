package org.curvedesk.feature.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.Position;
import org.curvedesk.marketrisk.Book;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.marketrisk.Sensitivities;
import org.curvedesk.marketrisk.ValueAtRisk;

/** Prices and sensitivities of positions, and the curve behind them. */
public final class PositionExhibits {
    private PositionExhibits() {}

    private static Table.Builder<Sensitivities> start(Caption caption, List<Sensitivities> positions) {
        return Table.of(caption, positions)
                .text("id", "Position", row -> row.valued().position().id());
    }

    public static Table positions(ValueAtRisk risk, List<Sensitivities> positions) {
        int decimals = Math.min(2, RiskExhibits.decimals(risk));
        Table.Builder<Sensitivities> table = start(
                        new Caption(
                                "positions",
                                "Positions, settled on "
                                        + Formats.day(risk.book()
                                                .terms()
                                                .settlement(risk.book().date())),
                                "Prices are per 100. A yield compounds on each payment date, over time by the bond's own day count. Yield, modified duration and convexity are those of the scheduled payments; effective ones are for a shift of the curve, with prepayments."),
                        positions)
                .text("type", "Type", row -> Words.of(row.valued().position().type()))
                .number(
                        "notional",
                        "Notional",
                        decimals,
                        row -> row.valued().position().notional())
                .number("clean_price", "Clean", 3, row -> row.valued().clean())
                .number("accrued", "Accrued", 3, row -> row.valued().accrued())
                .number("dirty_price", "Dirty", 3, row -> row.valued().dirty())
                .number("value", "Value", decimals, row -> row.valued().value())
                .percent("yield", "Yield, %", row -> row.toMaturity().rate())
                .number("spread_bp", "Spread, bp", 1, row -> 1e4 * row.valued().spread())
                .number(
                        "modified_duration",
                        "Modified",
                        2,
                        row -> row.toMaturity().duration())
                .number("convexity", "Convexity", 1, row -> row.toMaturity().convexity())
                .number(
                        "effective_duration",
                        "Effective",
                        2,
                        row -> row.parallel().duration())
                .number(
                        "effective_convexity",
                        "Eff. convexity",
                        1,
                        row -> row.parallel().convexity())
                .text("yield_basis", "Yield basis", PositionExhibits::basis);
        return table.build();
    }

    private static String basis(Sensitivities row) {
        Position position = row.valued().position();
        return Double.isNaN(row.toMaturity().rate())
                ? ""
                : position.dayCount() + ", " + position.frequency() + " a year";
    }

    /** The paper's Table 1. */
    public static Table factorDurations(List<Sensitivities> positions) {
        Table.Builder<Sensitivities> table = start(
                new Caption(
                        "factor-durations",
                        "Factor durations and convexities",
                        "The loss in percent when each yield rises by its loading times 1 %. A swap's are of its notional."),
                positions);
        List<Integer> factors = Table.indices(positions.get(0).factors().size());
        factors.forEach(i -> table.number(
                "duration" + (i + 1),
                "D" + (i + 1),
                2,
                row -> row.factors().get(i).duration()));
        factors.forEach(i -> table.number(
                "convexity" + (i + 1),
                "C" + (i + 1),
                1,
                row -> row.factors().get(i).convexity()));
        return table.build();
    }

    public static Table keyRates(Book book, List<Sensitivities> positions) {
        Table.Builder<Sensitivities> table = start(
                new Caption("key-rates", "Key-rate durations", "They add up to the effective duration."), positions);
        Table.indices(book.tenors().size())
                .forEach(k -> table.number(
                        book.tenors().get(k).toString(),
                        book.tenors().get(k).toString(),
                        2,
                        row -> row.keyRates().get(k)));
        return table.build();
    }

    public static Figure exposure(Book book, List<Sensitivities> positions) {
        XAxis axis = XAxis.of(book.tenors());
        return new Figure(
                new Caption(
                        "key-rate-exposure",
                        "Loss from 1 bp at each key rate",
                        "For the whole portfolio. A rise fades out towards the neighbouring tenors."),
                axis,
                "Loss, " + book.unit().label(),
                List.of(Series.of(
                        new Subject("Portfolio", Ink.second(0)),
                        "",
                        Series.Mark.BARS,
                        axis.places(),
                        Arrays.stream(axis.places())
                                .map(k -> positions.stream()
                                        .mapToDouble(each -> each.perBasisPoint(
                                                each.keyRates().get((int) k)))
                                        .sum())
                                .toArray())));
    }

    public static Figure curve(Book book) {
        double[] keys = Tenor.inYears(book.tenors());
        double[] years = IntStream.rangeClosed(0, 360)
                .mapToDouble(i -> i * keys[keys.length - 1] / 360)
                .toArray();
        BiFunction<double[], DoubleUnaryOperator, double[]> at =
                (x, rate) -> Series.percent(Arrays.stream(x).map(rate).toArray());
        return new Figure(
                new Caption(
                        "smooth-curve",
                        "The smoothest curve on " + Formats.day(book.date()),
                        "It reprices every observed rate with the least bending of the forwards."),
                XAxis.MATURITY,
                "%",
                List.of(
                        Series.of(
                                new Subject("Zero", Ink.second(0)),
                                "",
                                Series.Mark.LINE,
                                years,
                                at.apply(years, book.curve()::rate)),
                        Series.of(
                                new Subject("Forward", Ink.second(1)),
                                "",
                                Series.Mark.LINE,
                                years,
                                at.apply(years, book.curve().forward())),
                        Series.of(
                                new Subject("Observed", Ink.OBSERVED),
                                "",
                                Series.Mark.POINTS,
                                keys,
                                at.apply(keys, book.curve()::rate))));
    }

    public static Figure priceYield(Book book, List<PriceYield> bonds) {
        List<Series> series = new ArrayList<>();
        for (PriceYield bond : bonds) {
            Subject subject = new Subject(bond.bond().position().id(), Ink.second(series.size() / 2));
            Function<ToDoubleFunction<PriceYield.Point>, double[]> all =
                    figure -> bond.points().stream().mapToDouble(figure).toArray();
            double[] rates = Series.percent(all.apply(PriceYield.Point::rate));
            series.add(Series.of(subject, "callable", Series.Mark.LINE, rates, all.apply(PriceYield.Point::callable)));
            series.add(Series.of(
                    subject, "without the call", Series.Mark.DASHED, rates, all.apply(PriceYield.Point::annuity)));
        }
        return new Figure(
                new Caption(
                        "price-yield",
                        "Callable bonds as the curve shifts",
                        "As rates fall, borrowers prepay at par and the price stops rising: negative convexity. The model has "
                                + book.terms().mortgages().describe() + "."),
                XAxis.of(
                        XAxis.Kind.NUMBER,
                        Words.format(
                                "10Y zero rate, %% (now %.2f)",
                                100 * book.curve().rate(10))),
                "Clean price",
                series);
    }
}
