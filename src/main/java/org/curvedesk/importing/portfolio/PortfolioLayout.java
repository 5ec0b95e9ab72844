package org.curvedesk.importing.portfolio;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DelimitedReader;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Sheets;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Where a debt list stands in a file, and which column holds what, under the user's choices. */
public final class PortfolioLayout {
    private static final int SAMPLE_ROWS = 30;

    final String name;
    final PortfolioChoices choices;

    /** The sheets that are read. */
    final List<Part> parts;

    private final List<Sheet> sheets;
    private final List<String> lists;

    /** A sheet and its headings; {@code turned} if the file has one column a bond, or {@code failure} if no date of that can be read. */
    record Part(
            Sheet sheet,
            List<Heading> headings,
            BondColumns.@Nullable Turned turned,
            @Nullable InputException failure) {
        /** The first heading that has what a list needs, or else the one that comes nearest. */
        Heading main() {
            return headings.stream()
                    .filter(Heading::complete)
                    .findFirst()
                    .orElseGet(() -> Collections.max(
                            headings,
                            Comparator.comparingInt(each -> each.columns().size())));
        }

        /** Whether it can be told from yields, which also have maturities, or dates down the rows. */
        boolean isDebt() {
            return BondColumns.of(turned == null ? sheet : turned.history())
                    .map(history -> !history.holdsQuotes())
                    .orElseGet(() -> main().hasAmount() && (main().complete() || main().has(PortfolioField.NAME)));
        }

        boolean isList() {
            return main().complete() || turned != null || failure != null;
        }
    }

    private PortfolioLayout(String name, List<Sheet> sheets, PortfolioChoices choices) {
        this.name = name;
        this.sheets = sheets;
        this.choices = choices;
        List<Part> all = sheets.stream().map(this::part).toList();
        lists = all.stream()
                .filter(part -> part.isList() && !part.sheet.hidden())
                .map(part -> part.sheet.name())
                .filter(Objects::nonNull)
                .toList();
        String wanted = choices.sheet();
        if (wanted == null) {
            parts = List.of(Collections.max(
                    all,
                    Comparator.<Part, Boolean>comparing(part -> !part.sheet.hidden() && part.isList())
                            .thenComparing(Part::isList)
                            .thenComparingInt(part -> part.main().columns().size())));
        } else {
            boolean one = sheetNames().stream().anyMatch(each -> each.strip().equalsIgnoreCase(wanted.strip()));
            parts = (one ? Stream.of(wanted) : Stream.of(wanted.split("\\+", -1)))
                    .map(each -> all.get(sheets.indexOf(Sheets.named(sheets, each, name))))
                    .distinct()
                    .toList();
        }
    }

    /** The likeliest sheet, with the columns that its headings and contents show. */
    public static PortfolioLayout of(SourceFile file, Progress progress) {
        return of(file, PortfolioChoices.NONE, progress);
    }

    public static PortfolioLayout of(SourceFile file, PortfolioChoices choices, Progress progress) {
        return new PortfolioLayout(file.name(), sheets(file, progress), choices);
    }

    private static List<Sheet> sheets(SourceFile file, Progress progress) {
        return XmlList.read(file)
                .map(List::of)
                .orElseGet(() -> file.isWorkbook() ? Sheets.read(file, progress) : List.of(text(file, progress)));
    }

