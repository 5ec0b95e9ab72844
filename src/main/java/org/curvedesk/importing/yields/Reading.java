package org.curvedesk.importing.yields;

import java.util.List;
import org.curvedesk.importing.cells.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How one file was understood, and the alternatives to that.
 *
 * @param sheet empty for a text file
 * @param headingRow 0 if no one row names the tenors
 * @param dateOrder null if the spelling shows it
 */
public record Reading(
        String source,
        List<String> sheets,
        String sheet,
        List<String> allSeries,
        String series,
        Shape shape,
        int headingRow,
        @Nullable DateOrder dateOrder,
        Conventions conventions) {}
