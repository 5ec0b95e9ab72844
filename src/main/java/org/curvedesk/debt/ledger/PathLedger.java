package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.CurrencyBaseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.economy.EconomyBlock;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;

/**
 * One path's books. The months hold the simulation's own sums; the payments, issues, purchases and accruals are worked
 * out again security by security, and add up to them.
 */
public final class PathLedger {
    private final Timeline timeline;
    private final Strategy strategy;
    private final String path;
    private final EconomyBlock economy;
    private final int place;
    private final List<Close> closes = new ArrayList<>();
    private final List<Flow> payments = new ArrayList<>();
    private final List<Issue> issues = new ArrayList<>();
    private final List<Purchase> purchases = new ArrayList<>();
    private final List<Accrual> accruals = new ArrayList<>();

    /**
     * The month that ends at a close. Close 0 holds only the opening balances.
     *
     * @param span the month's length in years
     * @param shortRate simple, for payments before the close and for cash
     * @param book the book value of the debt and the swaps
     * @param levels prices over today's, and each foreign currency's price
     */
    public record Close(
            int number,
            int year,
            LocalDate date,
            double span,
            double shortRate,
            Accounts accounts,
            double cash,
            double book,
            Map<Denomination, Double> levels) {}

    /**
     * What one security pays on one date.
     *
     * @param discount the part of the principal that is the issue's discount
     * @param waiting years to the close, for which the payment bears the short rate
     */
    public record Flow(
            int close,
            LocalDate date,
            String security,
            double coupon,
            double principal,
            double discount,
            double waiting,
            double shortRate) {
        public double shortInterest() {
            return (coupon + principal) * waiting * shortRate;
        }
    }

    /** New debt; a bill's rate is simple, on the cash raised; a linker's is real, and a home floater's its margin. */
    public record Issue(int close, String security, LocalDate maturity, double rate, double raised, double face) {}

    /** A buy-back; {@code interest} is the accrued coupon and discount in its book value. */
    public record Purchase(int close, String security, double face, double paid, double book, double interest) {}

    /**
     * One security's accrued cost in a year.
     *
     * @param entered the book value with which it came into the books in that year
     * @param revaluation the part of its cost that is its foreign notional × the change in the exchange rate
     */
    public record Accrual(
            int year,
            String security,
            double opening,
            double entered,
            double paid,
            double closing,
            double revaluation) {
        public double cost() {
            return closing - opening - entered + paid;
        }
    }

    PathLedger(Plan plan, DebtScenarios paths, int index, String path) {
        this.path = path;
        timeline = plan.timeline;
        strategy = plan.strategy;
        place = index % CurvePaths.BLOCK;
        DebtScenarios.Block block = paths.block(index / CurvePaths.BLOCK);
        economy = block.economy;
        Fixing.Rates rates = paths.rates.along(block.par, place);
        Rollover rollover = new Rollover(plan, block, List.of(Account.values()), false);
        Issued issued = plan.issuedOn(block, place);
        List<Tranche> tranches = plan.planned();
        closes.add(new Close(
                0,
                0,
                timeline.valuation(),
                0,
                0,
                new Accounts(account -> 0),
                0,
                book(tranches, 0, rates),
                levels(paths.baseline, 0)));
        for (int month = 0; month < timeline.months(); month++) {
            rollover.clearAccounts();
            rollover.run(month);
            issued.record(rollover);
            for (Tranche sold :
                    issued.tranches().subList(issues.size(), issued.tranches().size())) {
                tranches.add(sold);
                issues.add(issue(sold));
            }
            closes.add(new Close(
                    month + 1,
                    timeline.yearOf(month),
                    timeline.date(month + 1),
                    timeline.span(month),
                    rates.at(new Fixing(timeline.curve(month), RateScenarios.CASH)),
                    new Accounts(account -> rollover.of(account)[place]),
                    rollover.cash[place],
                    book(tranches, month + 1, rates),
                    levels(paths.baseline, month + 1)));
        }
        tranches.forEach(tranche -> itemise(tranche, rates));
        payments.sort(Comparator.comparing(Flow::date));
        accruals.sort(Comparator.comparingInt(Accrual::year));
        if (!plan.buyBacks.tranches.isEmpty()) {
            PathCurves curves = paths.rates.curvesOf(block.index, timeline, plan.buyBacks.tranches, false);
            for (Tranche bought : plan.buyBacks.tranches) {
                double[] paid = new double[rollover.cash.length];
                curves.subtract(bought, bought.from(), paid);
                purchases.add(new Purchase(
                        bought.from(),
                        bought.name(),
                        -bought.notional(),
                        paid[place],
                        BuyBacks.bookOf(bought),
                        BuyBacks.interestIn(bought)));
            }
        }
    }

