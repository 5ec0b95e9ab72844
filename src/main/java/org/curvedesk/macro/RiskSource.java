package org.curvedesk.macro;

/** The independent draws behind a path. Each answers for all that follows from it. */
public enum RiskSource {
    RATES("Interest rates"),
    INFLATION("Inflation"),
    EXCHANGE_RATES("Exchange rates"),
    DEFICIT("Primary deficit"),
    GROWTH("Real growth");

    private final String title;

    RiskSource(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
