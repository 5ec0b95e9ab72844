package org.curvedesk.backtest;

import java.util.Optional;
import org.curvedesk.base.Words;

/**
 * How far a track record's ranks lie from uniform, beside how far a true model's would.
 *
 * @param underTruth empty if there are too few independent outcomes
 */
public record Verdict(TrackRecord record, double distance, Optional<NullDistribution> underTruth) {
    public Light light() {
        return underTruth
                .map(truth -> distance >= truth.redFrom()
                        ? Light.RED
                        : distance >= truth.yellowFrom() ? Light.YELLOW : Light.GREEN)
                .orElse(Light.TOO_FEW);
    }

    /** Green for want of evidence: the 90 % band held far too few or too many outcomes. */
    public boolean doubtful() {
        return light() == Light.GREEN && !width().isEmpty();
    }

    private String width() {
        double inside = record.coverage(0.9);
        return inside < 0.8 ? "too narrow" : inside > 0.97 ? "too wide" : "";
    }

    /** The verdict in words. */
    public String sentence() {
        if (light() == Light.TOO_FEW) {
            return "Too few to judge: " + Words.count(record.independent().size(), "independent outcome")
                    + ", and a light needs " + TrackRecord.FEWEST + ".";
        }
        double inside = record.coverage(0.9);
        double below = record.belowMedian();
        String band = Words.format("%.0f %% of outcomes fell inside the 90 %% band", 100 * inside);
        String width = width();
        if (light() == Light.GREEN) {
            return (width.isEmpty() ? "No fault found: " : "Not rejected, but the bands look " + width + ": ") + band
                    + ".";
        }
        if (Math.abs(below - 0.5) > 0.15) {
            return Words.format(
                    "Forecasts too %s: %.0f %% of outcomes fell %s the median, and %s.",
                    below > 0.5 ? "high" : "low",
                    100 * Math.max(below, 1 - below),
                    below > 0.5 ? "below" : "above",
                    band.replace(" of outcomes fell", ""));
        }
        return width.isEmpty()
                ? Words.format(
                        "Bands of the wrong shape: %s, and %.0f %% inside the 50 %% band.",
                        band, 100 * record.coverage(0.5))
                : "Bands " + width + ": " + band + ".";
    }
}
