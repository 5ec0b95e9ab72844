package org.curvedesk.feature.cost;

import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Value;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.instrument.MoneyUnit;

/** How a study's costs read: as a share of GDP if that is given, else in the portfolio's unit. */
public record Amounts(Economy economy, double debt, MoneyUnit money) {
    public static Amounts of(CostAtRisk run) {
        return new Amounts(
                run.model().settings().economy(),
                run.model().debt(),
                run.model().unit());
    }

    /** The factor from a year's amount to what is shown. */
    public double scale(int year) {
        return economy.hasGdp() ? 100 / economy.gdpIn(year) : 1;
    }

    public String unit() {
        return economy.hasGdp() ? "% of GDP" : money.label();
    }

    public int decimals() {
        return economy.hasGdp() ? 3 : plainDecimals();
    }

    /** For amounts in the portfolio's unit; a year's cost is a few percent of the debt. */
    int plainDecimals() {
        return decimalsOf(debt);
    }

    static int decimalsOf(double debt) {
        return Formats.decimalsFor(0.03 * debt);
    }

    /** "12.34 ± 0.05". */
    Value withError(Measure measure, int year) {
        return withError(measure, scale(year), decimals());
    }

    static Value withError(Measure measure, double scale, int decimals) {
        String text = Double.isNaN(measure.value())
                ? ""
                : Formats.number(scale * measure.value(), decimals) + " ± "
                        + Formats.number(scale * measure.error(), decimals);
        return new Value.Uncertain(
                new Value.Quantity(scale * measure.value(), decimals),
                new Value.Quantity(scale * measure.error(), decimals),
                text);
    }
}
