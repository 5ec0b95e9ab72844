package org.curvedesk.importing.yields;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Undecided;

/** A track's numbers as they are written, parsed once. */
final class TrackValues {
    /** Yields beyond these, as decimals, are taken for a mistake of units or a code for a missing value. */
    private static final double LOWEST = -0.2;

    private static final double HIGHEST = 3;
    private static final int SAMPLED = 2_000;

    /** Usual codes for a missing value, which tell nothing of the units. */
    private static final double[] CODES = {99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 99_999};

    final Track track;
    private final double[] written;
    private final BitSet percent = new BitSet();

    TrackValues(Track track, SkippedCells skipped) {
        this.track = track;
        written = new double[track.size()];
        for (int i = 0; i < written.length; i++) {
            Cell cell = track.cell(i);
            written[i] = Numbers.rate(cell);
            if (Double.isNaN(written[i]) && !cell.isMissing()) {
                int index = i;
                skipped.add(() -> track.place(index) + ": " + cell.quoted() + " is not a number");
            }
            percent.set(i, Numbers.isPercent(cell));
        }
    }

    /** The numbers with or without a percent sign that tell of the units: not zeros, nor codes. */
    DoubleStream telling(boolean withSign) {
        return telling(withSign, 1);
    }

    /** The same from all through the track, but not many more than two thousand. */
    DoubleStream sample(boolean withSign) {
        double[] some = telling(withSign, 1 + written.length / SAMPLED).toArray();
        return some.length > 0 ? Arrays.stream(some) : telling(withSign).limit(SAMPLED);
    }

    private DoubleStream telling(boolean withSign, int step) {
        return IntStream.range(0, (written.length + step - 1) / step)
                .filter(i -> percent.get(i * step) == withSign)
                .mapToDouble(i -> written[i * step])
                .filter(value -> Math.abs(value) > 0
                        && (Math.abs(value) < CODES[0] || Arrays.binarySearch(CODES, Math.abs(value)) < 0));
    }

    /** The yield as a decimal; NaN if it is missing or impossible. */
    double rate(int index, Units units) {
        return isImpossible(index, units) ? Double.NaN : decimal(index, units);
    }

    boolean isImpossible(int index, Units units) {
        double rate = decimal(index, units);
        return rate <= LOWEST || rate >= HIGHEST;
    }

    /** Why a value is impossible. If most are, it is the units that are wrong. */
    String impossible(int index, Units units) {
        String fault = track.place(index) + ": " + track.cell(index).quoted() + " would be a yield of "
                + Words.percent(decimal(index, units));
        if (sample(false)
                        .filter(value -> units.toDecimal(value) <= LOWEST || units.toDecimal(value) >= HIGHEST)
                        .count()
                > Math.max(1, sample(false).count() / 2)) {
            throw new Undecided(
                    fault + ", and most of this tenor's values are as far out; check the units", Choice.UNITS);
        }
        return fault;
    }

    private double decimal(int index, Units units) {
        return (percent.get(index) ? Units.PERCENT : units).toDecimal(written[index]);
    }
}
