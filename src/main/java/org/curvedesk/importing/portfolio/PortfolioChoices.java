package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a debt list. Anything else is taken from the file.
 *
 * @param sheet a sheet's name, or several joined by "+"
 * @param columns each field's heading; an empty one for a field that is not to be read
 * @param types the type that a word or a section's title stands for
 * @param asOf the date to read the list at
 * @param frequency coupons a year, where the file does not say
 * @param unit its known parts replace those that the file gives
 * @param currencies the exchange rates of those that are foreign
 * @param added whether it joins a portfolio, so that {@code unit} is the home currency whatever the file holds
 */
public record PortfolioChoices(
        @Nullable String sheet,
        Map<PortfolioField, String> columns,
        Map<String, InstrumentType> types,
        @Nullable DateOrder dateOrder,
        @Nullable LocalDate asOf,
        @Nullable Integer frequency,
        MoneyUnit unit,
        List<ForeignCurrency> currencies,
        boolean added) {
    public static final PortfolioChoices NONE =
            new PortfolioChoices(null, Map.of(), Map.of(), null, null, null, MoneyUnit.UNKNOWN);

    public PortfolioChoices {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        types = Collections.unmodifiableMap(new LinkedHashMap<>(types));
        currencies = List.copyOf(currencies);
    }

    /** For a list in one currency. */
    public PortfolioChoices(
            @Nullable String sheet,
            Map<PortfolioField, String> columns,
            Map<String, InstrumentType> types,
            @Nullable DateOrder dateOrder,
            @Nullable LocalDate asOf,
            @Nullable Integer frequency,
            MoneyUnit unit) {
        this(sheet, columns, types, dateOrder, asOf, frequency, unit, List.of(), false);
    }

    /** With this exchange rate, in place of any for its currency. */
    public PortfolioChoices with(ForeignCurrency currency) {
        List<ForeignCurrency> next = new ArrayList<>(currencies);
        next.removeIf(other -> other.code().equals(currency.code()));
        next.add(currency);
        return new PortfolioChoices(sheet, columns, types, dateOrder, asOf, frequency, unit, next, added);
    }

    /** For a list that joins this portfolio, and so has its date, home currency and exchange rates. */
    public PortfolioChoices beside(Portfolio open) {
        return new PortfolioChoices(
                sheet,
                columns,
                types,
                dateOrder,
                open.asOf(),
                frequency,
                new MoneyUnit(open.unit().currency(), MoneyUnit.Scale.UNKNOWN),
                open.currencies(),
                true);
    }

    /** With a field under this heading, which no other field keeps. */
    public PortfolioChoices with(PortfolioField field, String heading) {
        Map<PortfolioField, String> next = new LinkedHashMap<>(columns);
        next.values().removeIf(other -> !other.isEmpty() && other.equals(heading));
        next.put(field, heading);
        return new PortfolioChoices(sheet, next, types, dateOrder, asOf, frequency, unit, currencies, added);
    }

    public PortfolioChoices with(String word, InstrumentType type) {
        Map<String, InstrumentType> next = new LinkedHashMap<>(types);
        next.put(word, type);
        return new PortfolioChoices(sheet, columns, next, dateOrder, asOf, frequency, unit, currencies, added);
    }

    /** On another sheet, whose columns are its own. */
    public PortfolioChoices onSheet(String name) {
        return new PortfolioChoices(name, Map.of(), types, dateOrder, asOf, frequency, unit, currencies, added);
    }

    Optional<InstrumentType> type(String word) {
        return types.entrySet().stream()
                .filter(entry -> Plain.of(entry.getKey()).equals(Plain.of(word)))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
