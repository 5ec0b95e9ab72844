package org.curvedesk.forecast;

import java.util.List;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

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

    /** Moves all blocks to a time, on all cores, and writes their zero rates by maturity and path. */
    static void price(List<Block> blocks, int time, double[][] yields, Progress progress) {
        Parallel.forEach(blocks.size(), progress, "Simulating", index -> {
            blocks.get(index).advanceTo(time);
            blocks.get(index).price(yields, index * BLOCK);
        });
    }

    /** A few paths that move through time together. For one thread. */
    interface Block {
        int size();

        /** Moves on to the time with this index. */
        void advanceTo(int time);

        /** Writes the present zero rates to {@code yields[maturity][first + path]}. */
        void price(double[][] yields, int first);
    }
}
