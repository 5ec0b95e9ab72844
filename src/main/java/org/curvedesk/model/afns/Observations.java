package org.curvedesk.model.afns;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;

/** A panel as the filter reads it. Nothing may change its arrays. */
final class Observations {

    final int dates;
    final double[] years;

    /** Date after date. */
    final double[] yields;

    /** The distinct years from one date to the next. The first is infinite, which gives the stationary distribution. */
    final double[] spans;

    /** By date, the index of the span before it. */
    final int[] spanBefore;

    /** By date, whether it has the span and the empty cells of the date before. */
    final boolean[] regular;

    /** By date, how far the bound has stepped. */
    final double[] boundSteps;

    Observations(YieldPanel panel, ToDoubleFunction<LocalDate> boundStep) {
        dates = panel.size();
        years = Tenor.inYears(panel.tenors());
        yields = new double[dates * years.length];
        double[] steps = panel.steps();
        steps[0] = Double.POSITIVE_INFINITY;
        Map<Double, Integer> indices = new LinkedHashMap<>();
        spanBefore = new int[dates];
        regular = new boolean[dates];
        boundSteps = new double[dates];
        for (int date = 0; date < dates; date++) {
            spanBefore[date] = indices.computeIfAbsent(steps[date], span -> indices.size());
            boundSteps[date] = boundStep.applyAsDouble(panel.dates().get(date));
            regular[date] = date > 0 && spanBefore[date] == spanBefore[date - 1];
            for (int k = 0; k < years.length; k++) {
                yields[date * years.length + k] = panel.get(date, k);
                regular[date] =
                        regular[date] && Double.isNaN(panel.get(date, k)) == Double.isNaN(panel.get(date - 1, k));
            }
        }
        spans = indices.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** By span: the three factors' persistences over it, then the variances of their shocks. */
    double[][] moves(AfnsParameters parameters) {
        List<Factor> factors = parameters.factors();
        double[][] moves = new double[spans.length][6];
        for (int span = 0; span < spans.length; span++) {
            for (int i = 0; i < 3; i++) {
                moves[span][i] = factors.get(i).persistence(spans[span]);
                moves[span][3 + i] = factors.get(i).variance(spans[span]);
            }
        }
        return moves;
    }
}
