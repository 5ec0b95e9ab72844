package org.curvedesk.feature.cost;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.SwapExposure;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Redemptions;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PositionText;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCosts;

/** The structure of the debt: what is outstanding now, and how strategies change it. */
public final class StructureExhibits {
    private static final String CENTRE = "At each year's end, if rates follow the centre. ";

    private StructureExhibits() {}

    public static Table indicators(List<ModelCosts> results, Money money) {
        int decimals = money.stockDecimals();
        return CostTables.Row.table(
                        new Caption(
                                "indicators",
                                "Portfolio indicators, " + money.label(),
                                CENTRE + "Times are years; duration and refixing include swaps."),
                        CostTables.Row.all(results, CostAtRisk::indicators))
                .year(row -> row.year(row.item().year()))
                .number(
                        "debt",
                        "Debt",
                        decimals,
                        row -> money.factor() * row.item().debt())
                .number(
                        "gross_issuance",
                        "Issued",
                        decimals,
                        row -> money.factor() * row.item().grossIssuance())
                .number("time_to_maturity", "Maturity", 2, row -> row.item().timeToMaturity())
                .number("duration", "Duration", 2, row -> row.item().duration())
                .number("time_to_refixing", "Refixing", 2, row -> row.item().timeToRefixing())
                .number("maturing_share", "Due, %", 1, row -> 100 * row.item().maturingShare())
                .number(
                        "refixing_share",
                        "Refixed, %",
                        1,
                        row -> 100 * row.item().refixingShare())
                .number(
                        "cash",
                        "Cash",
                        decimals,
                        row -> money.factor() * row.item().cash())
                .number(
                        "market_value",
                        "Market value",
                        decimals,
                        row -> money.factor() * row.item().marketValue())
                .build();
    }

    public static Figure times(ModelCosts costs) {
        return new Figure(
                new Caption(
                        "duration",
                        "Duration and average times",
                        CENTRE + "Swaps move duration and refixing, not maturity."),
                Amounts.of(costs.debt()).yearAxis(),
                "Years",
                lines(
                        costs,
                        List.of(
                                new Line("duration", Series.Mark.LINE, Indicators::duration),
                                new Line("to maturity", Series.Mark.DASHED, Indicators::timeToMaturity),
                                new Line("to refixing", Series.Mark.DOTTED, Indicators::timeToRefixing))));
    }

    public static Figure shares(ModelCosts costs) {
        return new Figure(
                new Caption("refinancing", "Due or refixed within a year", CENTRE + "What matures must be refinanced."),
                Amounts.of(costs.debt()).yearAxis(),
                "Share of the debt, %",
                lines(
                        costs,
                        List.of(
                                new Line("matures", Series.Mark.LINE, each -> 100 * each.maturingShare()),
                                new Line("refixes", Series.Mark.DASHED, each -> 100 * each.refixingShare()))));
    }

    private record Line(String aspect, Series.Mark mark, ToDoubleFunction<Indicators> value) {}

    private static List<Series> lines(ModelCosts costs, List<Line> lines) {
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < costs.runs().size(); index++) {
            Subject subject = Subject.second(costs.runs().get(index).strategy().name(), index);
            List<Indicators> years = costs.runs().get(index).indicators();
            lines.forEach(line -> series.add(Series.of(
                    subject,
                    line.aspect(),
                    line.mark(),
                    years.stream().mapToDouble(Indicators::year).toArray(),
                    years.stream().mapToDouble(line.value()).toArray())));
        }
        return series;
    }

    public static Table exposure(List<ModelCosts> results, Progress progress) {
        int decimals = Formats.decimalsFor(0.03 * results.get(0).debt().debt());
        return CostTables.Row.table(
                        new Caption("exposure", "Swap exposure", "With full netting and no collateral."),
                        CostTables.Row.all(results, run -> run.swapExposure(progress)))
                .year(row -> row.year(row.item().year()))
                .number("value", "Mean value", decimals, row -> row.item().value())
                .number(
                        "expected_exposure",
                        "Expected",
                        decimals,
                        row -> row.item().expected())
                .number("exposure95", "95 %", decimals, row -> row.item().high())
                .build();
    }

    /** It has no series if no strategy has swaps. */
    public static Figure exposureByYear(ModelCosts costs, Progress progress) {
        Money money = Money.of(costs.debt());
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < costs.runs().size(); index++) {
            Subject subject = Subject.second(costs.runs().get(index).strategy().name(), index);
            List<SwapExposure> years = costs.runs()
                    .get(index)
                    .swapExposure(progress.step(index, costs.runs().size()));
            double[] x = years.stream().mapToDouble(SwapExposure::year).toArray();
            if (!years.isEmpty()) {
                series.add(Series.of(
                        subject,
                        "expected",
                        Series.Mark.LINE,
                        x,
                        years.stream()
                                .mapToDouble(year -> money.factor() * year.expected())
                                .toArray()));
                series.add(Series.of(
                        subject,
                        "95 %",
                        Series.Mark.DASHED,
                        x,
                        years.stream()
                                .mapToDouble(year -> money.factor() * year.high())
                                .toArray()));
            }
        }
        return new Figure(
                new Caption(
                        "swap-exposure",
                        "Swap exposure, " + costs.model().label(),
                        "The loss if all counterparties failed, with full netting and no collateral."),
                Amounts.of(costs.debt()).yearAxis(),
                "Exposure, " + money.label(),
                series);
    }

    public static Figure redemptions(Portfolio portfolio, Timeline timeline) {
        List<Redemptions> years = Redemptions.of(portfolio, timeline);
        Money money = Money.of(portfolio.unit(), portfolio.debt());
        double[] x = years.stream().mapToDouble(Redemptions::year).toArray();
        Map<String, double[]> byType = new LinkedHashMap<>();
        for (InstrumentType type : InstrumentType.values()) {
            byType.put(
                    Words.of(type),
                    years.stream()
                            .mapToDouble(year -> money.factor() * year.amount(type))
                            .toArray());
        }
        return new Figure(
                new Caption(
                        "redemptions",
                        "Redemption profile of " + portfolio.name(),
                        "What today's debt repays in each year; index-linked debt at today's uplift."),
                Amounts.yearAxis(timeline, years.get(years.size() - 1).year()),
                "Amount, " + money.label(),
                Series.stacked(x, byType));
    }

    /** The portfolio in the columns of its own file format, which has no place for a schedule of debt service. */
    public static Table positions(Portfolio portfolio) {
        Table.Builder<Position> table = Table.of(
                new Caption("portfolio", portfolio.name(), "One position a row."),
                portfolio.positions().stream()
                        .filter(position -> position.schedule().isEmpty())
                        .toList());
        for (PortfolioField field : PortfolioField.OWN) {
            boolean numeric = field.numeric();
            table.column(Words.of(field), Words.of(field), numeric, position -> {
                String text = PositionText.of(position, field);
                return numeric && !text.isEmpty()
                        ? new Value.Quantity(Double.parseDouble(text), new BigDecimal(text).scale())
                        : new Value.Text(text, text);
            });
        }
        if (portfolio.positions().stream().anyMatch(Position::isForeign)) {
            String home = portfolio.unit().currency().isEmpty()
                    ? "HOME"
                    : portfolio.unit().currency();
            table.text("currency", "currency", position -> position.isForeign() ? position.currency() : home);
        }
        return table.build();
    }
}
