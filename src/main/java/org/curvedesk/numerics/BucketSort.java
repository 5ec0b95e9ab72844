package org.curvedesk.numerics;

import java.util.Arrays;

/** Sorts smooth samples, or selects from them, in linear time. One of these serves many samples of a size, on one thread. */
public final class BucketSort {

    /** A fuller bucket is sorted in the same way, down to some depth. */
    private static final int CROWDED = 31;

    private static final int DEEPEST = 4;

    /** Of a difference of up to 41 binary orders, so that 31 bits are left. */
    private static final int DROPPED = 27;

    /** By bucket: how many values it has, and then where its next one goes. */
    private final int[] places;

    /** By value. */
    private final int[] buckets;

    public BucketSort(int size) {
        buckets = new int[size];
        // More buckets leave less to put in order, until they outgrow the processor's cache.
        places = new int[Math.max(2, size < 4096 ? 2 * size : size)];
    }

    /** A sorted copy. */
    public static double[] sorted(double[] values) {
        double[] sorted = new double[values.length];
        new BucketSort(values.length).sort(values, sorted, DEEPEST);
        return sorted;
    }

    /** Fills another array of the same length, from values that are spread between 0 and 1. */
    public void sortShares(double[] values, double[] sorted) {
        count(values, 0, 1, 1);
        accumulate();
        scatter(values, sorted);
        finish(sorted);
    }

    private void sort(double[] values, double[] sorted, int depth) {
        if (depth == 0 || !count(values)) {
            System.arraycopy(values, 0, sorted, 0, values.length);
            Arrays.sort(sorted);
            return;
        }
        boolean crowded = accumulate();
        scatter(values, sorted);
        for (int bucket = 0, from = 0; crowded && bucket < places.length; from = places[bucket++]) {
            int count = places[bucket] - from;
            if (count > CROWDED) {
                double[] inner = new double[count];
                new BucketSort(count).sort(Arrays.copyOfRange(sorted, from, from + count), inner, depth - 1);
                System.arraycopy(inner, 0, sorted, from, count);
            }
        }
        finish(sorted);
    }

    /** Turns the counts into first places, and says whether a bucket may be crowded. */
    private boolean accumulate() {
        int bits = 0;
        int place = 0;
        for (int bucket = 0; bucket < places.length; bucket++) {
            int count = places[bucket];
            places[bucket] = place;
            place += count;
            bits |= count;
        }
        return bits > CROWDED;
    }

    private void scatter(double[] values, double[] sorted) {
        for (int i = 0; i < values.length; i++) {
            buckets[i] = places[buckets[i]]++;
        }
        for (int i = 0; i < values.length; i++) {
            sorted[buckets[i]] = values[i];
        }
    }

    /** The values that sorting would put at these ascending ranks. Only the buckets that hold a rank are sorted. */
    static double[] select(double[] values, int[] ranks) {
        BucketSort sorter = new BucketSort(values.length);
        int[] at = ranks.clone();
        double[] few = sorted(sorter.count(values) ? sorter.keep(values, at) : values);
        double[] found = new double[at.length];
        Arrays.setAll(found, i -> few[at[i]]);
        return found;
    }

    /** The values in the buckets of some ranks, which become ranks among those. */
    private double[] keep(double[] values, int[] ranks) {
        byte[] wanted = new byte[places.length];
        int bucket = -1;
        int passed = 0;
        int kept = 0;
        for (int i = 0; i < ranks.length; i++) {
            if (passed <= ranks[i]) {
                while (passed <= ranks[i]) {
                    passed += places[++bucket];
                }
                wanted[bucket] = 1;
                kept += places[bucket];
            }
            ranks[i] -= passed - kept;
        }
        return gather(values, wanted, kept);
    }

    private double[] gather(double[] values, byte[] wanted, int count) {
        byte[] taken = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            taken[i] = wanted[buckets[i]];
        }
        // Every value is written, and an unwanted one is overwritten, which leaves no branch to guess.
        double[] few = new double[count + 1];
        int next = 0;
        for (int i = 0; i < values.length; i++) {
            few[next] = values[i];
            next += taken[i];
        }
        return Arrays.copyOf(few, count);
    }

    /** False if the values are all equal, or not all finite. */
    private boolean count(double[] values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (!(value >= lowest && value <= highest)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            }
        }
        double range = highest - lowest;
        if (!(range > 1e-280 && range < 1e280)) {
            return false;
        }
        double low = highest;
        for (int i = 0; i < values.length; i += 1 + values.length / 16) {
            low = values[i] > lowest ? Math.min(low, values[i]) : low;
        }
        count(values, lowest, range, Math.max(low - lowest, 1e-12 * range));
        return true;
    }

    /**
     * The bits of a positive double rise like its logarithm, so buckets that are even in the bits of
     * value − lowest + offset are narrow at the low end, where yields pile up. An offset of the range makes them even.
     */
    private void count(double[] values, double lowest, double range, double offset) {
        long first = Double.doubleToRawLongBits(offset);
        long scale = ((places.length - 1L) << 32) / ((Double.doubleToRawLongBits(range + offset) - first) >>> DROPPED);
        Arrays.fill(places, 0);
        // In two loops, here and elsewhere: a processor may hold back each read until it knows where the last write
        // goes.
        for (int i = 0; i < values.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i] - lowest + offset) - first;
            buckets[i] = (int) (((bits >>> DROPPED) * scale) >>> 32);
        }
        for (int bucket : buckets) {
            places[bucket]++;
        }
    }

    /** By insertion: what is left is out of order only inside small buckets. */
    private static void finish(double[] sorted) {
        for (int i = 1; i < sorted.length; i++) {
            double value = sorted[i];
            if (sorted[i - 1] > value) {
                int at = i;
                for (; at > 0 && sorted[at - 1] > value; at--) {
                    sorted[at] = sorted[at - 1];
                }
                sorted[at] = value;
            }
        }
    }
}
