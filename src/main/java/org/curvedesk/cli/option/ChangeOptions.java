package org.curvedesk.cli.option;

import org.curvedesk.curve.Frequency;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import picocli.CommandLine.Option;

/** How a yield's moves are measured. */
public final class ChangeOptions {
    @Option(names = "--changes", paramLabel = "absolute|log|shifted-log", description = "Absolute by default.")
    private Changes.Kind kind = Changes.DEFAULT.kind();

    @Option(
            names = "--shift",
            paramLabel = "PERCENT",
            description = "Added before a shifted log; ${DEFAULT-VALUE} by default.")
    private double shift = 100 * Changes.DEFAULT.shift();

    public Changes changes() {
        return new Changes(kind, shift / 100);
    }

    public CurveHistory history(DataOptions data, Output output) {
        CurveHistory history =
                CurveHistory.of(data.read(Frequency.DAILY, output).panel(), changes());
        output.warn(history.notes());
        return history;
    }
}
