/** From a sheet of any shape to tracks, one a tenor, and from those to a panel. It uses importing.cells and curve. */
package org.curvedesk.importing.yields;
