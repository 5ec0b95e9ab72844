package org.curvedesk.model.afns;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.numerics.RandomStream;

/**
 * Draws each factor's real-world parameters, given its filtered path of T years with mean m and variance v. The drift at
 * m has the error σ/√T, κ independently σ/√(Tv), and ln σ 1/√(2n) for n steps. Prices keep the estimates, which the
 * cross-section pins down.
 */
final class FactorDraws {
    private FactorDraws() {}

    /** Parameters whose names are in {@code held} stay. A κ cannot fall below its limit, so no draw is explosive. */
    static DrawnDynamics of(AfnsFit fit, Set<String> held, RandomStream random) {
        List<Factor> drawn = IntStream.range(0, fit.factors)
                .mapToObj(i -> draw(fit, i, held, random))
                .toList();
        return years -> AfnsFit.transition(drawn, years);
    }

    private static Factor draw(AfnsFit fit, int index, Set<String> held, RandomStream random) {
        Factor factor = fit.parameters.factors().get(index);
        int dates = fit.panel().size();
        double span =
                ChronoUnit.DAYS.between(fit.panel().firstDate(), fit.panel().lastDate()) / Tenor.DAYS_A_YEAR;
        Predicate<Coordinate.Kind> free = kind -> dates > 1 && !held.contains(Words.of(kind) + (index + 1));
        double[] path = IntStream.range(0, dates)
                .mapToDouble(date -> fit.state(date)[index])
                .toArray();
        double pivot = free.test(Coordinate.Kind.THETA) ? StatUtils.mean(path) : factor.theta();
        double spread = Math.sqrt(Arrays.stream(path)
                .map(x -> (x - pivot) * (x - pivot))
                .average()
                .orElseThrow());
        double error = factor.sigma() / Math.sqrt(span);
        double drift = factor.kappa() * (factor.theta() - pivot)
                + (free.test(Coordinate.Kind.THETA) ? error * random.normal() : 0);
        double kappa = free.test(Coordinate.Kind.KAPPA) && spread > 0
                ? Math.max(Coordinate.Kind.KAPPA.least, factor.kappa() + error / spread * random.normal())
                : factor.kappa();
        double sigma = factor.sigma()
                * (free.test(Coordinate.Kind.SIGMA) ? Math.exp(random.normal() / Math.sqrt(2.0 * (dates - 1))) : 1);
        return new Factor(kappa, pivot + drift / kappa, sigma);
    }
}
