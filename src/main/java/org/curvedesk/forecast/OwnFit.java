package org.curvedesk.forecast;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Vectors;

/**
 * The user's own scenarios in the place of a fit. A state holds a path's number, or {@link #UNDRAWN}, the months since
 * the start, and the index of the date that it starts from. Before a path's first month lies the observed curve.
 */
public final class OwnFit implements ModelFit {
    private static final int UNDRAWN = -1;
    private static final int FEW_PATHS = 200;
    private static final double NOTABLE_GAP = 0.0025;
    /** Of the mean in a year, for paths that have no month 0. */
    private static final double NOTABLE_MOVE = 0.015;

    final OwnScenarios given;

    private final YieldPanel panel;
    /** From months since the start to a place among the given months, where −1 is the observed curve. */
    private final YieldCurve monthPlaces;

    public OwnFit(OwnScenarios given, YieldPanel panel) {
        this.given = given;
        this.panel = panel;
        int lead = given.months().get(0) > 0 ? 1 : 0;
        monthPlaces = YieldCurve.of(
                IntStream.range(-lead, given.months().size())
                        .mapToDouble(i -> i < 0 ? 0 : given.months().get(i))
                        .toArray(),
                IntStream.range(-lead, given.months().size()).asDoubleStream().toArray());
    }

    @Override
    public YieldPanel panel() {
        return panel;
    }

    @Override
    public List<Estimate> estimates() {
        return List.of();
    }

    @Override
    public boolean isGiven() {
        return true;
    }

    @Override
    public List<String> factorNames() {
        return List.of();
    }

    @Override
    public double[] state(int date) {
        return new double[] {UNDRAWN, 0, date};
    }

    /** The state of a path of the file, some years after the last curve. */
    double[] state(int path, double years) {
        return new double[] {path, 12 * years, panel.size() - 1};
    }

    /** Linear between the given months and tenors, and flat beyond them. */
    @Override
    public CurvePricer pricer(double[] years) {
        int width = given.tenors().size();
        YieldCurve tenorPlaces = YieldCurve.of(
                Tenor.inYears(given.tenors()),
                IntStream.range(0, width).asDoubleStream().toArray());
        double[] places = Arrays.stream(years).map(tenorPlaces::rate).toArray();
        Map<Integer, YieldCurve> observed = new ConcurrentHashMap<>();
        return (state, yields) -> {
            double place = state[0] == UNDRAWN ? -1 : monthPlaces.rate(state[1]);
            int before = (int) Math.floor(place);
            double share = place - before;
            OwnScenarios.Rates rates = given.paths().get(Math.max(0, (int) state[0]));
            for (int k = 0; k < years.length; k++) {
                double earlier = before < 0
                        ? observed.computeIfAbsent((int) state[2], panel::curve).rate(years[k])
                        : at(rates, before * width, places[k]);
                yields[k] =
                        share > 0 ? earlier + share * (at(rates, (before + 1) * width, places[k]) - earlier) : earlier;
            }
        };
    }

    private static double at(OwnScenarios.Rates rates, int row, double place) {
        int below = (int) place;
        double lower = rates.get(row + below);
        return place > below ? lower + (place - below) * (rates.get(row + below + 1) - lower) : lower;
    }

    @Override
    public Transition transition(double years) {
        return (state, random) -> {
            state[0] = state[0] == UNDRAWN ? random.index(given.paths().size()) : state[0];
            state[1] += 12 * years;
        };
    }

    @Override
    public double expectedShortRate(double[] state, double years) {
        return means(new double[] {0}, state[1] / 12 + years)[0];
    }

    /** Over all paths, by maturity. */
    double[] means(double[] maturities, double years) {
        CurvePricer pricer = pricer(maturities);
        double[] yields = new double[maturities.length];
        double[] means = new double[maturities.length];
        for (int path = 0; path < given.paths().size(); path++) {
            pricer.price(state(path, years), yields);
            Vectors.addTo(means, 1.0 / given.paths().size(), yields);
        }
        return means;
    }

    /** Refuses a horizon beyond the paths' end. */
    public void requireMonths(int needed) {
        if (needed > given.lastMonth()) {
            throw new InputException(Words.format(
                    "%s ends with month %d, and the horizon needs month %d; shorten the horizon, or give longer paths",
                    given.name(), given.lastMonth(), needed));
        }
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(given.notes());
        if (given.paths().size() < FEW_PATHS) {
            warnings.add("There are only " + given.paths().size() + " paths, so their Cost-at-Risk is rough.");
        }
        given.start()
                .filter(start -> Math.abs(ChronoUnit.DAYS.between(start, panel.lastDate())) > 15)
                .ifPresent(start -> warnings.add("The paths start on " + start
                        + ", but are run from the last curve's date, " + panel.lastDate() + "."));
        YieldCurve today = panel.curve(panel.size() - 1);
        double[] years = Tenor.inYears(given.tenors());
        double wait = given.months().get(0) / 12.0;
        double[] first = means(years, wait);
        IntToDoubleFunction gap = k -> Math.abs(first[k] - today.rate(years[k]));
        IntStream.range(0, years.length)
                .filter(k -> years[k] >= panel.tenors().get(0).years()
                        && years[k] <= panel.longestTenor().years())
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .filter(k -> gap.applyAsDouble(k) > NOTABLE_GAP + NOTABLE_MOVE * Math.sqrt(wait))
                .ifPresent(k -> warnings.add(Words.format(
                        "The paths start with a %s rate of %.2f %%, where the last curve has %.2f %%. Check their date, and that they are in percent.",
                        given.tenors().get(k), 100 * first[k], 100 * today.rate(years[k]))));
        Tenor longest = given.tenors().get(years.length - 1);
        if (longest.compareTo(panel.longestTenor()) < 0) {
            warnings.add("The paths end at the " + longest + " tenor, whose rate stands for all longer ones.");
        }
        return warnings;
    }
}
