package org.curvedesk.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** One of many independent streams under a seed. Its draws are the same on every JDK. Not thread-safe. */
public final class RandomStream {
    /** The seed used when the user names none. */
    public static final long DEFAULT_SEED = 106;

    private static final double[] NO_SCRIPT = new double[0];

    private final UniformRandomProvider source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    private final double sign;
    /** Normal draws to hand out in place of random ones, if there are any. */
    private double[] script = NO_SCRIPT;

    private int normals;
    private int others;

    public RandomStream(long seed, int index) {
        this(seed, index, 1);
    }

    /** The stream whose normal draws are those of {@code new RandomStream(seed, index)} with the other sign. */
    public static RandomStream mirrored(long seed, int index) {
        return new RandomStream(seed, index, -1);
    }

    private RandomStream(long seed, int index, double sign) {
        this.sign = sign;
        long base = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
        UniformRandomProvider mixer = RandomSource.SPLIT_MIX_64.create(base + index);
        source = RandomSource.XO_SHI_RO_256_PP.create(mixer.longs(4).toArray());
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    static RandomStream scripted(double[] normals) {
        RandomStream stream = new RandomStream(DEFAULT_SEED, 0);
        stream.script = normals;
        return stream;
    }

    /** How many normal draws have been made; −1 after a draw of another kind. */
    int normalsOnly() {
        return others == 0 ? normals : -1;
    }

    public double normal() {
        int next = normals++;
        return script.length > 0 ? script[next] : sign * gaussian.sample();
    }

    /** −1 in a mirrored stream, else 1: the factor for a shock that is resampled, not normal. */
    public double sign() {
        return sign;
    }

    /** One of 0 to {@code count - 1}. */
    public int index(int count) {
        others++;
        return source.nextInt(count);
    }

    public double uniform(double from, double to) {
        others++;
        return from + (to - from) * source.nextDouble();
    }
}
