package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.MoneyUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds debt service in a file: amounts that have a loan, a year or date, and a kind. The year and the kind may each
 * head the column or stand in the row; the kind may also be a title or the sheet's name.
 */
final class LoanSchedules {
    private static final Pattern PRINCIPAL =
            Pattern.compile("(principal|amorti[sz]ations?|repayments?|capital)( (re)?payments?| due| amount)?");
    private static final Pattern INTEREST = Pattern.compile(
            "(interest|(commitment |service )?(fees?|charges?|commissions?))( (and )?(fees|charges|commissions?))?( payments?| due| amount)?");
    private static final Pattern WHEN =
            Pattern.compile("((fiscal|financial|calendar) )?year|fy|period|(payment |due )?date");
    private static final Pattern LOAN = Pattern.compile(
            "(loan|instrument|tranche|creditor|facility)( id| name| key| no| number| reference)?|id|name");
    private static final Pattern TOTAL = Plain.words("(sub|grand )?totals?|sum|debt service");
    private static final Pattern OPEN_ENDED =
            Pattern.compile("(?i).*\\b(after|later|beyond|thereafter|onwards?)\\b.*|\\d{4} ?(\\+|[-–] ?\\d{2,4})");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:FY ?)?(2[01]\\d\\d)(?:\\.0|([/-])(\\d\\d|\\d{4}))?");

    private final List<Entry> entries = new ArrayList<>();
    private final List<RowUse> rows = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private MoneyUnit unit = MoneyUnit.UNKNOWN;
    private boolean doubtful;

    enum Kind {
        PRINCIPAL,
        INTEREST
    }

    /** One amount. {@code stated} is the currency that it is written in, if a title or heading names one. */
    record Entry(
            String loan,
            String currency,
            String stated,
            Cell when,
            Kind kind,
            Cell amount,
            String place,
            String rowName) {}

    /** By column. {@code when}, {@code loan} and {@code currency} are columns, or −1. */
    private record Head(Map<Integer, Cell> years, Map<Integer, Kind> kinds, int when, int loan, int currency) {
        Set<Integer> amounts() {
            return years.isEmpty() ? kinds.keySet() : years.keySet();
        }
    }

    private LoanSchedules() {}

    /** Empty unless there is both principal and interest, and the table cannot be a list of bonds. */
    static Optional<LoanSchedules> of(List<Sheet> sheets) {
        LoanSchedules found = new LoanSchedules();
        sheets.forEach(sheet -> found.new Walk(sheet).run());
        long principals = found.entries.stream()
                .filter(entry -> entry.kind == Kind.PRINCIPAL)
                .count();
        boolean repeats = found.entries.stream().map(Entry::loan).distinct().count() < principals;
        return Optional.of(found)
                .filter(each -> principals > 0 && principals < found.entries.size() && (repeats || !found.doubtful));
    }

    List<Entry> entries() {
        if (!faults.isEmpty()) {
            throw new InputException(faults.get(0));
        }
        return entries;
    }

    List<String> currencies() {
        return entries.stream().map(Entry::currency).toList();
    }

    MoneyUnit.Scale scale() {
        return unit.scale();
    }

    List<RowUse> rows() {
        return rows;
    }

    List<String> warnings() {
        return unread.isEmpty()
                ? List.of()
                : List.of("Left out, as neither principal nor interest: " + Words.list(unread) + ".");
    }

    /** The twelve months that "2027" or "2026/27" stands for, by their first day; a split year begins in July. */
    static Optional<LocalDate> year(Cell cell) {
        Matcher parts = YEAR.matcher(cell.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int year = Integer.parseInt(parts.group(1));
        return parts.group(3) == null
                ? Optional.of(LocalDate.of(year, 1, 1))
                : Optional.of(LocalDate.of(year, 7, 1))
                        .filter(first -> Integer.parseInt(parts.group(3)) % 100 == (year + 1) % 100);
    }

    private static Optional<Kind> kind(String text) {
        String plain = text.contains("%") ? "" : UnitWords.without(text.replaceAll("\\b2[01]\\d\\d\\b", ""));
        return PRINCIPAL.matcher(plain).matches()
                ? Optional.of(Kind.PRINCIPAL)
                : INTEREST.matcher(plain).matches() ? Optional.of(Kind.INTEREST) : Optional.empty();
    }

    /** One sheet, from the top down. */
    private final class Walk {
        private static final int SEARCHED_ROWS = 50;

        private final Sheet sheet;
        private Optional<Kind> titled;
        private String loan = "Loans";
        private String currency = "";

        Walk(Sheet sheet) {
            this.sheet = sheet;
            titled = kind(Objects.requireNonNullElse(sheet.name(), ""));
        }

        void run() {
            Head head = null;
            for (int row = 0; row < sheet.rows() && (head != null || row < SEARCHED_ROWS); row++) {
                Optional<Head> next = head(row);
                if (next.isPresent()) {
                    head = next.get();
                    sheet.row(row).forEach(cell -> noteUnit(cell.text()));
                    titled = kind(sheet.cell(row, 0).text())
                            .filter(kind -> next.get().kinds.isEmpty())
                            .or(() -> titled);
                    use(row, RowUse.Use.HEADING, "names the columns");
                } else if (head != null && hasAmounts(head, row)) {
                    figures(head, row);
                } else {
                    words(head, row);
                }
            }
        }

        private boolean hasAmounts(Head head, int row) {
            return head.amounts().stream()
                    .anyMatch(column -> sheet.cell(row, column).text().matches(".*\\d.*"));
        }

        private Optional<Head> head(int row) {
            Map<Integer, Cell> years = new TreeMap<>();
            Map<Integer, Kind> kinds = new TreeMap<>();
            for (int column = 0; column < sheet.columns(); column++) {
                int at = column;
                Cell cell = sheet.cell(row, column);
                Optional<Kind> kind = Headings.isValue(cell) || cell.isEmpty() ? Optional.empty() : kind(cell.text());
                kind.ifPresent(each -> kinds.put(at, each));
                Cell when = kind.isPresent() ? Cell.ofText(cell.text().replaceAll("\\D", "")) : cell;
                year(when).ifPresent(first -> years.put(at, when));
            }
            int[] numbers = years.values().stream()
                    .flatMap(cell -> year(cell).stream())
                    .mapToInt(LocalDate::getYear)
                    .distinct()
                    .toArray();
            boolean wide = numbers.length > 2
                    && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
            if (!wide && Set.copyOf(kinds.values()).size() < 2) {
                return Optional.empty();
            }
            int when =
                    wide ? -1 : column(row, text -> WHEN.matcher(Plain.of(text)).matches());
            if (!wide
                    && (when < 0
                            || column(
                                            row,
                                            text -> PortfolioField.MATURITY.isNamedBy(text)
                                                    && !WHEN.matcher(Plain.of(text))
                                                            .matches())
                                    >= 0)) {
                return Optional.empty();
            }
            int named = column(row, text -> LOAN.matcher(Plain.of(text)).matches());
            if (wide) {
                kinds.keySet().retainAll(years.keySet());
                int open = column(
                        row,
                        text -> OPEN_ENDED.matcher(text).matches()
                                && year(Cell.ofText(text)).isEmpty());
                if (open > Collections.min(years.keySet())) {
                    faults.add(sheet.place(row) + ": " + sheet.cell(row, open).quoted()
                            + " is no single year; export the schedule to each loan's last repayment");
                }
            } else if (PortfolioField.MATURITY.isNamedBy(sheet.cell(row, when).text())) {
                if (named < 0) {
                    return Optional.empty();
                }
                doubtful = true;
            }
            int money = column(row, PortfolioField.CURRENCY::isNamedBy);
            boolean first = when != 0 && money != 0 && !years.containsKey(0) && !kinds.containsKey(0);
            return Optional.of(
                    new Head(wide ? years : Map.of(), kinds, when, named >= 0 ? named : first ? 0 : -1, money));
        }

        private int column(int row, Predicate<String> test) {
            return IntStream.range(0, sheet.columns())
                    .filter(column -> test.test(sheet.cell(row, column).text()))
                    .findFirst()
                    .orElse(-1);
        }

        /** A title may give the unit, the kind, or the loan of the rows below it. */
        private void words(@Nullable Head head, int row) {
            String text = Plain.tidy(sheet.text(row));
            Optional<Kind> kind = kind(text);
            if (head == null) {
                noteUnit(text);
            } else if (kind.isEmpty()) {
                name(head, row);
            }
            titled = kind.or(() -> titled);
            use(row, RowUse.Use.TEXT, "no amounts");
        }

        private void noteUnit(String text) {
            String named = UnitWords.currency(text);
            MoneyUnit.Scale scale =
                    Headings.isValue(Cell.ofText(text)) ? MoneyUnit.Scale.UNKNOWN : UnitWords.scale(text);
            unit = new MoneyUnit(
                    named.isEmpty() ? unit.currency() : named, scale == MoneyUnit.Scale.UNKNOWN ? unit.scale() : scale);
        }

        /** A loan's name and currency hold until the next, as under merged cells. */
        private void name(Head head, int row) {
            String name = head.loan < 0 ? "" : sheet.cell(row, head.loan).text();
            if (!name.isEmpty() && !name.equals(loan) && kind(name).isEmpty()) {
                loan = name;
                currency = "";
            }
            if (head.currency >= 0 && !sheet.cell(row, head.currency).isMissing()) {
                currency = ListUnit.written(sheet.cell(row, head.currency));
            }
        }

        private void figures(Head head, int row) {
            name(head, row);
            List<String> labels = IntStream.range(0, sheet.columns())
                    .filter(column -> !head.amounts().contains(column))
                    .mapToObj(column -> sheet.cell(row, column))
                    .filter(cell -> !cell.isEmpty() && !Headings.isValue(cell))
                    .map(Cell::text)
                    .toList();
            if (Stream.concat(labels.stream(), Stream.of(loan))
                    .anyMatch(label -> TOTAL.matcher(Plain.of(label)).find())) {
                use(row, RowUse.Use.TOTAL, "a total");
                return;
            }
            Optional<Kind> ofRow = labels.stream()
                    .flatMap(label -> kind(label).stream())
                    .findFirst()
                    .or(() -> titled);
            if (head.kinds.isEmpty() && ofRow.isEmpty()) {
                unread.add(sheet.rowName(row) + " (" + Plain.quoted(String.join(" ", labels)) + ")");
                use(row, RowUse.Use.LEFT_OUT, "neither principal nor interest");
                return;
            }
            for (int column : head.amounts()) {
                Cell when = head.when >= 0 ? sheet.cell(row, head.when) : head.years.getOrDefault(column, Cell.EMPTY);
                Optional.ofNullable(head.kinds.get(column))
                        .or(() -> ofRow)
                        .ifPresent(kind -> entries.add(new Entry(
                                loan,
                                currency.isEmpty() ? unit.currency() : currency,
                                unit.currency(),
                                when,
                                kind,
                                sheet.cell(row, column),
                                sheet.place(row),
                                sheet.rowName(row))));
            }
            use(row, RowUse.Use.POSITION, "debt service of " + loan);
        }

        private void use(int row, RowUse.Use use, String reason) {
            rows.add(RowUse.of(sheet, row, use, reason));
        }
    }
}
