package org.curvedesk.importing.yields;

import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.TenorUnit;
import org.jspecify.annotations.Nullable;

/**
 * How to read a yield file. Whatever is null is worked out from the file.
 *
 * @param series which of several curves side by side
 * @param headingRow the row that names the tenors, by the number that the user sees
 */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable String series,
        @Nullable Integer headingRow,
        @Nullable DateOrder dateOrder,
        @Nullable TenorUnit tenorUnit,
        @Nullable Units units,
        @Nullable QuoteType quotes,
        @Nullable Compounding compounding) {
    public static final ImportOptions AUTOMATIC = new ImportOptions(null, null, null, null, null, null, null, null);
}
