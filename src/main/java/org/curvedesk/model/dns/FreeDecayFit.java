package org.curvedesk.model.dns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.DirectForecast;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Residuals;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/**
 * Fits each date with its own decays, and simulates with the panel's. Betas that offset each other at a date's own
 * decays would not do so once they moved apart. A state holds: the date's own state; the betas at the panel's decays;
 * by tenor, what those miss of the date's own curve; and the share of that which is left, 0 until a path's first step.
 */
final class FreeDecayFit implements DirectForecast {
    final TwoStepFit free;
    /** The same model with the panel's decays fixed. */
    final TwoStepFit common;

    private final double[] tenors;
    private final CurvePricer freeAtTenors;
    private final CurvePricer commonAtTenors;
    private final int betas;
    /** The places in a state. */
    private final int commonBetas;

    private final int misses;
    private final int left;

    FreeDecayFit(TwoStepFit free, TwoStepFit common) {
        this.free = free;
        this.common = common;
        tenors = Tenor.inYears(panel().tenors());
        freeAtTenors = free.pricer(tenors);
        commonAtTenors = common.pricer(tenors);
        betas = factorNames().size();
        commonBetas = free.state(0).length;
        misses = commonBetas + betas;
        left = misses + tenors.length;
    }

    @Override
    public YieldPanel panel() {
        return free.panel();
    }

    /** Those of each date's own factors, and then those that paths follow. */
    @Override
    public List<Estimate> estimates() {
        return Stream.concat(
                        free.estimates().stream(),
                        common.estimates().stream()
                                .map(each -> new Estimate(
                                        new Parameter(
                                                "path_" + each.parameter().name(),
                                                each.parameter().unit()),
                                        each.value(),
                                        each.standardError())))
                .toList();
    }

    @Override
    public SavedFit saved() {
        return free.saved();
    }

    @Override
    public List<String> factorNames() {
        return free.factorNames();
    }

    @Override
    public List<Double> decays(double[] state) {
        return free.decays(state);
    }

    @Override
    public double[] state(int date) {
        double[] state = Arrays.copyOf(free.state(date), left + 1);
        System.arraycopy(common.state(date), 0, state, commonBetas, betas);
        double[] own = new double[tenors.length];
        double[] shared = new double[tenors.length];
        freeAtTenors.price(state, own);
        commonAtTenors.price(common.state(date), shared);
        // Where nothing was observed, a date's own curve may be anywhere.
        Arrays.setAll(own, k -> Double.isNaN(panel().get(date, k)) ? Double.NaN : own[k] - shared[k]);
        YieldCurve missed = YieldCurve.of(tenors, own);
        for (int k = 0; k < tenors.length; k++) {
            state[misses + k] = missed.rate(tenors[k]);
        }
        return state;
    }

    @Override
    public CurvePricer pricer(double[] years) {
        CurvePricer own = free.pricer(years);
        CurvePricer shared = common.pricer(years);
        double[] places = CurveShape.places(tenors, years);
        return (state, yields) -> {
            (state[left] == 0 ? own : shared).price(state, yields);
            for (int k = 0; k < places.length; k++) {
                yields[k] += state[left] * CurveShape.between(state, misses, places[k]);
            }
        };
    }

    @Override
    public Transition transition(double years) {
        return following(common.transition(years), years);
    }

    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        return common.drawn(random).map(dynamics -> years -> following(dynamics.transition(years), years));
    }

    /** A move of the betas at the panel's decays, as one of the whole state. */
    private Transition following(Transition move, double years) {
        double kept = Residuals.left(years);
        return (state, random) -> {
            if (state[left] == 0) {
                System.arraycopy(state, commonBetas, state, 0, betas);
                state[left] = 1;
            }
            move.advance(state, random);
            state[left] = Math.max(Double.MIN_NORMAL, kept * state[left]);
        };
    }

    @Override
    public double[] forecast(double[] state, double years) {
        return Arrays.copyOf(free.forecast(Arrays.copyOf(state, commonBetas), years), left + 1);
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        boolean moved = state[left] > 0;
        int first = moved ? 0 : commonBetas;
        double[] now = Arrays.copyOfRange(state, first, first + betas);
        double missed = moved ? state[left] * state[misses] : state[misses];
        return years == 0 && !moved
                ? state[0] + state[1]
                : common.expectedShortRate(now, years) + Residuals.left(years) * missed;
    }

    @Override
    public OptionalDouble largestRoot() {
        return common.largestRoot();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(free.warnings().stream(), common.dynamics.warnings().stream())
                .toList();
    }
}
