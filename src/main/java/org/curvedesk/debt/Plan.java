package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/**
 * A strategy worked out on the centre path. That settles its buy-backs and swaps, whose amounts are then the same on
 * every path, and gives the structure of the debt.
 */
final class Plan {
    final Strategy strategy;
    final Economy economy;
    final Timeline timeline;
    final Schedule schedule;
    final BuyBacks buyBacks;

    private final OpeningDebt opening;
    private final Market market;
    private final double[][][] centreRates;
    private final List<Leg> issued = new ArrayList<>();
    private final double[] issuance;
    /** At the start of each month, before its payments. */
    private final double[] cash;

    Plan(Strategy strategy, OpeningDebt opening, Economy economy, Market market) {
        this.strategy = strategy;
        this.opening = opening;
        this.economy = economy;
        this.market = market;
        timeline = market.timeline();
        schedule = new Schedule(opening, timeline.months());
        buyBacks = new BuyBacks(opening.fixedBonds, strategy.buyBacks(), timeline.months());
        buyBacks.legs.forEach(schedule::add);
        centreRates = market.centreRates.block(0);
        issuance = new double[timeline.months()];
        cash = new double[timeline.months() + 1];
        followCentre();
    }

    private void followCentre() {
        Rollover rollover = new Rollover(this, market.centreRates, 0, centreRates);
        List<Tenor> tenors = List.copyOf(strategy.shares().keySet());
        for (int month = 0; month < timeline.months(); month++) {
            rollover.borrow(month);
            for (int k = 0; k < tenors.size(); k++) {
                int life = tenors.get(k).months();
                issued.add(new Leg(
                        Leg.Kind.BULLET,
                        false,
                        month,
                        month + life,
                        Math.min(12, life),
                        rollover.issued(k)[0],
                        centreRate(month, life) + economy.spread(tenors.get(k))));
            }
            double received = swapsIn(month);
            if (received != 0) {
                receiverSwap(month, received).forEach(schedule::add);
            }
            rollover.accrue(month);
            issuance[month] = rollover.issue[0];
            cash[month + 1] = rollover.cash[0];
        }
    }

    /** The notional on which the fixed rate is received from this month; below zero it is paid. */
    private double swapsIn(int month) {
        if (strategy.swaps() instanceof SwapProgramme.Steered steered) {
            // Duration is linear in the new swap, so the amount that meets the target at the month's end is direct.
            Book book = book(month + 1).add(schedule.legs).add(issued);
            double perUnit = book(month + 1).add(receiverSwap(month, 1)).valueYears();
            double needed = (steered.duration() * book.value() - book.valueYears()) / perUnit;
            return Math.max(-steered.most() / 12, Math.min(steered.most() / 12, needed));
        }
        return strategy.swaps() instanceof SwapProgramme.Amount amount ? amount.yearly() / 12 : 0;
    }

    private List<Leg> receiverSwap(int month, double notional) {
        int life = strategy.swaps().tenor().months();
        return List.of(
                new Leg(Leg.Kind.AT_MARKET, true, month, month + life, 12, -notional, centreRate(month, life)),
                new Leg(Leg.Kind.FLOATING, true, month, month + life, SwapProgramme.FLOATING.months(), notional, 0));
    }

    Indicators indicators(int year) {
        int end = timeline.endOf(year);
        double gross =
                year == 0 ? Double.NaN : Arrays.stream(issuance, end - 12, end).sum();
        return book(end).add(schedule.legs).add(issued).indicators(year, cash[end], gross);
    }

    private Book book(int month) {
        return new Book(opening, month, market.centre().at(month), this::centreRate);
    }

    private double centreRate(int month, int tenorMonths) {
        return centreRates[month][market.centreRates.indexOf(Tenor.ofMonths(tenorMonths))][0];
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
                .ifPresent(month -> warnings.add(
                        strategy.name() + " runs out of old fixed bonds to buy back on " + timeline.date(month) + "."));
        return warnings;
    }
}
