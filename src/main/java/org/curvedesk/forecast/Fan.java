package org.curvedesk.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * The forecast distribution of some yields at some horizons.
 *
 * @param today each tenor's yield where the paths start
 * @param outlooks by tenor, in the order of the horizons
 */
public record Fan(
        LocalDate origin,
        List<Tenor> horizons,
        SortedMap<Tenor, Double> today,
        SortedMap<Tenor, List<Distribution>> outlooks,
        List<String> warnings) {
    private static final int LONGEST_YEARS = 100;

    /** Paths always move in monthly steps, so that asking for other whole-month horizons does not change them. */
    public static Fan simulate(
            ModelFit fit,
            int origin,
            List<Tenor> tenors,
            List<Tenor> wanted,
            ScenarioSettings settings,
            Progress progress) {
        List<Tenor> horizons = wanted.stream().distinct().sorted().toList();
        double last = horizons.get(horizons.size() - 1).years();
        if (last > LONGEST_YEARS) {
            throw new InputException("a horizon can be at most " + LONGEST_YEARS + " years");
        }
        double[] times = DoubleStream.concat(
                        Arrays.stream(Scenarios.monthly((int) Math.ceil(12 * last))),
                        Arrays.stream(Tenor.inYears(horizons)))
                .distinct()
                .sorted()
                .toArray();
        Scenarios scenarios = Scenarios.of(fit, origin, times, settings, progress.step(0, 2));
        List<CurvePaths.Block> blocks = IntStream.range(0, scenarios.blocks())
                .mapToObj(index -> scenarios.block(index, Tenor.inYears(tenors)))
                .toList();
        double[][] yields = new double[tenors.size()][scenarios.paths()];
        blocks.get(0).price(yields, 0);
        SortedMap<Tenor, Double> today = new TreeMap<>();
        for (int k = 0; k < tenors.size(); k++) {
            today.put(tenors.get(k), yields[k][0]);
        }

        Distribution[][] found = new Distribution[tenors.size()][horizons.size()];
        for (int h = 0; h < horizons.size(); h++) {
            int horizon = h;
            int time = Arrays.binarySearch(times, horizons.get(h).years());
            CurvePaths.price(blocks, time, yields, progress.step(1, 2).step(h, horizons.size()));
            Parallel.forEach(tenors.size(), k -> found[k][horizon] = new Distribution(yields[k]));
        }
        SortedMap<Tenor, List<Distribution>> outlooks = new TreeMap<>();
        for (int k = 0; k < tenors.size(); k++) {
            outlooks.put(tenors.get(k), List.of(found[k]));
        }
        return new Fan(
                fit.panel().dates().get(origin),
                horizons,
                Collections.unmodifiableSortedMap(today),
                Collections.unmodifiableSortedMap(outlooks),
                scenarios.warnings());
    }

    /** Every month from 1 to {@code months}. */
    public static List<Tenor> everyMonth(int months) {
        return IntStream.rangeClosed(1, months).mapToObj(Tenor::ofMonths).toList();
    }

    public double today(Tenor tenor) {
        return requireNonNull(today.get(tenor));
    }

    public Distribution at(Tenor tenor, Tenor horizon) {
        return requireNonNull(outlooks.get(tenor)).get(horizons.indexOf(horizon));
    }
}
