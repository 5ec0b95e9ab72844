package org.curvedesk.importing;

import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.jspecify.annotations.Nullable;

/** How to read a yield file. Whatever is null is worked out from the file. */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable DateOrder dateOrder,
        @Nullable Units units,
        @Nullable QuoteType quotes,
        @Nullable Compounding compounding) {
    public static final ImportOptions AUTOMATIC = new ImportOptions(null, null, null, null, null);

    public ImportOptions withDateOrder(DateOrder next) {
        return new ImportOptions(sheet, next, units, quotes, compounding);
    }

    public ImportOptions withUnits(Units next) {
        return new ImportOptions(sheet, dateOrder, next, quotes, compounding);
    }

    public ImportOptions withQuotes(QuoteType next) {
        return new ImportOptions(sheet, dateOrder, units, next, compounding);
    }

    public ImportOptions withCompounding(Compounding next) {
        return new ImportOptions(sheet, dateOrder, units, quotes, next);
    }
}
