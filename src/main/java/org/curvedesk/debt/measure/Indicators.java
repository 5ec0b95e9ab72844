package org.curvedesk.debt.measure;

/**
 * The structure of the debt at the end of a year on the centre path; year 0 is the start of year 1. Times are years.
 * Duration and refixing include the swaps. With no debt left, the ratios are NaN.
 *
 * @param debt at face, with the uplift of index-linked debt, before cash
 * @param grossIssuance during the year
 * @param duration the mean time to all payments, weighted by their market values
 * @param maturingShare the share of the debt that falls due in the next twelve months
 * @param refixingShare the share whose rate is set anew in them
 * @param marketValue of the debt and the swaps, with accrued interest, less cash
 */
public record Indicators(
        int year,
        double debt,
        double cash,
        double grossIssuance,
        double timeToMaturity,
        double duration,
        double timeToRefixing,
        double maturingShare,
        double refixingShare,
        double marketValue) {}
