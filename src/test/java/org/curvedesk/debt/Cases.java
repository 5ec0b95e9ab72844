package org.curvedesk.debt;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SimulatedPanels;

/** Short ways to write the debt tests' portfolios, strategies and markets. */
final class Cases {
    static final LocalDate TODAY = LocalDate.of(2020, 12, 31);
    static final String MOVING =
            "kappa1=0.1,kappa2=0.5,theta1=4,theta2=-2,sigma1=0.7,sigma2=0.9,lambda=0.4,noise=0.05,bound=0";
    static final YieldPanel SLOPING = SimulatedPanels.constant(3, years -> 0.03 - 0.02 * Math.exp(-years / 5));

    private Cases() {}

    static Position position(InstrumentType type, double notional, Double percent, int months, int frequency) {
        return new Position(
                type + " " + months + " " + notional,
                type,
                notional,
                percent == null ? null : percent / 100,
                new Maturity.After(Tenor.ofMonths(months)),
                frequency,
                null,
                0,
                DayCount.ACT_ACT,
                "line");
    }

    static Position bond(double notional, double percent, int months) {
        return position(InstrumentType.FIXED, notional, percent, months, 1);
    }

    /** "3M:30,2Y:70". */
    static Strategy issue(String shares) {
        return Strategy.of(shares, Map.of(Tenor.ofYears(1), 1.0))
                .withMix(Stream.of(shares.split(","))
                        .map(part -> part.split(":"))
                        .collect(Collectors.toMap(part -> part[0], part -> Double.parseDouble(part[1]) / 100)));
    }

    static Strategy with(Strategy strategy, Strategy.Basis basis, SwapProgramme swaps, double buyBacks) {
        return new Strategy(strategy.name(), basis, strategy.shares(), swaps, buyBacks, strategy.instruments());
    }

    static CarSettings settings(int years, InterestRule interest, Double... deficits) {
        return new CarSettings(
                years,
                0.95,
                null,
                new Economy(
                        deficits.length == 0 ? Yearly.ZERO : new Yearly(List.of(deficits)),
                        interest,
                        Yearly.of(0.02),
                        0,
                        Yearly.ZERO,
                        Map.of()),
                Coupons.ANNUAL);
    }

    static Portfolio portfolio(Position... positions) {
        return new Portfolio("p.csv", List.of(positions), null, List.of());
    }

    /** The strategy on one certain path, whose zero rate is {@code rate(month)} of the maturity. */
    static CostAtRisk certain(
            IntFunction<DoubleUnaryOperator> rate, CarSettings settings, Strategy strategy, Position... positions) {
        return certain(TODAY, rate, settings, strategy, positions);
    }

    static CostAtRisk certain(
            LocalDate today,
            IntFunction<DoubleUnaryOperator> rate,
            CarSettings settings,
            Strategy strategy,
            Position... positions) {
        return certain(today, rate, settings, strategy, portfolio(positions));
    }

    static CostAtRisk certain(
            LocalDate today,
            IntFunction<DoubleUnaryOperator> rate,
            CarSettings settings,
            Strategy strategy,
            Portfolio portfolio) {
        Set<Tenor> tenors = Market.tenorsFor(portfolio, List.of(strategy));
        tenors.addAll(settings.tenors());
        Timeline timeline = settings.timeline(today);
        SinglePath path = SinglePath.of(timeline.curves(), rate);
        Market market =
                new Market(timeline, Tenor.ofYears(30), tenors, settings.coupons(), path, path, path, List.of());
        return run(new DebtModel(portfolio, settings, market), strategy);
    }

    static Position dated(InstrumentType type, double notional, Double percent, LocalDate maturity, int frequency) {
        return dated(type, notional, percent, maturity, frequency, null, null, null);
    }

    static Position dated(
            InstrumentType type,
            double notional,
            Double percent,
            LocalDate maturity,
            int frequency,
            LocalDate issued,
            Double issuePrice,
            LocalDate firstRepayment) {
        return new Position(
                type + " " + maturity + " " + notional,
                type,
                notional,
                percent == null ? null : percent / 100,
                new Maturity.On(maturity),
                frequency,
                null,
                0,
                DayCount.ACT_ACT,
                "line",
                issued,
                issuePrice,
                firstRepayment == null ? null : new Maturity.On(firstRepayment));
    }

    static CarSettings with(CarSettings settings, Month fiscalStart, Coupons coupons) {
        return new CarSettings(settings.years(), settings.level(), fiscalStart, settings.economy(), coupons);
    }

    /** One of each type on any day, some off par and some with a grace period. */
    static Position[] randomPositions(Random random) {
        return Stream.concat(
                        Stream.of(InstrumentType.values()).filter(type -> type != InstrumentType.SCHEDULED),
                        Stream.of(InstrumentType.FIXED))
                .map(type -> {
                    LocalDate maturity = TODAY.plusDays(random.nextInt(40, type == InstrumentType.BILL ? 365 : 4000));
                    boolean offPar = random.nextBoolean();
                    return dated(
                            type,
                            random.nextDouble(10, 100),
                            random.nextDouble(0.5, 6),
                            maturity,
                            type == InstrumentType.BILL ? 1 : 1 << random.nextInt(3),
                            offPar ? TODAY.minusDays(random.nextInt(2000)) : null,
                            offPar ? random.nextDouble(85, 110) : null,
                            random.nextBoolean() ? maturity.minusDays(random.nextInt(1500)) : null);
                })
                .toArray(Position[]::new);
    }

    /** In the tenors of {@link #simulated}. */
    static Strategy randomStrategy(Random random) {
        int bills = random.nextInt(1, 50);
        int odd = random.nextInt(1, 30);
        return with(
                issue("3M:" + bills + ",1Y:5,18M:" + odd + ",5Y:10,10Y:" + (85 - bills - odd)),
                Strategy.Basis.values()[random.nextInt(2)],
                random.nextInt(3) == 0
                        ? new SwapProgramme.Steered(3, 40, Tenor.ofYears(5))
                        : new SwapProgramme.Amount(random.nextDouble(-20, 20), Tenor.ofYears(2)),
                random.nextDouble(30));
    }

    static double[] means(CostAtRisk run, Account account) {
        return run.years().stream()
                .mapToDouble(year -> run.accounts(year.year()).of(account))
                .toArray();
    }

    static DebtModel simulated(String model, int paths, Centre centre, CarSettings settings, Portfolio portfolio) {
        return simulated(TODAY, model, paths, centre, settings, portfolio);
    }

    static DebtModel simulated(
            LocalDate today, String model, int paths, Centre centre, CarSettings settings, Portfolio portfolio) {
        List<Tenor> tenors = Stream.of("3M", "6M", "1Y", "18M", "2Y", "5Y", "10Y")
                .map(Tenor::parse)
                .toList();
        return new DebtModel(
                portfolio,
                settings,
                Market.of(
                        SimulatedPanels.filtered(model, MOVING, SLOPING),
                        settings.timeline(today),
                        tenors,
                        settings.coupons(),
                        new ScenarioSettings(paths, 1, Anchor.OBSERVED, centre),
                        Progress.NONE));
    }

    static CostAtRisk run(DebtModel model, Strategy strategy) {
        return model.run(List.of(strategy), Progress.NONE).get(0);
    }

    static double[] means(CostAtRisk run) {
        return run.years().stream().mapToDouble(year -> year.mean().value()).toArray();
    }
}
