package org.curvedesk.debt.issuance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;

/** One of a strategy's instruments, with its share and all that limits its yearly amount. */
public record Line(NewInstrument terms, double share, Capacity capacity) {

    /**
     * In the order of the strategy's mix. Lines with no share follow: any other instrument that has a least, and a bill
     * for the excess if all are capped.
     */
    public static List<Line> of(Strategy strategy, CarSettings settings) {
        Map<NewInstrument, Double> shares = new LinkedHashMap<>();
        strategy.shares().forEach((tenor, share) -> shares.put(NewInstrument.of(tenor), share));
        strategy.instruments().forEach((name, share) -> shares.merge(settings.instrument(name), share, Double::sum));
        List<Map<String, Capacity>> limits =
                List.of(settings.demand().capacities(), strategy.reaction().within());
        limits.forEach(each -> each.keySet().forEach(name -> shares.putIfAbsent(settings.instrument(name), 0.0)));
        List<Line> lines = new ArrayList<>();
        shares.forEach((terms, share) -> {
            Capacity capacity = limits.stream()
                    .map(each -> each.getOrDefault(terms.name(), Capacity.ANY))
                    .reduce(new Capacity(0, terms.cap()), Capacity::and);
            if (share > 0 || capacity.least() > 0) {
                lines.add(new Line(terms, share, capacity));
            }
        });
        if (allCapped(lines)) {
            lines.add(new Line(NewInstrument.of(NewInstrument.LAST_RESORT), 0, Capacity.ANY));
        }
        return List.copyOf(lines);
    }

    /** Whether an excess may find no room among those with a share. */
    public static boolean allCapped(List<Line> lines) {
        return lines.stream().allMatch(line -> line.share == 0 || line.capacity.hasMost());
    }
}
