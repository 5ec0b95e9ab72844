package org.curvedesk.debt.strategy;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.macro.MacroModel;
import org.jspecify.annotations.Nullable;

/**
 * What all strategies of a Cost-at-Risk study share.
 *
 * @param level the confidence level, as a decimal
 * @param fiscalStart the month in which a year begins; null for the month after the last curve
 * @param instruments what strategies can issue beside home bills and bonds
 */
public record CarSettings(
        int years,
        double level,
        @Nullable Month fiscalStart,
        Economy economy,
        Coupons coupons,
        List<NewInstrument> instruments,
        Demand demand) {
    public static final int MOST_YEARS = 50;
    public static final CarSettings DEFAULT = new CarSettings(10, 0.95, null, Economy.DEFAULT, Coupons.ANNUAL);

    public CarSettings {
        if (years < 1 || years > MOST_YEARS) {
            throw new InputException("the horizon must be from 1 to " + MOST_YEARS + " years, not " + years);
        }
        if (!(level >= 0.5 && level < 1)) {
            throw new InputException("the level must be at least 50 % and below 100 %, not " + Words.percent(level));
        }
        instruments = List.copyOf(instruments);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (NewInstrument instrument : instruments) {
            if (Strategy.isTenor(instrument.name())) {
                throw new InputException("an instrument cannot be named " + instrument.name() + ", which is a tenor");
            }
            if (!names.add(instrument.name())) {
                throw new InputException("two instruments are named " + instrument.name());
            }
        }
    }

    /** With a market that takes any amount at its curve. */
    public CarSettings(
            int years,
            double level,
            @Nullable Month fiscalStart,
            Economy economy,
            Coupons coupons,
            List<NewInstrument> instruments) {
        this(years, level, fiscalStart, economy, coupons, instruments, Demand.UNLIMITED);
    }

    /** With home bills and bonds only. */
    public CarSettings(int years, double level, @Nullable Month fiscalStart, Economy economy, Coupons coupons) {
        this(years, level, fiscalStart, economy, coupons, List.of());
    }

    public CarSettings withYears(int next) {
        return new CarSettings(next, level, fiscalStart, economy, coupons, instruments, demand);
    }

    public CarSettings with(Economy next) {
        return new CarSettings(years, level, fiscalStart, next, coupons, instruments, demand);
    }

    public CarSettings with(MacroModel next) {
        return with(economy.with(next));
    }

    public CarSettings withInstruments(List<NewInstrument> next) {
        return new CarSettings(years, level, fiscalStart, economy, coupons, next, demand);
    }

    public CarSettings with(Demand next) {
        return new CarSettings(years, level, fiscalStart, economy, coupons, instruments, next);
    }

    /** The instrument that a strategy's share names. */
    public NewInstrument instrument(String name) {
        return Strategy.isTenor(name)
                ? NewInstrument.of(Tenor.parse(name))
                : instruments.stream()
                        .filter(instrument -> instrument.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException("'" + name
                                + "' is not a tenor, such as 10Y, nor an instrument that is defined"
                                + (instruments.isEmpty()
                                        ? ""
                                        : " ("
                                                + Words.list(instruments.stream()
                                                        .map(NewInstrument::name)
                                                        .toList()) + ")")));
    }

    /** The par rates that the scenarios must have for the instruments. */
    public List<Tenor> tenors() {
        return Stream.concat(
                        instruments.stream().flatMap(instrument -> instrument.tenors().stream()),
                        demand.tenors().stream())
                .toList();
    }

    public Timeline timeline(LocalDate valuation) {
        return Timeline.of(valuation, fiscalStart, years);
    }
}
