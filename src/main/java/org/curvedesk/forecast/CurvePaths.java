package org.curvedesk.forecast;

/**
 * Paths of a yield curve over a grid of times. Nothing is stored: they come in blocks that can be made on any core,
 * and made again with the same result.
 */
public interface CurvePaths {
    /** Paths in a block. It is part of what a seed means: changing it changes every simulated number. */
    int BLOCK = 256;

    int paths();

    default int blocks() {
        return (paths() + BLOCK - 1) / BLOCK;
    }

    /** The paths from {@code index * BLOCK} on, standing at time 0, priced at these ascending maturities in years. */
    Block block(int index, double[] maturities);

    /** A few paths that move through time together. For one thread. */
    interface Block {
        int size();

        /** Moves on to the time with this index. */
        void advanceTo(int time);

        /** Writes the present zero rates to {@code yields[maturity][first + path]}. */
        void price(double[][] yields, int first);
    }
}
