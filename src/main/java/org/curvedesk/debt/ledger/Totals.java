package org.curvedesk.debt.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Vectors;

/** One plan's accounts, summed by year over all paths. */
public final class Totals {
    private final Plan plan;

    /** By year index and path. */
    private final Map<PathMeasure, double[][]> byPath = new EnumMap<>(PathMeasure.class);

    /** By block and year index. Blocks are added in order afterwards, so the number of cores changes nothing. */
    private final Map<Account, double[][]> byBlock = new EnumMap<>(Account.class);

    /** By block and line: the years of paths in which its cap was used up. */
    private final int[][] capped;

    private final int paths;

    private Totals(Plan plan, DebtScenarios scenarios, Collection<PathMeasure> kept, boolean allAccounts) {
        this.plan = plan;
        paths = scenarios.paths();
        int years = plan.timeline.years();
        if (!plan.economy.hasGdp() && kept.stream().anyMatch(PathMeasure::overGdp)) {
            throw new InputException("the budget measures are shares of GDP: give it under Assumptions, or with --gdp");
        }
        kept.forEach(measure -> byPath.put(measure, new double[years][paths]));
        for (Account account : Account.values()) {
            if (allAccounts || kept.stream().anyMatch(measure -> measure.sign(account) != 0)) {
                byBlock.put(account, new double[scenarios.blocks()][years]);
            }
        }
        capped = new int[scenarios.blocks()][plan.lines.size()];
    }

    /** Each plan's accrued cost by year index and path, and nothing else. */
    public static double[][][] costs(List<Plan> plans, DebtScenarios scenarios, Progress progress) {
        return of(plans, scenarios, List.of(PathMeasure.COST), progress).stream()
                .map(totals -> totals.byPath(PathMeasure.COST))
                .toArray(double[][][]::new);
    }

    /** These measures of each plan, path by path. */
    public static List<Totals> of(
            List<Plan> plans, DebtScenarios scenarios, Collection<PathMeasure> kept, Progress progress) {
        return run(
                plans.stream()
                        .map(plan -> new Totals(plan, scenarios, kept, false))
                        .toList(),
                scenarios,
                progress);
    }

    /** Both costs path by path, and the mean of every account. */
    static List<Totals> all(List<Plan> plans, DebtScenarios scenarios, Progress progress) {
        List<PathMeasure> kept = new ArrayList<>(List.of(PathMeasure.COST, PathMeasure.CASH_COST));
        if (!scenarios.baseline.currencies().isEmpty()) {
            kept.add(PathMeasure.COST_WITHOUT_REVALUATION);
        }
        return run(
                plans.stream()
                        .map(plan -> new Totals(plan, scenarios, kept, true))
                        .toList(),
                scenarios,
                progress);
    }

    /** Runs the plans together, so that scenarios that are not kept are drawn only once. */
    private static List<Totals> run(List<Totals> all, DebtScenarios scenarios, Progress progress) {
        Parallel.forEach(all.isEmpty() ? 0 : scenarios.blocks(), progress, "Simulating the debt", index -> {
            DebtScenarios.Block block = scenarios.block(index);
            all.forEach(totals -> totals.add(block));
        });
        return all;
    }

    private void add(DebtScenarios.Block block) {
        Timeline timeline = plan.timeline;
        boolean balances = byPath.containsKey(PathMeasure.DEBT_GDP) || byPath.containsKey(PathMeasure.FINANCING_GDP);
        Rollover rollover = new Rollover(plan, block, List.copyOf(byBlock.keySet()), balances);
        for (int month = 0; month < timeline.months(); month++) {
            int year = timeline.yearOf(month);
            rollover.run(month);
            if (month + 1 == timeline.endOf(year)) {
                if (year > 0) {
                    close(rollover, year);
                }
                rollover.clearAccounts();
            }
        }
    }

    private void close(Rollover rollover, int year) {
        int block = rollover.block.index;
        byPath.forEach((measure, kept) -> {
            double[] row = new double[rollover.cash.length];
            for (Account account : byBlock.keySet()) {
                if (measure.sign(account) != 0) {
                    Vectors.addTo(row, measure.sign(account), rollover.of(account));
                }
            }
            if (measure == PathMeasure.DEBT_GDP) {
                rollover.addNetDebt(plan.timeline.endOf(year), row);
            } else if (measure == PathMeasure.FINANCING_GDP) {
                Vectors.addTo(row, -1, rollover.rolled());
            }
            if (measure.overGdp()) {
                double gdp = plan.economy.gdpIn(year);
                double[] output = rollover.block.economy.output(year);
                Arrays.setAll(row, path -> row[path] / (gdp * output[path]));
            }
            System.arraycopy(row, 0, kept[year - 1], block * CurvePaths.BLOCK, row.length);
        });
        byBlock.forEach((account, sums) -> sums[block][year - 1] = StatUtils.sum(rollover.of(account)));
        Arrays.setAll(capped[block], line -> capped[block][line] + rollover.split.caps.reached(line));
    }

    /** By year index and path. Callers must not change it. */
    public double[][] byPath(PathMeasure measure) {
        return requireNonNull(byPath.get(measure));
    }

    /** The share of all paths' years in which a line's cap was used up. */
    double capped(int line) {
        return Arrays.stream(capped).mapToDouble(block -> block[line]).sum() / paths / plan.timeline.years();
    }

    Accounts mean(int year) {
        return new Accounts(account -> Arrays.stream(requireNonNull(byBlock.get(account)))
                        .mapToDouble(block -> block[year - 1])
                        .sum()
                / paths);
    }
}
