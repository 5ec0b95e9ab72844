package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.SourceFile;

/**
 * One date's yields as the user typed them. It becomes a small file, so that a study keeps it as it does any other.
 *
 * @param percents by tenor
 */
public record TypedCurve(LocalDate date, QuoteType quotes, Compounding compounding, SortedMap<Tenor, Double> percents) {
    public static final String NAME = "Typed curve";
    private static final int FEWEST = 3;

    public TypedCurve {
        percents = Collections.unmodifiableSortedMap(new TreeMap<>(percents));
        if (percents.size() < FEWEST) {
            throw new InputException("give the yields of at least " + FEWEST + " tenors");
        }
        percents.forEach((tenor, percent) -> {
            if (!(percent > -5 && percent < 100)) {
                throw new InputException("a " + tenor + " yield of " + Words.number(percent)
                        + " % is not plausible; give it in percent");
            }
        });
    }

    public SourceFile file() {
        String title = Words.capitalised(quotes) + " yields in percent with " + Words.of(compounding) + " compounding";
        return SourceFile.of(
                NAME,
                (title + "\ndate,"
                                + percents.keySet().stream()
                                        .map(Tenor::toString)
                                        .collect(joining(",")) + "\n" + date + ","
                                + percents.values().stream()
                                        .map(percent -> Typed.text(percent) + "%")
                                        .collect(joining(","))
                                + "\n")
                        .getBytes(UTF_8));
    }
}
