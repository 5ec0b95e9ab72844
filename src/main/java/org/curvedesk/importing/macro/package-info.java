/** Reads a history of prices, output, rates and deficits. It uses {@code cells} and {@code macro}. */
package org.curvedesk.importing.macro;
