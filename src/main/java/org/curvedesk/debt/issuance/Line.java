package org.curvedesk.debt.issuance;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;

/** One of a strategy's instruments, with its share. */
public record Line(NewInstrument terms, double share) {
    /** In the order of the strategy's mix. If all are capped, a bill with no share follows, for the excess. */
    public static List<Line> of(Strategy strategy, CarSettings settings) {
        List<Line> lines = new ArrayList<>();
        strategy.mix().forEach((name, share) -> lines.add(new Line(settings.instrument(name), share)));
        if (lines.stream().allMatch(line -> line.terms.isCapped())) {
            lines.add(new Line(NewInstrument.of(NewInstrument.LAST_RESORT), 0));
        }
        return List.copyOf(lines);
    }
}
