package org.curvedesk.importing.portfolio;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ScheduledLoan;
import org.jspecify.annotations.Nullable;

/** Makes a position of each loan's debt service after a date. */
final class ScheduleTerms {
    /** A mean rate above this is taken for a mistake. */
    private static final double DEAREST = 0.5;

    private final PortfolioChoices choices;
    private final LocalDate after;
    private final RowAccount account;

    ScheduleTerms(PortfolioChoices choices, @Nullable LocalDate after, RowAccount account) {
        this.choices = choices;
        this.after = Objects.requireNonNullElse(after, LocalDate.MIN);
        this.account = account;
    }

    /** {@code currencies} is null if all is in the home currency. */
    List<Position> positions(List<LoanSchedules.Entry> all, @Nullable ListCurrencies currencies) {
        List<LoanSchedules.Entry> entries =
                all.stream().filter(entry -> !entry.amount().isMissing()).toList();
        List<LoanSchedules.Entry> dated = entries.stream()
                .filter(entry -> LoanSchedules.year(entry.when()).isEmpty())
                .toList();
        Map<Cell, LocalDate> dates = new HashMap<>();
        if (!dated.isEmpty()) {
            List<LocalDate> read = DateColumn.ofMaturities(
                            dated.stream().map(LoanSchedules.Entry::when).toList(),
                            i -> dated.get(i).place(),
                            choices.dateOrder())
                    .dates();
            IntStream.range(0, read.size()).forEach(i -> dates.put(dated.get(i).when(), read.get(i)));
        }
        if (dated.size() < entries.size()) {
            account.notes.add(
                    "A year's debt service is paid in the middle of that year, or of what is left of it. A year such as 2026/27 runs from July.");
        }
        account.notes.add(
                "Each loan's notional is its scheduled principal, so the schedule must be that of what is drawn. Its interest is taken as fixed.");
        Character mark = Numbers.decimalMark(
                entries.stream().map(LoanSchedules.Entry::amount).toList());
        List<Position> positions = new ArrayList<>();
        Map<String, List<LoanSchedules.Entry>> loans = entries.stream()
                .collect(Collectors.groupingBy(LoanSchedules.Entry::loan, LinkedHashMap::new, Collectors.toList()));
        loans.forEach((name, own) -> {
            Map<String, List<LoanSchedules.Entry>> parts = own.stream()
                    .collect(Collectors.groupingBy(
                            LoanSchedules.Entry::currency, LinkedHashMap::new, Collectors.toList()));
            parts.forEach((code, part) -> position(
                            parts.size() > 1 ? (name + " " + code).strip() : name, part, dates, mark, currencies)
                    .ifPresent(positions::add));
        });
        if (positions.isEmpty()) {
            throw new InputException(all.get(0).place()
                    + ": no principal is still to be repaid; read the schedule as of an earlier date");
        }
        return positions;
    }

    private Optional<Position> position(
            String id,
            List<LoanSchedules.Entry> entries,
            Map<Cell, LocalDate> dates,
            @Nullable Character mark,
            @Nullable ListCurrencies currencies) {
        LoanSchedules.Entry first = entries.get(0);
        Optional<ForeignCurrency> owed =
                currencies == null ? Optional.empty() : currencies.foreign(first.currency(), first.place(), () -> "");
        double factor = 1;
        if (!first.stated().isEmpty() && !UnitWords.agree(first.stated(), first.currency())) {
            factor = currencies == null
                    ? 1
                    : currencies
                                    .foreign(first.stated(), first.place(), () -> "")
                                    .map(ForeignCurrency::spot)
                                    .orElse(1.0)
                            / owed.map(ForeignCurrency::spot).orElse(1.0);
            account.warnings.add("The amounts are stated in " + first.stated()
                    + (currencies == null
                            ? ", and the debt is in " + first.currency() + "; give its exchange rate."
                            : ", so each is turned into its own currency at your exchange rates."));
        }
        NavigableMap<LocalDate, ScheduledLoan.Due> schedule = new TreeMap<>();
        for (LoanSchedules.Entry entry : entries) {
            LocalDate date = LoanSchedules.year(entry.when())
                    .map(this::middle)
                    .orElseGet(() -> requireNonNull(dates.get(entry.when())));
            double amount = factor * amount(entry, mark);
            boolean principal = entry.kind() == LoanSchedules.Kind.PRINCIPAL;
            if (date.isAfter(after) && amount > 0) {
                schedule.merge(
                        date,
                        new ScheduledLoan.Due(date, principal ? amount : 0, principal ? 0 : amount),
                        ScheduleTerms::plus);
            }
        }
        // Interest after the last repayment is paid with it.
        while (schedule.size() > 1 && schedule.lastEntry().getValue().principal() == 0) {
            ScheduledLoan.Due late = schedule.pollLastEntry().getValue();
            schedule.merge(schedule.lastKey(), late, ScheduleTerms::plus);
        }
        if (schedule.values().stream().allMatch(due -> due.principal() == 0)) {
            account.warnings.add("Left out, with no principal still to repay: " + id + ".");
            return Optional.empty();
        }
        ScheduledLoan loan = new ScheduledLoan(List.copyOf(schedule.values()));
        if (loan.rate() > DEAREST) {
            throw new InputException(first.place() + ": the interest of " + id
                    + Words.format(
                            " comes to %.0f %% a year; give all of its principal, in the interest's scale",
                            100 * loan.rate()));
        }
        return Optional.of(Position.scheduled(id, loan, first.rowName())
                .in(owed.map(ForeignCurrency::code).orElse("")));
    }

    private static ScheduledLoan.Due plus(ScheduledLoan.Due one, ScheduledLoan.Due other) {
        return new ScheduledLoan.Due(
                one.date(), one.principal() + other.principal(), one.interest() + other.interest());
    }

    private LocalDate middle(LocalDate first) {
        LocalDate last = first.plusYears(1).minusDays(1);
        return after.isBefore(first) || !after.isBefore(last)
                ? first.plusMonths(6).minusDays(1)
                : after.plusDays((ChronoUnit.DAYS.between(after, last) + 1) / 2);
    }

    private static double amount(LoanSchedules.Entry entry, @Nullable Character mark) {
        try {
            double amount = PositionText.amount(
                    entry.amount(), mark == null && !entry.amount().text().contains(",") ? (Character) '.' : mark);
            if (amount < 0) {
                throw new InputException(
                        "debt service cannot be negative, as " + entry.amount().quoted() + " is");
            }
            return amount;
        } catch (InputException e) {
            throw new InputException(
                    entry.place() + ", " + entry.when().text() + ": "
                            + e.getMessage().replace("notional", Words.of(entry.kind())),
                    e);
        }
    }
}
