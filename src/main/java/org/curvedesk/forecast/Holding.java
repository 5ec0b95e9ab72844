package org.curvedesk.forecast;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;

/** Equal amounts of zero-coupon bonds, each with one of these maturities left when it is sold. */
public record Holding(String name, List<Tenor> maturities) {
    private static final List<Tenor> LADDER = Stream.concat(
                    Stream.of(Tenor.ofMonths(6)), IntStream.rangeClosed(1, 9).mapToObj(Tenor::ofYears))
            .toList();

    /** The paper's three: all of the ladder, its short half and its long half. */
    public static final List<Holding> PORTFOLIOS = Stream.of(LADDER, LADDER.subList(0, 5), LADDER.subList(5, 10))
            .map(bonds -> new Holding(bonds.get(0) + " to " + bonds.get(bonds.size() - 1), bonds))
            .toList();

    public static Holding of(Tenor maturity) {
        return new Holding(maturity.toString(), List.of(maturity));
    }

    public static List<Holding> each(List<Tenor> maturities) {
        return maturities.stream().distinct().sorted().map(Holding::of).toList();
    }

    /** Bonds up to the longest tenor, the chosen one, and the portfolios. */
    public static List<Holding> usual(Tenor longest, Tenor chosen) {
        Stream<Tenor> bonds = IntStream.of(3, 6, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 180, 240, 360)
                .mapToObj(Tenor::ofMonths)
                .filter(tenor -> tenor.compareTo(longest) <= 0);
        return Stream.concat(each(Stream.concat(bonds, Stream.of(chosen)).toList()).stream(), PORTFOLIOS.stream())
                .toList();
    }

    public double longest() {
        return Collections.max(maturities).years();
    }

    /** Minus the mean log price of the bonds when they have {@code extra} more years to run. */
    double discount(DoubleUnaryOperator curve, double extra) {
        return maturities.stream()
                .mapToDouble(maturity -> maturity.years() + extra)
                .map(years -> years * curve.applyAsDouble(years))
                .average()
                .orElseThrow();
    }

    /** The log return over {@code horizon} years less the bill's, if the bonds were sold at par. */
    double carry(DoubleUnaryOperator today, double horizon) {
        return discount(today, horizon) - horizon * today.applyAsDouble(horizon);
    }
}
