package org.curvedesk.forecast;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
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

    /** The stresses of which the dearest is meant: itself, unless it is still to be found in the history. Never none. */
    default List<Stress> candidates(YieldPanel history, int months) {
        return List.of(this);
    }

    /** Whether it is added to a model's centre, so that the choice of model matters. */
    default boolean isShift() {
        return this instanceof Parallel || this instanceof Steepening;
    }

    /** The replay, of at most the horizon's length, that costs a strategy most. */
    record Worst() implements Stress {
        @Override
        public List<Stress> candidates(YieldPanel history, int months) {
            List<Replay> stretches = DearStretches.of(history, months);
            if (stretches.isEmpty()) {
                throw new InputException(
                        "the worst of history needs yields of several months, and the data have " + history);
            }
            return stretches.stream().<Stress>map(Dear::new).toList();
        }

        /** Without a strategy, the stretch in which the curve as a whole rose most. */
        @Override
        public SinglePath path(SinglePath centre, YieldPanel history) {
            return candidates(history, centre.curves().size() - 1).get(0).path(centre, history);
        }

        @Override
        public String toString() {
            return "worst of history";
        }
    }

    /** A stretch that was found for {@link Worst}. */
    record Dear(Replay stretch) implements Stress {
        @Override
        public SinglePath path(SinglePath centre, YieldPanel history) {
            return stretch.path(centre, history);
        }

        @Override
        public String toString() {
            return "worst of history (" + stretch.from() + " to " + stretch.to() + ")";
        }
    }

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

        /** Refuses a history that does not hold both months. */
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
            int length = (int) Math.min(centre.curves().size() - 1, from.until(to, ChronoUnit.MONTHS));
            SinglePath moving = SinglePath.of(length + 1, month -> {
                int date = lastBy(months, from.plusMonths(month));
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
            return new SinglePath(IntStream.range(0, centre.curves().size())
                    .mapToObj(month -> moving.at(Math.min(month, length)))
                    .toList());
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
