package org.curvedesk.importing.portfolio;

import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Position;

/** A list with rows in foreign currency. Each amount is in its row's own currency, unless its cell, heading or title names another. */
final class MixedList {
    final ListCurrencies currencies;
    private final List<ListEntry> entries;
    private final RowAccount account;

    private MixedList(List<ListEntry> entries, List<String> named, PortfolioChoices choices, RowAccount account) {
        this.entries = entries;
        this.account = account;
        currencies = new ListCurrencies(named, choices);
        entries.forEach(entry -> foreign(ListUnit.owedIn(entry), entry));
        if (named.contains("") && named.stream().anyMatch(code -> !code.isEmpty())) {
            account.warnings.add(
                    "Only some rows name their currency. The others are taken to be in the home currency.");
        }
    }

    /** Empty if the list is in one currency, and no exchange rate is given. */
    static Optional<MixedList> of(List<ListEntry> entries, PortfolioChoices choices, RowAccount account) {
        List<String> named = entries.stream().map(ListUnit::owedIn).toList();
        return ListCurrencies.apply(named, choices)
                ? Optional.of(new MixedList(entries, named, choices, account))
                : Optional.empty();
    }

    private Optional<ForeignCurrency> foreign(String written, ListEntry entry) {
        return currencies.foreign(written, entry.place(), () -> {
            String first = entries.stream()
                    .filter(each -> ListUnit.owedIn(each).equals(currencies.home))
                    .findFirst()
                    .map(each -> " in " + each.rowName())
                    .orElse("");
            List<String> all = entries.stream()
                    .map(ListUnit::owedIn)
                    .filter(code -> !code.isEmpty())
                    .distinct()
                    .toList();
            return first
                    + (entry.heading().has(PortfolioField.CURRENCY)
                            ? " (" + Plain.quoted(entry.heading().label(PortfolioField.CURRENCY)) + " has "
                                    + Words.list(all) + ")"
                            : "");
        });
    }

    /** Whether all amounts are written in one currency, so that the file's totals can be checked. */
    boolean addsUp() {
        return entries.stream().map(ListUnit::statedIn).distinct().count() == 1;
    }

    /** The position in the currency that it is owed in. */
    Position own(Position position, ListEntry entry) {
        Optional<ForeignCurrency> owed = foreign(ListUnit.owedIn(entry), entry);
        Optional<ForeignCurrency> stated = foreign(ListUnit.statedIn(entry), entry);
        if (!owed.equals(stated)) {
            account.warnings.add("The amounts are stated in " + ListUnit.statedIn(entry)
                    + ", so each is turned into its own currency at your exchange rates.");
        } else if (owed.isPresent()) {
            account.notes.add("Foreign amounts are read in their own currency, in the list's one scale.");
        }
        try {
            return position.as(
                            position.id(),
                            position.notional()
                                    * (stated.map(ForeignCurrency::spot).orElse(1.0)
                                            / owed.map(ForeignCurrency::spot).orElse(1.0)))
                    .in(owed.map(ForeignCurrency::code).orElse(""));
        } catch (InputException e) {
            throw e.at(entry.place());
        }
    }
}
