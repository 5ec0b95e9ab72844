package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.instrument.Portfolio;

/**
 * A portfolio and how it was read. Its own notes hold the warnings too, so that both go with it into a study.
 *
 * @param date what the years to maturity count from
 * @param totals by type, and last for all
 * @param notes the first gives the totals in words
 */
public record PortfolioReading(
        Portfolio portfolio,
        LocalDate date,
        List<TypeTotal> totals,
        List<RowUse> rows,
        List<String> notes,
        List<String> warnings) {}
