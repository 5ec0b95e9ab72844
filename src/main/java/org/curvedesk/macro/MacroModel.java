package org.curvedesk.macro;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How the economy strays from its baseline. With x the quarter's mean 3M rate less the centre's, the drivers are x for
 * inflation, its change for real growth, and last quarter's growth for the primary deficit.
 *
 * @param name a preset's, or that of the file it was estimated from
 * @param inflation at an annual rate, as is growth
 * @param deficit as a share of GDP
 * @param exchangeRate the log real price of foreign currency
 * @param correlation between the shocks to inflation and growth
 * @param notes what its user must know, in whole sentences
 */
public record MacroModel(
        String name,
        Equation inflation,
        Equation growth,
        Equation deficit,
        Equation exchangeRate,
        double correlation,
        List<String> notes) {
    public static final MacroModel CERTAIN =
            new MacroModel("certain", Equation.NONE, Equation.NONE, Equation.NONE, Equation.NONE, 0, List.of());

    public static final MacroModel TYPICAL = preset(
            "typical",
            new Equation(0.165, 0.273, 0.0162),
            "The typical economy is that of the US and the euro area in 1999–2019: it leaves out the inflation of 2020–23, and is calmer than most developing economies.");

    public static final MacroModel UNANCHORED = preset(
            "unanchored",
            new Equation(0.733, 0.171, 0.0185),
            "Unanchored inflation is that of the US in 1966–84. Yields do not answer it, so use it with a yield model whose rates spread widely.");

    public static final List<MacroModel> PRESETS = List.of(CERTAIN, TYPICAL, UNANCHORED);

    public MacroModel {
        notes = List.copyOf(notes);
        if (!(Math.abs(correlation) <= 1)) {
            throw new InputException("the correlation of inflation and growth must lie between -1 and 1");
        }
    }

    private static MacroModel preset(String name, Equation inflation, String note) {
        return new MacroModel(
                name,
                inflation,
                new Equation(0.264, 2.675, 0.0191),
                new Equation(0.934, -0.161, 0.0059),
                new Equation(0.964, 0, 0.0387),
                0.12,
                List.of(note));
    }

    public static Optional<MacroModel> preset(String name) {
        return PRESETS.stream()
                .filter(preset -> preset.name.equalsIgnoreCase(name))
                .findFirst();
    }

    /** The presets, and this one if it is none of them. */
    public List<MacroModel> amongPresets() {
        return Stream.concat(PRESETS.stream(), Stream.of(this)).distinct().toList();
    }

    /** The same, but the primary deficit keeps its baseline share of GDP. */
    public MacroModel withSteadyDeficit() {
        return new MacroModel(name, inflation, growth, Equation.NONE, exchangeRate, correlation, notes);
    }

    /** Whether the economy keeps to its baseline. */
    public boolean isCertain() {
        return Stream.of(inflation, growth, deficit, exchangeRate).allMatch(Equation.NONE::equals);
    }

    /** What 1 more of last quarter's inflation adds to that expected over a tenor. */
    public double carryOver(double years) {
        double a = inflation.persistence();
        return a * (1 - Math.pow(a, 4 * years)) / (4 * years * (1 - a));
    }

    /** What 1 more of a tenor's yield adds to the inflation expected over it. */
    public double passThrough(double years) {
        return (1 - carryOver(years)) * inflation.response() / (1 - inflation.persistence());
    }

    /** The real exchange rate's equation, given the sd of its log a year ahead; null for this model's own. */
    public Equation exchangeRate(@Nullable Double yearly) {
        Equation shape = isCertain() ? TYPICAL.exchangeRate : exchangeRate;
        return yearly == null ? exchangeRate : new Equation(shape.persistence(), 0, yearly / shape.spread(4));
    }
}
