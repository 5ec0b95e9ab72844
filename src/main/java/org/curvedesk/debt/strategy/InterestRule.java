package org.curvedesk.debt.strategy;

/** Who pays the interest. */
public enum InterestRule {
    /** It is borrowed when it is paid, so it compounds. */
    BORROWED,
    /** The budget pays the cash cost, a bill's discount included. */
    BUDGET
}
