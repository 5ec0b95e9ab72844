package org.curvedesk.debt.economy;

import java.util.Arrays;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.SinglePath;

/** The same curves on every path, so that only the economy differs between them. */
public record RepeatedPath(SinglePath path, int paths) implements CurvePaths {
    @Override
    public Block block(int index, double[] maturities) {
        int size = Math.min(BLOCK, paths - index * BLOCK);
        return new Block() {
            private int now;

            @Override
            public int size() {
                return size;
            }

            @Override
            public void advanceTo(int time) {
                now = time;
            }

            @Override
            public void price(double[][] yields, int first) {
                for (int k = 0; k < maturities.length; k++) {
                    Arrays.fill(yields[k], first, first + size, path.at(now).rate(maturities[k]));
                }
            }
        };
    }
}
