package org.curvedesk.backtest.cost;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;

/** Runs today's debt from one past origin: on the paths of that origin's fit, and on the curves that came. */
final class CostReplay {
    private final NavigableMap<YearMonth, YieldCurve> curves = new TreeMap<>();
    private final CostBacktest.Debt debt;
    private final Portfolio portfolio;
    private final CarSettings settings;
    private final ScenarioSettings simulation;
    private final Timeline timeline;
    private final SortedSet<Tenor> tenors;

    CostReplay(YieldPanel panel, CostBacktest.Debt debt, int paths) {
        this.debt = debt;
        IntStream.range(0, panel.size())
                .forEach(date -> curves.put(YearMonth.from(panel.dates().get(date)), panel.curve(date)));
        Portfolio outstanding = debt.portfolio().outstandingOn(panel.lastDate());
        portfolio = outstanding.with(
                outstanding.positions().stream().map(Position::unquoted).toList());
        settings = debt.settings()
                .withYears(Math.min(CostBacktest.YEARS, debt.settings().years()));
        // A long-run view is today's, and was not known at the origins.
        simulation = debt.simulation()
                .withPaths(paths)
                .withCentre(hasView() ? Centre.MODEL : debt.simulation().centre());
        timeline = settings.timeline(panel.lastDate());
        tenors = Market.tenorsFor(portfolio, debt.strategies());
        tenors.addAll(settings.tenors());
    }

    private boolean hasView() {
        return debt.simulation().centre() instanceof Centre.View;
    }

    /** By strategy, the years that have a curve in every month. Each origin has its own random draws. */
    List<List<CostOutcome>> from(ModelFit fit, Progress progress) {
        LocalDate origin = fit.panel().lastDate();
        List<YearMonth> months = Stream.iterate(YearMonth.from(origin), month -> month.plusMonths(1))
                .limit(timeline.curves())
                .toList();
        long known = months.stream().takeWhile(curves::containsKey).count();
        SinglePath came = new SinglePath(months.stream()
                .map(month -> requireNonNull(curves.floorEntry(month)).getValue())
                .toList());
        Market market = Market.of(fit, timeline, tenors, settings.coupons(), simulation.forOrigin(origin), progress);
        return new DebtModel(portfolio, settings, market, Set.of(RiskSource.RATES))
                .run(debt.strategies(), progress).stream()
                        .map(run -> {
                            List<Double> realised = run.along(came);
                            return run.years().stream()
                                    .filter(year -> timeline.curve(timeline.endOf(year.year())) < known)
                                    .map(year -> CostOutcome.of(origin, year, realised.get(year.year() - 1)))
                                    .toList();
                        })
                        .toList();
    }

    List<String> warnings(List<ModelFit> fits) {
        List<String> warnings = new ArrayList<>();
        if (hasView()) {
            warnings.add(
                    "The backtest uses the model's own centre, because your long-run view was not known at past dates.");
        }
        if (!settings.economy().macro().isCertain() || !portfolio.currencies().isEmpty()) {
            warnings.add(
                    "The backtest is of interest rates alone: the economy and exchange rates have no shocks in it, because the data do not say which came.");
        }
        long beyond = tenors.isEmpty()
                ? 0
                : fits.stream()
                        .filter(fit -> longestQuoted(fit.panel()).compareTo(tenors.last()) < 0)
                        .count();
        if (beyond > 0) {
            warnings.add(Words.format(
                    "At %d of %d origins of the backtest the yields end before %s. The longest quoted rate stands in for it in the realised cost.",
                    beyond, fits.size(), tenors.last()));
        }
        return warnings;
    }

    private static Tenor longestQuoted(YieldPanel panel) {
        return panel.between(panel.lastDate(), LocalDate.MAX).longestTenor();
    }
}
