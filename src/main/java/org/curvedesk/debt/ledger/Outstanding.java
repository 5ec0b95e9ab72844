package org.curvedesk.debt.ledger;

import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.strategy.NewInstrument;

/**
 * One security, or one leg of a swap, at a close of the centre path. Amounts are in home currency at that day's prices
 * and exchange rate, and below zero for what is received or was bought back.
 *
 * @param currency empty for the home currency
 * @param principal a swap's is only notional
 * @param rate what it costs a year now, without uplift
 * @param service each later payment
 */
public record Outstanding(
        NewInstrument.Type type,
        String currency,
        boolean isDebt,
        double principal,
        double rate,
        List<Service> service) {
    /** A payment that is due this many years ahead. Its interest leaves out any rate that is yet to be fixed. */
    public record Service(double years, double principal, double interest) {}

    static Outstanding of(Tranche tranche, int close, Baseline baseline, Fixing.Rates rates) {
        Periods periods = tranche.periods();
        double now = baseline.timeline().time(close);
        double level = baseline.level(periods.denomination, close) * periods.uplift(now);
        int next = periods.after(now);
        return new Outstanding(
                periods.type,
                periods.denomination.currency(),
                periods.isDebt(),
                level * tranche.notional() * periods.before[next],
                tranche.runningRate(now, rates),
                IntStream.range(next, periods.size())
                        .mapToObj(i -> {
                            double scale = level / periods.uplift(periods.end[i]);
                            return new Service(
                                    (periods.end[i] - now) / 12,
                                    scale * tranche.principal(i),
                                    scale * tranche.coupon(i, Fixing.Rates.NONE));
                        })
                        .toList());
    }
}
