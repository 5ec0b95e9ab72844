package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntFunction;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;

/** Makes a VaR backtest's forecasts, one estimation's at a time and on any thread. */
final class FrozenBook {
    /** By name, and by the index of the origin. */
    final Map<String, SortedMap<Integer, RiskBacktest.Outcome>> horizon = new ConcurrentHashMap<>();

    final Map<String, SortedMap<Integer, RiskBacktest.Outcome>> oneStep = new ConcurrentHashMap<>();
    final Set<LocalDate> unconverged = new ConcurrentSkipListSet<>();

    private final YieldPanel panel;
    private final PastHoldings holdings;
    private final DatedTerms terms;
    private final RiskSettings settings;
    private final int rows;
    private final Progress progress;

    /** The horizon is {@code rows} dates. */
    FrozenBook(
            YieldPanel panel,
            PastHoldings holdings,
            DatedTerms terms,
            RiskSettings settings,
            int rows,
            Progress progress) {
        this.panel = panel;
        this.holdings = holdings;
        this.terms = terms;
        this.settings = settings;
        this.rows = rows;
        this.progress = progress;
    }

    /** Estimates on the dates {@code start} to {@code from}, and forecasts from there up to before {@code to}. */
    void forecast(int start, int from, int to) {
        List<LocalDate> dates = panel.dates();
        FactorVolatility dynamics;
        try {
            dynamics = settings.dynamics()
                    .estimate(panel.between(dates.get(start), dates.get(from)), progress)
                    .on(panel.between(dates.get(start), dates.get(to - 1 + rows)));
        } catch (InputException e) {
            throw e.at("on " + dates.get(from));
        }
        if (!dynamics.converged()) {
            unconverged.add(dates.get(from));
        }
        CurveHistory history = dynamics.history();
        Grid grid = settings.grid().upTo(history.tenors().size());
        double[][] loadings = dynamics.components().loadings(grid.states().size(), settings.rotate());
        SmoothForwards smooth = new SmoothForwards(Tenor.inYears(history.tenors()));
        for (int origin = from; origin < to; origin++) {
            int index = origin - start;
            Optional<Portfolio> held = holdings.on(dates.get(origin));
            if (held.isPresent() && history.unbroken(index, index + rows)) {
                Book book = new Book(held.get(), history, index, smooth, terms.on(dates.get(origin)));
                IntFunction<Map<String, RiskBacktest.Outcome>> after = steps -> {
                    LocalDate target = history.panel().dates().get(index + steps);
                    RiskHorizon ahead = new RiskHorizon(dynamics, loadings, book, index, steps, target);
                    return holdings.outcomes(book, ahead, grid, target, history.rates(index + steps));
                };
                Map<String, RiskBacktest.Outcome> whole = after.apply(rows);
                keep(horizon, origin, whole);
                keep(oneStep, origin, rows == 1 ? whole : after.apply(1));
            }
        }
    }

    private static void keep(
            Map<String, SortedMap<Integer, RiskBacktest.Outcome>> into,
            int origin,
            Map<String, RiskBacktest.Outcome> outcomes) {
        outcomes.forEach((name, outcome) -> into.computeIfAbsent(name, each -> new ConcurrentSkipListMap<>())
                .put(origin, outcome));
    }
}
