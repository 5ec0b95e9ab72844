package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.CashFlows;
import org.curvedesk.instrument.Pricing;
import org.curvedesk.instrument.ValuedPosition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Vectors;

/** A book's losses by a later date, on any curves of that date. Payments in between count, and earn nothing. */
final class Revaluation {
    private final SmoothForwards smooth;
    private final List<ValuedPosition> positions;
    /** The positions that are not linear in discount factors, by their index. */
    private final Map<Integer, Pricing> options = new LinkedHashMap<>();
    /** The distinct times of all other payments. Those of time i are at {@code firsts[i]} and on, up to the next time's. */
    private final double[] times;

    private final int[] firsts;
    private final int[] owners;
    private final double[] amounts;

    Revaluation(Book book, LocalDate later) {
        smooth = book.smooth;
        positions = book.positions();
        LocalDate on = book.terms.settlement(later);
        List<Pricing> pricings =
                positions.stream().map(position -> position.pricing(on)).toList();
        // Day, position and flow in one sortable number.
        LongStream.Builder keys = LongStream.builder();
        for (int p = 0; p < pricings.size(); p++) {
            if (pricings.get(p) instanceof CashFlows flows) {
                for (int i = 0; i < flows.size(); i++) {
                    keys.add((long) flows.days(i) << 44 | (long) p << 12 | i);
                }
            } else {
                options.put(p, pricings.get(p));
            }
        }
        long[] sorted = keys.build().sorted().toArray();
        owners = Arrays.stream(sorted).mapToInt(key -> (int) (key >> 12)).toArray();
        amounts = new double[sorted.length];
        Arrays.setAll(
                amounts,
                i -> positions.get(owners[i]).amount()
                        * ((CashFlows) pricings.get(owners[i])).amount((int) sorted[i] & 0xfff));
        firsts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] >> 44 != sorted[i - 1] >> 44)
                .toArray();
        times = Arrays.stream(firsts, 0, firsts.length - 1)
                .mapToDouble(i -> (sorted[i] >> 44) / Tenor.DAYS_A_YEAR)
                .toArray();
    }

    /** By position and curve; {@code rates} are by tenor and curve. */
    double[][] byPosition(double[][] rates, Progress progress) {
        return losses(rates, positions.size(), progress);
    }

    double[] total(double[][] rates, Progress progress) {
        return losses(rates, 1, progress)[0];
    }

    /** With one row, all positions share it. */
    private double[][] losses(double[][] rates, int rows, Progress progress) {
        double[][] losses = new double[rows][rates[0].length];
        double[] today = new double[rows];
        for (int p = 0; p < positions.size(); p++) {
            today[p % rows] += positions.get(p).value();
        }
        for (int row = 0; row < rows; row++) {
            Arrays.fill(losses[row], today[row]);
        }
        smooth.discount(rates, times, (discounts, time) -> {
            for (int i = firsts[time]; i < firsts[time + 1]; i++) {
                Vectors.addTo(losses[owners[i] % rows], -amounts[i], discounts);
            }
        });
        for (int s : options.isEmpty()
                ? new int[0]
                : IntStream.range(0, rates[0].length).toArray()) {
            progress.stopIfCancelled();
            SmoothForwards.Curve curve = smooth.through(
                    Arrays.stream(rates).mapToDouble(tenor -> tenor[s]).toArray());
            options.forEach(
                    (p, option) -> losses[p % rows][s] -= positions.get(p).amount() * option.value(curve::discount));
        }
        return losses;
    }
}
