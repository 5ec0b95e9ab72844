package org.curvedesk.debt.strategy;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.WholeParts;

/**
 * What the office does now, as far as its portfolio tells: the shares of gross issuance that keep its structure.
 *
 * @param instruments those that it issues beside home bills and bonds and the user's own, on terms like the portfolio's
 */
public record Current(Strategy strategy, List<NewInstrument> instruments) {
    public static final String NAME = "Current";

    /** The bills and benchmark bonds that it may use. */
    public static final List<Tenor> TENORS = Stream.of("3M", "6M", "1Y", "2Y", "5Y", "10Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    /** Stands among a command's strategies until the portfolio has been read. No text spells it. */
    public static final Current AWAITED = new Current(
            new Strategy(
                    NAME,
                    Strategy.Basis.ISSUANCE,
                    new TreeMap<>(Map.of(TENORS.get(0), 1.0)),
                    SwapProgramme.NONE,
                    Double.POSITIVE_INFINITY),
            List.of());

    /** Below this share, whole percents are too coarse, and tenths are used. */
    private static final double SMALL_SHARE = 0.025;

    /** It issues those of the {@code defined} instruments that are of a kind which the portfolio holds. */
    public static Current of(Portfolio portfolio, LocalDate valuation, List<NewInstrument> defined) {
        Map<NewInstrument, Double> exact = new StructureFit(Programme.of(portfolio, valuation, defined)).shares();
        List<NewInstrument> lines = List.copyOf(exact.keySet());
        int steps = steps(exact.values());
        double[] given = WholeParts.of(
                exact.values().stream().mapToDouble(Double::doubleValue).toArray(), steps);
        Map<String, Double> mix = new HashMap<>();
        IntStream.range(0, given.length).forEach(k -> mix.put(lines.get(k).name(), given[k] / steps));
        Strategy strategy = Strategy.of(NAME, Map.of(TENORS.get(0), 1.0)).withMix(mix);
        return new Current(
                strategy,
                lines.stream()
                        .filter(line -> strategy.instruments().containsKey(line.name()) && Programme.isInferred(line))
                        .toList());
    }

    /** Into how many parts the whole is cut to give shares of these sizes: 100 or 1,000. */
    public static int steps(Collection<Double> shares) {
        return shares.stream().anyMatch(share -> share < SMALL_SHARE) ? 1000 : 100;
    }

    /** The settings with its instruments; one that they define already keeps its terms. */
    public CarSettings definedIn(CarSettings settings) {
        return settings.withInstruments(Stream.concat(
                        settings.instruments().stream(),
                        instruments.stream()
                                .filter(own -> settings.instruments().stream()
                                        .noneMatch(other -> other.name().equalsIgnoreCase(own.name()))))
                .toList());
    }
}