    /** Names full of figures can mislead the guess of the separator, so known headings overrule it. */
    private static Sheet text(SourceFile file, Progress progress) {
        Sheet best = Sheets.read(file, progress).get(0);
        int most = likeness(best);
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            int likeness = separator == best.separator() ? 0 : likeness(file, separator, progress);
            if (likeness > Math.max(1, most)) {
                best = DelimitedReader.split(file, separator, Integer.MAX_VALUE, progress);
                most = likeness;
            }
        }
        return best;
    }

    private static int likeness(SourceFile file, char separator, Progress progress) {
        try {
            return likeness(DelimitedReader.split(file, separator, SAMPLE_ROWS, progress));
        } catch (InputException e) {
            return 0; // the file cannot be split by this one
        }
    }

    /** The most fields that one of the first rows names; a history counts as a list's least. */
    private static int likeness(Sheet sheet) {
        return IntStream.range(0, Math.min(SAMPLE_ROWS, sheet.rows()))
                .map(row -> PortfolioField.recognise(sheet.row(row).stream()
                                .map(cell -> List.of(Headings.isValue(cell) ? "" : cell.text()))
                                .toList())
                        .size())
                .reduce(sheet.separator() != ' ' && BondColumns.of(sheet).isPresent() ? 3 : 0, Math::max);
    }

    /** The layout of a file that is plainly a debt list, and not yields. */
    public static Optional<PortfolioLayout> recognise(SourceFile file, Progress progress) {
        try {
            return Optional.of(of(file, progress))
                    .filter(layout -> layout.parts.stream().anyMatch(Part::isDebt) || layout.isSchedule());
        } catch (InputException e) {
            return Optional.empty(); // the reader of yields will say what is wrong with it
        }
    }

    /** A failure waits until the sheet is read, so that the user can answer it or choose another. */
    private Part part(Sheet sheet) {
        try {
            return plainOrTurned(sheet);
        } catch (InputException e) {
            return new Part(sheet, Headings.of(sheet, choices), null, e);
        }
    }

    private Part plainOrTurned(Sheet sheet) {
        return BondColumns.of(sheet)
                .map(history -> history.turn(name, choices))
                .map(turned -> new Part(turned.list(), Headings.of(turned.list(), choices), turned, null))
                .orElseGet(() -> new Part(sheet, Headings.of(sheet, choices), null, null));
    }

    public PortfolioLayout with(PortfolioChoices next) {
        return new PortfolioLayout(name, sheets, next);
    }

    /** Its loans, if the file lists their principal and interest by year or date. */
    Optional<LoanSchedules> schedules() {
        return LoanSchedules.of(
                choices.sheet() == null
                        ? sheets.stream().filter(sheet -> !sheet.hidden()).toList()
                        : parts.stream().map(Part::sheet).toList());
    }

    /** Whether it is a schedule of debt service, which has no columns to map. */
    public boolean isSchedule() {
        return schedules().isPresent();
    }

    public PortfolioChoices choices() {
        return choices;
    }

    /** Empty for a text file. */
    public List<String> sheetNames() {
        return Sheets.names(sheets);
    }

    /** The visible sheets that look like debt lists. */
    public List<String> listSheets() {
        return lists;
    }

    /** Whether a sheet has a cell with one of these texts. */
    boolean mentions(String sheetName, Set<String> texts) {
        Sheet sheet = Sheets.named(sheets, sheetName, name);
        return IntStream.range(0, sheet.rows())
                .anyMatch(row -> sheet.row(row).stream().anyMatch(cell -> texts.contains(cell.text())));
    }

    /** The sheets that are read, joined by "+". */
    public String sheetName() {
        return String.join("+", Sheets.names(parts.stream().map(Part::sheet).toList()));
    }

    /** Those of every section, once each. A column without a heading goes by its letter. */
    public List<String> headings() {
        return sections()
                .flatMap(heading -> heading.names().stream())
                .distinct()
                .toList();
    }

    /** The heading of a field in the first section that has it; empty if none has. */
    public String heading(PortfolioField field) {
        return sections()
                .flatMap(heading ->
                        Stream.ofNullable(heading.columns().get(field)).map(heading::name))
                .findFirst()
                .orElse("");
    }

    /** What next month's edition of the file has in common with this one: its headings, but for their figures. */
    public String signature() {
        String words = parts.get(0).main().labels().stream()
                .map(label -> Plain.of(label).replaceAll("\\d", ""))
                .collect(Collectors.joining("|"));
        return DigestUtils.sha256Hex(words).substring(0, 16);
    }

    Stream<Heading> sections() {
        return parts.stream().flatMap(part -> Stream.concat(Stream.of(part.main()), part.headings.stream()));
    }

    /** Refuses a history without a date to read, and a mapping to a heading that the file does not have. */
    void requireReadable() {
        for (Part part : parts) {
            if (part.failure != null) {
                throw part.failure;
            }
        }
        choices.columns().forEach((field, heading) -> {
            String wanted = Plain.tidy(Cell.ofText(heading).text()).toLowerCase(Locale.ROOT);
            boolean found = sections()
                    .anyMatch(each -> each.has(field)
                            && each.label(field).toLowerCase(Locale.ROOT).contains(wanted));
            if (!wanted.isEmpty() && !found && !wanted.matches("column [a-z]+")) {
                Heading main = parts.get(0).main();
                throw new InputException(main.sheet().place(main.first()) + ": there is no column '" + heading
                        + "'; the headings are " + Words.list(headings()));
            }
        });
    }
}
