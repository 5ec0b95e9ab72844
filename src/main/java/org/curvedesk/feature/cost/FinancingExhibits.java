package org.curvedesk.feature.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ModelCosts;

/** What each year pays and how that is financed, as means over the paths. */
public final class FinancingExhibits {
    private static final List<Account> NEEDS =
            List.of(Account.REDEMPTIONS, Account.INTEREST, Account.PRIMARY_DEFICIT, Account.BUY_BACKS);

    /** As {@code --table cash} has them. */
    private static final List<Account> PRINTED = List.of(
            Account.INTEREST,
            Account.REDEMPTIONS,
            Account.PRIMARY_DEFICIT,
            Account.GROSS_FINANCING,
            Account.BUY_BACKS,
            Account.FROM_BUDGET,
            Account.FROM_CASH,
            Account.GROSS_ISSUANCE,
            Account.ACCRUED_COST,
            Account.CASH_COST,
            Account.BUY_BACK_GAIN);

    private static final String HELP =
            "Means over the paths. Redemptions are at face, so they hold a bill's discount, and count a bill each time that it is rolled.";

    private FinancingExhibits() {}

    /** Every strategy under every model. */
    public static Table cash(List<ModelCosts> results) {
        DebtModel debt = results.get(0).debt();
        Table.Builder<CostTables.Row<Integer>> table = CostTables.Row.table(
                        new Caption("cash", "Financing, " + debt.unit().label(), HELP),
                        CostTables.Row.all(results, FinancingExhibits::years))
                .year(row -> row.year(row.item()));
        return withAccounts(
                        table, PRINTED, Money.asGiven(debt), row -> row.run().accounts(row.item()))
                .column("year_end", "Ends", false, row -> new Value.Day(CostTables.end(row.run(), row.item())))
                .number(
                        name(Account.REVALUATION),
                        Account.REVALUATION.title(),
                        Money.asGiven(debt).decimals(),
                        row -> row.run().accounts(row.item()).of(Account.REVALUATION))
                .build();
    }

    /** One strategy under one model, without the accounts that stay empty. */
    public static Table byYear(ModelCosts costs, int index) {
        CostAtRisk run = costs.runs().get(index);
        Table.Builder<Integer> table = Table.of(
                        new Caption(
                                "financing-table",
                                title(costs, run) + ", "
                                        + Money.of(costs.debt()).label(),
                                HELP),
                        years(run))
                .year(Amounts.of(run)::yearCell);
        return withAccounts(
                        table,
                        used(years(run).stream().map(run::accounts).toList()),
                        Money.of(costs.debt()),
                        run::accounts)
                .build();
    }

    public static Figure stacked(ModelCosts costs, int index) {
        CostAtRisk run = costs.runs().get(index);
        Amounts amounts = Amounts.of(run);
        Map<String, double[]> parts = new LinkedHashMap<>();
        NEEDS.forEach(need -> parts.put(
                need.title(),
                years(run).stream()
                        .mapToDouble(
                                year -> amounts.scale(year) * run.accounts(year).of(need))
                        .toArray()));
        return new Figure(
                new Caption(
                        "financing",
                        title(costs, run),
                        "The bars add up to the gross need; a bill counts each time that it is rolled."),
                amounts.yearAxis(),
                "Mean, " + amounts.unit(),
                Series.stacked(CostFigures.years(run), parts));
    }

    /** The accounts that always matter, and any other that is not zero throughout. */
    static List<Account> used(List<Accounts> periods) {
        Set<Account> rare = Set.of(
                Account.BUY_BACKS, Account.BUY_BACK_GAIN, Account.FROM_BUDGET, Account.FROM_CASH, Account.REVALUATION);
        return Stream.of(Account.values())
                .filter(account -> !rare.contains(account) || periods.stream().anyMatch(each -> each.of(account) != 0))
                .toList();
    }

    static <T> Table.Builder<T> withAccounts(
            Table.Builder<T> table, List<Account> accounts, Money money, Function<T, Accounts> of) {
        accounts.forEach(account -> table.number(
                name(account),
                account.title(),
                money.decimals(),
                row -> money.factor() * of.apply(row).of(account)));
        return table;
    }

    /** An account's column. */
    public static String name(Account account) {
        return account.name().toLowerCase(Locale.ROOT);
    }

    private static String title(ModelCosts costs, CostAtRisk run) {
        return run.strategy().name() + ": financing, " + costs.model().label();
    }

    private static List<Integer> years(CostAtRisk run) {
        return run.years().stream().map(YearCost::year).toList();
    }
}
