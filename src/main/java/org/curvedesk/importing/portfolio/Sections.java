package org.curvedesk.importing.portfolio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.MoneyUnit;

/** Walks down a sheet, and parts its headings and titles from the rows that hold figures. */
final class Sections {
    /** Text that leaves the type as it is: maturity brackets, page furniture, footnotes, and XML's other fields. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?:ultra |very )?(short|medium|long|kurz|mittel|lang|court|moyen|kort|breve|medio|lungo|corto|largo)\\w*( term| dated| terme)?"
                    + "|(\\d+|page|seite|side|pagina|source|quelle|kilde|bron|fonte|fuente|note|nb|continued|maturing|due|up to|over|under)\\b.*|");

    private static final int LONGEST_TITLE = 100;

    final List<ListEntry> entries = new ArrayList<>();

    /** The rows of words, which may state a total. */
    final List<ListEntry> texts = new ArrayList<>();

    /** What stands above the first security of each sheet, which may state the date. */
    final List<String> preamble = new ArrayList<>();

    private final PortfolioChoices choices;
    private final RowAccount account;
    private String title = "";
    private MoneyUnit unit = MoneyUnit.UNKNOWN;
    private MoneyUnit sheetUnit = MoneyUnit.UNKNOWN;
    private boolean fresh;
    private boolean titled;
    private boolean started;

    Sections(PortfolioLayout layout, RowAccount account) {
        choices = layout.choices;
        this.account = account;
        layout.parts.forEach(this::walk);
    }

    private void walk(PortfolioLayout.Part part) {
        Sheet sheet = part.sheet();
        String name = Objects.requireNonNullElse(sheet.name(), "");
        title = TypeWords.inText(name).isPresent() || choices.type(name).isPresent() ? name : "";
        unit = MoneyUnit.UNKNOWN;
        sheetUnit = unit;
        fresh = true;
        started = false;
        Deque<Heading> ahead = new ArrayDeque<>(part.headings());
        Heading heading = new Heading(sheet, -1, -1, Collections.nCopies(sheet.columns(), ""), Map.of());
        for (int row = 0; row < sheet.rows(); row++) {
            if (!ahead.isEmpty() && ahead.getFirst().first() == row) {
                open(ahead.getFirst(), heading);
                heading = ahead.removeFirst();
            }
            ListEntry entry = new ListEntry(heading, row, title, unit, fresh);
            if (row <= heading.last()) {
                account.put(entry, RowUse.Use.HEADING, "names the columns");
            } else if (!heading.hasAmount()
                    || (!heading.has(PortfolioField.MATURITY) && !isNamedWithDates(part, heading))) {
                outside(entry, part);
            } else if (hasFigures(entry)) {
                add(entry);
            } else {
                text(entry);
            }
        }
        if (!started && !part.main().complete()) {
            throw incomplete(part.main());
        }
    }

    private static boolean isNamedWithDates(PortfolioLayout.Part part, Heading heading) {
        return IntStream.range(
                        heading.last() + 1,
                        Math.min(heading.last() + 5, part.sheet().rows()))
                .anyMatch(row -> new ListEntry(heading, row, "", MoneyUnit.UNKNOWN, false).dated());
    }

    private static boolean isAlone(ListEntry entry) {
        return entry.sheet().row(entry.row()).stream()
                        .filter(cell -> !cell.isEmpty())
                        .count()
                == 1;
    }

    /** An amount, or the maturity, coupon or issue date of a security whose other figures are missing. */
    private static boolean hasFigures(ListEntry entry) {
        Cell amount = UnitWords.bare(entry.amount());
        if (Numbers.isNumber(amount) || isAlone(entry)) {
            return Numbers.isNumber(amount);
        }
        boolean dated = entry.dated() || DateSpelling.isDate(entry.cell(PortfolioField.ISSUE_DATE));
        boolean paying = Numbers.isNumber(entry.cell(PortfolioField.COUPON)) && !StatedTotals.isLabelled(entry);
        boolean garbled = amount.text().chars().anyMatch(Character::isDigit);
        return dated || (!entry.id().isEmpty() && (paying || garbled));
    }

    private void open(Heading heading, Heading before) {
        if (names(heading.title())) {
            title = heading.title();
        } else if (started && !titled && !heading.labels().equals(before.labels())) {
            title = ""; // other columns, so not the last title's next page
        }
        fresh = true;
        if (!started) {
            preamble.add(heading.amountLabel());
        }
    }

