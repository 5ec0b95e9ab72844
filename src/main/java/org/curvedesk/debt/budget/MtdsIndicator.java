package org.curvedesk.debt.budget;

/** The rows of the cost and risk table of the IMF and World Bank's medium-term debt strategy (MTDS). */
public enum MtdsIndicator {
    AMOUNT("Amount", false),
    DEBT_GDP("Nominal debt, % of GDP", true),
    PV_GDP("Present value, % of GDP", true),
    INTEREST_GDP("Running interest, % of GDP", true),
    AVERAGE_RATE("Weighted average rate, %", true),
    ATM("Time to maturity (ATM), years", false),
    MATURING_1Y("Maturing in a year, % of debt", true),
    MATURING_1Y_GDP("Maturing in a year, % of GDP", true),
    ATR("Time to refixing (ATR), years", false),
    REFIXING_1Y("Refixing in a year, % of debt", true),
    FIXED_RATE_SHARE("Fixed rate or bills, % of debt", true),
    FX_SHARE("Foreign currency, % of debt", true),
    SHORT_TERM_FX_RESERVES("FX due in a year, % of reserves", true);

    private final String title;
    private final boolean percent;

    MtdsIndicator(String title, boolean percent) {
        this.title = title;
        this.percent = percent;
    }

    public String title() {
        return title;
    }

    /** Whether it is a decimal that is shown in percent. */
    public boolean isPercent() {
        return percent;
    }

    /** Whether it has a meaning for the whole debt only. */
    public boolean isOfTotal() {
        return this == FX_SHARE || this == SHORT_TERM_FX_RESERVES;
    }
}
