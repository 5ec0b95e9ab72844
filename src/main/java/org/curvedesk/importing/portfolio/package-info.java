/**
 * Reads debt lists as offices publish them. {@code PortfolioLayout} finds the sheets and headings, {@code Sections}
 * sorts the rows, {@code StatedTotals} and {@code Securities} say which amounts count, and {@code PortfolioImporter} makes the
 * portfolio and accounts for every row. It may use {@code importing.cells}, which does not know it.
 */
package org.curvedesk.importing.portfolio;
