package org.curvedesk.numerics;

import java.util.Arrays;

/** Sorts smooth samples, or selects from them, in linear time. One of these serves many samples of a size, on one thread. */
public final class BucketSort {

    private static final int CROWDED = 24;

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
        new BucketSort(values.length).sort(values, sorted);
        return sorted;
    }

    /** Fills another array of the same length. */
    public void sort(double[] values, double[] sorted) {
        if (!count(values)) {
            System.arraycopy(values, 0, sorted, 0, values.length);
            Arrays.sort(sorted);
            return;
        }
        int fullest = 0;
        int place = 0;
        for (int bucket = 0; bucket < places.length; bucket++) {
            int count = places[bucket];
            places[bucket] = place;
            place += count;
            fullest |= count;
        }
        for (double value : values) {
            sorted[places[bucket(value)]++] = value;
        }
        for (int bucket = 0, from = 0; fullest > CROWDED && bucket < places.length; from = places[bucket++]) {
            if (places[bucket] - from > CROWDED) {
                Arrays.sort(sorted, from, places[bucket]);
            }
        }
        finish(sorted);
    }

    /** The values that sorting would put at these ascending ranks. Only the buckets that hold a rank are sorted. */
    static double[] select(double[] values, int[] ranks) {
        return select(values, ranks, 3);
    }

    private static double[] select(double[] values, int[] ranks, int depth) {
        BucketSort buckets = new BucketSort(values.length);
        if (depth > 0 && buckets.count(values)) {
            return buckets.pick(values, ranks, depth);
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray();
    }

    private double[] pick(double[] values, int[] ranks, int depth) {
        // By rank: where its bucket's values begin and end among those that are kept, and its own place.
        int[] from = new int[ranks.length];
        int[] to = new int[ranks.length];
        int[] at = new int[ranks.length];
        int kept = 0;
        for (int bucket = 0, below = 0, next = 0; bucket < places.length; bucket++) {
            int count = places[bucket];
            places[bucket] = -1;
            if (next < ranks.length && ranks[next] < below + count) {
                for (; next < ranks.length && ranks[next] < below + count; next++) {
                    from[next] = kept;
                    to[next] = kept + count;
                    at[next] = ranks[next] - below;
                }
                places[bucket] = kept;
                kept += count;
            }
            below += count;
        }
        double[] few = gather(values, kept);
        double[] found = new double[ranks.length];
        for (int first = 0, end = 0; first < ranks.length; first = end) {
            while (end < ranks.length && from[end] == from[first]) {
                end++;
            }
            if (to[first] - from[first] > 10 * CROWDED) { // yields pile up at a lower bound
                double[] inner = select(
                        Arrays.copyOfRange(few, from[first], to[first]), Arrays.copyOfRange(at, first, end), depth - 1);
                System.arraycopy(inner, 0, found, first, inner.length);
                continue;
            }
            Arrays.sort(few, from[first], to[first]);
            for (int i = first; i < end; i++) {
                found[i] = few[from[i] + at[i]];
            }
        }
        return found;
    }

    private double[] gather(double[] values, int count) {
        double[] few = new double[count];
        for (double value : values) {
            int bucket = bucket(value);
            if (places[bucket] >= 0) {
                few[places[bucket]++] = value;
            }
        }
        return few;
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
