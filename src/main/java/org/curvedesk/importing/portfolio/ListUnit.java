package org.curvedesk.importing.portfolio;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.MoneyUnit;

/** The one currency and scale of a list's amounts. */
final class ListUnit {
    private static final Pattern ORIGINAL = Plain.words("(original|own|loan|issue) (currency|ccy)");

    private ListUnit() {}

    /** As the file states it, for a list in one currency. */
    static MoneyUnit of(List<ListEntry> entries, RowAccount account) {
        IdentityHashMap<Heading, MoneyUnit> headed = new IdentityHashMap<>();
        Set<String> currencies = new LinkedHashSet<>();

        boolean unnamed = false;
        for (ListEntry entry : entries) {
            MoneyUnit above = headed.computeIfAbsent(entry.heading(), ListUnit::inHeading);
            String currency = owedIn(entry);
            unnamed |= currency.isEmpty();
            if (!currency.isEmpty()) {
                currencies.add(currency);
            }
            if (!above.currency().isEmpty()
                    && !entry.unit().currency().isEmpty()
                    && !UnitWords.agree(above.currency(), entry.unit().currency())) {
                account.warnings.add("A title names " + entry.unit().currency() + " above amounts in "
                        + above.currency() + ". They are run as debt in " + above.currency() + ".");
            }
        }
        String currency =
                currencies.stream().max(Comparator.comparingInt(String::length)).orElse("");
        if (unnamed && !currency.isEmpty()) {
            account.warnings.add(
                    "Only some rows name their currency, " + currency + ". The others are taken to be in it too.");
        }
        String heading = headed.values().stream()
                .map(MoneyUnit::currency)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(currency);
        if (!UnitWords.agree(heading, currency)) {
            account.warnings.add("The debt is in " + currency + ", but its amounts are stated in " + heading + ".");
            currency = heading;
        }
        boolean american = currency.equals("$") && entries.stream().anyMatch(entry -> Terms.isUsTreasury(entry.id()));
        return new MoneyUnit(
                american ? "USD" : currency.matches("[\\p{L}\\p{Sc}]{0,4}") ? currency : "", scale(entries));
    }

    /** Amounts in several scales are refused, whatever the user calls them. */
    static MoneyUnit.Scale scale(List<ListEntry> entries) {
        IdentityHashMap<Heading, MoneyUnit> headed = new IdentityHashMap<>();
        Map<MoneyUnit.Scale, ListEntry> scales = new LinkedHashMap<>();
        entries.forEach(entry -> Stream.of(
                        inCells(entry), headed.computeIfAbsent(entry.heading(), ListUnit::inHeading), entry.unit())
                .map(MoneyUnit::scale)
                .filter(scale -> scale != MoneyUnit.Scale.UNKNOWN)
                .findFirst()
                .ifPresent(scale -> scales.putIfAbsent(scale, entry)));
        if (scales.size() > 1) {
            throw new InputException(
                    List.copyOf(scales.values()).get(1).place() + ": the amounts are in several scales ("
                            + Words.list(scales.keySet().stream().map(Words::of).toList()) + "); bring them to one");
        }
        return scales.keySet().stream().findFirst().orElse(MoneyUnit.Scale.UNKNOWN);
    }

    /** The currency of a row's debt; empty if nothing names it. */
    static String owedIn(ListEntry entry) {
        String own = written(entry.cell(PortfolioField.CURRENCY));
        return own.isEmpty() ? statedIn(entry) : own;
    }

    /** The currency that a row's amount is written in. */
    static String statedIn(ListEntry entry) {
        String label = Plain.of(entry.heading().amountLabel());
        boolean original = ORIGINAL.matcher(label).find();
        return Stream.of(
                        UnitWords.currency(entry.amount().text()),
                        inCells(entry).currency(),
                        inHeading(entry.heading()).currency(),
                        original ? "" : entry.unit().currency(),
                        written(entry.cell(PortfolioField.CURRENCY)))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
    }

    static String written(Cell cell) {
        String known = UnitWords.currency(cell.text());
        return cell.isMissing() ? "" : known.isEmpty() ? cell.text().toUpperCase(Locale.ROOT) : known;
    }

    /** The amount's own heading, or one to its left that spans several columns of amounts. */
    private static MoneyUnit inHeading(Heading heading) {
        MoneyUnit own = unit(heading.amountLabel());
        if (!own.equals(MoneyUnit.UNKNOWN)) {
            return own;
        }
        int column = heading.columns().getOrDefault(PortfolioField.NOTIONAL, 0);
        Sheet sheet = heading.sheet();
        return IntStream.iterate(column, left -> left >= 0, left -> left - 1)
                .mapToObj(heading.labels()::get)
                .filter(label -> sheet.name() != null && PortfolioField.NOTIONAL.isNamedBy(label))
                .map(ListUnit::unit)
                .filter(unit -> !unit.equals(MoneyUnit.UNKNOWN))
                .findFirst()
                .orElse(own);
    }

    /** A column of its own for the unit. */
    private static MoneyUnit inCells(ListEntry entry) {
        return unit(entry.heading()
                .unused()
                .filter(column ->
                        entry.heading().labels().get(column).matches("(?i)(units?|scale|einheit|unité|enhed)( of .*)?"))
                .mapToObj(column -> entry.sheet().cell(entry.row(), column).text())
                .collect(Collectors.joining(" ")));
    }

    private static MoneyUnit unit(String text) {
        return text.isEmpty() ? MoneyUnit.UNKNOWN : new MoneyUnit(UnitWords.currency(text), UnitWords.scale(text));
    }
}
