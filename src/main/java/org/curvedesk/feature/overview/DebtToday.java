package org.curvedesk.feature.overview;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.ToDoubleFunction;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/**
 * The debt on the last curve's date. It needs no model.
 *
 * @param maturity its mean, in years
 * @param due the share that matures within a year
 * @param refixed the share whose rate is set anew within a year
 */
public record DebtToday(LocalDate date, double debt, int positions, double maturity, double due, double refixed) {
    private static final Tenor BILLS = Tenor.ofMonths(3);

    static DebtToday of(Portfolio portfolio, CarSettings settings, YieldPanel panel) {
        CarSettings brief = settings.withYears(1);
        Timeline timeline = brief.timeline(panel.lastDate());
        SinglePath still = new SinglePath(Collections.nCopies(timeline.curves(), panel.curve(panel.size() - 1)));
        List<Strategy> any = List.of(Strategy.of("Bills", Map.of(BILLS, 1.0)));
        SortedSet<Tenor> tenors = Market.tenorsFor(portfolio, any);
        tenors.addAll(settings.tenors());
        DebtModel debt = new DebtModel(
                portfolio, brief, Market.on(timeline, panel.longestTenor(), tenors, brief.coupons(), still, still, 0));
        DebtProfile today = new DebtProfile(debt.run(any, Progress.NONE).get(0), 0);
        ToDoubleFunction<MtdsIndicator> value = indicator -> today.value(indicator, DebtProfile.Scope.TOTAL);
        return new DebtToday(
                panel.lastDate(),
                debt.debt(),
                debt.portfolio().positions().size(),
                value.applyAsDouble(MtdsIndicator.ATM),
                value.applyAsDouble(MtdsIndicator.MATURING_1Y),
                value.applyAsDouble(MtdsIndicator.REFIXING_1Y));
    }
}
