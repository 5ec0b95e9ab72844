package org.curvedesk.feature.cost;

import java.util.Objects;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Table;
import org.curvedesk.importing.portfolio.PortfolioReading;
import org.curvedesk.importing.portfolio.RowUse;
import org.curvedesk.importing.portfolio.TypeTotal;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** The tables that show how a debt list was read. */
public final class DebtListExhibits {
    private DebtListExhibits() {}

    public static Table summary(PortfolioReading reading) {

        Caption caption = new Caption(
                "summary",
                "The debt on " + Formats.day(reading.date()) + ", by type",
                "Means are weighted by notional, which includes any inflation uplift. Swaps are no part of the last row.");
        return Table.of(caption, reading.totals())
                .text("type", "Type", TypeTotal::type)
                .text("currency", "Currency", total -> total.unit().currency())
                .number("count", "Count", 0, TypeTotal::count)
                .number("notional", "Notional", 3, TypeTotal::notional)
                .percent("coupon", "Coupon, %", TypeTotal::coupon)
                .number("time_to_maturity", "Years to maturity", 3, TypeTotal::years)
                .text("unit", "Unit", total -> total.unit().words())
                .number("stated_total", "The file's total", 3, TypeTotal::stated)
                .build();
    }

    public static Table positions(PortfolioReading reading) {
        Portfolio portfolio = reading.portfolio();
        return Table.of(
                        new Caption("positions", "Positions", "One security a row, with its reopenings."),
                        portfolio.positions())
                .text("id", "Id", Position::id)
                .text("type", "Type", position -> Words.of(position.type()))
                .text(
                        "currency",
                        "Currency",
                        position -> position.isForeign()
                                ? position.currency()
                                : portfolio.unit().currency())
                .number("notional", "Notional", 3, Position::notional)
                .percent("coupon", "Coupon, %", position -> Objects.requireNonNullElse(position.coupon(), Double.NaN))
                .text("maturity", "Maturity", Position::maturity)
                .number("frequency", "Frequency", 0, Position::frequency)
                .percent("spread", "Spread, %", position -> position.spread() == 0 ? Double.NaN : position.spread())
                .text("issue_date", "Issued", position -> Objects.toString(position.issued(), ""))
                .number(
                        "issue_price",
                        "Issue price",
                        3,
                        position -> Objects.requireNonNullElse(position.issuePrice(), Double.NaN))
                .text("first_repayment", "First repayment", position -> Objects.toString(position.firstRepayment(), ""))
                .build();
    }

    public static Table rows(PortfolioReading reading) {
        return Table.of(
                        new Caption("rows", "The file's rows", "What became of each row that is not empty."),
                        reading.rows())
                .number("row", "Row", 0, RowUse::row)
                .text("use", "Use", row -> Words.of(row.use()).replace('-', ' '))
                .text("reason", "Reason", RowUse::reason)
                .text("sheet", "Sheet", RowUse::sheet)
                .text("text", "Text", RowUse::text)
                .build();
    }
}
