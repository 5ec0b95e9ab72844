package org.curvedesk.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowSumTest {
    @Test
    void anySumIsItsTermsAddedOneByOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            int length = 1 + random.nextInt(4);
            double[] zeros = new double[length];
            List<double[]> rows = new ArrayList<>(List.of(zeros));
            random.ints(12)
                    .forEach(any -> rows.add(random.doubles(length, -1, 1).toArray()));
            RowSum sum = new RowSum(zeros).add(1, rows.get(1)).clear();
            double[] expected = new double[length];
            for (int terms = random.nextInt(30); terms > 0; terms--) {
                double w = random.nextInt(7) - 3;
                double[] x = rows.get(random.nextInt(rows.size()));
                double[] y = rows.get(random.nextInt(rows.size()));
                int form = random.nextInt(5);
                switch (form) {
                    case 0 -> sum.add(w);
                    case 1 -> sum.add(w, x);
                    case 2 -> sum.add(w, x, y);
                    case 3 -> sum.add(w, new RowSum(zeros).add(2).add(3, x).add(5, x, y));
                    default -> sum.add(w, new RowSum(zeros).add(2).add(3, x), y);
                }
                for (int i = 0; i < length; i++) {
                    double[] forms = {1, x[i], x[i] * y[i], 2 + 3 * x[i] + 5 * x[i] * y[i], (2 + 3 * x[i]) * y[i]};
                    expected[i] += w * forms[form];
                }
            }

            double[] result = sum.into(random.doubles(length).toArray());
            assertThat(result).containsExactly(expected, within(1e-12));
            new RowSum(zeros).add(-1, sum).addTo(result);
            assertThat(result).containsExactly(new double[length], within(1e-12));
        }
    }
}
