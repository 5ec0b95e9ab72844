package org.curvedesk.macro;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;

/** A block of paths of the economy, as deviations from the baseline: call {@link #advance} for each quarter in turn. */
public final class Deviations {
    // By path, for the last quarter.
    public final double[] inflation;
    public final double[] growth;
    public final double[] deficit;

    /** By currency and path. All share one shock, so that a second currency is no hedge for the first. */
    public final double[][] exchangeRates;

    private final MacroModel model;
    private final List<Equation> currencies;
    private final DoubleSupplier normals;
    private final Set<RiskSource> sources;
    private final double[] lastGap;

    /** Four normals are drawn a path and quarter, whichever of the sources are on. */
    public Deviations(
            MacroModel model, List<Equation> currencies, DoubleSupplier normals, Set<RiskSource> sources, int size) {
        this.model = model;
        this.currencies = currencies;
        this.normals = normals;
        this.sources = sources;
        inflation = new double[size];
        growth = new double[size];
        deficit = new double[size];
        exchangeRates = new double[currencies.size()][size];
        lastGap = new double[size];
    }

    /** {@code gap} is each path's mean 3M rate in the quarter, less the centre's. */
    public void advance(double[] gap) {
        double pricesOn = on(RiskSource.INFLATION);
        double growthOn = on(RiskSource.GROWTH) * Math.sqrt(1 - model.correlation() * model.correlation());
        double deficitOn = on(RiskSource.DEFICIT);
        double currencyOn = on(RiskSource.EXCHANGE_RATES);
        for (int path = 0; path < gap.length; path++) {
            double priceShock = pricesOn * normals.getAsDouble();
            double growthShock = model.correlation() * priceShock + growthOn * normals.getAsDouble();
            inflation[path] = next(model.inflation(), inflation[path], gap[path], priceShock);
            deficit[path] = next(model.deficit(), deficit[path], growth[path], deficitOn * normals.getAsDouble());
            growth[path] = next(model.growth(), growth[path], gap[path] - lastGap[path], growthShock);
            double currencyShock = currencyOn * normals.getAsDouble();
            for (int k = 0; k < exchangeRates.length; k++) {
                exchangeRates[k][path] = next(currencies.get(k), exchangeRates[k][path], 0, currencyShock);
            }
            lastGap[path] = gap[path];
        }
    }

    private double on(RiskSource source) {
        return sources.contains(source) ? 1 : 0;
    }

    private static double next(Equation equation, double last, double driver, double shock) {
        return equation.persistence() * last + equation.response() * driver + equation.volatility() * shock;
    }
}
