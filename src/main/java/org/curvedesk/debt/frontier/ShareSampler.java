package org.curvedesk.debt.frontier;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.RandomStream;

/** Draws issuance shares, in whole percents within their limits, and never the same ones twice. */
final class ShareSampler {
    private final List<Tenor> tenors;
    private final int[] least;
    private final int[] most;
    private final RandomStream random;
    private final Set<List<Integer>> seen = new HashSet<>();
    private int drawn;

    ShareSampler(SortedMap<Tenor, Band> limits, long seed) {
        tenors = List.copyOf(limits.keySet());
        least = limits.values().stream()
                .mapToInt(band -> (int) Math.ceil(100 * band.least() - 1e-9))
                .toArray();
        most = limits.values().stream()
                .mapToInt(band -> (int) Math.floor(100 * band.most() + 1e-9))
                .toArray();
        random = new RandomStream(seed, -1);
        if (Arrays.stream(least).sum() > 100
                || Arrays.stream(most).sum() < 100
                || IntStream.range(0, least.length).anyMatch(k -> least[k] > most[k])) {
            throw new InputException("no shares in whole percents meet the limits on the tenors");
        }
    }

    /** Each tenor alone first, then mixes of a few or of many, since the best ones often use two or three. */
    Optional<Strategy> anywhere() {
        double[] weights = new double[tenors.size()];
        if (drawn < weights.length) {
            weights[drawn++] = 1;
        } else {
            double density = random.uniform(0.25, 1);
            Arrays.setAll(weights, k -> random.uniform(0, 1) < density ? -Math.log(1 - random.uniform(0, 1)) : 0);
        }
        int[] percents = least.clone();
        for (int left = 100 - Arrays.stream(least).sum(); left > 0; left--) {
            // Each percent goes to the tenor that is furthest behind its weight.
            int best = -1;
            double mostBehind = -1;
            for (int k = 0; k < percents.length; k++) {
                double behind = (weights[k] + 1e-9) / (percents[k] - least[k] + 0.5);
                if (percents[k] < most[k] && behind > mostBehind) {
                    best = k;
                    mostBehind = behind;
                }
            }
            percents[best]++;
        }
        return ifNew(percents);
    }

    /** One of these strategies with a few percents moved between tenors. */
    Optional<Strategy> near(List<Strategy> good) {
        Strategy from = good.get(index(good.size()));
        int[] percents = tenors.stream()
                .mapToInt(tenor -> (int) Math.round(100 * from.share(tenor)))
                .toArray();
        for (int moves = 1 + index(3); moves > 0; moves--) {
            int giver = index(percents.length);
            int taker = index(percents.length);
            int amount =
                    Math.min(1 + index(15), Math.min(percents[giver] - least[giver], most[taker] - percents[taker]));
            percents[giver] -= amount;
            percents[taker] += amount;
        }
        return ifNew(percents);
    }

    private int index(int count) {
        return (int) random.uniform(0, count);
    }

    private Optional<Strategy> ifNew(int[] percents) {
        if (!seen.add(Arrays.stream(percents).boxed().toList())) {
            return Optional.empty();
        }
        SortedMap<Tenor, Double> shares = new TreeMap<>();
        for (int k = 0; k < percents.length; k++) {
            shares.put(tenors.get(k), percents[k] / 100.0);
        }
        return Optional.of(Strategy.of(Strategy.spell(shares), shares));
    }
}
