package org.curvedesk.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/**
 * The members' fits and weights. A state holds, in turn: three factors, which a centre may shift; the observed curve as a
 * {@link CurveShape}; the path's member; the share of fitting error that is left; and each member's state and error.
 */
final class PoolFit implements ModelFit {
    /** In the member's place until a path's first step. */
    private static final int UNDRAWN = -1;

    final List<ModelFit> fits;
    final PoolTrials trials;

    private final Pool pool;
    private final CurveShape shape;
    private final double[] weights;

    private final CurvePricer[] atTenors;
    /** The places in a state of the member, of the share of its error that is left, and of the observed shape. */
    private final int member;

    private final int fade;
    private final int observed;
    /** By member, the place and the length of its state; its error, as a shape, follows. */
    private final int[] starts;

    private final int[] sizes;

    PoolFit(Pool pool, List<ModelFit> fits, PoolTrials trials) {
        this.pool = pool;
        this.fits = fits;
        this.trials = trials;
        shape = new CurveShape(panel().tenors());
        weights = trials.weights(fits.size());

        atTenors = pricers(Tenor.inYears(panel().tenors()));
        observed = CurveShape.FACTORS;
        member = observed + shape.size();
        fade = member + 1;
        sizes = fits.stream().mapToInt(fit -> fit.state(0).length).toArray();
        starts = new int[fits.size() + 1];
        Arrays.setAll(starts, i -> i == 0 ? fade + 1 : starts[i - 1] + sizes[i - 1] + shape.size());
    }

    private CurvePricer[] pricers(double[] years) {
        return fits.stream().map(fit -> fit.pricer(years)).toArray(CurvePricer[]::new);
    }

    @Override
    public YieldPanel panel() {
        return fits.get(0).panel();
    }

    @Override
    public List<Estimate> estimates() {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new Estimate(
                        new Parameter("weight_" + pool.members().get(i).name(), Parameter.Unit.RATE),
                        weights[i],
                        Double.NaN))
                .toList();
    }

    @Override
    public SavedFit saved() {
        return ModelFit.super
                .saved()
                .with(trials.saved(), fits.stream().map(ModelFit::saved).toList());
    }

    @Override
    public boolean converged() {
        return fits.stream().allMatch(ModelFit::converged);
    }

    @Override
    public List<String> factorNames() {
        return NelsonSiegel.FACTORS;
    }

    @Override
    public double[] state(int date) {
        double[] yields = shape.observed(panel(), date);
        double[] state = Arrays.copyOf(shape.state(yields), starts[fits.size()]);
        System.arraycopy(state, 0, state, observed, shape.size());
        state[member] = UNDRAWN;
        state[fade] = 1;
        for (int i = 0; i < fits.size(); i++) {
            double[] own = fits.get(i).state(date);
            double[] errors = new double[yields.length];
            atTenors[i].price(own, errors);
            Arrays.setAll(errors, k -> yields[k] - errors[k]);
            System.arraycopy(own, 0, state, starts[i], sizes[i]);
            System.arraycopy(shape.state(errors), 0, state, starts[i] + sizes[i], shape.size());
        }
        return state;
    }

    /** A thread's arrays for each member's state. */
    private ThreadLocal<double[][]> scratch() {
        return ThreadLocal.withInitial(
                () -> Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new));
    }

    @Override
    public CurvePricer pricer(double[] years) {
        CurvePricer[] pricers = pricers(years);
        CurvePricer shapes = shape.pricer(years);
        ThreadLocal<double[][]> states = scratch();
        ThreadLocal<double[][]> extras =
                ThreadLocal.withInitial(() -> new double[][] {new double[shape.size()], new double[years.length]});
        return (state, yields) -> {
            int drawn = (int) state[member];
            double[] extra = extras.get()[0];
            double[] own = extras.get()[1];
            for (int i = 0; i < extra.length; i++) {
                extra[i] =
                        (drawn == UNDRAWN ? state[observed + i] : state[fade] * state[starts[drawn] + sizes[drawn] + i])
                                + (i < CurveShape.FACTORS ? state[i] - state[observed + i] : 0);
            }
            shapes.price(extra, yields);
            if (drawn != UNDRAWN) {
                System.arraycopy(state, starts[drawn], states.get()[drawn], 0, sizes[drawn]);
                pricers[drawn].price(states.get()[drawn], own);
                for (int k = 0; k < own.length; k++) {
                    yields[k] += own[k];
                }
            }
        };
    }

    @Override
    public Transition transition(double years) {
        return transition(
                fits.stream().<DrawnDynamics>map(fit -> fit::transition).toList(), years);
    }

    /** Each member draws its own parameters. The weights are held. */
    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        List<DrawnDynamics> drawn = fits.stream()
                .map(fit -> fit.drawn(random).orElse(fit::transition))
                .toList();
        return Optional.of(years -> transition(drawn, years));
    }

    private Transition transition(List<DrawnDynamics> members, double years) {
        Transition[] moves =
                members.stream().map(each -> each.transition(years)).toArray(Transition[]::new);
        double left = Anchor.left(years);
        ThreadLocal<double[][]> states = scratch();
        return (state, random) -> {
            int drawn = state[member] == UNDRAWN ? draw(random) : (int) state[member];
            double[] own = states.get()[drawn];
            System.arraycopy(state, starts[drawn], own, 0, own.length);
            moves[drawn].advance(own, random);
            System.arraycopy(own, 0, state, starts[drawn], own.length);
            state[member] = drawn;
            state[fade] *= left;
        };
    }

    private int draw(RandomStream random) {
        double rest = random.uniform(0, 1);
        int drawn = 0;
        while (drawn < weights.length - 1 && rest >= weights[drawn]) {
            rest -= weights[drawn++];
        }
        return drawn;
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i]
                        * (fits.get(i)
                                        .expectedShortRate(
                                                Arrays.copyOfRange(state, starts[i], starts[i] + sizes[i]), years)
                                + state[fade]
                                        * Anchor.left(years)
                                        * CurveShape.shortRate(
                                                Arrays.copyOfRange(state, starts[i] + sizes[i], starts[i + 1]))))
                .sum();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            String name = pool.members().get(i).name();
            fits.get(i).warnings().forEach(warning -> warnings.add("In its member " + name + ": " + warning));
        }
        if (trials.scores().isEmpty()) {
            warnings.add("The sample is too short to learn weights from, so they are equal.");
        }
        if (trials.failed() > 0) {
            warnings.add("A member's fit failed in " + trials.failed() + " of the " + trials.count()
                    + " trials behind the weights.");
        }
        return warnings;
    }
}
