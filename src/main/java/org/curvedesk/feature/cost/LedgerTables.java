package org.curvedesk.feature.cost;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.ledger.PathLedger;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ModelCosts;

/** One path's ledger as tables. Months are numbered, so that a row of any of them can be found in the others. */
public record LedgerTables(ModelCosts costs, PathLedger ledger) {
    /** The ledger of strategy {@code index}; a path that is chosen by its cost is chosen by that of this year. */
    public static LedgerTables of(ModelCosts costs, int index, PathChoice choice, int year) {
        return new LedgerTables(costs, costs.runs().get(index).ledger(choice, year));
    }

    /** The strategy, the model, the path and the unit. */
    public String subject() {
        return ledger.strategy().name() + ", " + costs.model().label() + ", " + ledger.path() + ", "
                + costs.debt().unit().label();
    }

    public Table years() {
        List<Integer> years =
                IntStream.rangeClosed(1, ledger.timeline().years()).boxed().toList();
        Table.Builder<Integer> table = Table.of(caption("years", "Years", "The sums of each year's months."), years)
                .number("year", "Year", 0, year -> year)
                .column("year_end", "Ends", false, year -> day(ledger.timeline().endOf(year)));
        return FinancingExhibits.withAccounts(
                        table, List.of(Account.values()), Money.asGiven(costs.debt()), ledger::year)
                .build();
    }

    public Table months() {
        return months(List.of(Account.values()));
    }

    /** Without the accounts that stay empty. */
    public Table usedMonths() {
        return months(FinancingExhibits.used(
                ledger.closes().stream().map(PathLedger.Close::accounts).toList()));
    }

    private Table months(List<Account> accounts) {
        Caption caption = new Caption(
                "ledger",
                "Ledger: " + subject(),
                "Each month's payments are borrowed on its last day, and bear the short rate until then. Month 0 is the opening balance.");
        Table.Builder<PathLedger.Close> table = Table.of(caption, ledger.closes())
                .number("month", "Month", 0, PathLedger.Close::number)
                .number("year", "Year", 0, PathLedger.Close::year)
                .date(PathLedger.Close::date);
        Map<Boolean, List<Account>> last =
                accounts.stream().collect(Collectors.partitioningBy(Account.REVALUATION::equals));
        FinancingExhibits.withAccounts(
                        table,
                        last.getOrDefault(false, List.of()),
                        Money.asGiven(costs.debt()),
                        PathLedger.Close::accounts)
                .number("cash", "Cash", decimals(), PathLedger.Close::cash)
                .number("book_value", "Book value", decimals(), PathLedger.Close::book)
                .percent("short_rate", "Short rate, %", close -> close.number() == 0 ? Double.NaN : close.shortRate())
                .number("length", "Length, years", 4, PathLedger.Close::span);
        FinancingExhibits.withAccounts(
                table, last.getOrDefault(true, List.of()), Money.asGiven(costs.debt()), PathLedger.Close::accounts);
        for (Denomination each : ledger.closes().get(0).levels().keySet()) {
            table.number(
                    each.indexed() ? "prices" : each.currency(),
                    each.indexed() ? "Prices" : each.currency(),
                    4,
                    close -> requireNonNull(close.levels().get(each)));
        }
        return table.build();
    }

    public Table payments() {
        return Table.of(
                        caption(
                                "payments",
                                "Payments",
                                "Each security's dated cash flows. What is received, or was bought back, is below zero."),
                        ledger.payments())
                .number("month", "Month", 0, PathLedger.Flow::close)
                .date(PathLedger.Flow::date)
                .text("security", "Security", PathLedger.Flow::security)
                .number("coupon", "Coupon", decimals(), PathLedger.Flow::coupon)
                .number("principal", "Principal", decimals(), PathLedger.Flow::principal)
                .number("discount", "Of it, discount", decimals(), PathLedger.Flow::discount)
                .number("waiting", "To close, years", 4, PathLedger.Flow::waiting)
                .percent("short_rate", "Short rate, %", PathLedger.Flow::shortRate)
                .number("short_interest", "Short interest", decimals(), PathLedger.Flow::shortInterest)
                .build();
    }

    public Table issues() {
        return Table.of(
                        caption(
                                "issues",
                                "Issues",
                                "Bonds are sold at par, and bills at a discount. An index-linked bond's rate is real, and a floater's is its margin."),
                        ledger.issues())
                .number("month", "Month", 0, PathLedger.Issue::close)
                .text("security", "Security", PathLedger.Issue::security)
                .column("maturity", "Maturity", false, issue -> new Value.Day(issue.maturity()))
                .percent("rate", "Rate, %", PathLedger.Issue::rate)
                .number("raised", "Raised", decimals(), PathLedger.Issue::raised)
                .number("face", "Face", decimals(), PathLedger.Issue::face)
                .build();
    }

    public Table buyBacks() {
        return Table.of(
                        caption(
                                "buy-backs",
                                "Buy-backs",
                                "The gain is the book value less the price, both with accrued interest."),
                        ledger.purchases())
                .number("month", "Month", 0, PathLedger.Purchase::close)
                .text("security", "Security", PathLedger.Purchase::security)
                .number("face", "Face", decimals(), PathLedger.Purchase::face)
                .number("paid", "Paid", decimals(), PathLedger.Purchase::paid)
                .number("book_value", "Book value", decimals(), PathLedger.Purchase::book)
                .number("interest", "Of it, interest", decimals(), PathLedger.Purchase::interest)
                .number("gain", "Gain", decimals(), bought -> bought.book() - bought.paid())
                .build();
    }

    public Table accruals() {
        return Table.of(
                        caption(
                                "accruals",
                                "Accruals",
                                "A security's accrued cost is what it pays, plus the rise in its book value: face with uplift and accrued coupon, less the discount that is not yet cost."),
                        ledger.accruals())
                .number("year", "Year", 0, PathLedger.Accrual::year)
                .text("security", "Security", PathLedger.Accrual::security)
                .number("opening", "Opening book value", decimals(), PathLedger.Accrual::opening)
                .number("entered", "Entered at", decimals(), PathLedger.Accrual::entered)
                .number("paid", "Paid", decimals(), PathLedger.Accrual::paid)
                .number("closing", "Closing book value", decimals(), PathLedger.Accrual::closing)
                .number("accrued_cost", "Accrued cost", decimals(), PathLedger.Accrual::cost)
                .number("revaluation", "Of it, revaluation", decimals(), PathLedger.Accrual::revaluation)
                .build();
    }

    private static Caption caption(String name, String title, String help) {
        return new Caption("ledger-" + name, title, help);
    }

    private Value day(int close) {
        return new Value.Day(ledger.timeline().date(close));
    }

    private int decimals() {
        return Money.asGiven(costs.debt()).decimals();
    }
}
