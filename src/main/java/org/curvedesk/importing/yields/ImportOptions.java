package org.curvedesk.importing.yields;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.Omission;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.TenorUnit;
import org.jspecify.annotations.Nullable;

/**
 * How to read a yield file. Whatever is null is worked out from the file.
 *
 * @param series which of several curves side by side
 * @param headingRow the row that names the tenors, by the number that the user sees
 * @param leftOut yields that the user has chosen to leave out
 */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable String series,
        @Nullable Integer headingRow,
        @Nullable DateOrder dateOrder,
        @Nullable TenorUnit tenorUnit,
        @Nullable Units units,
        @Nullable QuoteType quotes,
        @Nullable Compounding compounding,
        @Nullable DateOrigin dateOrigin,
        @Nullable BadCells badCells,
        List<Omission> leftOut) {
    public static final ImportOptions AUTOMATIC = of(null, null, null, null);

    public ImportOptions {
        leftOut = List.copyOf(leftOut);
    }

    /** For files whose conventions are known. */
    public static ImportOptions of(
            @Nullable TenorUnit tenorUnit,
            @Nullable Units units,
            @Nullable QuoteType quotes,
            @Nullable Compounding compounding) {
        return new ImportOptions(null, null, null, null, tenorUnit, units, quotes, compounding, null, null, List.of());
    }

    /** With these yields left out too. */
    public ImportOptions without(List<Omission> more) {
        return new ImportOptions(
                sheet,
                series,
                headingRow,
                dateOrder,
                tenorUnit,
                units,
                quotes,
                compounding,
                dateOrigin,
                badCells,
                Stream.concat(leftOut.stream(), more.stream()).distinct().toList());
    }
}
