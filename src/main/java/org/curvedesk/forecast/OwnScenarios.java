package org.curvedesk.forecast;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * Equally likely paths of the zero curve that the user brings.
 *
 * @param name the file's
 * @param months after the start, ascending; the same on every path
 * @param start the date of month 0, if the file says
 * @param notes what was assumed in reading it, in whole sentences
 */
public record OwnScenarios(
        String name,
        List<Tenor> tenors,
        List<Integer> months,
        Optional<LocalDate> start,
        List<Rates> paths,
        List<String> notes) {
    public OwnScenarios {
        tenors = List.copyOf(tenors);
        months = List.copyOf(months);
        paths = List.copyOf(paths);
        notes = List.copyOf(notes);
        int cells = tenors.size() * months.size();
        if (cells == 0 || paths.isEmpty() || paths.stream().anyMatch(path -> path.size() != cells)) {
            throw new InputException(name + ": its paths do not all have a rate for each month and tenor");
        }
    }

    /** One path's rates, month after month. Single precision keeps seven digits, and a large set small. */
    public static final class Rates {
        private final float[] values;

        public Rates(float[] values) {
            this.values = values.clone();
        }

        /** The inverse of {@link #bytes}. */
        public static Rates of(byte[] bytes) {
            float[] values = new float[bytes.length / Float.BYTES];
            ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
            return new Rates(values);
        }

        public byte[] bytes() {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
            bytes.asFloatBuffer().put(values);
            return bytes.array();
        }

        int size() {
            return values.length;
        }

        double get(int index) {
            return values[index];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rates rates && Arrays.equals(values, rates.values);
        }

        /** Of the last rate alone, so that a large set is a cheap key. */
        @Override
        public int hashCode() {
            return values.length == 0 ? 0 : Float.hashCode(values[values.length - 1]);
        }
    }

    public int lastMonth() {
        return months.get(months.size() - 1);
    }

    @Override
    public String toString() {
        return name + ", " + Words.count(paths.size(), "path") + " of " + Words.count(lastMonth(), "month");
    }
}
