package org.curvedesk.debt.ledger;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Draws;

/**
 * Which path a ledger follows.
 *
 * @param number from 1, as in the exported scenarios; used only by {@link Kind#NUMBER}
 */
public record PathChoice(Kind kind, int number) {
    public static final PathChoice USUAL = new PathChoice(Kind.CAR, 1);

    /** How the path is found. */
    public enum Kind {
        /** Its cost is the nearest to the absolute CaR. */
        CAR,
        MEDIAN,
        /** The mean curve of each month, which is none of the paths. */
        CENTRE,
        NUMBER
    }

    /** Reads "car", "median", "centre" or a number. */
    public static PathChoice parse(String text) {
        if (text.matches("\\d{1,9}")) {
            return new PathChoice(Kind.NUMBER, Integer.parseInt(text));
        }
        return Stream.of(Kind.CAR, Kind.MEDIAN, Kind.CENTRE)
                .filter(kind -> kind.name().equalsIgnoreCase(text))
                .findFirst()
                .map(kind -> new PathChoice(kind, 1))
                .orElseThrow(() -> new InputException("'" + text + "' is not car, median, centre or a path's number"));
    }

    /** The path's index, given a year's cost on each; empty for the centre. */
    OptionalInt among(double[] costs, double level) {
        return switch (kind) {
            case CAR -> nearest(costs, level);
            case MEDIAN -> nearest(costs, 0.5);
            case CENTRE -> OptionalInt.empty();
            case NUMBER -> {
                if (number < 1 || number > costs.length) {
                    throw new InputException("there is no path " + number + "; choose one from 1 to " + costs.length);
                }
                yield OptionalInt.of(number - 1);
            }
        };
    }

    String describe(OptionalInt index, int year) {
        String path = "path " + (index.orElse(0) + 1);
        return switch (kind) {
            case CAR -> path + ", at year " + year + "'s CaR";
            case MEDIAN -> path + ", at year " + year + "'s median";
            case CENTRE -> "the centre path";
            case NUMBER -> path;
        };
    }

    private static OptionalInt nearest(double[] costs, double level) {
        double target = Draws.of(costs).quantile(level);
        return OptionalInt.of(IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(path -> Math.abs(costs[path] - target)))
                .orElseThrow());
    }
}
