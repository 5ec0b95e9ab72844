package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Reads a debt list. Every row becomes a position, an error or a line of the account. */
public final class PortfolioImporter {
    /** Coupons that are all below this, in percent, may be decimals. */
    private static final double SMALL_COUPON = 0.15;

    private final PortfolioLayout layout;
    private final PortfolioChoices choices;
    private final RowAccount account = new RowAccount();

    private PortfolioImporter(PortfolioLayout layout) {
        this.layout = layout;
        choices = layout.choices;
    }

    /** Reads a file whose headings are recognised. */
    public static Portfolio read(SourceFile file, Progress progress) {
        return read(PortfolioLayout.of(file, progress), null).portfolio();
    }

    /** Reads a layout. If neither the file nor the user gives a date, what has matured by {@code otherwise} is left out. */
    public static PortfolioReading read(PortfolioLayout layout, @Nullable LocalDate otherwise) {
        return new PortfolioImporter(layout).reading(otherwise);
    }

    private PortfolioReading reading(@Nullable LocalDate otherwise) {
        return layout.schedules()
                .map(schedules -> ofSchedules(schedules, otherwise))
                .orElseGet(() -> ofList(otherwise));
    }

    private PortfolioReading ofSchedules(LoanSchedules schedules, @Nullable LocalDate otherwise) {
        LocalDate date = choices.asOf() != null ? choices.asOf() : otherwise;
        List<String> named = schedules.currencies();
        ListCurrencies currencies = new ListCurrencies(named, choices);
        boolean mixed = ListCurrencies.apply(named, choices);
        List<Position> positions =
                new ScheduleTerms(choices, date, account).positions(schedules.entries(), mixed ? currencies : null);
        account.notes.addAll(mixed ? List.of(currencies.note(positions)) : List.of());
        MoneyUnit unit = named(new MoneyUnit(
                mixed
                        ? currencies.home
                        : named.stream()
                                .max(Comparator.comparingInt(String::length))
                                .orElse(""),
                schedules.scale()));
        account.warnings.addAll(schedules.warnings());
        return finished(
                new Portfolio(layout.name, positions, choices.asOf(), List.of(), unit, choices.currencies()),
                date,
                Map.of(),
                schedules.rows());
    }

    private PortfolioReading ofList(@Nullable LocalDate otherwise) {
        layout.requireReadable();
        Sections sections = new Sections(layout, account);
        Figures figures = new Figures(some(sections.entries), choices.dateOrder());
        StatedTotals totals = new StatedTotals(
                FileDate.ofOneDate(sections.entries, figures, choices.asOf(), account), figures, account);
        List<ListEntry> entries = some(totals.securities);
        Optional<MixedList> mixed = MixedList.of(entries, choices, account);
        MoneyUnit written = mixed.map(list -> new MoneyUnit(list.currencies.home, ListUnit.scale(entries)))
                .orElseGet(() -> ListUnit.of(entries, account));
        MoneyUnit unit = named(written);
        LocalDate own = figures.past(entries.get(0).cell(PortfolioField.AS_OF))
                .or(() -> FileDate.inTitles(sections.preamble, figures, account))
                .orElse(null);
        LocalDate asOf = choices.asOf() != null ? choices.asOf() : own;
        LocalDate date = asOf != null ? asOf : otherwise;
        if (own != null && !own.equals(asOf)) {
            account.notes.add("The amounts are those of the file's date, " + own + ".");
        }

        List<Securities.Security> listed = new Securities(figures, account, choices).of(entries);
        List<Securities.Security> alive = outstanding(listed, date, unit);
        List<Position> read = new Terms(figures, account, choices).positions(alive);
        List<Position> positions = mixed.map(list -> IntStream.range(0, read.size())
                        .mapToObj(i -> list.own(read.get(i), alive.get(i).first()))
                        .toList())
                .orElse(read);
        mixed.ifPresent(list -> account.notes.add(list.currencies.note(positions)));
        warnOfUndated(totals.leftOut, unit);
        boolean addsUp = mixed.map(MixedList::addsUp).orElse(true);
        Map<String, Double> stated = addsUp
                ? new Reconciliation(totals, listed, figures, account).compare(read, sections.texts, written)
                : Map.of();
        if (!addsUp && !totals.stated.isEmpty()) {
            account.notes.add(
                    "The file's totals are left out, and not checked, since its amounts are in several currencies.");
        }
        UnusedColumns.note(entries, figures, account);
        noteSmallCoupons(positions, entries);
        warnOfOtherSheets(positions);

        return finished(
                new Portfolio(layout.name, positions, asOf, List.of(), unit, choices.currencies()),
                date,
                positions.stream().anyMatch(Position::isForeign) ? Map.of() : stated,
                layout.parts.stream()
                        .flatMap(part -> account.rows(part).stream())
                        .toList());
    }

    /** With its totals and notes. */
    private PortfolioReading finished(
            Portfolio bare, @Nullable LocalDate date, Map<String, Double> stated, List<RowUse> rows) {
        LocalDate from = date != null ? date : LocalDate.now(ZoneId.systemDefault());
        List<TypeTotal> byType = TypeTotal.of(bare, from, stated);
        List<String> notes = Stream.concat(
                        Stream.of(summary(byType, bare.positions(), date, from)), account.notes.stream())
                .toList();
        List<String> all = Stream.of(notes.subList(0, 1), account.warnings, account.notes)
                .flatMap(Collection::stream)
                .toList();
        return new PortfolioReading(
                new Portfolio(bare.name(), bare.positions(), bare.asOf(), all, bare.unit(), bare.currencies()),
                from,
                byType,
                rows,
                notes,
                List.copyOf(account.warnings));
    }

