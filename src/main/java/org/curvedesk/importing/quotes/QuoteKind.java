package org.curvedesk.importing.quotes;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a file of quotes holds. */
public enum QuoteKind {
    PRICES(
            "a clean price per 100",
            2,
            1000,
            "clean.*",
            "(px.)?mid( price)?",
            "(px.|closing |last )?(close|last|price|kurs|preis|prix|pris)",
            "(px.)?bid( price)?"),
    PREPAYMENTS("a prepayment from 0 to 100 %", 0, 100, "prepa.*|.*udtræk.*|.*indfri.*", "rate|share|percent|%"),
    CAPS("a volatility from 1 to 1,000, in percent or bp", 1, 1000, "atm( vol.*)?|vol.*", "(px.)?(mid|last)|quote");

    private static final Pattern DIRTY = Pattern.compile("(?i).*\\b(dirty|full price|invoice)\\b.*");

    final String description;
    private final double least;
    private final double most;

    /** Headings of the wanted value, the best first. */
    @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
    private final List<Pattern> headings;

    QuoteKind(String description, double least, double most, String... headings) {
        this.description = description;
        this.least = least;
        this.most = most;
        this.headings = Stream.concat(Stream.of(headings), Stream.of("value|obs_value"))
                .map(words -> Pattern.compile("(?iu)(" + words + ")([ ,]*[(%].*)?"))
                .toList();
    }

    boolean allows(double value) {
        return value >= least && value <= most;
    }

    /** 0 for the best heading of a value; empty if it is none. */
    OptionalInt rank(String heading) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).matcher(heading).matches())
                .findFirst();
    }

    /** Whether a heading says that its numbers are of another kind. */
    boolean excludes(String heading) {
        return this == PRICES && DIRTY.matcher(heading).matches();
    }
}
