package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.issuance.Line;
import org.curvedesk.debt.issuance.UsualSupply;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A strategy worked out on the centre path. That settles its buy-backs and swaps, whose amounts are then the same on
 * every path, and gives the structure of the debt.
 */
public final class Plan {
    public final Strategy strategy;
    public final List<Line> lines;

    final Economy economy;
    final Timeline timeline;
    final OpeningDebt opening;
    final Schedule schedule;
    final BuyBacks buyBacks;
    final Fixing.Rates centreRates;

    /** Null without a supply effect. */
    final @Nullable UsualSupply supply;

    /** By line: {@link NewDebt#certainRate}. */
    final double[] certainRates;

    /** If the strategy targets the stock: the schedule's debt by line, at the close of each month. */
    final double[][] oldStock;

    /** The same for the rest of the opening debt, before each path's level. */
    final Map<Denomination, double[][]> peggedStock = new LinkedHashMap<>();

    private final NewDebt newDebt;
    private final Market market;
    private final Baseline baseline;

    private final Issued issued;
    private final double[] issuance;
    private final double[] need;

    private final Map<Integer, Double> owed = new ConcurrentHashMap<>();

    /** By close. */
    private final double[] cash;

    /** Empty as soon as a year fails the test, which may ask for that year's need and sales. */
    static Optional<Plan> of(Strategy strategy, DebtModel model, BiPredicate<Plan, Integer> yearPasses) {
        DebtScenarios.Block centre = model.centre.block(0);
        return Optional.of(new Plan(strategy, model, centre)).filter(plan -> plan.followCentre(centre, yearPasses));
    }

    private Plan(Strategy strategy, DebtModel model, DebtScenarios.Block block) {
        this.strategy = strategy;
        lines = Line.of(strategy, model.settings());
        opening = model.opening;
        newDebt = model.newDebt;
        supply = model.supply;
        economy = model.settings().economy();
        market = model.market();
        baseline = model.centre.baseline;
        timeline = market.timeline();
        certainRates = lines.stream()
                .map(Line::terms)
                .mapToDouble(newDebt::certainRate)
                .toArray();
        schedule = new Schedule(opening.schedule);
        buyBacks = new BuyBacks(opening.fixedBonds, strategy.buyBacks(), timeline);
        buyBacks.tranches.forEach(schedule::add);
        boolean targets = strategy.basis() == Strategy.Basis.STOCK;
        oldStock = targets ? schedule.stock(lines) : new double[0][];
        if (targets) {
            opening.pegged.forEach(
                    debt -> peggedStock.put(debt.denomination(), debt.schedule().stock(lines)));
        }

        centreRates = market.centreRates.along(block.par, 0);
        issuance = new double[timeline.months()];
        need = issuance.clone();
        cash = new double[timeline.months() + 1];
        issued = issuedOn(block, 0);
    }

    private boolean followCentre(DebtScenarios.Block centre, BiPredicate<Plan, Integer> yearPasses) {
        Rollover rollover = new Rollover(this, centre, List.of(Account.GROSS_FINANCING), false);
        for (int month = 0; month < timeline.months(); month++) {
            rollover.clearAccounts();
            rollover.run(month);
            issued.record(rollover);
            double received = swapsAt(month + 1);
            if (received != 0) {
                newDebt.receiverSwap(strategy.swaps().tenor(), month + 1, received)
                        .forEach(schedule::add);
            }
            issuance[month] = rollover.split.issue(month)[0];
            cash[month + 1] = rollover.cash[0];
            need[month] = rollover.of(Account.GROSS_FINANCING)[0];
            int year = timeline.yearOf(month);
            if (year > 0 && month + 1 == timeline.endOf(year) && !yearPasses.test(this, year)) {
                return false;
            }
        }
        return true;
    }

    /** The cash raised on the centre path, by month. */
    Map<NewInstrument, double[]> sold() {
        Map<NewInstrument, double[]> sold = new LinkedHashMap<>();
        for (int k = 0; k < lines.size(); k++) {
            sold.merge(lines.get(k).terms(), issued.raised(k), MathArrays::ebeAdd);
        }
        return sold;
    }

    /** An empty record of one path's sales. */
    Issued issuedOn(DebtScenarios.Block block, int path) {
        return new Issued(lines, newDebt, block.economy, path, timeline.months());
    }

