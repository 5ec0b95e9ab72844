package org.curvedesk.importing.portfolio;

import java.util.List;
import java.util.stream.Collectors;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.MoneyUnit;

/**
 * A row that may hold a security or a total.
 *
 * @param title the title above it that bears on its type; empty if there is none
 * @param unit what the titles above it say of its currency and scale
 * @param opens whether it is the first under a title or heading
 */
record ListEntry(Heading heading, int row, String title, MoneyUnit unit, boolean opens) {

    ListEntry titled(String next) {
        return new ListEntry(heading, row, next, unit, opens);
    }

    Sheet sheet() {
        return heading.sheet();
    }

    Cell cell(PortfolioField field) {
        return heading.cell(row, field);
    }

    /** The amount without any uplift that stands apart. */
    Cell amount() {
        Cell notional = cell(PortfolioField.NOTIONAL);
        return notional.isMissing() && heading.has(PortfolioField.INDEXED_AMOUNT)
                ? cell(PortfolioField.INDEXED_AMOUNT)
                : notional;
    }

    /** From its column, or else from the name. */
    Cell maturity() {
        if (heading.has(PortfolioField.MATURITY)) {
            return cell(PortfolioField.MATURITY);
        }
        List<Cell> dates = Names.dates(name());
        return dates.size() == 1 ? dates.get(0) : Cell.EMPTY;
    }

    boolean dated() {
        return PositionText.isTerm(maturity()) || DateSpelling.isDate(maturity());
    }

    /** Empty if it has neither an id nor a name. */
    String id() {
        return Names.shown(cell(cell(PortfolioField.ID).isEmpty() ? PortfolioField.NAME : PortfolioField.ID)
                .text());
    }

    String name() {
        return cell(cell(PortfolioField.NAME).isEmpty() ? PortfolioField.ID : PortfolioField.NAME)
                .text();
    }

    /** Its words, whichever columns they stand in. */
    String label() {
        return Plain.tidy(sheet().row(row).stream()
                .filter(cell -> !cell.isMissing()
                        && !Headings.isValue(UnitWords.bare(cell))
                        && !UnitWords.isCurrency(cell.text()))
                .map(Cell::text)
                .collect(Collectors.joining(" ")));
    }

    String rowName() {
        return sheet().rowName(row);
    }

    String place() {
        return sheet().place(row);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ListEntry entry && entry.sheet().equals(sheet()) && entry.row == row;
    }

    /** Without the headings, which are slow to hash. */
    @Override
    public int hashCode() {
        return row;
    }
}
