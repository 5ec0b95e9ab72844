package org.curvedesk.debt.frontier;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.numerics.RandomStream;

/** Draws strategies whose shares lie on a grid within their limits, and never the same one twice. */
final class ShareSampler {
    /** The swap programme comes in tenths of its most. */
    private static final int SWAP_STEPS = 10;

    private final List<String> names;
    private final Map<String, Tenor> byName;
    private final Reach reach;
    private final Reaction withinCapacities;

    /** Into how many parts the whole is cut. */
    private final int whole;

    private final int[] least;
    private final int[] most;
    private final RandomStream random;
    private final Set<String> seen = new HashSet<>();
    private int drawn;

    ShareSampler(Mandate mandate, long seed) {
        names = mandate.searched();
        byName = names.stream().filter(Strategy::isTenor).collect(Collectors.toMap(name -> name, Tenor::parse));
        reach = mandate.settings().reach();
        withinCapacities = mandate.withinCapacities();
        whole = mandate.settings().guardrails().isPresent()
                ? Current.steps(mandate.current().mix().values())
                : 100;
        List<Band> bands = names.stream()
                .map(name -> Strategy.isTenor(name)
                        ? requireNonNull(mandate.settings().shares().get(Tenor.parse(name)))
                        : FrontierSettings.WHOLE)
                .toList();
        least = bands.stream()
                .mapToInt(band -> (int) Math.ceil(whole * band.least() - 1e-9))
                .toArray();
        most = bands.stream()
                .mapToInt(band -> (int) Math.floor(whole * band.most() + 1e-9))
                .toArray();
        random = new RandomStream(seed, -1);
        if (Arrays.stream(least).sum() > whole
                || Arrays.stream(most).sum() < whole
                || IntStream.range(0, least.length).anyMatch(k -> least[k] > most[k])) {
            throw new InputException("no shares in whole percents meet the limits on the tenors");
        }
    }

    /** Each instrument alone first, then mixes of a few or of many, since the best ones often use two or three. */
    Optional<Strategy> anywhere() {
        double[] weights = new double[names.size()];
        boolean alone = drawn < weights.length;
        if (alone) {
            weights[drawn++] = 1;
        } else {
            weights = randomWeights();
        }
        int[] parts = least.clone();
        for (int left = whole - Arrays.stream(least).sum(); left > 0; left--) {
            // Each part goes to the instrument that is furthest behind its weight.
            int best = -1;
            double mostBehind = -1;
            for (int k = 0; k < parts.length; k++) {
                double behind = (weights[k] + 1e-9) / (parts[k] - least[k] + 0.5);
                if (parts[k] < most[k] && behind > mostBehind) {
                    best = k;
                    mostBehind = behind;
                }
            }
            parts[best]++;
        }
        Strategy.Basis basis =
                reach.bases().get(reach.bases().size() > 1 ? index(reach.bases().size()) : 0);
        return ifNew(parts, basis, reach.swaps() > 0 && !alone && index(2) == 0 ? anySwaps() : 0);
    }

    private double[] randomWeights() {
        double density = random.uniform(0.25, 1);
        return IntStream.range(0, names.size())
                .mapToDouble(k -> random.uniform(0, 1) < density ? -Math.log(1 - random.uniform(0, 1)) : 0)
                .toArray();
    }

    /** One of these strategies with a few percents moved between instruments. */
    Optional<Strategy> near(List<Strategy> good) {
        return moved(good.get(index(good.size())), () -> 1 + index(15));
    }

    /**
     * The same for narrow limits: moves of any size down to one part, or a step along the difference between two good
     * strategies, which follows a limit that binds. The first and the last are chosen more often.
     */
    Optional<Strategy> closeTo(List<Strategy> good) {
        Strategy from = good.get(index(3) == 0 ? index(2) * (good.size() - 1) : index(good.size()));
        Strategy other = good.get(index(good.size()));
        if (index(3) > 0 || other.basis() != from.basis() || other.equals(from)) {
            return moved(from, () -> (int) Math.pow(0.12 * whole, random.uniform(0, 1)));
        }
        return along(from, shares(other), random.uniform(-0.4, 0.4), swapSteps(from));
    }

    /** Part of the way from one of these strategies to anywhere. */
    Optional<Strategy> outwards(List<Strategy> known) {
        Strategy from = known.get(index(known.size()));
        double[] weights = randomWeights();
        weights[index(weights.length)] += 1;
        return along(
                from,
                MathArrays.normalizeArray(weights, 1),
                0.25 * Math.pow(random.uniform(0.15, 1), 2),
                reach.swaps() > 0 ? anySwaps() : 0);
    }

