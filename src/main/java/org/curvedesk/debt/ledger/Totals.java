package org.curvedesk.debt.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Vectors;

/** One plan's accounts, summed by year over all paths. */
public final class Totals {
    /** Kept path by path: by year index and path. */
    private final Map<Account, double[][]> byPath = new EnumMap<>(Account.class);

    /** By block and year index. Blocks are added in order afterwards, so the number of cores changes nothing. */
    private final Map<Account, double[][]> byBlock = new EnumMap<>(Account.class);

    private final int paths;

    private Totals(int years, CurvePaths curves, Set<Account> kept, Set<Account> averaged) {
        paths = curves.paths();
        kept.forEach(account -> byPath.put(account, new double[years][paths]));
        averaged.forEach(account -> byBlock.put(account, new double[curves.blocks()][years]));
    }

    /** Each plan's accrued cost by year index and path, and nothing else. */
    public static double[][][] costs(List<Plan> plans, RateScenarios scenarios, Progress progress) {
        Set<Account> cost = EnumSet.of(Account.ACCRUED_COST);
        return of(plans, scenarios, cost, cost, progress).stream()
                .map(totals -> totals.byPath(Account.ACCRUED_COST))
                .toArray(double[][][]::new);
    }

    /** Both costs path by path, and the mean of every account. */
    static List<Totals> all(List<Plan> plans, RateScenarios scenarios, Progress progress) {
        return of(
                plans,
                scenarios,
                EnumSet.of(Account.ACCRUED_COST, Account.CASH_COST),
                EnumSet.allOf(Account.class),
                progress);
    }

    /** Runs the plans together, so that scenarios that are not kept are drawn only once. */
    private static List<Totals> of(
            List<Plan> plans, RateScenarios scenarios, Set<Account> kept, Set<Account> averaged, Progress progress) {
        List<Totals> all = plans.stream()
                .map(plan -> new Totals(plan.timeline.years(), scenarios.curves, kept, averaged))
                .toList();
        Parallel.forEach(plans.isEmpty() ? 0 : scenarios.curves.blocks(), progress, "Simulating the debt", block -> {
            double[][][] rates = scenarios.block(block);
            Timeline timeline = plans.get(0).timeline;
            NewStock stock = new NewStock(timeline.months(), scenarios.coupons, rates[0][0].length);
            for (int i = 0; i < plans.size(); i++) {
                all.get(i).add(new Rollover(plans.get(i), scenarios, block, rates, stock), timeline, block);
            }
        });
        return all;
    }

    private void add(Rollover rollover, Timeline timeline, int block) {
        List<Account> accounts = List.copyOf(byBlock.keySet());
        double[][] sums = new double[accounts.size()][rollover.cash.length];
        for (int month = 0; month < timeline.months(); month++) {
            rollover.run(month);
            for (int k = 0; k < sums.length && month >= timeline.lead(); k++) {
                Vectors.addTo(sums[k], 1, rollover.of(accounts.get(k)));
                if (month + 1 == timeline.endOf(timeline.yearOf(month))) {
                    close(accounts.get(k), block, timeline.yearIndex(month), sums[k]);
                }
            }
        }
    }

    private void close(Account account, int block, int yearIndex, double[] sums) {
        requireNonNull(byBlock.get(account))[block][yearIndex] = StatUtils.sum(sums);
        if (byPath.containsKey(account)) {
            System.arraycopy(sums, 0, byPath(account)[yearIndex], block * CurvePaths.BLOCK, sums.length);
        }
        Arrays.fill(sums, 0);
    }

    /** By year index and path. */
    double[][] byPath(Account account) {
        return requireNonNull(byPath.get(account));
    }

    Accounts mean(int year) {
        return new Accounts(account -> Arrays.stream(requireNonNull(byBlock.get(account)))
                        .mapToDouble(block -> block[year - 1])
                        .sum()
                / paths);
    }
}
