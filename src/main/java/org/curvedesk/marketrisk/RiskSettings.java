package org.curvedesk.marketrisk;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;

/**
 * What is measured, and how. The grid has one number for each factor that is kept.
 *
 * @param days the horizon, in business days
 * @param paths Monte Carlo draws; 0 for as many as the portfolio allows in about a second
 */
public record RiskSettings(
        Dynamics dynamics,
        boolean rotate,
        Grid grid,
        int days,
        double level,
        int paths,
        long seed,
        PricingTerms terms) {
    public static final RiskSettings DEFAULT = new RiskSettings(
            Dynamics.DEFAULT, true, Grid.DEFAULT, 10, 0.99, 0, RandomStream.DEFAULT_SEED, PricingTerms.DEFAULT);

    private static final int LONGEST_DAYS = 260;

    /** What is estimated from the history. */
    public record Dynamics(Changes changes, PrincipalComponents.Matrix matrix, VarianceRule volatility) {
        public static final Dynamics DEFAULT =
                new Dynamics(Changes.DEFAULT, PrincipalComponents.Matrix.CORRELATION, VarianceRule.DEFAULT);

        public FactorVolatility estimate(YieldPanel panel, Progress progress) {
            return FactorVolatility.of(CurveHistory.of(panel, changes), matrix, volatility, progress);
        }
    }

    public RiskSettings {
        requireHorizon(days);
        if (!(level >= 0.5 && level <= 0.9999)) {
            throw new InputException("the level must be from 50 to 99.99 %, not " + Words.percent(level));
        }
        int fewest = (int) Math.round(1 / (1 - level));
        if (paths != 0 && (paths < fewest || paths > FactorStates.MOST)) {
            throw new InputException(Words.format(
                    "at this level the number of paths must be from %,d to %,d, not %d",
                    fewest, FactorStates.MOST, paths));
        }
    }

    public static int requireHorizon(int days) {
        if (days < 1 || days > LONGEST_DAYS) {
            throw new InputException("the horizon must be from 1 to " + LONGEST_DAYS + " business days, not " + days);
        }
        return days;
    }

    public RiskSettings with(Dynamics next) {
        return new RiskSettings(next, rotate, grid, days, level, paths, seed, terms);
    }

    public RiskSettings over(int businessDays) {
        return new RiskSettings(dynamics, rotate, grid, businessDays, level, paths, seed, terms);
    }

    public RiskSettings with(PricingTerms next) {
        return new RiskSettings(dynamics, rotate, grid, days, level, paths, seed, next);
    }

    /** "10-day 99 %". */
    public String label() {
        return days + "-day " + Words.percent(level);
    }
}
