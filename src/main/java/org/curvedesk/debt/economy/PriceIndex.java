package org.curvedesk.debt.economy;

import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.debt.strategy.Yearly;

/** The baseline level of prices, which is 1 at the last curve. */
public final class PriceIndex {
    private final double start;

    /** By close; the last year's inflation goes on beyond the last. */
    private final double[] logs;

    private final double[] monthly;

    PriceIndex(Yearly inflation, Timeline timeline) {
        start = timeline.time(0);
        logs = new double[timeline.endOf(inflation.values().size())];
        monthly = new double[logs.length];
        for (int month = 0; month < logs.length; month++) {
            monthly[month] = Math.log1p(inflation.in(timeline.yearIndex(month))) / 12;
            logs[month] = month == 0 ? -start * monthly[0] : logs[month - 1] + monthly[month - 1];
        }
    }

    public double at(double time) {
        int month = Math.min(logs.length - 1, (int) time);
        return time <= start ? 1 : Math.exp(logs[month] + (time - month) * monthly[month]);
    }
}
