package org.curvedesk.debt.measure;

import java.util.List;
import java.util.Map;

/** A figure that each path has for each year. More is worse. Ratios are decimals, over the path's own GDP. */
public enum PathMeasure {
    COST("Cost", Map.of(Account.ACCRUED_COST, 1)),
    CASH_COST("Cash cost", Map.of(Account.CASH_COST, 1)),
    COST_WITHOUT_REVALUATION("Cost without revaluation", Map.of(Account.ACCRUED_COST, 1, Account.REVALUATION, -1)),
    /** At the year's end: at face, with uplift and revaluation, less cash. */
    DEBT_GDP("Debt", Map.of()),
    /** The accrued cost without revaluation, which government accounts keep out of the deficit. */
    INTEREST_GDP("Interest", Map.of(Account.ACCRUED_COST, 1, Account.REVALUATION, -1)),
    /** Less what was both borrowed and repaid within the year, so that a rolled bill counts once. */
    FINANCING_GDP(
            "Gross financing need", Map.of(Account.PRIMARY_DEFICIT, 1, Account.INTEREST, 1, Account.REDEMPTIONS, 1)),
    /** The budget balance with the other sign. */
    DEFICIT_GDP("Deficit", Map.of(Account.PRIMARY_DEFICIT, 1, Account.ACCRUED_COST, 1, Account.REVALUATION, -1));

    public static final List<PathMeasure> BUDGET = List.of(DEBT_GDP, INTEREST_GDP, FINANCING_GDP, DEFICIT_GDP);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // made by Map.of
    private final Map<Account, Integer> signs;

    PathMeasure(String title, Map<Account, Integer> signs) {
        this.title = title;
        this.signs = signs;
    }

    public String title() {
        return title;
    }

    /** What a year's sum of an account counts for: 1, −1 or 0. */
    public int sign(Account account) {
        return signs.getOrDefault(account, 0);
    }

    public boolean overGdp() {
        return BUDGET.contains(this);
    }
}
