package org.curvedesk.cli.option;

import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.SupplyEffect;
import picocli.CommandLine.Option;

/** What investors take, and at what price. */
final class DemandOptions {
    @Option(
            names = "--capacity",
            split = ",",
            paramLabel = "INSTRUMENT=LEAST:MOST",
            description = "The gross issuance of a tenor or an instrument in a year.")
    private Map<String, Capacity> capacities = new TreeMap<>();

    @Option(
            names = "--supply-effect",
            paramLabel = "none|usual|10Y=BP,...",
            description = {
                "The yield's rise with the amount sold; none by default. INSTRUMENT=BP[:AMOUNT] is the rise at twice the",
                "usual quarter, flow=BP that of all others, and stock=BP the rise for each percent of GDP."
            })
    private SupplyEffect supply = SupplyEffect.NONE;

    Demand demand() {
        return new Demand(new TreeMap<>(capacities), supply);
    }

    /** "0:25"; either end may be left out. */
    static Capacity capacity(String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException("'" + text + "' is not LEAST:MOST");
        }
        return new Capacity(
                ends[0].isBlank() ? 0 : Arguments.number(ends[0]),
                ends[1].isBlank() ? Double.POSITIVE_INFINITY : Arguments.number(ends[1]));
    }

    /** "none", "usual", "10Y=20,30Y=25:8,stock=6", or "usual" and then such figures. */
    static SupplyEffect supply(String text) {
        SupplyEffect effect = SupplyEffect.NONE;
        SortedMap<String, SupplyEffect.Flow> own = new TreeMap<>();
        for (String part : text.split(",", -1)) {
            String[] words = part.strip().split("[=:]", -1);
            String key = words[0].strip().toLowerCase(Locale.ROOT);
            boolean general = key.matches("flow|stock");
            if (words.length == 1 && key.matches("none|usual")) {
                effect = key.equals("usual") ? SupplyEffect.USUAL : SupplyEffect.NONE;
            } else if (words.length == 2 || (words.length == 3 && !general)) {
                double rise = Arguments.number(words[1]) / 1e4;
                if (general) {
                    effect = new SupplyEffect(
                            key.equals("flow") ? rise : effect.flow(),
                            own,
                            key.equals("stock") ? rise : effect.stock());
                } else {
                    own.put(words[0], new SupplyEffect.Flow(rise, words.length == 3 ? Arguments.number(words[2]) : 0));
                }
            } else {
                throw new InputException(
                        "'" + part + "' is not none, usual, INSTRUMENT=BP, INSTRUMENT=BP:AMOUNT, flow=BP or stock=BP");
            }
        }
        return new SupplyEffect(effect.flow(), own, effect.stock());
    }
}
