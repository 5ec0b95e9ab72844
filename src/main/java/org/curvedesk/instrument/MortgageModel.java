package org.curvedesk.instrument;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Gaussian;

/**
 * The assumptions behind a callable mortgage bond's price. They are not calibrated to options or to prepayments.
 *
 * @param volatility a year, of the logarithm of the short rate plus {@code shift}
 * @param reversion that logarithm's mean reversion, per year
 * @param requiredGain the gain from refinancing, as a share of the loan's value, at which half prepay on a payment date
 * @param gainSd its standard deviation among borrowers
 * @param cost of refinancing, as a share of the principal
 * @param margin a year: what a new loan costs above the curve
 */
public record MortgageModel(
        double volatility,
        double reversion,
        double shift,
        double requiredGain,
        double gainSd,
        double cost,
        double margin) {
    public static final MortgageModel DEFAULT = new MortgageModel(0.15, 0.05, 0.04, 0.12, 0.05, 0.015, 0.01);

    public MortgageModel {
        require("rate volatility", volatility, 0.001, 1);
        require("mean reversion", reversion, 0.001, 1);
        require("shift", shift, 0, 0.5);
        require("required gain", requiredGain, 0, 10);
        require("required gain's standard deviation", gainSd, 0.001, 1);
        require("refinancing cost", cost, 0, 1);
        require("new loans' margin", margin, -0.1, 0.1);
    }

    private static void require(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException("the " + name + " must be from " + Words.percent(least) + " to "
                    + Words.percent(most) + ", not " + Words.percent(value));
        }
    }

    /** The share that prepays a principal whose remaining payments are worth {@code owed}. */
    double prepaying(double owed, double principal) {
        return Gaussian.fastCdf((1 - (1 + cost) * principal / owed - requiredGain) / gainSd);
    }

    /** The same rates, with borrowers who never prepay. */
    public MortgageModel withoutPrepayment() {
        return new MortgageModel(volatility, reversion, shift, 10, gainSd, cost, margin);
    }

    public String describe() {
        return Words.format(
                "rate volatility %s of the rate plus %s, mean reversion %s a year; required gain %s ± %s after costs of %s, on new loans at the curve plus %s",
                Words.percent(volatility),
                Words.percent(shift),
                Words.number(reversion),
                Words.percent(requiredGain),
                Words.percent(gainSd),
                Words.percent(cost),
                Words.percent(margin));
    }
}
