package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.debt.issuance.Line;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;

/** The yearly cost of one strategy under one model, path by path and summed up. */
public final class CostAtRisk {
    /** What one path may move a mean, as a share of the median. */
    private static final double TOLERATED = 0.03;

    public final Plan plan;

    private final DebtModel model;
    private final Totals totals;
    /** Accrued, by year index and path. */
    private final double[][] costs;

    private final List<YearCost> years;

    /**
     * One year's cost of a strategy less that of another, path by path.
     *
     * @param dearer the share of paths on which it is above zero
     */
    public record Difference(int year, Distribution extra, Measure mean, double dearer) {}

    CostAtRisk(DebtModel model, Plan plan, Totals totals) {
        this.model = model;
        this.plan = plan;
        this.totals = totals;
        costs = totals.byPath(PathMeasure.COST);
        years = measure(costs);
    }

    private List<YearCost> measure(double[][] byYear) {
        return YearCost.all(byYear, model.settings().level());
    }

    public DebtModel model() {
        return model;
    }

    public Strategy strategy() {
        return plan.strategy;
    }

    /** The accrued cost. */
    public List<YearCost> years() {
        return years;
    }

    /** The same measures of the cash cost. Each call sorts the paths anew. */
    public List<YearCost> cashYears() {
        return measure(totals.byPath(PathMeasure.CASH_COST));
    }

    /** The same for the accrued cost without the revaluation of foreign debt. */
    public List<YearCost> yearsWithoutRevaluation() {
        return model.portfolio().currencies().isEmpty()
                ? years
                : measure(totals.byPath(PathMeasure.COST_WITHOUT_REVALUATION));
    }

    /** A year's accounts, as means over the paths. */
    public Accounts accounts(int year) {
        return totals.mean(year);
    }

    /** One path's books; a path that is chosen by its cost is chosen by that of this year. */
    public PathLedger ledger(PathChoice choice, int year) {
        OptionalInt path = choice.among(costs[year - 1], model.settings().level());
        return path.isPresent()
                ? new PathLedger(plan, model.scenarios(), path.getAsInt(), choice.describe(path, year))
                : new PathLedger(plan, model.centre, 0, choice.describe(path, year));
    }

    /** For the start of year 1 and each year's end. */
    public List<Indicators> indicators() {
        return IntStream.rangeClosed(0, costs.length).mapToObj(plan::indicators).toList();
    }

    public List<SwapExposure> swapExposure(Progress progress) {
        return SwapExposure.of(plan, model.market().rates, progress);
    }

    /** Each year's cost if the curve takes this path. Swaps and buy-backs stay as they were planned. */
    public List<Double> along(SinglePath path) {
        return costsOn(model.along(path));
    }

    /** The same, but with the primary deficit on its baseline. */
    public List<Double> stressed(SinglePath path) {
        return costsOn(model.stressed(path));
    }

    private List<Double> costsOn(DebtScenarios path) {
        return Arrays.stream(Totals.costs(List.of(plan), path, Progress.NONE)[0])
                .map(year -> year[0])
                .toList();
    }

    /** This strategy's cost less that of another on the same scenarios, in each year. */
    public List<Difference> less(CostAtRisk other) {
        return IntStream.rangeClosed(1, costs.length)
                .mapToObj(year -> less(other, year))
                .toList();
    }

    public Difference less(CostAtRisk other, int year) {
        if (!model.market().equals(other.model.market())) {
            throw new IllegalArgumentException("The scenarios differ");
        }
        double[] own = costs[year - 1];
        double[] others = other.costs[year - 1];
        Draws extra = Draws.ofDifference(own, others);
        long dearer = IntStream.range(0, own.length)
                .filter(path -> own[path] - others[path] > 1e-12 * Math.abs(own[path]))
                .count();
        return new Difference(year, new Distribution(extra), Measure.meanOf(extra), dearer / (double) own.length);
    }

    /** A warning if single paths move the expected cost. */
    public Optional<String> runaway() {
        int paths = costs[0].length;
        List<YearCost> moved =
                years.stream().filter(year -> year.runaway(paths) > TOLERATED).toList();
        return moved.stream()
                .max(Comparator.comparingDouble(year -> year.runaway(paths)))
                .map(worst -> Words.format(
                        "From %s do not quote the expected cost, or a risk measured from it: on a few paths rates run away and the interest compounds. One of %,d moves the mean of %s by %,.0f %% of the median. The absolute CaR is not affected.",
                        plan.timeline.name(moved.get(0).year()),
                        paths,
                        plan.timeline.name(worst.year()),
                        100 * worst.runaway(paths)));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(plan.warnings());
        List<String> capped = IntStream.range(0, plan.lines.size())
                .filter(k -> totals.capped(k) > 0)
                .mapToObj(k -> Words.format(
                        "%s in %.0f %%", plan.lines.get(k).terms().name(), Math.max(1, 100 * totals.capped(k))))
                .toList();
        if (!capped.isEmpty()) {
            warnings.add(strategy().name() + " uses up the cap of " + String.join(", of ", capped)
                    + " of all paths' years; the excess goes to "
                    + (Line.allCapped(plan.lines)
                            ? "any instrument with room, and then to " + NewInstrument.LAST_RESORT + " bills."
                            : "its other instruments."));
        }
        return warnings;
    }
}
