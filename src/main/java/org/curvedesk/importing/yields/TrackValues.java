package org.curvedesk.importing.yields;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;

/** A track's numbers as they are written, parsed once. */
final class TrackValues {
    /** Yields beyond these, as decimals, are taken for a mistake of units or a code for a missing value. */
    private static final double LOWEST = -0.2;

    private static final double HIGHEST = 3;
    private static final int SAMPLED = 2_000;

    final Track track;

    private final double[] written;
    private final BitSet percent = new BitSet();

    TrackValues(Track track) {
        this.track = track;
        written = new double[track.size()];
        for (int i = 0; i < written.length; i++) {
            Cell cell = track.cell(i);
            written[i] = Numbers.rate(cell);
            if (Double.isNaN(written[i]) && !cell.isMissing()) {
                throw new InputException(track.place(i) + ": " + cell.quoted() + " is not a number");
            }
            percent.set(i, Numbers.isPercent(cell));
        }
    }

    static Conventions.Sizes sizes(List<TrackValues> all) {
        double largest =
                all.stream().flatMapToDouble(each -> each.sizes(false)).max().orElse(Double.NaN);
        return new Conventions.Sizes(largest, median(all, false), median(all, true));
    }

    private static double median(List<TrackValues> all, boolean withSign) {
        double[] sorted = all.stream()
                .flatMapToDouble(each -> {
                    double[] own = each.sizes(withSign).toArray();
                    return IntStream.iterate(0, i -> i < own.length, i -> i + 1 + own.length / SAMPLED)
                            .mapToDouble(i -> own[i]);
                })
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    private DoubleStream sizes(boolean withSign) {
        return IntStream.range(0, written.length)
                .filter(i -> percent.get(i) == withSign && !Double.isNaN(written[i]))
                .mapToDouble(i -> Math.abs(written[i]));
    }

    /** The yield as a decimal; NaN if it is missing. */
    double rate(int index, Units units) {
        double rate = (percent.get(index) ? Units.PERCENT : units).toDecimal(written[index]);
        if (rate <= LOWEST || rate >= HIGHEST) {
            throw new InputException(
                    track.place(index) + ": " + track.cell(index).quoted() + " would be a yield of "
                            + Words.percent(rate) + "; check the units, or empty the cell");
        }
        return rate;
    }
}
