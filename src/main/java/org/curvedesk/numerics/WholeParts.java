package org.curvedesk.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Shares out a whole number. */
public final class WholeParts {
    private WholeParts() {}

    /** Whole numbers in proportion to the weights, which add up to {@code whole}: the largest remainders round up. */
    public static double[] of(double[] weights, int whole) {
        double scale = whole / Arrays.stream(weights).sum();
        double[] parts = Arrays.stream(weights)
                .map(weight -> Math.floor(weight * scale + 1e-9))
                .toArray();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> parts[i] - weights[i] * scale))
                .limit(whole - Math.round(Arrays.stream(parts).sum()))
                .toList()
                .forEach(i -> parts[i]++);
        return parts;
    }
}
