package org.curvedesk.model.walk;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.Words;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/** The root walk on a panel. Each date's state uses only that date and the month-ends before it. */
final class RootWalkFit implements ModelFit {
    final WalkMotion motion;

    private final YieldPanel panel;
    private final CurveShape shape;
    private final WalkShortRate shortRate;
    private final List<WalkMemory> memories = new ArrayList<>();

    RootWalkFit(YieldPanel panel) {
        this.panel = panel;
        shape = new CurveShape(panel.tenors());
        motion = new WalkMotion(Tenor.inYears(panel.tenors()));
        shortRate = new WalkShortRate(motion);
        WalkMemory monthEnd = null;
        for (int date = 0; date < panel.size(); date++) {
            if (date > 0
                    && !YearMonth.from(panel.dates().get(date))
                            .equals(YearMonth.from(panel.dates().get(date - 1)))) {
                monthEnd = memories.get(date - 1);
            }
            memories.add(new WalkMemory(monthEnd, panel, date));
        }
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    WalkMemory last() {
        return memories.get(panel.size() - 1);
    }

    /** The floor, the momentum, and each yield's recent and long-run volatility a year at today's level. */
    @Override
    public List<Estimate> estimates() {
        WalkMemory memory = last();
        double[] roots = memory.roots();
        List<Estimate> estimates = new ArrayList<>(List.of(
                rate("floor", memory.floor),
                new Estimate(new Parameter("momentum", Parameter.Unit.NUMBER), memory.momentum, Double.NaN)));
        for (int k = 0; k < roots.length; k++) {
            double scale = 2 * roots[k] * Math.sqrt(12);
            estimates.add(rate("sigma_" + panel.tenors().get(k), scale * memory.recentVolatility(k)));
            estimates.add(rate("sigma_long_run_" + panel.tenors().get(k), scale * memory.longVolatility(k)));
        }
        return List.copyOf(estimates);
    }

    private static Estimate rate(String name, double percent) {
        return new Estimate(new Parameter(name, Parameter.Unit.RATE), percent / 100, Double.NaN);
    }

    @Override
    public List<String> factorNames() {
        return NelsonSiegel.FACTORS;
    }

    @Override
    public double[] state(int date) {
        return motion.state(memories.get(date), shape.state(shape.observed(panel, date)));
    }

    @Override
    public double lowestRate(double[] state) {
        return state[WalkMotion.FLOOR] / 100;
    }

    @Override
    public CurvePricer pricer(double[] years) {
        return new WalkPricer(motion, years);
    }

    @Override
    public Transition transition(double years) {
        return motion.transition(years);
    }

    /** Each path draws its own volatility in any case, and the drift is not estimated. */
    @Override
    public Optional<DrawnDynamics> drawn(RandomStream random) {
        return Optional.of(this::transition);
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return shortRate.mean(state, years);
    }

    @Override
    public List<String> warnings() {
        int changes = last().changes;
        if (changes == 0) {
            int tenor = panel.tenors().indexOf(panel.benchmarkTenor());
            return List.of(Words.format(
                    "Its volatility is a default, not an estimate, because the data hold %s. The default is typical of large markets: %.0f bp a month at today's %s yield. Add monthly history if your market is more volatile.",
                    panel.size() == 1 ? "a single curve" : "no two months in a row",
                    200 * last().roots()[tenor] * WalkMemory.DEFAULT_VOLATILITY,
                    panel.benchmarkTenor()));
        }
        return changes >= WalkMemory.DEFAULT_MONTHS
                ? List.of()
                : List.of(
                        "Its long-run volatility is mostly a default, typical of large markets, because the data hold only "
                                + Words.count(changes, "monthly change") + ".");
    }
}
