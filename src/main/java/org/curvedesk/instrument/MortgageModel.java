package org.curvedesk.instrument;

import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Gaussian;

/**
 * The assumptions behind a callable mortgage bond's price.
 *
 * @param volatility a year, of the logarithm of the short rate plus {@code shift}
 * @param reversion that logarithm's mean reversion, per year
 * @param requiredGain the gain from refinancing, as a share of the loan's value, at which half prepay on a payment date
 * @param gainSd its standard deviation within a cohort of borrowers, drawn anew on each date
 * @param cost of refinancing, as a share of the principal
 * @param margin a year: what a new loan costs above the curve
 * @param burnout the required gain's standard deviation between cohorts, which lasts: the keen leave first
 * @param noticeMonths from a borrower's decision to the payment date
 * @param cohorts by position, each cohort's share of what is left; a position without an entry is a fresh pool
 */
public record MortgageModel(
        double volatility,
        double reversion,
        double shift,
        double requiredGain,
        double gainSd,
        double cost,
        double margin,
        double burnout,
        int noticeMonths,
        Map<String, List<Double>> cohorts) {
    public static final MortgageModel DEFAULT =
            new MortgageModel(0.15, 0.05, 0.04, 0.12, 0.05, 0.015, 0.01, 0, 0, Map.of());
    public static final double LEAST_VOLATILITY = 0.001;

    /** A fresh pool, keenest first. At −2 to 2 times the burnout these binomial shares have it as their deviation. */
    public static final List<Double> FRESH = List.of(1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0);

    private static final int LONGEST_NOTICE = 6;

    public MortgageModel {
        require("rate volatility", volatility, LEAST_VOLATILITY, 1);
        require("mean reversion", reversion, 0.001, 1);
        require("shift", shift, 0, 0.5);
        require("required gain", requiredGain, 0, 10);
        require("required gain's standard deviation", gainSd, 0.001, 1);
        require("refinancing cost", cost, 0, 1);
        require("new loans' margin", margin, -0.1, 0.1);
        require("burnout", burnout, 0, 1);
        if (noticeMonths < 0 || noticeMonths > LONGEST_NOTICE) {
            throw new InputException("the notice must be from 0 to " + LONGEST_NOTICE + " months, not " + noticeMonths);
        }
        cohorts = Map.copyOf(cohorts);
    }

    private static void require(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException("the " + name + " must be from " + Words.percent(least) + " to "
                    + Words.percent(most) + ", not " + Words.percent(value));
        }
    }

    /** The gain, after costs, from prepaying a principal whose remaining payments are worth {@code owed}. */
    public double gain(double owed, double principal) {
        return 1 - (1 + cost) * principal / owed;
    }

    /** The share of a cohort that prepays at this gain. */
    public double prepaying(double gain, int cohort) {
        return Gaussian.fastCdf((gain - requiredGain - (cohort - 2) * burnout) / gainSd);
    }

    /** Without burnout all cohorts are alike, so one stands for them. */
    List<Double> cohortsOf(String position) {
        return burnout == 0 ? List.of(1.0) : cohorts.getOrDefault(position, FRESH);
    }

    /** The same rates, with borrowers who never prepay. */
    public MortgageModel withoutPrepayment() {
        return withGains(10, gainSd, 0);
    }

    public MortgageModel withGains(double required, double within, double between) {
        return new MortgageModel(
                volatility, reversion, shift, required, within, cost, margin, between, noticeMonths, cohorts);
    }

    public MortgageModel withVolatility(double next) {
        return new MortgageModel(
                next, reversion, shift, requiredGain, gainSd, cost, margin, burnout, noticeMonths, cohorts);
    }

    public MortgageModel withCohorts(Map<String, List<Double>> next) {
        return new MortgageModel(
                volatility, reversion, shift, requiredGain, gainSd, cost, margin, burnout, noticeMonths, next);
    }

    public String describe() {
        return Words.format(
                "rate volatility %s of the rate plus %s, mean reversion %s a year; required gain %s ± %s after costs of %s, on new loans at the curve plus %s%s%s",
                rounded(volatility),
                Words.percent(shift),
                Words.number(reversion),
                rounded(requiredGain),
                rounded(gainSd),
                Words.percent(cost),
                Words.percent(margin),
                burnout == 0 ? "" : "; burnout " + rounded(burnout),
                noticeMonths == 0 ? "" : "; notice of " + Words.count(noticeMonths, "month"));
    }

    private static String rounded(double share) {
        return Words.percent(Math.rint(1e4 * share) / 1e4);
    }
}