    private List<ListEntry> some(List<ListEntry> entries) {
        if (entries.isEmpty()) {
            throw new InputException(layout.parts.get(0).sheet().source() + ": there are headings but no positions");
        }
        return entries;
    }

    private MoneyUnit named(MoneyUnit written) {
        MoneyUnit chosen = choices.unit();
        MoneyUnit unit = new MoneyUnit(
                chosen.currency().isEmpty() ? written.currency() : chosen.currency(),
                chosen.scale() == MoneyUnit.Scale.UNKNOWN ? written.scale() : chosen.scale());
        if ((!written.currency().isEmpty() && !UnitWords.agree(written.currency(), unit.currency()))
                || (written.scale() != MoneyUnit.Scale.UNKNOWN && written.scale() != unit.scale())) {
            account.warnings.add("The file says " + written.label() + ", and you say " + unit.label()
                    + ". The amounts are not converted.");
        }
        return unit;
    }

    private List<Securities.Security> outstanding(
            List<Securities.Security> listed, @Nullable LocalDate date, MoneyUnit unit) {
        List<Securities.Security> alive = new ArrayList<>();
        List<Securities.Security> matured = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (Securities.Security security : listed) {
            boolean ended = date != null && !security.maturity().date(date).isAfter(date);
            if (!ended && security.notional() != 0) {
                alive.add(security);
                continue;
            }
            String reason = ended ? "matured on " + security.maturity() : "nothing is outstanding";
            security.rows().forEach(row -> account.put(row, RowUse.Use.LEFT_OUT, reason));
            if (!ended) {
                empty.add(security.id());
            } else if (security.notional() != 0) {
                matured.add(security);
            }
        }
        if (alive.isEmpty()) {
            throw new InputException(layout.name + ": nothing is outstanding"
                    + (date == null ? "" : " on " + date + "; read the list as of an earlier date"));
        }
        if (!matured.isEmpty()) {
            account.warnings.add("Left out, as matured by " + date + ": " + Words.count(matured.size(), "position")
                    + " of "
                    + unit.spell(matured.stream()
                            .mapToDouble(Securities.Security::notional)
                            .sum()) + " ("
                    + Words.list(matured.stream().map(Securities.Security::id).toList()) + ").");
        }
        if (!empty.isEmpty()) {
            account.warnings.add("Left out, with no amount outstanding: " + Words.list(empty) + ".");
        }
        return alive;
    }

    private void warnOfUndated(List<StatedTotals.Sum> leftOut, MoneyUnit unit) {
        if (!leftOut.isEmpty()) {
            account.warnings.add("Left out, as matured or without a maturity date: "
                    + Words.list(leftOut.stream()
                            .map(sum -> unit.spell(sum.face()) + " in "
                                    + sum.entry().rowName() + " ("
                                    + Plain.quoted(
                                            sum.entry().id().isEmpty()
                                                    ? sum.entry().label()
                                                    : sum.entry().id()) + ")")
                            .toList())
                    + ".");
        }
    }

    private void warnOfOtherSheets(List<Position> positions) {
        String read = layout.sheetName();
        Set<String> ids = positions.stream().map(Position::id).collect(Collectors.toSet());
        for (String other : layout.listSheets()) {
            if (choices.sheet() != null || other.equals(read)) {
                continue;
            }
            if (layout.mentions(other, ids)) {
                account.notes.add("The sheet '" + read + "' is read, and not '" + other
                        + "', which lists some of the same securities.");
            } else {
                account.warnings.add("The sheet '" + other + "' is not read, though it seems to list other debt than '"
                        + read + "'. To read both, choose the sheet '" + read + "+" + other + "'.");
            }
        }
    }

    private void noteSmallCoupons(List<Position> positions, List<ListEntry> entries) {
        double highest = positions.stream()
                .map(Position::coupon)
                .filter(Objects::nonNull)
                .mapToDouble(coupon -> 100 * Math.abs(coupon))
                .max()
                .orElse(0);
        List<Cell> cells = entries.stream()
                .map(entry -> entry.cell(PortfolioField.COUPON))
                .filter(cell -> !cell.isMissing())
                .toList();
        if (highest > 0
                && highest < SMALL_COUPON
                && !cells.isEmpty()
                && cells.stream().noneMatch(Numbers::isPercent)) {
            account.notes.add("Coupons are read as percent, and the highest is only " + Words.number(highest)
                    + " %. If they are decimals, multiply them by 100.");
        }
    }

    /** Without a date to count from, a mean maturity is given as a date, which is the same on any day. */
    private static String summary(
            List<TypeTotal> totals, List<Position> positions, @Nullable LocalDate date, LocalDate from) {
        boolean asDates =
                date == null && positions.stream().allMatch(position -> position.maturity() instanceof Maturity.On);
        Function<TypeTotal, String> line = total -> Words.count(total.count(), "position") + ", "
                + total.unit().spell(total.notional()) + ", mean maturity "
                + (asDates
                        ? from.plusDays(Math.round(total.years() * Tenor.DAYS_A_YEAR))
                                .toString()
                        : Words.format("%.2f years", total.years()));
        String types = totals.size() == 2
                ? "All are " + totals.get(0).type()
                : "By type: "
                        + totals.subList(0, totals.size() - 1).stream()
                                .map(total -> total.type() + ", " + line.apply(total))
                                .collect(Collectors.joining("; "));
        return "Read from the file" + (date == null ? "" : ", as of " + date) + ": "
                + line.apply(totals.get(totals.size() - 1)) + ". " + types + ".";
    }
}