    private double book(List<Tranche> tranches, int close, Fixing.Rates rates) {
        return tranches.stream()
                .mapToDouble(tranche -> book(tranche, close, rates))
                .sum();
    }

    private double book(Tranche tranche, int close, Fixing.Rates rates) {
        return tranche.from() > close ? 0 : level(tranche, close) * tranche.book(timeline.time(close), rates);
    }

    private double level(Tranche tranche, int close) {
        return economy.level(tranche.periods().denomination, close)[place];
    }

    private Map<Denomination, Double> levels(Baseline baseline, int close) {
        Map<Denomination, Double> levels = new LinkedHashMap<>();
        levels.put(Denomination.PRICES, baseline.prices().at(close) * economy.level(Denomination.PRICES, close)[place]);
        for (CurrencyBaseline each : baseline.currencies()) {
            Denomination currency = new Denomination(false, each.currency().code());
            levels.put(currency, each.currency().spot() * economy.level(currency, close)[place]);
        }
        return Collections.unmodifiableMap(levels);
    }

    private double revaluation(Tranche tranche, int first, int last) {
        return !tranche.periods().denomination.isForeign()
                ? 0
                : IntStream.range(Math.max(first, tranche.from()), last)
                        .mapToDouble(close -> tranche.outstanding(timeline.time(close))
                                * (level(tranche, close + 1) - level(tranche, close)))
                        .sum();
    }

    private Issue issue(Tranche issued) {
        double price = 1 - issued.discount().share();
        double years = (issued.periods().maturity() - issued.from()) / 12;
        double face = level(issued, issued.from()) * issued.outstanding(issued.from());
        return new Issue(
                issued.from(),
                name(issued),
                issued.periods().leg.dates().maturity(),
                issued.rate() + (1 / price - 1) / years,
                face * price,
                face);
    }

    private void itemise(Tranche tranche, Fixing.Rates rates) {
        Periods periods = tranche.periods();
        String name = name(tranche);
        double[] paid = new double[timeline.years() + 1];
        for (int i = periods.after(tranche.from()); i < periods.size() && periods.end[i] <= timeline.months(); i++) {
            Close close = closes.get(Timeline.monthOf(periods.end[i]) + 1);
            double level = level(tranche, close.number);
            Flow flow = new Flow(
                    close.number,
                    LocalDate.ofEpochDay(periods.epochDay[i]),
                    name,
                    level * tranche.coupon(i, rates),
                    level * tranche.principal(i),
                    level * tranche.discountRepaid(i),
                    (close.number - periods.end[i]) / 12,
                    close.shortRate);
            if (flow.coupon != 0 || flow.principal != 0) {
                payments.add(flow);
                paid[close.year] += flow.coupon + flow.principal + flow.shortInterest();
            }
        }
        for (int year = 1; year <= timeline.years(); year++) {
            int first = timeline.endOf(year - 1);
            int last = timeline.endOf(year);
            if (tranche.from() <= last && periods.maturity() > first) {
                double entered = tranche.from() > first ? book(tranche, tranche.from(), rates) : 0;
                accruals.add(new Accrual(
                        year,
                        name,
                        book(tranche, first, rates),
                        entered,
                        paid[year],
                        book(tranche, last, rates),
                        revaluation(tranche, first, last)));
            }
        }
    }

    private String name(Tranche tranche) {
        Periods periods = tranche.periods();
        boolean boughtBack = periods.isDebt() && tranche.notional() < 0;
        return tranche.name()
                + (tranche.from() == 0
                        ? ""
                        : (boughtBack ? ", bought back on " : " of ") + timeline.date(tranche.from()))
                + (periods.isDebt() ? "" : periods.floats() ? ", floating leg" : ", fixed leg");
    }

    public Timeline timeline() {
        return timeline;
    }

    public Strategy strategy() {
        return strategy;
    }

    /** Which path it is, in words. */
    public String path() {
        return path;
    }

    public List<Close> closes() {
        return Collections.unmodifiableList(closes);
    }

    /** The sums of a year's months. */
    public Accounts year(int year) {
        List<Close> months = closes.subList(timeline.endOf(year - 1) + 1, timeline.endOf(year) + 1);
        return new Accounts(account ->
                months.stream().mapToDouble(month -> month.accounts.of(account)).sum());
    }

    public List<Flow> payments() {
        return Collections.unmodifiableList(payments);
    }

    public List<Issue> issues() {
        return Collections.unmodifiableList(issues);
    }

    public List<Purchase> purchases() {
        return Collections.unmodifiableList(purchases);
    }

    public List<Accrual> accruals() {
        return Collections.unmodifiableList(accruals);
    }
}
