package org.curvedesk.forecast;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.PanelStatistics;
import org.curvedesk.series.Statistics;

/** A model's standard deviation of a yield at a horizon, beside the realised volatility scaled to that horizon. */
public final class VolatilityForecast {
    /** A date is near the bound when its shortest yield is at most this. */
    public static final double NEAR_BOUND = 0.0025;

    private final YieldPanel panel;
    private final Tenor horizon;
    private final Tenor tenor;
    private final double[] forecast;
    private final double[] realised;

    private VolatilityForecast(YieldPanel panel, YieldPanel unsampled, ExpectedReturns returns, Tenor tenor) {
        this.panel = panel;
        this.tenor = tenor;
        horizon = returns.horizon();
        forecast = IntStream.range(0, panel.size())
                .mapToDouble(date -> returns.volatility(Holding.of(tenor), date) / tenor.years())
                .toArray();
        double[] yearly =
                PanelStatistics.realisedVolatility(unsampled, unsampled.tenors().indexOf(tenor));
        realised = panel.dates().stream()
                .mapToDouble(date -> Math.sqrt(horizon.years()) * yearly[unsampled.nearest(date)])
                .toArray();
    }

    /** By horizon and then tenor; {@code unsampled} holds the fit's tenors at the files' own frequency. */
    public static List<VolatilityForecast> of(
            ModelFit fit, YieldPanel unsampled, List<Tenor> horizons, List<Tenor> tenors, Progress progress) {
        return IntStream.range(0, horizons.size())
                .mapToObj(h -> ExpectedReturns.of(
                        fit, horizons.get(h), Holding.each(tenors), progress.step(h, horizons.size())))
                .flatMap(returns ->
                        tenors.stream().map(tenor -> new VolatilityForecast(fit.panel(), unsampled, returns, tenor)))
                .toList();
    }

    public static List<Tenor> usualTenors(YieldPanel panel, Tenor also) {
        return Stream.concat(usualTenors(panel).stream(), Stream.of(also))
                .distinct()
                .sorted()
                .toList();
    }

    /** The panel's nearest to the paper's four. */
    public static List<Tenor> usualTenors(YieldPanel panel) {
        return DoubleStream.of(0, 2, 5, 10)
                .mapToObj(panel::nearestTenor)
                .distinct()
                .toList();
    }

    public static boolean nearBound(YieldPanel panel, int date) {
        return panel.curve(date).rate(0) <= NEAR_BOUND;
    }

    public Tenor horizon() {
        return horizon;
    }

    public Tenor tenor() {
        return tenor;
    }

    public double[] forecast() {
        return forecast.clone();
    }

    public double[] realised() {
        return realised.clone();
    }

    /** Forecast less realised, on all dates or those near the bound. */
    public Statistics errors(boolean nearBound) {
        return new Statistics(IntStream.range(0, forecast.length)
                .filter(date -> !nearBound || nearBound(panel, date))
                .mapToDouble(date -> forecast[date] - realised[date])
                .toArray());
    }
}