    /** The opening debt, the buy-backs and the swaps. */
    List<Tranche> planned() {
        List<Tranche> all = new ArrayList<>(schedule.tranches);
        opening.pegged.forEach(debt -> all.addAll(debt.schedule().tranches));
        return all;
    }

    /** The face of the schedule's debt at a close. */
    double owed(int close) {
        return owed.computeIfAbsent(close, schedule::owed);
    }

    /** What is outstanding at a close of the centre path, security by security. */
    public List<Outstanding> outstanding(int close) {
        return Stream.concat(planned().stream(), issued.tranches().stream())
                .filter(tranche -> tranche.isHeld(close))
                .map(tranche -> Outstanding.of(tranche, close, baseline, centreRates))
                .toList();
    }

    /** The indicators at a close of the centre path, of the debt in the currencies that pass a test; home is "". */
    public Indicators structure(int close, Predicate<String> currency) {
        return empty(close)
                .add(Stream.concat(planned().stream(), issued.tranches().stream())
                        .filter(tranche ->
                                currency.test(tranche.periods().denomination.currency()))
                        .toList())
                .indicators(0, 0, Double.NaN);
    }

    /** The notional on which the fixed rate is received from this close; below zero it is paid. */
    private double swapsAt(int close) {
        double years = timeline.span(close - 1);
        if (strategy.swaps() instanceof SwapProgramme.Steered steered) {
            // Duration is linear in the new swap, so the amount that meets the target is direct.
            BalanceSheet sheet = empty(close).addValues(planned()).addValues(issued.tranches());
            double perUnit = empty(close)
                    .addValues(newDebt.receiverSwap(steered.tenor(), close, 1))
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
        return empty(end).add(planned()).add(issued.tranches()).indicators(year, cash[end], gross);
    }

    /** A year's gross financing need on the centre path; a bill counts each time that it is rolled. */
    public double need(int year) {
        return inYear(need, year);
    }

    /** The names of the tenors and instruments that it may sell. */
    public List<String> instruments() {
        return lines.stream().map(line -> line.terms().name()).distinct().toList();
    }

    /** What a year raises in one of them on the centre path. */
    public double sales(String instrument, int year) {
        double sum = 0;
        for (int k = 0; k < lines.size(); k++) {
            sum += lines.get(k).terms().name().equals(instrument) ? inYear(issued.raised(k), year) : 0;
        }
        return sum;
    }

    private double inYear(double[] monthly, int year) {
        return StatUtils.sum(monthly, timeline.endOf(year - 1), 12);
    }

    /** As in {@link #indicators}, at a fraction of the work. */
    public double maturingShare(int year) {
        return empty(timeline.endOf(year)).maturingShare(List.of(planned(), issued.tranches()));
    }

    private BalanceSheet empty(int close) {
        return new BalanceSheet(baseline, close, market.centreAt(close), centreRates);
    }

    /** What the reader must know about this strategy. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Tenor longest = lines.stream()
                .map(Line::terms)
                .filter(terms -> terms.currency().isEmpty()
                        && terms.rate() == null
                        && terms.type() != NewInstrument.Type.FLOATING)
                .map(NewInstrument::tenor)
                .reduce(
                        strategy.swaps().active() ? strategy.swaps().tenor() : RateScenarios.CASH,
                        BinaryOperator.maxBy(Comparator.naturalOrder()));
        if (longest.compareTo(market.longestObserved()) > 0) {
            warnings.add(strategy.name() + " uses the " + longest
                    + " rate, which is an extrapolation: the data's longest tenor is " + market.longestObserved()
                    + ".");
        }
        if (lines.stream().anyMatch(line -> line.terms().type() == NewInstrument.Type.INDEX_LINKED)) {
            warnings.add("New index-linked bonds are priced with an inflation premium of "
                    + Words.percent(economy.inflationPremium())
                    + " a year, which is all that they are expected to save."
                    + (economy.macro().isCertain()
                            ? " Inflation is not simulated, so their risk is understated."
                            : ""));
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
        if (strategy.reaction().shifts().containsKey(Reaction.State.DEFICIT)
                && economy.macro().isCertain()) {
            warnings.add(
                    strategy.name() + " reacts to the deficit, which never leaves its baseline in a certain economy.");
        }
        buyBacks.runsOut()
                .ifPresent(close -> warnings.add(
                        strategy.name() + " runs out of old fixed bonds to buy back on " + timeline.date(close) + "."));
        return warnings;
    }
}
