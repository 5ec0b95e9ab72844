package org.curvedesk;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Metric;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.backtest.cost.PastFits;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.budget.BudgetRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** Each kind of work at one size and at ten times that, on the advanced sample. Time and heap should grow at most tenfold. */
final class ScaleBenchmark {

    private final Study study = SampleStudy.ADVANCED.study(Progress.NONE);
    private final YieldPanel panel = study.data().panel();
    private final Portfolio portfolio = study.settings().get(Settings.PORTFOLIO).orElseThrow();
    private final CarSettings settings = study.settings().get(Settings.COST);
    private final Strategy balanced = study.settings().get(Settings.STRATEGIES).get(0);
    private final TermStructureModel model = ModelCatalogue.find("sr3").model();
    private final ModelFit fit = model.fit(panel, ModelSettings.DEFAULT, Progress.NONE);

    public static void main(String[] args) {
        new ScaleBenchmark().run();
    }

    private void run() {
        Strategy active = new Strategy(
                "swaps and buy-backs",
                Strategy.Basis.STOCK,
                new TreeMap<>(Map.of(Tenor.ofYears(2), 0.5, Tenor.ofYears(10), 0.5)),
                new SwapProgramme.Steered(5, 1e9, Tenor.ofYears(10)),
                portfolio.debt() / 50);
        List<Strategy> both = List.of(balanced, active);
        grow("positions", 1_000, count -> cost(split(count), settings, 1_000, both));
        grow("paths", 10_000, paths -> cost(portfolio, settings, paths, List.of(balanced)));
        grow("years", 3, years -> cost(portfolio, settings.withYears(years), 5_000, List.of(balanced)));
        grow(
                "years, with swaps and buy-backs",
                3,
                years -> cost(portfolio, settings.withYears(years), 2_000, List.of(active)));
        grow("origins of a backtest", 36, this::backtest);
        grow("origins of a Cost-at-Risk backtest", 12, this::costBacktest);
    }

    /** The sample's debt in about so many positions. */
    private Portfolio split(int count) {
        List<Position> whole = portfolio.positions();
        return portfolio.with(IntStream.range(0, count)
                .mapToObj(i -> whole.get(i % whole.size())
                        .as("Part " + i, whole.get(i % whole.size()).notional() * whole.size() / count))
                .toList());
    }

    /** New scenarios with the economy on, and each strategy's cost, budget, structure and one path's books. */
    private Object cost(Portfolio debt, CarSettings assumed, int paths, List<Strategy> strategies) {
        SortedSet<Tenor> tenors = Market.tenorsFor(debt, strategies);
        tenors.addAll(assumed.tenors());
        Market market = Market.of(
                fit,
                assumed.timeline(panel.lastDate()),
                tenors,
                assumed.coupons(),
                ScenarioSettings.DEFAULT.withPaths(paths),
                Progress.NONE);
        return new DebtModel(debt, assumed, market)
                .run(strategies, Progress.NONE).stream()
                        .map(run -> List.of(
                                BudgetRisk.of(run, Progress.NONE),
                                run.indicators(),
                                run.warnings(),
                                run.ledger(PathChoice.USUAL, 1)))
                        .toList();
    }

    /** On a rolling window, so that every fit is of the same size. */
    private Object backtest(int origins) {
        BacktestSettings plan = new BacktestSettings(
                List.of(Tenor.ofMonths(1)),
                Optional.of(panel.dates().get(panel.size() - origins)),
                120,
                1,
                1,
                true,
                ScenarioSettings.DEFAULT.withPaths(BacktestSettings.USUAL_PATHS));
        return new Judge(Metric.CRAMER_VON_MISES)
                .judge(Backtest.run(model, ModelSettings.DEFAULT, panel, plan, Progress.NONE), Progress.NONE);
    }

    /** Spread over the same thirty years. */
    private Object costBacktest(int origins) {
        CostOrigins dates =
                new CostOrigins(Optional.of(YearMonth.from(panel.lastDate()).minusMonths(371)), 360 / origins);
        return CostBacktest.run(
                PastFits.of(model, ModelSettings.DEFAULT, panel, dates, Progress.NONE),
                new CostBacktest.Debt(portfolio, settings, ScenarioSettings.DEFAULT, List.of(balanced)),
                Progress.NONE);
    }

    private static void grow(String what, int size, IntFunction<Object> work) {
        work.apply(size); // so that the compiler's time does not flatter the growth
        Use small = Use.of(() -> work.apply(size));
        Use large = Use.of(() -> work.apply(10 * size));
        System.out.println(Words.format(
                "%-35s %6d to %6d: %6.2f to %6.2f s (x%4.1f); CPU x%4.1f; allocated %5.0f to %5.0f MB (x%4.1f); held %5.1f to %5.1f MB",
                what,
                size,
                10 * size,
                small.seconds,
                large.seconds,
                large.seconds / small.seconds,
                large.cpu / small.cpu,
                small.allocated,
                large.allocated,
                large.allocated / small.allocated,
                small.held,
                large.held));
    }

    /** Memory is in MB; {@code held} is what the result keeps on the heap. */
    private record Use(double seconds, double cpu, double allocated, double held) {

        private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        static Use of(Supplier<Object> work) {
            double heap = heap();
            double cpu = sum(THREADS::getThreadCpuTime);
            double bytes = sum(THREADS::getThreadAllocatedBytes);
            long start = System.nanoTime();
            Object result = work.get();
            Use use = new Use(
                    (System.nanoTime() - start) / 1e9,
                    sum(THREADS::getThreadCpuTime) - cpu,
                    (sum(THREADS::getThreadAllocatedBytes) - bytes) / 1e6,
                    heap() - heap);
            Reference.reachabilityFence(result);
            return use;
        }

        private static double sum(LongUnaryOperator byThread) {
            return Arrays.stream(THREADS.getAllThreadIds()).map(byThread).sum();
        }

        private static double heap() {
            System.gc();
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
        }
    }
}
