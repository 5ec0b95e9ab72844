package org.curvedesk.debt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.RepeatedPath;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ScheduledLoan;
import org.curvedesk.macro.MacroModel;

/** Short ways to write instruments, currencies and economies. */
final class WholeDebt {
    static final double NO_CAP = Double.POSITIVE_INFINITY;

    private WholeDebt() {}

    static NewInstrument terms(String name, NewInstrument.Type type, String tenor, String currency, Double rate) {
        return new NewInstrument(name, type, Tenor.parse(tenor), currency, rate, 0, 0, NO_CAP);
    }

    static NewInstrument loan(String name, int years, int grace, String currency, double rate, double cap) {
        return new NewInstrument(name, NewInstrument.Type.LOAN, Tenor.ofYears(years), currency, rate, 0, grace, cap);
    }

    static CarSettings settings(int years, MacroModel macro, double gdp, double deficit, NewInstrument... instruments) {
        return new CarSettings(
                years,
                0.95,
                null,
                new Economy(Yearly.of(deficit), InterestRule.BORROWED, Yearly.of(0.02), gdp, Yearly.of(0.03), Map.of())
                        .with(macro),
                Coupons.ANNUAL,
                List.of(instruments));
    }

    static Portfolio portfolio(List<ForeignCurrency> currencies, Position... positions) {
        return new Portfolio("p.csv", List.of(positions), null, List.of(), MoneyUnit.UNKNOWN, currencies);
    }

    /** On a flat curve at this continuously compounded rate. */
    static CostAtRisk flat(double rate, CarSettings settings, String shares, Portfolio portfolio) {
        return Cases.certain(Cases.TODAY, month -> years -> rate, settings, Cases.issue(shares), portfolio);
    }

    /** Many paths of the economy on one flat curve. */
    static DebtModel still(int paths, CarSettings settings, Portfolio portfolio) {
        Timeline timeline = settings.timeline(Cases.TODAY);
        SinglePath path = SinglePath.of(timeline.curves(), month -> years -> 0.04);
        CurvePaths many = new RepeatedPath(path, paths);
        return new DebtModel(
                portfolio,
                settings,
                new Market(
                        timeline,
                        Tenor.ofYears(30),
                        List.of(Tenor.ofYears(1)),
                        settings.coupons(),
                        many,
                        many,
                        path,
                        List.of()));
    }

    /** Home debt of every type, the same again in two currencies where that can be, and a scheduled loan. */
    static Portfolio randomPortfolio(Random random, List<ForeignCurrency> currencies) {
        List<Position> positions = new ArrayList<>(List.of(Cases.randomPositions(random)));
        Stream.of(Cases.randomPositions(random))
                .filter(position -> !position.type().isSwap() && position.type() != InstrumentType.INDEX_LINKED)
                .forEach(position -> positions.add(position.in(
                        currencies.get(random.nextInt(currencies.size())).code())));
        List<ScheduledLoan.Due> schedule = IntStream.range(0, 9)
                .mapToObj(year -> new ScheduledLoan.Due(
                        LocalDate.of(2021 + year, 6, 30), year < 2 ? 0 : random.nextDouble(1, 9), random.nextDouble(1)))
                .toList();
        positions.add(Position.scheduled("schedule", new ScheduledLoan(schedule), "line")
                .in(currencies.get(0).code()));
        return portfolio(currencies, positions.toArray(Position[]::new));
    }

    /** Some of every instrument and two tenors, with random swaps and buy-backs. */
    static Strategy randomStrategy(Random random, List<NewInstrument> instruments) {
        Map<String, Double> mix = new HashMap<>();
        Stream.concat(Stream.of("3M", "5Y"), instruments.stream().map(NewInstrument::name))
                .forEach(name -> mix.put(name, random.nextDouble()));
        double sum = mix.values().stream().mapToDouble(Double::doubleValue).sum();
        mix.replaceAll((name, share) -> share / sum);
        return Cases.randomStrategy(random).withMix(mix);
    }
}
