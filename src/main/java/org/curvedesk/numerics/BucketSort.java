package org.curvedesk.numerics;

import java.util.Arrays;

/** Sorts smooth samples, or selects from them, in linear time. One of these serves many samples of a size, on one thread. */
public final class BucketSort {

    /** A fuller bucket is sorted in the same way, down to some depth: yields pile up at a lower bound. */
    private static final int CROWDED = 31;

    private static final int DEEPEST = 4;

    /** Added to a number under 2³¹, it leaves the nearest integer in the lowest bits: faster than a conversion. */
    private static final double ROUNDER = 0x1.8p52;

    /** By bucket: how many values it has, and then where its next one goes. */
    private final int[] places;

    private double least;
    private double scale;

    public BucketSort(int size) {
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
        count(values, 0, 1);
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
        for (double value : values) {
            sorted[places[bucket(value)]++] = value;
        }
    }

    /** The values that sorting would put at these ascending ranks. Only the buckets that hold a rank are sorted. */
    static double[] select(double[] values, int[] ranks) {
        BucketSort buckets = new BucketSort(values.length);
        int[] at = ranks.clone();
        double[] few = sorted(buckets.count(values) ? buckets.keep(values, at) : values);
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

    /** Every value is written, and an unwanted one is overwritten: that leaves the processor no branch to guess. */
    private double[] gather(double[] values, byte[] wanted, int count) {
        double[] few = new double[count + 1];
        int next = 0;
        for (double value : values) {
            few[next] = value;
            next += wanted[bucket(value)];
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
        return count(values, lowest, highest);
    }

    private boolean count(double[] values, double lowest, double highest) {
        least = lowest;
        scale = (places.length - 1) / (highest - lowest);
        if (!(scale > 0) || !Double.isFinite(scale)) {
            return false;
        }
        Arrays.fill(places, 0);
        for (double value : values) {
            places[bucket(value)]++;
        }
        return true;
    }

    private int bucket(double value) {
        return (int) Double.doubleToRawLongBits((value - least) * scale + ROUNDER);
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
