package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.curvedesk.numerics.Quadrature;

/**
 * One set of nodes for integrating forward rates to every tenor: four Gauss-Legendre nodes a panel, in √s because ω
 * grows like √s. Each tenor ends a panel.
 */
final class ForwardGrid {
    /** The widest panel, in √years. */
    static final double WIDEST = 0.72;

    private static final double NARROWEST = 0.03;
    private static final Quadrature FULL = new Quadrature(4);
    /** Enough where the tenors themselves cut the panels to under a quarter of the width. */
    private static final Quadrature NARROW = new Quadrature(2);

    final double[] nodes;
    final double[] weights;
    /** For each node s: what the rule misses of ∫|s − t|dt over the node's own panel. */
    final double[] kinks;
    /** For each tenor, the index after its last node. */
    final int[] ends;

    final double[] inverseYears;

    ForwardGrid(double[] years, double width) {
        ends = new int[years.length];
        inverseYears = Arrays.stream(years).map(t -> 1 / t).toArray();
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        DoubleStream.Builder missed = DoubleStream.builder();
        double from = 0;
        int count = 0;
        for (int k = 0; k < years.length; k++) {
            double to = Math.sqrt(years[k]);
            while (from < to) {
                // Near zero the integrand turns fastest, so panels there are narrower.
                int panels = (int) Math.ceil((to - from) / (from < 1 ? 0.7 * width : width));
                double end = panels == 1 ? to : from + (to - from) / panels;
                Quadrature rule = from >= 1 && end - from < width / 4 ? NARROW : FULL;
                for (int i = 0; i < rule.size(); i++) {
                    double root = from + (end - from) * rule.node(i);
                    times.add(root * root);
                    shares.add(2 * root * (end - from) * rule.weight(i));
                    missed.add(kink(rule, from, end, root * root));
                    count++;
                }
                from = end;
            }
            ends[k] = count;
        }
        nodes = times.build().toArray();
        weights = shares.build().toArray();
        kinks = missed.build().toArray();
    }

    private static double kink(Quadrature rule, double from, double end, double s) {
        double missed = (Math.pow(s - from * from, 2) + Math.pow(end * end - s, 2)) / 2;
        for (int i = 0; i < rule.size(); i++) {
            double root = from + (end - from) * rule.node(i);
            missed -= 2 * root * (end - from) * rule.weight(i) * Math.abs(s - root * root);
        }
        return missed;
    }

    /** Panels narrow where a fast decay or a low volatility makes the forward curve meet the bound at a sharp angle. */
    static double widthFor(AfnsParameters parameters) {
        double volatility =
                Math.hypot(parameters.level().sigma(), parameters.slope().sigma());
        double wanted = Math.min(25 * volatility / parameters.lambda(), 0.5 / Math.sqrt(parameters.lambda()));
        return Math.max(NARROWEST, Math.min(WIDEST, wanted));
    }
}
