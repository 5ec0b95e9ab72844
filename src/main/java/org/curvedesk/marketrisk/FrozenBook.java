package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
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
    final SortedMap<Integer, RiskBacktest.Outcome> horizon = new ConcurrentSkipListMap<>();
    final SortedMap<Integer, RiskBacktest.Outcome> oneStep = new ConcurrentSkipListMap<>();
    final Set<LocalDate> unconverged = new ConcurrentSkipListSet<>();

    private final YieldPanel panel;
    private final Portfolio portfolio;
    private final RiskSettings settings;
    private final int rows;
    private final Progress progress;

    /** The horizon is {@code rows} dates. */
    FrozenBook(YieldPanel panel, Portfolio portfolio, RiskSettings settings, int rows, Progress progress) {
        this.panel = panel;
        this.portfolio = portfolio;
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
            if (history.unbroken(index, index + rows)) {
                Book book = new Book(portfolio, history, index, smooth, settings.terms());
                IntFunction<RiskBacktest.Outcome> after = steps -> {
                    LocalDate target = history.panel().dates().get(index + steps);
                    RiskHorizon ahead = new RiskHorizon(dynamics, loadings, book, index, steps, target);
                    Losses losses = ahead.distribution(grid, progress);
                    return new RiskBacktest.Outcome(
                            book.date(),
                            target,
                            ahead.loss(history.rates(index + steps)),
                            losses.valueAtRisk(settings.level()),
                            losses.tailLoss(settings.level()));
                };
                RiskBacktest.Outcome whole = after.apply(rows);
                horizon.put(origin, whole);
                oneStep.put(origin, rows == 1 ? whole : after.apply(1));
            }
        }
    }
}
