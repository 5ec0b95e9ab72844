package org.curvedesk.debt;

/** Who pays the interest. */
public enum InterestRule {
    /** It is borrowed in the following month, so it compounds. */
    BORROWED,
    /** The budget pays it. */
    BUDGET
}
