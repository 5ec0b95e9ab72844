package org.curvedesk.debt.measure;

/** The lines of a month's or a year's accounts. The first four add up to the fifth, and so do the next three. */
public enum Account {
    /** Coupons net of swaps, and short-rate interest. A bill's discount is in its redemption. */
    INTEREST("Interest"),
    /** At face, with the uplift. */
    REDEMPTIONS("Redemptions"),
    PRIMARY_DEFICIT("Primary deficit"),
    /** At market prices, with accrued interest. */
    BUY_BACKS("Buy-backs"),
    GROSS_FINANCING("Gross need"),
    /** The cash cost, if the budget pays it. */
    FROM_BUDGET("From the budget"),
    /** Below zero while a surplus is put by. */
    FROM_CASH("From cash"),
    /** The cash raised. */
    GROSS_ISSUANCE("Issued"),
    /** Coupons, uplift and revaluation as they accrue, discounts less premiums spread over each life, and short-rate interest. */
    ACCRUED_COST("Accrued cost"),
    /** Coupons when paid, discounts less premiums at redemption, and short-rate interest. */
    CASH_COST("Cash cost"),
    /** Book value less price. It is in neither cost. */
    BUY_BACK_GAIN("Buy-back gain"),
    /** Foreign notional × the change in its exchange rate. It is part of the accrued cost. */
    REVALUATION("Of cost, revaluation");

    private final String title;

    Account(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
