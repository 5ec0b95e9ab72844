package org.curvedesk.feature;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;

/** How a study's costs read: by fiscal year, and as a share of GDP if that is given, else in money. */
public record Amounts(Economy economy, Money money, Timeline timeline) {
    public static Amounts of(DebtModel debt) {
        return new Amounts(
                debt.settings().economy(), Money.of(debt), debt.market().timeline());
    }

    public static Amounts of(CostAtRisk run) {
        return of(run.model());
    }

    /** The factor from a year's amount to what is shown. */
    public double scale(int year) {
        return economy.hasGdp() ? 100 / economy.gdpIn(year) : money.factor();
    }

    public String unit() {
        return economy.hasGdp() ? "% of GDP" : money.label();
    }

    public int decimals() {
        return economy.hasGdp() ? 2 : money.decimals();
    }

    /** "2.9 % of GDP", where GDP is given. Year 0 is today. */
    public Optional<String> ofGdp(double amount, int year, int decimals) {
        return economy.hasGdp()
                ? Optional.of(Formats.number(
                                100 * amount / (year == 0 ? economy.gdpToday(timeline) : economy.gdpIn(year)), decimals)
                        + " % of GDP")
                : Optional.empty();
    }

    /** "2025/26". */
    public String year(int year) {
        return timeline.name(year);
    }

    /** The year's name for people, and its number for programs. */
    public Value yearCell(int year) {
        return new Value.Text(String.valueOf(year), year(year));
    }

    /** x is the year's number. */
    public XAxis yearAxis() {
        return yearAxis(timeline, timeline.years());
    }

    public static XAxis yearAxis(Timeline timeline, int last) {
        LocalDate end = timeline.date(timeline.endOf(1));
        return XAxis.named(
                "Year to the end of " + end.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                IntStream.rangeClosed(0, last).mapToObj(timeline::name).toList());
    }

    /** "12.34 ± 0.05". */
    public Value withError(Measure measure, int year) {
        return withError(measure, scale(year), decimals());
    }

    public static Value withError(Measure measure, double scale, int decimals) {
        Value.Quantity value = new Value.Quantity(scale * measure.value(), decimals);
        Value.Quantity error = new Value.Quantity(scale * measure.error(), decimals);
        boolean shows = !value.shown().isEmpty();
        return new Value.Uncertain(value, error, value.shown() + (shows ? " ± " + error.shown() : ""));
    }
}
