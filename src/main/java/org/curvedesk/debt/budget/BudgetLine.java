package org.curvedesk.debt.budget;

import java.util.Locale;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.debt.measure.PathMeasure;

/** The budget's measures as they are reported: shares of GDP, with a deficit below zero. */
public enum BudgetLine {
    DEBT_GDP("Debt", PathMeasure.DEBT_GDP, 0.6),
    INTEREST_GDP("Interest", PathMeasure.INTEREST_GDP, 0.03),
    FINANCING_GDP("Gross financing need", PathMeasure.FINANCING_GDP, 0.15),
    BALANCE_GDP("Budget balance", PathMeasure.DEFICIT_GDP, -0.03);

    private final String title;
    private final PathMeasure measure;
    private final double usual;

    BudgetLine(String title, PathMeasure measure, double usual) {
        this.title = title;
        this.measure = measure;
        this.usual = usual;
    }

    public String title() {
        return title;
    }

    /** As tables and options name it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public PathMeasure measure() {
        return measure;
    }

    /** Times its measure, in which more is worse. */
    public int sign() {
        return this == BALANCE_GDP ? -1 : 1;
    }

    /** The user's threshold, or else a customary one. */
    public double threshold(Map<BudgetLine, Double> given) {
        return given.getOrDefault(this, usual);
    }

    /** "above 60 %". */
    public String beyond(double threshold) {
        return (sign() > 0 ? "above " : "below ") + Words.percent(threshold);
    }

    /** Refuses a threshold that can only be a slip. */
    public double plausible(double threshold) {
        if (!(Math.abs(threshold) <= 10) || (sign() > 0 && threshold < 0)) {
            throw new InputException("the threshold of " + id() + " is a percent of GDP, up to 1000"
                    + (sign() > 0 ? " and not below zero" : ""));
        }
        return threshold;
    }
}
