package org.curvedesk.importing.yields;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * The units that give a file's numbers a curve that a market could have.
 *
 * @param other units that would do so too; null if there are none
 * @param largest the largest number, without its sign and apart from stray ones
 */
record UnitGuess(Units units, @Nullable Units other, double largest) {
    /** Nearly all markets have stayed below this as decimals, and have been above it in percent. */
    private static final double SMALL = 0.25;

    /** No market's yields have been below this, nor has a curve's long end been further than that from its short. */
    private static final double LOWEST_YIELD = -0.05;

    private static final double STEEPEST = 0.3;

    /** Typical numbers between these may be percent or basis points. */
    private static final double HIGH_PERCENT = 20;

    private static final double HIGHEST_PERCENT = 60;

    /** A number this many times the size of nearly all others is a stray one. */
    private static final double STRAY = 5;

    /** The signed extremes, the median size, the medians of the shortest and the longest tenor, and the years between those. */
    private record Sizes(
            double lowest, double largest, double typical, double shortEnd, double longEnd, double years) {}

    /** Empty if every number has a percent sign. */
    static Optional<UnitGuess> of(List<TrackValues> values, List<Tenor> tenors) {
        double[] sizes = sorted(
                values.stream().flatMapToDouble(each -> each.sample(false)).map(Math::abs));
        if (sizes.length == 0) {
            return Optional.empty();
        }
        double cap = sizes.length < 8 ? Double.POSITIVE_INFINITY : STRAY * sizes[sizes.length - 2 - sizes.length / 50];
        DoubleSummaryStatistics all = values.stream()
                .flatMapToDouble(each -> each.telling(false))
                .filter(value -> Math.abs(value) <= cap)
                .summaryStatistics();
        List<Integer> filled = IntStream.range(0, values.size())
                .filter(k -> values.get(k).telling(false).findAny().isPresent())
                .boxed()
                .sorted(Comparator.comparing(tenors::get))
                .toList();
        int last = filled.get(filled.size() - 1);
        Sizes numbers = new Sizes(
                all.getMin(),
                Math.max(all.getMax(), -all.getMin()),
                median(sizes),
                median(sorted(values.get(filled.get(0)).sample(false))),
                median(sorted(values.get(last).sample(false))),
                tenors.get(last).years() - tenors.get(filled.get(0)).years());
        double withSign = median(sorted(
                values.stream().flatMapToDouble(each -> each.sample(true)).map(Math::abs)));
        // Numbers of the same size as those with a percent sign are percent too.
        return Optional.of(
                numbers.typical() > withSign / 10 && numbers.typical() < HIGHEST_PERCENT
                        ? new UnitGuess(Units.PERCENT, null, numbers.largest())
                        : of(numbers));
    }

    private static UnitGuess of(Sizes numbers) {
        double largest = numbers.largest();
        boolean tooNegative = Units.PERCENT.toDecimal(numbers.lowest()) < LOWEST_YIELD;
        if (numbers.typical() > HIGHEST_PERCENT || (tooNegative && numbers.typical() > 8)) {
            return new UnitGuess(Units.BP, null, largest);
        }
        double slope = numbers.longEnd() - numbers.shortEnd();
        if (numbers.lowest() < LOWEST_YIELD || largest >= 1 || Math.abs(slope) > STEEPEST) {
            return new UnitGuess(Units.PERCENT, numbers.typical() > HIGH_PERCENT ? Units.BP : null, largest);
        }
        // Curves near zero dip below it, or rise several times over; those at 30 % are flat or inverted.
        boolean nearZero = (numbers.lowest() < -0.01 && largest > SMALL / 2) || (slope > 0.1 && numbers.years() < 2);
        boolean high = numbers.lowest() > 0.03
                && numbers.years() > 2
                && numbers.typical() < 0.6
                && slope < (numbers.typical() < 0.3 ? numbers.shortEnd() / 2 : 0);
        return (largest < SMALL ? !nearZero : high)
                ? new UnitGuess(Units.DECIMAL, Units.PERCENT, largest)
                : new UnitGuess(Units.PERCENT, Units.DECIMAL, largest);
    }

    /** Whether the numbers speak against units that the file states. */
    boolean contradicts(Units stated) {
        return stated != units && (stated != other || largest < SMALL / 2);
    }

    private static double[] sorted(DoubleStream values) {
        return values.sorted().toArray();
    }

    private static double median(double[] sorted) {
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }
}
