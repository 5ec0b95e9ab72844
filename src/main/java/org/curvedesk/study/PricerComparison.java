package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.numerics.Progress;

/**
 * Some states priced by every pricer.
 *
 * @param seconds what each pricer took for one curve
 */
public record PricerComparison(
        List<LocalDate> dates, List<Tenor> tenors, Map<Pricer, List<PricedCurve>> curves, Map<Pricer, Double> seconds) {
    private static final int MOST_DATES = 240;
    private static final int HISTORY_PATHS = 10_000;
    /** A fast pricer is repeated for this long, so that it is timed once it is compiled. */
    private static final long TIMED_NANOS = 100_000_000;

    /** Every tenor on one date. */
    public static PricerComparison byTenor(OptionPricedFit fit, int date, Progress progress) {
        return of(fit, List.of(date), fit.panel().tenors(), PricedCurve.USUAL_PATHS, true, progress);
    }

    /** One tenor on dates spread over the sample. */
    public static PricerComparison throughTime(OptionPricedFit fit, Tenor tenor, Progress progress) {
        int last = fit.panel().size() - 1;
        List<Integer> dates = IntStream.rangeClosed(0, MOST_DATES)
                .map(i -> (int) ((long) i * last / MOST_DATES))
                .distinct()
                .boxed()
                .toList();
        return of(fit, dates, List.of(tenor), HISTORY_PATHS, false, progress);
    }

    private static PricerComparison of(
            OptionPricedFit fit, List<Integer> dates, List<Tenor> tenors, int paths, boolean timed, Progress progress) {
        List<double[]> states = dates.stream().map(fit::state).toList();
        double[] years = Tenor.inYears(tenors);
        Map<Pricer, List<PricedCurve>> curves = new EnumMap<>(Pricer.class);
        Map<Pricer, Double> seconds = new EnumMap<>(Pricer.class);
        for (Pricer pricer : Pricer.values()) {
            long start = System.nanoTime();
            curves.put(pricer, fit.price(pricer, states, years, paths, progress));
            double best = (System.nanoTime() - start) / 1e9 / states.size();
            List<double[]> repeated = Collections.nCopies(Math.max(1, 2_000 / years.length), states.get(0));
            while (timed && pricer != Pricer.MONTE_CARLO && System.nanoTime() - start < TIMED_NANOS) {
                long round = System.nanoTime();
                fit.price(pricer, repeated, years, paths, progress);
                best = Math.min(best, (System.nanoTime() - round) / 1e9 / repeated.size());
            }
            seconds.put(pricer, best);
        }
        return new PricerComparison(
                dates.stream().map(fit.panel().dates()::get).toList(), tenors, Map.copyOf(curves), Map.copyOf(seconds));
    }

    public double rate(Pricer pricer, int date, int tenor) {
        return requireNonNull(curves.get(pricer)).get(date).yields().get(tenor);
    }

    /** A pricer's yield less Monte Carlo's. */
    public double miss(Pricer pricer, int date, int tenor) {
        return rate(pricer, date, tenor) - rate(Pricer.MONTE_CARLO, date, tenor);
    }

    /** Monte Carlo's standard error. */
    public double error(int date, int tenor) {
        return requireNonNull(curves.get(Pricer.MONTE_CARLO)).get(date).errors().get(tenor);
    }

    public double seconds(Pricer pricer) {
        return requireNonNull(seconds.get(pricer));
    }
}
