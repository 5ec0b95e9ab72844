/**
 * From bytes to a sheet of cells, and the dates, numbers and tenors that cells spell. Downloads. It knows neither
 * reader above it.
 */
package org.curvedesk.importing.cells;
