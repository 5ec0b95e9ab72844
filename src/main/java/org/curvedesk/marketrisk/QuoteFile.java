package org.curvedesk.marketrisk;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.Position;

/**
 * Numbers by name and date, as the user's file has them: bonds' prices or prepayments, or caps' volatilities.
 *
 * @param checksum the file's SHA-256; empty for what was typed
 * @param notes what was assumed or left out in reading it
 */
public record QuoteFile(String name, String checksum, List<Quotes> series, List<String> notes) {
    /** The date of quotes that have none, and so are taken to be those of the last curve. */
    public static final LocalDate UNDATED = LocalDate.of(1, 1, 1);

    private static final Pattern CODE = Pattern.compile("(?=.*\\d)[a-z0-9]{9,12}");

    /** One series, under all the headings that it has; its dates ascend. */
    public record Quotes(List<String> names, List<LocalDate> dates, List<Double> values) {
        public Quotes {
            names = List.copyOf(names);
            dates = List.copyOf(dates);
            values = List.copyOf(values);
            if (dates.isEmpty() || dates.size() != values.size()) {
                throw new InputException("a series of quotes needs one value for each of its dates");
            }
        }

        public OptionalDouble on(LocalDate date) {
            int index = Collections.binarySearch(dates, date);
            return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(values.get(index));
        }

        public String label() {
            return String.join(" ", names);
        }
    }

    public QuoteFile {
        series = List.copyOf(series);
        notes = List.copyOf(notes);
    }

    /** Quotes without a date, from text such as {@code 2Y=25, 5Y=22.5}. */
    public static QuoteFile typed(String text) {
        List<Quotes> series = new ArrayList<>();
        for (String pair : Pattern.compile("[,; ]+(?=\\d+[a-zA-Z]+ *=)")
                .splitAsStream(text.strip())
                .toList()) {
            String[] parts = pair.split("=", -1);
            if (parts.length != 2) {
                throw new InputException("'" + pair + "' is no cap quote; write them like 2Y=25,5Y=22.5");
            }
            series.add(new Quotes(
                    List.of(Tenor.parse(parts[0].strip()).toString()),
                    List.of(UNDATED),
                    List.of(Typed.number(parts[1].strip()))));
        }
        return new QuoteFile("The typed quotes", "", series, List.of());
    }

    /** The series that is headed by a position's id; an ISIN or CUSIP may also be one word of a heading. */
    public Optional<Quotes> of(Position position) {
        String id = plain(position.id());
        List<Quotes> found = series.stream()
                .filter(each -> each.names().stream()
                        .anyMatch(name -> plain(name).equals(id)
                                || (CODE.matcher(id).matches()
                                        && List.of(name.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                                                .contains(id))))
                .toList();
        if (found.size() > 1) {
            throw new InputException(name + ": " + position.id() + " has " + found.size() + " series ("
                    + Words.list(found.stream().map(Quotes::label).toList()) + "); keep one of them");
        }
        return found.stream().findFirst();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
    }

    /** The positions that have a series; at least one. */
    List<Position> matching(List<Position> positions, String kind) {
        List<Position> found =
                positions.stream().filter(position -> of(position).isPresent()).toList();
        if (found.isEmpty()) {
            throw new InputException(name + ": none of its series ("
                    + Words.list(series.stream().map(Quotes::label).toList())
                    + ") is headed by the id of a " + kind + " in the portfolio ("
                    + Words.list(positions.stream().map(Position::id).toList()) + "); use the same ids in both files");
        }
        return found;
    }

    /** A warning of the series that belong to none of these positions. */
    List<String> unmatched(List<Position> positions) {
        List<Quotes> left = new ArrayList<>(series);
        positions.forEach(position -> of(position).ifPresent(left::remove));
        return left.isEmpty()
                ? List.of()
                : List.of("Not used from " + name + ", as no such bond is in the portfolio: "
                        + Words.list(left.stream().map(Quotes::label).toList()) + ".");
    }
}
