package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;

/**
 * A strategy worked out on the centre path. That settles its buy-backs and swaps, whose amounts are then the same on
 * every path, and gives the structure of the debt.
 */
public final class Plan {
    public final Strategy strategy;
    final Economy economy;
    final Timeline timeline;
    final Schedule schedule;
    final BuyBacks buyBacks;

    /** If the strategy targets the stock: the opening debt by its tenors, at the close of each month. */
    final double[][] oldStock;

    private final NewDebt newDebt;
    private final Market market;
    private final Fixing.Rates centreRates;
    private final List<Tranche> issued = new ArrayList<>();
    private final double[] issuance;

    /** By close. */
    private final double[] cash;

    Plan(Strategy strategy, OpeningDebt opening, NewDebt newDebt, Economy economy, Market market) {
        this.strategy = strategy;
        this.newDebt = newDebt;
        this.economy = economy;
        this.market = market;
        timeline = market.timeline();
        schedule = new Schedule(opening.schedule);
        buyBacks = new BuyBacks(opening.fixedBonds, strategy.buyBacks(), timeline);
        buyBacks.tranches.forEach(schedule::add);
        oldStock = strategy.basis() == Strategy.Basis.STOCK
                ? schedule.stock(List.copyOf(strategy.shares().keySet()))
                : new double[0][];
        double[][][] block = market.centreRates.block(0);
        centreRates = market.centreRates.along(block, 0);
        issuance = new double[timeline.months()];
        cash = new double[timeline.months() + 1];
        followCentre(new Rollover(this, market.centreRates, 0, block));
    }

    private void followCentre(Rollover rollover) {
        for (int month = 0; month < timeline.months(); month++) {
            rollover.run(month);
            issued.addAll(issues(rollover, month + 1, 0, centreRates));
            double received = swapsAt(month + 1);
            if (received != 0) {
                newDebt.receiverSwap(strategy.swaps().tenor(), month + 1, received)
                        .forEach(schedule::add);
            }
            issuance[month] = rollover.of(Account.GROSS_ISSUANCE)[0];
            cash[month + 1] = rollover.cash[0];
        }
    }

    /** What one path issued at the close that was last run. */
    List<Tranche> issues(Rollover rollover, int close, int path, Fixing.Rates rates) {
        List<Tranche> issues = new ArrayList<>();
        int k = 0;
        for (Tenor tenor : strategy.shares().keySet()) {
            double raised = rollover.issued(k++)[path];
            if (raised > 0) {
                double rate = rates.at(new Fixing(timeline.curve(close), tenor)) + economy.spread(tenor);
                issues.add(newDebt.issue(tenor, close, raised, rate));
            }
        }
        return issues;
    }

    /** The notional on which the fixed rate is received from this close; below zero it is paid. */
    private double swapsAt(int close) {
        double years = timeline.span(close - 1);
        if (strategy.swaps() instanceof SwapProgramme.Steered steered) {
            // Duration is linear in the new swap, so the amount that meets the target is direct.
            BalanceSheet sheet = empty(close).add(schedule.tranches).add(issued);
            double perUnit = empty(close)
                    .add(newDebt.receiverSwap(steered.tenor(), close, 1))
                    .valueYears();
            double needed = (steered.duration() * sheet.value() - sheet.valueYears()) / perUnit;
            return Math.max(-steered.most() * years, Math.min(steered.most() * years, needed));
        }
        return strategy.swaps() instanceof SwapProgramme.Amount amount ? amount.yearly() * years : 0;
    }

    public Indicators indicators(int year) {
        int end = timeline.endOf(year);
        double gross =
                year == 0 ? Double.NaN : Arrays.stream(issuance, end - 12, end).sum();
        return empty(end).add(schedule.tranches).add(issued).indicators(year, cash[end], gross);
    }

    private BalanceSheet empty(int close) {
        return new BalanceSheet(timeline, close, market.centreAt(close), centreRates);
    }

    /** What the reader must know about this strategy. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Tenor longest = Collections.max(List.of(
                strategy.shares().lastKey(),
                strategy.swaps().active() ? strategy.swaps().tenor() : RateScenarios.CASH));
        if (longest.compareTo(market.longestObserved()) > 0) {
            warnings.add(strategy.name() + " uses the " + longest
                    + " rate, which is an extrapolation: the data's longest tenor is " + market.longestObserved()
                    + ".");
        }
        if (strategy.swaps() instanceof SwapProgramme.Steered steered && Double.isFinite(steered.most())) {
            List<Integer> missed = IntStream.rangeClosed(1, timeline.years())
                    .filter(year -> Math.abs(indicators(year).duration() - steered.duration()) > 0.01)
                    .boxed()
                    .toList();
            if (!missed.isEmpty()) {
                warnings.add(strategy.name()
                        + " misses its duration target, because of its limit on swaps, at the end of year "
                        + Words.list(missed) + ".");
            }
        }
        buyBacks.runsOut()
                .ifPresent(close -> warnings.add(
                        strategy.name() + " runs out of old fixed bonds to buy back on " + timeline.date(close) + "."));
        return warnings;
    }
}
