package org.curvedesk.feature;

/** What a button can have the window do: open one of its dialogs, or read or write a file. */
public enum Errand {
    BRIEFING,
    EARLIER_STUDY,
    REVIEW_YIELDS,
    LEAVE_OUT_SPIKES,
    SCENARIOS,
    BACKTEST,
    RISK_DYNAMICS,
    RISK_MEASURE,
    RISK_MORTGAGES,
    RISK_BACKTEST,
    CAP_QUOTES,
    OPEN_PRICES,
    OPEN_CAPS,
    OPEN_PREPAYMENTS,
    ADD_MARKET,
    ASSUMPTIONS,
    STRESSES,
    COST_ORIGINS,
    FRONTIER,
    LIMITS,
    DEMAND,
    OPEN_PORTFOLIO,
    SAVE_PORTFOLIO,
    SAVE_LEDGER,
    ADD_LOANS,
    MACRO_HISTORY,
    CURRENCIES,
    THRESHOLDS,
    SHOCKS
}
