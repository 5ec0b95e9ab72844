package org.curvedesk.macro;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.LeastSquares;

/** Fits each equation of the economy by least squares, with an intercept for each country that is then dropped. */
public final class MacroEstimation {
    private static final int FEWEST_ROWS = 20;
    private static final double MOST_PERSISTENCE = 0.98;
    /** In sds: a surprise that is a break, a rebasing or a pandemic. */
    private static final double OUTLIER = 5;

    private final MacroHistory history;
    private final List<Place> places;
    private final List<String> notes;

    private record Place(int country, int period) {
        Place before() {
            return new Place(country, period - 1);
        }
    }

    private record Fitted(Equation equation, Map<Place, Double> residuals) {}

    private MacroEstimation(MacroHistory history) {
        this.history = history;
        notes = new ArrayList<>(history.notes());
        places = IntStream.range(0, history.countries().size())
                .boxed()
                .flatMap(country ->
                        history.countries().get(country).keySet().stream().map(period -> new Place(country, period)))
                .toList();
    }

    /** An equation with too few rows stays the typical one, and the notes say so. */
    public static MacroModel of(MacroHistory history) {
        return new MacroEstimation(history).model();
    }

    private MacroModel model() {
        MacroModel typical = MacroModel.TYPICAL;
        boolean annual = history.periodsAYear() == 1;
        IntSummaryStatistics span = places.stream().mapToInt(Place::period).summaryStatistics();
        notes.add(
                0,
                "The economy is estimated from " + history.name() + ", " + history.period(span.getMin()) + " to "
                        + history.period(span.getMax()) + "."
                        + (annual ? " Annual data miss about a third of the first year's inflation risk." : ""));
        ToDoubleFunction<Place> rate = place -> value(place, MacroSeries.SHORT_RATE);
        ToDoubleFunction<Place> output = place -> change(place, MacroSeries.REAL_GDP);
        Fitted inflation = fit("inflation", place -> change(place, MacroSeries.CPI), rate, 1, typical.inflation());
        Fitted growth = fit(
                "growth",
                output,
                place -> rate.applyAsDouble(place) - rate.applyAsDouble(place.before()),
                4,
                typical.growth());
        Fitted deficit = fit(
                "the primary deficit",
                place -> value(place, MacroSeries.PRIMARY_DEFICIT),
                place -> output.applyAsDouble(annual ? place : place.before()),
                1,
                typical.deficit());
        Fitted currency = fit(
                "the exchange rate",
                place -> Math.log(value(place, MacroSeries.REAL_FX)),
                place -> 0,
                0,
                typical.exchangeRate());
        return new MacroModel(
                history.name(),
                inflation.equation,
                growth.equation,
                deficit.equation,
                currency.equation,
                correlation(inflation, growth).orElse(typical.correlation()),
                notes);
    }

    private double value(Place place, MacroSeries series) {
        return history.value(place.country, place.period, series);
    }

    /** Of the logarithm, at an annual rate. */
    private double change(Place place, MacroSeries series) {
        return history.periodsAYear() * Math.log(value(place, series) / value(place.before(), series));
    }

    /** From annual data, with h = (1 − a^¼)/(1 − a): a → a^¼, σ → 2hσ, and b → h·b·{@code annualResponse}. */
    private Fitted fit(
            String name,
            ToDoubleFunction<Place> value,
            ToDoubleFunction<Place> driver,
            double annualResponse,
            Equation otherwise) {
        ToDoubleFunction<Place> last = place -> value.applyAsDouble(place.before());
        List<Place> rows = places.stream()
                .filter(place -> Double.isFinite(
                        value.applyAsDouble(place) + last.applyAsDouble(place) + driver.applyAsDouble(place)))
                .toList();
        if (rows.size() < FEWEST_ROWS) {
            notes.add("For " + name + " the file has " + Words.count(rows.size(), "usable row") + ", fewer than "
                    + FEWEST_ROWS + ", so the typical economy's equation is kept.");
            return new Fitted(otherwise, Map.of());
        }
        Function<ToDoubleFunction<Place>, double[]> column =
                each -> rows.stream().mapToDouble(each).toArray();
        List<double[]> columns = new ArrayList<>();
        rows.stream()
                .map(Place::country)
                .distinct()
                .forEach(country -> columns.add(column.apply(place -> place.country == country ? 1 : 0)));
        int own = columns.size();
        columns.addAll(List.of(column.apply(last), column.apply(driver)));
        LeastSquares squares = new LeastSquares(columns.toArray(double[][]::new), column.apply(value));
        double[] found = squares.coefficients();
        double sd = Math.sqrt(squares.squares() / (rows.size() - own - (found[own + 1] == 0 ? 1 : 2)));
        double a = Math.max(0, Math.min(found[own], Math.pow(MOST_PERSISTENCE, 4.0 / history.periodsAYear())));
        if (a != found[own]) {
            notes.add(Words.format("The persistence of %s, %.2f, is held at %.2f.", name, found[own], a)
                    + (found[own] < -0.2 ? " Check that the series is seasonally adjusted." : ""));
        }
        double[] errors = squares.residuals();
        Map<Place, Double> residuals = new LinkedHashMap<>();
        rows.forEach(place -> residuals.put(place, errors[residuals.size()]));
        noteOutliers(name, residuals, sd);
        double quarterly = Math.pow(a, 0.25);
        double h = (1 - quarterly) / (1 - a);
        return new Fitted(
                history.periodsAYear() == 1
                        ? new Equation(quarterly, h * found[own + 1] * annualResponse, 2 * h * sd)
                        : new Equation(a, found[own + 1], sd),
                residuals);
    }

    private void noteOutliers(String name, Map<Place, Double> residuals, double sd) {
        List<String> odd = residuals.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) > OUTLIER * sd + 1e-12)
                .map(entry -> history.period(entry.getKey().period))
                .distinct()
                .toList();
        if (!odd.isEmpty()) {
            notes.add("Much of the volatility of " + name + " comes from " + Words.list(odd)
                    + ". Empty those cells if that was a break in the series, or will not recur.");
        }
    }

    private static OptionalDouble correlation(Fitted one, Fitted other) {
        double[][] pairs = one.residuals.entrySet().stream()
                .filter(entry -> other.residuals.containsKey(entry.getKey()))
                .map(entry -> new double[] {entry.getValue(), other.residuals.getOrDefault(entry.getKey(), 0.0)})
                .toArray(double[][]::new);
        if (pairs.length < FEWEST_ROWS) {
            return OptionalDouble.empty();
        }
        SimpleRegression regression = new SimpleRegression();
        regression.addData(pairs);
        return OptionalDouble.of(Double.isNaN(regression.getR()) ? 0 : regression.getR());
    }
}
