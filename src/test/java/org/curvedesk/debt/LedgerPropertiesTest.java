package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.certain;
import static org.curvedesk.debt.Cases.issue;
import static org.curvedesk.debt.Cases.portfolio;
import static org.curvedesk.debt.Cases.randomPositions;
import static org.curvedesk.debt.Cases.randomStrategy;
import static org.curvedesk.debt.Cases.settings;
import static org.curvedesk.debt.Cases.with;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.ledger.PathLedger;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Accounts;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.Centre;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.macro.MacroModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any portfolio and strategy, from any day of a month. */
class LedgerPropertiesTest {
    private static final Offset<Double> ROUNDING = within(1e-8);

    private static LongStream seeds() {
        return LongStream.range(0, 16).map(trial -> 7919 * trial * trial + trial);
    }

    private static LocalDate start(Random random) {
        return Cases.TODAY.plusDays(random.nextInt(3) == 0 ? 0 : random.nextInt(31));
    }

    private static CarSettings randomSettings(Random random, InterestRule rule) {
        return with(
                settings(7, rule, random.doubles(4, -150, 80).boxed().toArray(Double[]::new)),
                random.nextBoolean() ? null : Month.of(random.nextInt(1, 13)),
                Coupons.values()[random.nextInt(2)]);
    }

