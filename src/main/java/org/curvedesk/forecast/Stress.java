package org.curvedesk.forecast;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;

/** A what-if path of the curve. It is not the model's, so no lower bound holds it. */
public sealed interface Stress {
    /** The stressed path, month by month, beside this centre; {@code history} holds the dates that a replay uses. */
    SinglePath path(SinglePath centre, YieldPanel history);

    /** Every rate is this much above the centre, from now on. */
    record Parallel(double shift) implements Stress {
        public Parallel {
            requireSize(shift);
        }

        @Override
        public SinglePath path(SinglePath centre, YieldPanel history) {
            return SinglePath.of(
                    centre.curves().size(), month -> years -> centre.at(month).rate(years) + shift);
        }

        @Override
        public String toString() {
            return "parallel " + inBasisPoints(shift);
        }
    }

    /** Rates from ten years up are this much above the centre, from now on, and shorter ones in proportion. */
    record Steepening(double shift) implements Stress {
        public Steepening {
            requireSize(shift);
        }

        @Override
        public SinglePath path(SinglePath centre, YieldPanel history) {
            return SinglePath.of(
                    centre.curves().size(),
                    month -> years -> centre.at(month).rate(years) + shift * Math.min(1, years / 10));
        }

        @Override
        public String toString() {
            return "steepening " + inBasisPoints(shift);
        }
    }

    /** Today's curve changes as the curve did between two months, and then stays. */
    record Replay(YearMonth from, YearMonth to) implements Stress {
        public Replay {
            if (!from.isBefore(to)) {
                throw new InputException("a replay must end after it starts, not run from " + from + " to " + to);
            }
        }

        public void requireWithin(YieldPanel history) {
            if (from.isBefore(YearMonth.from(history.firstDate())) || to.isAfter(YearMonth.from(history.lastDate()))) {
                throw new InputException("the " + this + " lies outside the data, which run from " + history.firstDate()
                        + " to " + history.lastDate());
            }
        }

        @Override
        public SinglePath path(SinglePath centre, YieldPanel history) {
            requireWithin(history);
            YieldPanel months = history.sampled(Frequency.MONTHLY);
            int first = lastBy(months, from);
            double[] years = Tenor.inYears(months.tenors());
            return SinglePath.of(centre.curves().size(), month -> {
                int date = lastBy(months, Collections.min(List.of(from.plusMonths(month), to)));
                double[] changes = IntStream.range(0, years.length)
                        .mapToDouble(k -> months.get(date, k) - months.get(first, k))
                        .toArray();
                if (Arrays.stream(changes).allMatch(Double::isNaN)) {
                    throw new InputException("the " + this + " needs a tenor that is quoted both at its start and on "
                            + months.dates().get(date));
                }
                YieldCurve change = YieldCurve.of(years, changes);
                return maturity -> centre.at(0).rate(maturity) + change.rate(maturity);
            });
        }

        /** The index of the last date in or before this month. */
        private static int lastBy(YieldPanel panel, YearMonth month) {
            int found = Collections.binarySearch(panel.dates(), month.atEndOfMonth());
            return found >= 0 ? found : -found - 2;
        }

        @Override
        public String toString() {
            return "replay of " + from + " to " + to;
        }
    }

    private static void requireSize(double shift) {
        if (!(Math.abs(shift) <= 0.2)) {
            throw new InputException("a stress can move rates by at most 20 %, not " + Words.percent(shift));
        }
    }

    private static String inBasisPoints(double shift) {
        return (shift < 0 ? "" : "+") + Words.number(1e4 * shift) + " bp";
    }
}
