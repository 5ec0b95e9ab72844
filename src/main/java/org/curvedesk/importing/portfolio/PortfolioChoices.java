package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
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
 */
public record PortfolioChoices(
        @Nullable String sheet,
        Map<PortfolioField, String> columns,
        Map<String, InstrumentType> types,
        @Nullable DateOrder dateOrder,
        @Nullable LocalDate asOf,
        @Nullable Integer frequency,
        MoneyUnit unit) {

    public static final PortfolioChoices NONE =
            new PortfolioChoices(null, Map.of(), Map.of(), null, null, null, MoneyUnit.UNKNOWN);

    public PortfolioChoices {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        types = Collections.unmodifiableMap(new LinkedHashMap<>(types));
    }

    /** With a field under this heading, which no other field keeps. */
    public PortfolioChoices with(PortfolioField field, String heading) {
        Map<PortfolioField, String> next = new LinkedHashMap<>(columns);
        next.values().removeIf(other -> !other.isEmpty() && other.equals(heading));
        next.put(field, heading);
        return new PortfolioChoices(sheet, next, types, dateOrder, asOf, frequency, unit);
    }

    public PortfolioChoices with(String word, InstrumentType type) {
        Map<String, InstrumentType> next = new LinkedHashMap<>(types);
        next.put(word, type);
        return new PortfolioChoices(sheet, columns, next, dateOrder, asOf, frequency, unit);
    }

    /** On another sheet, whose columns are its own. */
    public PortfolioChoices onSheet(String name) {
        return new PortfolioChoices(name, Map.of(), types, dateOrder, asOf, frequency, unit);
    }

    Optional<InstrumentType> type(String word) {
        return types.entrySet().stream()
                .filter(entry -> Plain.of(entry.getKey()).equals(Plain.of(word)))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