    /** The nearest on the grid to these shares by name, which need not add up to 1. */
    Optional<Strategy> nearest(Map<String, Double> mix, Strategy.Basis basis, double swaps) {
        double[] shares = names.stream()
                .mapToDouble(name -> 1e-12 + mix.getOrDefault(name, 0.0))
                .toArray();
        return ifNew(rounded(MathArrays.normalizeArray(shares, 1)), basis, swapSteps(swaps));
    }

    private Optional<Strategy> along(Strategy from, double[] to, double fraction, int swaps) {
        double[] shares = shares(from);
        Arrays.setAll(shares, k -> Math.max(0, shares[k] + fraction * (to[k] - shares[k])));
        return ifNew(rounded(MathArrays.normalizeArray(shares, 1)), from.basis(), swaps);
    }

    private Optional<Strategy> moved(Strategy from, IntSupplier size) {
        int[] parts = rounded(shares(from));
        for (int moves = 1 + index(3); moves > 0; moves--) {
            int giver = index(parts.length);
            int taker = index(parts.length);
            int amount = Math.min(size.getAsInt(), Math.min(parts[giver] - least[giver], most[taker] - parts[taker]));
            parts[giver] -= amount;
            parts[taker] += amount;
        }
        int swaps = swapSteps(from) + (reach.swaps() > 0 ? index(5) - 2 : 0);
        return ifNew(parts, from.basis(), Math.max(-SWAP_STEPS, Math.min(SWAP_STEPS, swaps)));
    }

    private int[] rounded(double[] shares) {
        // Most parts are beyond doubt, unless the least of others leaves no room for them.
        int[] sure = new int[least.length];
        Arrays.setAll(sure, k -> Math.max(least[k], Math.min(most[k], (int) (whole * shares[k]) - 1)));
        int[] parts = Arrays.stream(sure).sum() <= whole ? sure : least.clone();
        for (int left = whole - Arrays.stream(parts).sum(); left > 0; left--) {
            int best = -1;
            for (int k = 0; k < parts.length; k++) {
                if (parts[k] < most[k]
                        && (best < 0 || whole * shares[k] - parts[k] > whole * shares[best] - parts[best])) {
                    best = k;
                }
            }
            parts[best]++;
        }
        return parts;
    }

    private double[] shares(Strategy strategy) {
        Map<String, Double> mix = strategy.mix();
        return names.stream().mapToDouble(name -> mix.getOrDefault(name, 0.0)).toArray();
    }

    private int swapSteps(Strategy strategy) {
        return swapSteps(strategy.swaps() instanceof SwapProgramme.Amount amount ? amount.yearly() : 0);
    }

    private int swapSteps(double yearly) {
        return reach.swaps() > 0 ? (int) Math.round(SWAP_STEPS * yearly / reach.swaps()) : 0;
    }

    private int anySwaps() {
        return index(2 * SWAP_STEPS + 1) - SWAP_STEPS;
    }

    private int index(int count) {
        return (int) random.uniform(0, count);
    }

    private Optional<Strategy> ifNew(int[] parts, Strategy.Basis basis, int swaps) {
        if (!seen.add(Arrays.toString(parts) + basis + swaps)) {
            return Optional.empty();
        }
        SortedMap<Tenor, Double> tenors = new TreeMap<>();
        SortedMap<String, Double> instruments = new TreeMap<>();
        for (int k = 0; k < parts.length; k++) {
            if (byName.containsKey(names.get(k))) {
                tenors.put(byName.get(names.get(k)), parts[k] / (double) whole);
            } else {
                instruments.put(names.get(k), parts[k] / (double) whole);
            }
        }
        return Optional.of(new Strategy(
                "Found",
                basis,
                tenors,
                new SwapProgramme.Amount(swaps * reach.swaps() / SWAP_STEPS, SwapProgramme.NONE.tenor()),
                0,
                instruments,
                basis == Strategy.Basis.STOCK ? withinCapacities : Reaction.NONE));
    }

    /** The same strategy, unless this sampler has given it already. */
    Optional<Strategy> take(Strategy strategy) {
        return ifNew(rounded(shares(strategy)), strategy.basis(), swapSteps(strategy));
    }
}
