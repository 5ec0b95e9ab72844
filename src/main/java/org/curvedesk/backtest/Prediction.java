package org.curvedesk.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.model.DirectForecast;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;

/** A fit's forecasts from its last date. */
final class Prediction {
    /** By horizon and tenor. */
    private final Draws[][] draws;

    private final double[][] points;

    Prediction(ModelFit fit, List<Tenor> horizons, List<Tenor> tenors, ScenarioSettings settings, Progress progress) {
        int origin = fit.panel().size() - 1;
        double[] years = Tenor.inYears(tenors);
        double[] times = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Tenor.inYears(horizons)))
                .toArray();
        Scenarios scenarios =
                Scenarios.of(fit, origin, times, settings.forOrigin(fit.panel().lastDate()), progress);
        List<CurvePaths.Block> blocks = IntStream.range(0, scenarios.blocks())
                .mapToObj(index -> scenarios.block(index, years))
                .toList();
        double[][] yields = new double[years.length][settings.paths()];
        draws = new Draws[horizons.size()][];
        points = new double[horizons.size()][];
        for (int h = 0; h < horizons.size(); h++) {
            CurvePaths.price(blocks, h + 1, yields, progress);
            if (!Arrays.stream(yields).allMatch(row -> Double.isFinite(StatUtils.sumSq(row)))) {
                throw new InputException("its paths are not finite");
            }
            draws[h] = Arrays.stream(yields).map(Draws::of).toArray(Draws[]::new);
            points[h] = Arrays.stream(draws[h]).mapToDouble(Draws::mean).toArray();
            if (fit instanceof DirectForecast direct && settings.centre().equals(Centre.MODEL)) {
                fit.pricer(years).price(direct.forecast(fit.state(origin), times[h + 1]), points[h]);
            }
        }
    }

    Draws draws(int horizon, int tenor) {
        return draws[horizon][tenor];
    }

    double point(int horizon, int tenor) {
        return points[horizon][tenor];
    }
}
