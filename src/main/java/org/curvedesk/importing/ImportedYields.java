package org.curvedesk.importing;

import java.util.List;
import org.curvedesk.curve.YieldPanel;

/**
 * A yield file as it was understood.
 *
 * @param source the file, and the sheet if it has sheets
 * @param quotes the yields as quoted, as decimals
 * @param zeroRates the same as continuously compounded zero rates
 * @param notes what was assumed or left out, in whole sentences
 */
public record ImportedYields(
        String source, Conventions conventions, YieldPanel quotes, YieldPanel zeroRates, List<String> notes) {}
