package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/**
 * The VaR backtest against real profit and loss (Madsen's section 8). Each forecast holds the spread of its own date's
 * price, so what spreads did next counts against it.
 *
 * @param together on each date, the bonds that have a price at both ends
 * @param byBond in the portfolio's order
 */
public record PriceBacktest(RiskBacktest together, Map<String, RiskBacktest> byBond, List<String> warnings) {
    public static PriceBacktest run(
            YieldPanel panel,
            Portfolio portfolio,
            PriceHistory prices,
            DatedTerms terms,
            RiskSettings settings,
            RiskBacktest.Plan plan,
            Progress progress) {
        NavigableSet<LocalDate> dates = prices.valuedDates();
        if (dates.isEmpty()) {
            throw new InputException(
                    "no market price of a bond at a fixed rate falls on a date of the curves; use daily curves of the same dates");
        }
        PricedHoldings holdings = new PricedHoldings(portfolio, prices, terms, settings.level(), progress.silent());
        Map<String, RiskBacktest> found = RiskBacktest.run(
                panel.between(panel.firstDate(), dates.last()),
                dates.first(),
                holdings,
                terms,
                portfolio.unit(),
                settings,
                plan,
                progress);
        RiskBacktest together = found.get(PastHoldings.ALL);
        if (together == null) {
            throw new InputException(
                    "no bond has a price at both ends of a forecast; start the backtest earlier, or shorten the horizon");
        }
        Map<String, RiskBacktest> byBond = new LinkedHashMap<>();
        prices.bonds().stream()
                .map(bond -> bond.position().id())
                .filter(found::containsKey)
                .forEach(id -> byBond.put(id, found.get(id)));
        List<String> warnings = new ArrayList<>(together.warnings());
        warnings.addAll(portfolio.listing(
                "The backtest on market prices leaves out, for want of prices: ",
                position -> !byBond.containsKey(position.id())));
        if (!holdings.unknownPrepayments.isEmpty()) {
            warnings.add("Without a prepayment history, real profit and loss takes nothing to have been prepaid of "
                    + Words.list(holdings.unknownPrepayments) + ".");
        }
        return new PriceBacktest(together, Collections.unmodifiableMap(byBond), List.copyOf(warnings));
    }
}
