package org.curvedesk.forecast;

/**
 * Paths that are certain up to a time, and random from there on.
 *
 * @param certain the curves before {@code join}; from there on, what is added to the random ones
 * @param random their time 0 is {@code join}
 */
public record SplicedPaths(SinglePath certain, int join, CurvePaths random) implements CurvePaths {
    @Override
    public int paths() {
        return random.paths();
    }

    @Override
    public Block block(int index, double[] maturities) {
        Block later = random.block(index, maturities);
        return new Block() {
            private int now;

            @Override
            public int size() {
                return later.size();
            }

            @Override
            public void advanceTo(int time) {
                now = time;
                later.advanceTo(Math.max(0, time - join));
            }

            @Override
            public void price(double[][] yields, int first) {
                if (now >= join) {
                    later.price(yields, first);
                }
                for (int k = 0; k < maturities.length; k++) {
                    double rate = certain.at(now).rate(maturities[k]);
                    for (int path = first; path < first + size(); path++) {
                        yields[k][path] = now < join ? rate : yields[k][path] + rate;
                    }
                }
            }
        };
    }
}
