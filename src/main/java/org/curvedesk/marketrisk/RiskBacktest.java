package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.curvedesk.backtest.Exceptions;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.CurveHistory;

/**
 * The grid's VaR and ETL from each past date, by a model that had seen nothing later, against the loss on the curves
 * that followed. Quoted prices belong to one date, so they are not used.
 *
 * @param horizon the outcomes over the settings' horizon, which overlap
 * @param oneStep those from one date to the next: Basel's own test, on daily data
 */
public record RiskBacktest(
        RiskSettings settings, MoneyUnit unit, List<Outcome> horizon, List<Outcome> oneStep, List<String> warnings) {
    private static final int USUAL_ORIGINS = 250;

    /** One forecast and what came of it. */
    public record Outcome(LocalDate origin, LocalDate target, double loss, double valueAtRisk, double tailLoss) {
        static Outcome of(LocalDate origin, LocalDate target, double loss, Losses forecast, double level) {
            return new Outcome(origin, target, loss, forecast.valueAtRisk(level), forecast.tailLoss(level));
        }

        public boolean isBreach() {
            return loss > valueAtRisk;
        }
    }

    /**
     * Which forecasts to make.
     *
     * @param from the first origin; by default there are 250, or half of the dates
     * @param refit dates between estimations; volatilities follow every date
     * @param window dates that an estimation sees; 0 for all before it
     */
    public record Plan(Optional<LocalDate> from, int refit, int window) {
        public static final Plan DEFAULT = new Plan(Optional.empty(), 10, 0);

        public Plan {
            if (refit < 1) {
                throw new InputException("the dates between estimations must be at least 1, not " + refit);
            }
            if (window != 0 && window <= CurveHistory.FEWEST_CHANGES) {
                throw new InputException(
                        "a rolling window needs more than " + CurveHistory.FEWEST_CHANGES + " dates, not " + window);
            }
        }
    }

    public static RiskBacktest run(
            YieldPanel panel, Portfolio portfolio, RiskSettings settings, Plan plan, Progress progress) {
        return run(panel, portfolio, DatedTerms.constant(settings.terms()), settings, plan, progress);
    }

    /** With terms that change from date to date. */
    public static RiskBacktest run(
            YieldPanel panel,
            Portfolio portfolio,
            DatedTerms terms,
            RiskSettings settings,
            Plan plan,
            Progress progress) {
        PastHoldings holdings = PastHoldings.onCurves(portfolio, settings.level(), progress.silent());
        RiskBacktest found = run(panel, panel.firstDate(), holdings, terms, portfolio.unit(), settings, plan, progress)
                .get(PastHoldings.ALL);
        if (found == null) {
            throw new InputException(
                    "every forecast of the backtest runs across a gap in the dates; start it at another date");
        }
        return found;
    }

    /** By the holdings' names, with no forecast before {@code earliest}. */
    static Map<String, RiskBacktest> run(
            YieldPanel panel,
            LocalDate earliest,
            PastHoldings holdings,
            DatedTerms terms,
            MoneyUnit unit,
            RiskSettings settings,
            Plan plan,
            Progress progress) {
        CurveHistory whole = CurveHistory.of(panel, settings.dynamics().changes());
        int rows = (int) Math.max(1, Math.round(whole.stepsIn(settings.days())));
        int end = panel.size() - rows;
        int wanted = plan.from()
                .map(from -> (int) panel.dates().stream().filter(from::isAfter).count())
                .orElse(Math.max(CurveHistory.FEWEST_CHANGES, Math.max(panel.size() / 2, end - USUAL_ORIGINS)));
        int first = Math.max(wanted, panel.nearest(earliest));
        if (first < CurveHistory.FEWEST_CHANGES || first >= end) {
            throw new InputException(Words.format(
                    "a backtest needs %d dates before its first forecast and %d after it; start it at another date, or use a longer span",
                    CurveHistory.FEWEST_CHANGES, rows));
        }
        FrozenBook replay = new FrozenBook(panel, holdings, terms, settings, rows, progress.silent());
        Parallel.forEach((end - first - 1) / plan.refit() + 1, progress, "Backtesting", block -> {
            int from = first + block * plan.refit();
            replay.forecast(plan.window() == 0 ? 0 : Math.max(0, from + 1 - plan.window()), from, (int)
                    Math.min(end, (long) from + plan.refit()));
        });
        List<String> warnings = new ArrayList<>();
        if (Math.abs(rows / whole.stepsIn(settings.days()) - 1) > 0.05) {
            warnings.add(
                    "The backtest's horizon is " + Words.count(rows, "step") + " of the " + Words.of(panel.frequency())
                            + " data, the nearest to " + Words.count(settings.days(), "day") + ".");
        }
        if (!replay.unconverged.isEmpty()) {
            warnings.add("Some volatility's estimation did not converge on " + Words.list(replay.unconverged)
                    + "; those forecasts are kept.");
        }
        warnings.addAll(holdings.warnings(ChronoUnit.YEARS.between(panel.dates().get(first), panel.lastDate())));
        warnings.addAll(terms.foresight(panel.dates().get(first)));
        Map<String, RiskBacktest> found = new HashMap<>();
        replay.horizon.forEach((name, outcomes) -> found.put(
                name,
                new RiskBacktest(
                        settings,
                        unit,
                        List.copyOf(outcomes.values()),
                        List.copyOf(replay.oneStep
                                .getOrDefault(name, new TreeMap<>())
                                .values()),
                        List.copyOf(warnings))));
        return found;
    }

    /** From the first on, each outcome whose forecast began when the one before had ended. */
    public List<Outcome> independent() {
        List<Outcome> kept = new ArrayList<>();
        for (Outcome outcome : horizon) {
            if (kept.isEmpty()
                    || !outcome.origin().isBefore(kept.get(kept.size() - 1).target())) {
                kept.add(outcome);
            }
        }
        return kept;
    }

    /** The Basel zone and the tests of outcomes that do not overlap. */
    public Exceptions judge(List<Outcome> outcomes) {
        return Exceptions.of(outcomes.stream().map(Outcome::isBreach).toList(), settings.level());
    }
}