    /** The curve follows its forward rates, so nothing that is traded at market prices can gain or lose. */
    @ParameterizedTest
    @MethodSource("seeds")
    void onACertainCurveEveryStrategyEndsWithTheSameMarketValue(long seed) {
        Random random = new Random(seed);
        Position[] positions = randomPositions(random);
        CarSettings settings = randomSettings(random, InterestRule.BORROWED);
        LocalDate today = start(random);
        double level = random.nextDouble(-0.01, 0.12);
        for (double slope : new double[] {0, random.nextDouble(-0.002, 0.004)}) {
            ToDoubleFunction<Strategy> value = strategy -> certain(
                            today,
                            month -> years -> level + slope * (month / 12.0 + years / 2),
                            settings,
                            strategy,
                            positions)
                    .indicators()
                    .get(settings.years())
                    .marketValue();
            double rolled = value.applyAsDouble(issue("1M:100"));
            for (Strategy strategy :
                    List.of(issue("30Y:100"), issue("15M:50,7M:50"), randomStrategy(random), randomStrategy(random))) {
                assertThat(value.applyAsDouble(strategy))
                        .as(strategy.toString())
                        .isCloseTo(rolled, ROUNDING);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutADeficitTheMarketValueGrowsAtTheForwardRate(long seed) {
        Random random = new Random(seed);
        CostAtRisk run = certain(
                month -> years -> 0.02 + 0.003 * (month / 12.0 + years / 2),
                settings(6, InterestRule.BORROWED),
                randomStrategy(random),
                Stream.of(randomPositions(random))
                        .filter(position -> !position.type().hasFloatingRate())
                        .toArray(Position[]::new));
        assertThat(run.indicators().get(6).marketValue())
                .isCloseTo(run.indicators().get(0).marketValue() * Math.exp(6 * (0.02 + 0.003 * 3)), ROUNDING);
    }

    /** The simulation keeps only sums. The ledger lists each security's own cash flows, and the two must agree. */
    @ParameterizedTest
    @MethodSource("seeds")
    void cashIsConservedOnEveryPath(long seed) {
        Random random = new Random(seed);
        Portfolio portfolio = portfolio(randomPositions(random));
        InterestRule rule = InterestRule.values()[random.nextInt(2)];
        CarSettings settings = randomSettings(random, rule);
        CostAtRisk run = Cases.run(
                Cases.simulated(start(random), "sr2", 4, Centre.MODEL, settings, portfolio), randomStrategy(random));
        requireConservation(run, rule);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cashIsConservedWithEveryInstrumentInASimulatedEconomy(long seed) {
        Random random = new Random(seed);
        List<NewInstrument> instruments = List.of(
                WholeDebt.terms("linker", NewInstrument.Type.INDEX_LINKED, "30M", "", null),
                new NewInstrument("floater", NewInstrument.Type.FLOATING, Tenor.ofYears(2), "", null, 0.002, 0, 15),
                WholeDebt.terms("dollar bond", NewInstrument.Type.FIXED, "3Y", "USD", 0.06),
                WholeDebt.terms("dollar bill", NewInstrument.Type.FIXED, "6M", "USD", null),
                WholeDebt.terms("euro floater", NewInstrument.Type.FLOATING, "15M", "EUR", 0.02),
                WholeDebt.loan("credit", 5, random.nextInt(4), "EUR", 0.01, random.nextDouble(30)),
                WholeDebt.loan("home loan", 30, 2, "", 0.02, WholeDebt.NO_CAP));
        Portfolio portfolio = WholeDebt.randomPortfolio(
                random, List.of(new ForeignCurrency("USD", 1.3, 0.04, 0.15, 0.03), ForeignCurrency.at("EUR", 0.8)));
        InterestRule rule = InterestRule.values()[random.nextInt(2)];
        CarSettings plain = randomSettings(random, rule);
        Economy base = plain.economy();
        CarSettings settings = plain.withInstruments(instruments)
                .with(new Economy(
                        base.deficit(),
                        rule,
                        new Yearly(List.of(0.06, 0.03)),
                        2000,
                        Yearly.of(0.05),
                        Map.of(),
                        MacroModel.PRESETS.get(random.nextInt(3)),
                        0.002,
                        0));
        CostAtRisk run = Cases.run(
                Cases.simulated(start(random), "sr2", 4, Centre.MODEL, settings, portfolio),
                WholeDebt.randomStrategy(random, instruments));
        requireConservation(run, rule);
        PathLedger ledger = run.ledger(new PathChoice(PathChoice.Kind.NUMBER, 2), 1);
        for (int year = 1; year <= settings.years(); year++) {
            assertThat(ledger.year(year).of(Account.REVALUATION))
                    .isNotZero()
                    .isCloseTo(
                            sum(ledger.accruals(), PathLedger.Accrual::year, year, PathLedger.Accrual::revaluation),
                            ROUNDING);
        }
    }

    /** Inflation is priced in and the currency moves at interest parity, so no instrument is cheaper than another. */
    @ParameterizedTest
    @MethodSource("seeds")
    void onACertainCurveEveryFairlyPricedInstrumentEndsWithTheSameMarketValue(long seed) {
        Random random = new Random(seed);
        List<NewInstrument> instruments = List.of(
                WholeDebt.terms("linker", NewInstrument.Type.INDEX_LINKED, "4Y", "", null),
                WholeDebt.terms("long linker", NewInstrument.Type.INDEX_LINKED, "20Y", "", null),
                new NewInstrument("floater", NewInstrument.Type.FLOATING, Tenor.ofYears(3), "", null, 0, 0, 10),
                WholeDebt.terms("dollar bond", NewInstrument.Type.FIXED, "5Y", "USD", null),
                WholeDebt.terms("dollar bill", NewInstrument.Type.FIXED, "6M", "USD", null),
                WholeDebt.terms("dollar floater", NewInstrument.Type.FLOATING, "2Y", "USD", null),
                WholeDebt.loan("market loan", 6, 2, "USD", 0.035, 20));
        Portfolio portfolio =
                WholeDebt.randomPortfolio(random, List.of(new ForeignCurrency("USD", 2, null, null, 0.035)));
        CarSettings plain = randomSettings(random, InterestRule.BORROWED);
        CarSettings settings = plain.withInstruments(instruments)
                .with(new Economy(
                        plain.economy().deficit(),
                        InterestRule.BORROWED,
                        new Yearly(List.of(0.08, 0.05, 0.01)),
                        0,
                        Yearly.ZERO,
                        Map.of()));
        LocalDate today = start(random);
        double level = random.nextDouble(-0.01, 0.12);
        double slope = random.nextDouble(-0.002, 0.004);
        ToDoubleFunction<Strategy> value = strategy -> certain(
                        today,
                        month -> years -> level + slope * (month / 12.0 + years / 2),
                        settings,
                        strategy,
                        portfolio)
                .indicators()
                .get(settings.years())
                .marketValue();
        assertThat(value.applyAsDouble(WholeDebt.randomStrategy(random, instruments)))
                .isCloseTo(value.applyAsDouble(issue("1M:100")), ROUNDING);
    }

    private static void requireConservation(CostAtRisk run, InterestRule rule) {
        CarSettings settings = run.model().settings();
        double[] mean = new double[settings.years()];
        for (int path = 1; path <= 4; path++) {
            PathLedger ledger = run.ledger(new PathChoice(PathChoice.Kind.NUMBER, path), 1);
            for (int close = 1; close < ledger.closes().size(); close++) {
                requireBalance(ledger, close, rule);
            }
            for (int year = 1; year <= settings.years(); year++) {
                int wanted = year;
                double onCash = ledger.closes().stream()
                        .filter(close -> close.year() == wanted)
                        .mapToDouble(close -> onCash(ledger, close))
                        .sum();
                mean[year - 1] +=
                        (sum(ledger.accruals(), PathLedger.Accrual::year, year, PathLedger.Accrual::cost) - onCash) / 4;
            }
        }
        assertThat(Cases.means(run)).containsExactly(mean, ROUNDING);
    }

    private static void requireBalance(PathLedger ledger, int number, InterestRule rule) {
        PathLedger.Close before = ledger.closes().get(number - 1);
        PathLedger.Close close = ledger.closes().get(number);
        Accounts accounts = close.accounts();
        double paid = sum(
                        ledger.payments(),
                        PathLedger.Flow::close,
                        number,
                        flow -> flow.coupon() + flow.principal() + flow.shortInterest())
                + sum(ledger.purchases(), PathLedger.Purchase::close, number, PathLedger.Purchase::paid);
        double raised = sum(ledger.issues(), PathLedger.Issue::close, number, PathLedger.Issue::raised);
        double cashCost = sum(
                        ledger.payments(),
                        PathLedger.Flow::close,
                        number,
                        flow -> flow.coupon() + flow.discount() + flow.shortInterest())
                + sum(ledger.purchases(), PathLedger.Purchase::close, number, PathLedger.Purchase::interest)
                - onCash(ledger, close);
        double taxes = (rule == InterestRule.BUDGET ? cashCost : 0) - accounts.of(Account.PRIMARY_DEFICIT);
        assertThat(close.cash() - before.cash()).isCloseTo(raised + taxes + onCash(ledger, close) - paid, ROUNDING);
        assertThat(Math.min(raised, close.cash()))
                .as("never both cash and new debt")
                .isZero();
        assertThat(accounts.of(Account.CASH_COST)).isCloseTo(cashCost, ROUNDING);
        assertThat((close.book() - close.cash()) - (before.book() - before.cash()))
                .as("net debt rises by the cost that taxes do not pay")
                .isCloseTo(accounts.of(Account.ACCRUED_COST) - accounts.of(Account.BUY_BACK_GAIN) - taxes, ROUNDING);
    }

    private static double onCash(PathLedger ledger, PathLedger.Close close) {
        return ledger.closes().get(close.number() - 1).cash() * close.shortRate() * close.span();
    }

    private static <T> double sum(List<T> rows, ToIntFunction<T> key, int wanted, ToDoubleFunction<T> amount) {
        return rows.stream()
                .filter(row -> key.applyAsInt(row) == wanted)
                .mapToDouble(amount)
                .sum();
    }
}
