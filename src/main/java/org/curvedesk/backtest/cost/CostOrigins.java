package org.curvedesk.backtest.cost;

import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;

/**
 * The past dates that a Cost-at-Risk is backtested from.
 *
 * @param first by default a third into the sample, but after three to ten years of it
 * @param months from one origin to the next, counted from December so that quarters are the calendar's
 */
public record CostOrigins(Optional<YearMonth> first, int months) {
    public static final CostOrigins USUAL = new CostOrigins(Optional.empty(), 3);

    public CostOrigins {
        if (months < 1) {
            throw new InputException(
                    "the origins of a backtest must be a whole number of months apart, such as 3M or 1Y");
        }
    }

    /** Refuses a span that is not whole months. */
    public static CostOrigins of(Optional<YearMonth> first, Tenor every) {
        return new CostOrigins(first, every.days() > 0 ? 0 : every.months());
    }

    /** The indices of the month-ends that have at least {@code needed} later months. */
    List<Integer> in(YieldPanel panel, int needed) {
        YearMonth start = YearMonth.from(panel.firstDate());
        YearMonth end = YearMonth.from(panel.lastDate());
        YearMonth from =
                first.orElse(start.plusMonths(Math.max(36, Math.min(120, start.until(end, ChronoUnit.MONTHS) / 3))
                        - 1));
        YearMonth counted = first.orElse(YearMonth.of(0, Month.DECEMBER));
        List<Integer> origins = panel.sampled(Frequency.MONTHLY).dates().stream()
                .filter(date -> {
                    YearMonth month = YearMonth.from(date);
                    return !month.isBefore(from)
                            && !month.plusMonths(needed).isAfter(end)
                            && counted.until(month, ChronoUnit.MONTHS) % months == 0;
                })
                .map(panel::nearest)
                .toList();
        if (origins.isEmpty()) {
            throw new InputException(Words.format(
                    "no origin from %s on is followed by %d months of yields, which end in %s; use a longer history, or an earlier first origin",
                    from, needed, end));
        }
        return origins;
    }
}
