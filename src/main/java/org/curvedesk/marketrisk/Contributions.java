package org.curvedesk.marketrisk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.PrincipalComponents;

/**
 * Where the Monte Carlo ETL comes from.
 *
 * @param byPosition each position's mean loss in the tail; they add up to the ETL
 * @param byFactor the first-order part of that mean; what is left is carry and convexity
 * @param varianceShares of the first-order variance of all tenors, by kept factor
 */
public record Contributions(List<Double> byPosition, List<Double> byFactor, List<Double> varianceShares) {
    static Contributions of(RiskHorizon horizon, PrincipalComponents components, FactorStates tail, Progress progress) {
        double[] exposures = horizon.exposures();
        double variance = 0;
        for (int k = 0; k < exposures.length; k++) {
            for (int other = 0; other < exposures.length; other++) {
                variance += exposures[k] * components.correlation(k, other) * exposures[other];
            }
        }
        List<Double> byFactor = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (int factor = 0; factor < horizon.loadings.length; factor++) {
            double slope = MathArrays.linearCombination(exposures, horizon.loadings[factor]);
            byFactor.add(slope * MathArrays.linearCombination(tail.values[factor], tail.weights));
            shares.add(variance > 0 ? slope * slope / variance : Double.NaN);
        }
        return new Contributions(
                Arrays.stream(horizon.meanByPosition(tail, progress)).boxed().toList(),
                List.copyOf(byFactor),
                List.copyOf(shares));
    }

    /** The share of the variance that the kept factors miss; NaN if there is no variance. */
    public double missed() {
        return Math.max(
                0, 1 - varianceShares.stream().mapToDouble(share -> share).sum());
    }
}