    private void add(ListEntry entry) {
        Sheet sheet = entry.sheet();
        // In a text file, more fields than headings mean that an unquoted separator has shifted the row.
        for (int column = sheet.fields(entry.heading().first());
                sheet.name() == null && column < sheet.columns();
                column++) {
            if (!sheet.cell(entry.row(), column).isEmpty()
                    && entry.heading().labels().get(column).isEmpty()) {
                throw new InputException(entry.place() + ": the row has more values than there are headings");
            }
        }
        entries.add(entry);
        fresh = false;
        titled = false;
        started = true;
        // A title may carry its section's total.
        boolean bare = entry.maturity().isMissing()
                && entry.cell(PortfolioField.ISSUE_DATE).isMissing();
        if (bare
                && !StatedTotals.isLabelled(entry)
                && !StatedTotals.isPart(entry)
                && (names(entry.label())
                        || !ASIDE.matcher(Plain.of(entry.label())).matches())) {
            title = entry.label();
        }
    }

    /** A row that no usable heading governs. */
    private void outside(ListEntry entry, PortfolioLayout.Part part) {
        Heading heading = entry.heading();
        boolean security = Headings.holdsSecurity(entry.sheet(), entry.row());
        if (security
                && heading.first() >= 0
                && (heading.labels().stream().filter(label -> !label.isEmpty()).count() > 2
                        || !part.main().complete())) {
            throw incomplete(heading);
        }
        if (security || (heading.hasAmount() && Numbers.isNumber(entry.amount()) && !StatedTotals.isLabelled(entry))) {
            account.put(entry, RowUse.Use.LEFT_OUT, "not under headings with an amount and a maturity");
            account.warnings.add("Left out, since no headings give it an amount and a maturity: " + entry.rowName()
                    + " (" + Plain.quoted(entry.sheet().text(entry.row())) + ").");
            preamble.add(started ? "" : entry.sheet().text(entry.row()));
        } else {
            text(entry);
        }
    }

    private static OpenQuestion incomplete(Heading heading) {
        String history = BondColumns.isHistory(heading.sheet())
                ? " (if each column is a bond, the headings must give its maturity date, in its name or in a row of their own)"
                : "";
        PortfolioField field = heading.hasAmount() ? PortfolioField.MATURITY : PortfolioField.NOTIONAL;
        return OpenQuestion.column(
                heading.sheet().place(heading.first()) + ": no column is known to hold the " + Words.of(field)
                        + "; rename or map one of "
                        + Words.list(heading.names().stream()
                                .map(name -> Cell.ofText(Plain.tidy(name)).brief())
                                .toList())
                        + history,
                field);
    }

    private void text(ListEntry entry) {
        String text = Plain.tidy(entry.sheet().text(entry.row()));
        String cells = entry.sheet().row(entry.row()).stream()
                .map(Cell::text)
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(", "));
        texts.add(entry);
        if (!started) {
            preamble.add(cells);
        }
        account.put(entry, RowUse.Use.TEXT, "no amount or maturity");
        if ((StatedTotals.isLabelled(entry)
                        && text.matches(".*[\\d*].*")
                        && (started || StatedTotals.inSentence(text).isPresent()))
                || text.length() > 2 * LONGEST_TITLE) {
            return;
        }
        boolean aside =
                ASIDE.matcher(Plain.of(text)).matches() || text.startsWith("*") || text.length() > LONGEST_TITLE;
        boolean footnote =
                text.length() > LONGEST_TITLE || text.matches("(?i)(\\*|\\(?\\d[.)] |(note|source|nb) ?:).*");
        if (!started
                && choices.type(text).isEmpty()
                && TypeWords.mentioned(cells.replaceAll("[,/] ?(?=\\p{L})", ";"))
                                .size()
                        > 1) {
            title = ""; // the whole list's title
        } else if (names(text) && !footnote) {
            title = text;
            titled = true;
            unit = sheetUnit;
            account.put(
                    entry,
                    RowUse.Use.HEADING,
                    "a title: "
                            + Words.of(choices.type(text)
                                    .or(() -> TypeWords.inText(text))
                                    .orElseThrow()));
        } else if (!aside
                && !titled
                && (entry.heading().first() >= 0 || TypeWords.isOdd(text))
                && !UnitWords.without(text).isEmpty()) {
            title = text;
            unit = sheetUnit;
        }
        fresh = true;
        if (!footnote || !started) {
            noteUnit(text, entry.heading().first() < 0);
        }
    }

    private void noteUnit(String text, boolean ofSheet) {
        String currency = UnitWords.currency(text);
        // A lone "m" is a scale only beside a currency.
        MoneyUnit.Scale scale =
                UnitWords.scale(currency.isEmpty() ? text.replaceAll("(?i)\\b(m|mm|k)\\b|\\d{3}", "") : text);
        unit = new MoneyUnit(
                currency.isEmpty() ? unit.currency() : currency,
                scale == MoneyUnit.Scale.UNKNOWN ? unit.scale() : scale);
        sheetUnit = ofSheet ? unit : sheetUnit;
    }

    private boolean names(String text) {
        return !text.isEmpty()
                && (choices.type(text).isPresent() || TypeWords.inText(text).isPresent());
    }
}
