package org.curvedesk.model.dns;

import java.util.Arrays;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.model.CurvePricer;
import org.jspecify.annotations.Nullable;

/** Prices a state of betas and, after them, the logarithms of any decays that move. */
final class StatePricer implements CurvePricer {
    private final double[] years;
    private final Decays decays;
    private final double @Nullable [][] constant;

    StatePricer(double[] years, Decays decays) {
        this.years = years.clone();
        this.decays = decays;
        constant = decays.moving() == 0 ? CrossSection.loadings(years, decays.fixed()) : null;
    }

    @Override
    public void price(double[] state, double[] yields) {
        if (constant != null) {
            for (int k = 0; k < years.length; k++) {
                double sum = 0;
                for (int i = 0; i < constant.length; i++) {
                    sum += state[i] * constant[i][k];
                }
                yields[k] = sum;
            }
            return;
        }
        Arrays.fill(yields, 0, years.length, state[0]);
        for (int i = 0; i < decays.count(); i++) {
            double decay = decays.in(state, i);
            for (int k = 0; k < years.length; k++) {
                double slope = NelsonSiegel.slope(decay, years[k]);
                yields[k] += (i == 0 ? state[1] * slope : 0) + state[2 + i] * (slope * (1 + decay * years[k]) - 1);
            }
        }
    }
}
