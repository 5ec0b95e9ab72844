package org.curvedesk.model.afns;

import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.Yardstick;
import org.curvedesk.numerics.Span;
import org.curvedesk.series.Statistics;

/**
 * Limits on the factors' dynamics, drawn from how the shortest and the ten-year yield have moved. Left alone, σ is set
 * by the curve's convexity and its bend at the bound, and κ and θ then make up for it.
 */
final class HistoryLimits {
    /** The least volatility, and the least room around the sample's levels. */
    private static final double LEAST_VOLATILITY = 0.001;

    private static final double LEAST_ROOM = 0.01;
    /** A curvature moves a yield by at most 0.3 of its own move. */
    private static final double CURVATURE_SCALE = 3;

    private final double shortVolatility;
    private final double longVolatility;
    private final Statistics shortLevels;
    private final Statistics longLevels;

    /** How tight the limits are: the most σ in multiples of the history's, the least for the level, and the most κ. */
    enum Grip {
        LOOSE(2, 0.5, 1),
        FIRM(1.4, 0.7, 0.4),
        TIGHT(1, 0.8, 0.15);

        private final double most;
        private final double least;
        private final double kappa;

        Grip(double most, double least, double kappa) {
            this.most = most;
            this.least = least;
            this.kappa = kappa;
        }
    }

    HistoryLimits(YieldPanel panel) {
        Yardstick shortEnd = new Yardstick(panel, panel.tenors().get(0));
        Yardstick longEnd = new Yardstick(panel, panel.benchmarkTenor());
        shortVolatility = Math.max(LEAST_VOLATILITY, shortEnd.volatility());
        longVolatility = Math.max(LEAST_VOLATILITY, longEnd.volatility());
        shortLevels = shortEnd.levels();
        longLevels = longEnd.levels();
    }

    Span of(Coordinate coordinate, Grip grip) {
        Span plain = coordinate.range();
        int factor = coordinate.factor();
        double slopeVolatility = Math.max(shortVolatility, longVolatility);
        double room = grip.most * Math.max(LEAST_ROOM, longLevels.sd());
        double steepest = longLevels.highest() - shortLevels.lowest() + room;
        Span own = switch (coordinate.kind()) {
            case KAPPA -> new Span(plain.from(), grip.kappa * (factor == 3 ? CURVATURE_SCALE : 1));
            case THETA ->
                factor == 1
                        ? new Span(longLevels.lowest() - room, longLevels.highest() + room)
                        : new Span(-steepest, room);
            case SIGMA ->
                factor == 1
                        ? new Span(grip.least * longVolatility, grip.most * longVolatility)
                        : new Span(
                                plain.from(),
                                grip.most * (factor == 2 ? slopeVolatility : CURVATURE_SCALE * longVolatility));
            case LAMBDA, NOISE, BOUND -> plain;
        };
        return new Span(Math.max(plain.from(), own.from()), Math.min(plain.to(), own.to()));
    }
}
