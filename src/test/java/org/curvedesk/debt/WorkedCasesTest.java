package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.bond;
import static org.curvedesk.debt.Cases.certain;
import static org.curvedesk.debt.Cases.issue;
import static org.curvedesk.debt.Cases.means;
import static org.curvedesk.debt.Cases.position;
import static org.curvedesk.debt.Cases.settings;
import static org.curvedesk.debt.Cases.with;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.forecast.Stress;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs worked by hand, each on a flat curve and on a fixed curve that rises by 0.2 % a year of maturity. */
@ParameterizedClass
@ValueSource(doubles = {0, 0.002})
class WorkedCasesTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final CarSettings BUDGET = settings(3, InterestRule.BUDGET);

    private final double slope;

    WorkedCasesTest(double slope) {
        this.slope = slope;
    }

    private double discount(double years) {
        return Math.exp(-(0.03 + slope * years) * years);
    }

    private double bill(double years) {
        return (1 / discount(years) - 1) / years;
    }

    private double annuity(int years) {
        return IntStream.rangeClosed(1, years).mapToDouble(this::discount).sum();
    }

    private double par(int years) {
        return (1 - discount(years)) / annuity(years);
    }

    private CostAtRisk run(CarSettings settings, Strategy strategy, Position... positions) {
        return certain(month -> years -> 0.03 + slope * years, settings, strategy, positions);
    }

    private void costs(CostAtRisk run, double... expected) {
        assertThat(means(run)).containsExactly(expected, EXACT);
    }

    @Test
    void aBondIsRefinancedAtTheParCoupon() {
        costs(run(BUDGET, issue("5Y:100"), bond(100, 2, 18)), 2, 1 + 50 * par(5), 100 * par(5));
    }

    @Test
    void aBondOfEighteenMonthsHasAShortFirstCoupon() {
        double coupon = (1 - discount(1.5)) / (0.5 * discount(0.5) + discount(1.5));
        costs(run(BUDGET, issue("18M:100"), bond(100, 2, 12)), 2, 100 * coupon, 100 * coupon);
    }

    /** The budget pays each discount, so the cash that the first bill raised is what is rolled. */
    private void rollsOver(Position bill, double raised) {
        double rolled = raised * bill(0.25);
        costs(run(BUDGET, issue("3M:100"), bill), 100 - raised + rolled / 2, rolled, rolled);
    }

    @Test
    void aBillAccruesItsOwnRateItsPricesOrTheCurves() {
        rollsOver(position(InstrumentType.BILL, 100, 1.0, 6, 1), 100 / 1.005);
        rollsOver(position(InstrumentType.BILL, 100, null, 6, 1), 100 * discount(0.5));
        Position priced = new Position(
                "b",
                InstrumentType.BILL,
                100,
                0.0,
                new Maturity.After(Tenor.ofMonths(6)),
                1,
                99.0,
                0,
                DayCount.ACT_ACT,
                "line");
        rollsOver(priced, 99);
    }

    @Test
    void aFloaterPaysItsPresentRateUntilItsNextFixingAndThenTheBillRateWithItsSpread() {
        Position floater = new Position(
                "f",
                InstrumentType.FLOATING,
                100,
                0.05,
                new Maturity.After(Tenor.ofMonths(40)),
                2,
                null,
                0.001,
                DayCount.ACT_ACT,
                "line");
        double floating = 100 * bill(0.5) + 0.1;
        costs(run(BUDGET, issue("1Y:100"), floater), 5 / 3.0 + floating * 2 / 3, floating, floating);
    }

    @Test
    void anIndexLinkedBondCostsItsUpliftAndIsRepaidWithIt() {
        double coupons = 0.5 * Math.sqrt(1.02) + 0.5 * 1.02;
        CostAtRisk run = run(BUDGET, issue("1Y:100"), position(InstrumentType.INDEX_LINKED, 100, 1.0, 24, 2));
        costs(run, 2 + coupons, 1.02 * (2 + coupons), 104.04 * bill(1));
        assertThat(run.indicators().get(1).debt()).isCloseTo(102, EXACT);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("not simulated"));
    }

    @Test
    void serialAndAnnuityLoansAreRefinancedAsTheyAmortise() {
        costs(
                run(BUDGET, issue("5Y:100"), position(InstrumentType.SERIAL, 100, 10.0, 48, 1)),
                10,
                7.5 + 25 * par(5),
                5 + 50 * par(5));
        double repaid = 100 * 0.1 / (1 - Math.pow(1.1, -2)) - 10;
        costs(
                run(BUDGET, issue("5Y:100"), position(InstrumentType.ANNUITY, 100, 10.0, 24, 1)),
                10,
                0.1 * (100 - repaid) + repaid * par(5),
                100 * par(5));
    }

    @Test
    void aPaymentBearsTheShortRateUntilTheMonthsEnd() {
        Position serial = Cases.dated(InstrumentType.SERIAL, 100, 8.0, LocalDate.of(2022, 1, 10), 1);
        double early = 10 / 31.0 / 12;
        double waiting = bill(1 / 12.0) * (1 / 12.0 - early);
        costs(
                run(BUDGET, issue("5Y:100"), serial),
                8 * early + 4 * (1 - early) + 58 * waiting + 50 * par(5) * 11 / 12,
                4 * early + 54 * waiting + 50 * par(5) * 23 / 12,
                100 * par(5));
    }

    @Test
    void swapsAreNettedAndRepayNothing() {
        costs(
                run(BUDGET, issue("1Y:100"), bond(100, 2, 60), position(InstrumentType.RECEIVER_SWAP, 50, 4.0, 24, 2)),
                50 * bill(0.5),
                50 * bill(0.5),
                2);
        CostAtRisk payer =
                run(BUDGET, issue("1Y:100"), bond(100, 2, 60), position(InstrumentType.PAYER_SWAP, 50, 1.0, 24, 2));
        costs(payer, 2.5 - 50 * bill(0.5), 2.5 - 50 * bill(0.5), 2);
        double value = 50 * (1 - discount(1) - 0.005 * (discount(0.5) + discount(1)));
        assertThat(payer.swapExposure(Progress.NONE).get(1).expected()).isCloseTo(value, EXACT);
        assertThat(payer.swapExposure(Progress.NONE).get(2).high()).isZero();
    }

    @Test
    void aSwapProgrammeBuildsUpMonthByMonth() {
        CostAtRisk run = run(
                BUDGET,
                with(issue("1Y:100"), Strategy.Basis.ISSUANCE, new SwapProgramme.Amount(12, Tenor.ofYears(2)), 0),
                bond(100, 2, 60));
        double carry = bill(0.5) - par(2);
        costs(run, 2 + 5.5 * carry, 2 + 17.5 * carry, 2 + 24 * carry);
        assertThat(run.indicators().get(3).refixingShare())
                .as("the swaps with more than a year left")
                .isCloseTo(0.12, EXACT);
    }

    @Test
    void steeredSwapsHoldTheDurationAtItsTargetOrGoAsFarAsTheLimitLets() {
        for (double target : new double[] {3, 9}) {
            CostAtRisk run = run(
                    settings(4, InterestRule.BORROWED),
                    with(
                            issue("5Y:100"),
                            Strategy.Basis.ISSUANCE,
                            new SwapProgramme.Steered(target, 1e9, Tenor.ofYears(10)),
                            0),
                    bond(100, 2, 100),
                    bond(50, 1, 20));
            assertThat(run.indicators().subList(1, 5))
                    .allSatisfy(year -> assertThat(year.duration()).isCloseTo(target, EXACT));
        }
        costs(
                run(
                        BUDGET,
                        with(
                                issue("1Y:100"),
                                Strategy.Basis.ISSUANCE,
                                new SwapProgramme.Steered(1, 12, Tenor.ofYears(10)),
                                0),
                        bond(100, 2, 240)),
                means(run(
                        BUDGET,
                        with(
                                issue("1Y:100"),
                                Strategy.Basis.ISSUANCE,
                                new SwapProgramme.Amount(12, Tenor.ofYears(10)),
                                0),
                        bond(100, 2, 240))));
    }

    @Test
    void aBuyBackPaysTheMarketPriceAndItsLossIsNoCost() {
        CostAtRisk run =
                run(BUDGET, with(issue("5Y:100"), Strategy.Basis.ISSUANCE, SwapProgramme.NONE, 1200), bond(100, 8, 49));
        double price = 8 * annuity(4) + 100 * discount(4);
        costs(run, 8 / 12.0 + price * par(5) * 11 / 12, price * par(5), price * par(5));
        assertThat(run.accounts(1).of(Account.BUY_BACK_GAIN)).isCloseTo(100 - price, EXACT);
        assertThat(run.indicators().get(1).timeToMaturity())
                .as("to 31 January 2026")
                .isCloseTo(1492 / 365.25, EXACT);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("runs out"));
    }

    @Test
    void borrowedInterestCompounds() {
        double monthly = bill(1 / 12.0) / 12;
        double[] costs = means(run(
                settings(2, InterestRule.BORROWED), issue("1M:100"), position(InstrumentType.BILL, 100, null, 1, 1)));
        assertThat(costs[0] + costs[1]).isCloseTo(100 / (1 + monthly) * (Math.pow(1 + monthly, 24) - 1), EXACT);
    }

    @Test
    void aSurplusEarnsTheShortRateAndIsSpentBeforeAnyBorrowing() {
        CostAtRisk run = run(settings(3, InterestRule.BUDGET, -12.0, 0.0), issue("5Y:100"), bond(100, 2, 24));
        costs(run, 2 - 5.5 * bill(1 / 12.0), 2 - 12 * bill(1 / 12.0), 88 * par(5));
        assertThat(run.indicators().get(1).cash()).isCloseTo(12, EXACT);
        assertThat(run.indicators().get(2).grossIssuance()).isCloseTo(88, EXACT);
    }

    @Test
    void aSpreadIsPaidOnNewDebtOfItsTenor() {
        Economy economy = new Economy(
                Yearly.ZERO, InterestRule.BUDGET, Yearly.ZERO, 0, Yearly.ZERO, Map.of(Tenor.ofYears(5), 0.001));
        double mixed = 40 * bill(1) + 60 * (par(5) + 0.001);
        costs(
                run(new CarSettings(2, 0.95, null, economy, Coupons.ANNUAL), issue("1Y:40,5Y:60"), bond(100, 2, 12)),
                2,
                mixed);
    }

    @Test
    void targetSharesOfTheStockAreHeldWhereSharesOfIssuanceDriftLong() {
        Strategy half = issue("1Y:50,10Y:50");
        double mixed = 50 * bill(1) + 50 * par(10);
        costs(run(BUDGET, with(half, Strategy.Basis.STOCK, SwapProgramme.NONE, 0), bond(100, 2, 12)), 2, mixed, mixed);
        costs(run(BUDGET, half, bond(100, 2, 12)), 2, mixed, 25 * bill(1) + 75 * par(10));
        costs(
                run(BUDGET, with(half, Strategy.Basis.STOCK, SwapProgramme.NONE, 0), bond(40, 0, 12), bond(60, 0, 90)),
                0,
                40 * bill(1),
                40 * bill(1));
    }

    @Test
    void aFiscalYearSkipsTheMonthsBeforeIt() {
        CostAtRisk run = run(
                new CarSettings(2, 0.95, Month.APRIL, BUDGET.economy(), Coupons.ANNUAL),
                issue("5Y:100"),
                bond(100, 2, 12));
        costs(run, 1.5 + 25 * par(5), 100 * par(5));
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("2021-03-31"));
    }

    @Test
    void theOpeningIndicators() {
        Indicators now = run(
                        BUDGET,
                        issue("1Y:100"),
                        bond(60, 5, 36),
                        position(InstrumentType.FLOATING, 30, null, 60, 2),
                        position(InstrumentType.BILL, 10, 0.0, 6, 1))
                .indicators()
                .get(0);
        double bondYears = 3 * discount(1) + 2 * 3 * discount(2) + 3 * 63 * discount(3);
        double value = 3 * annuity(3) + 60 * discount(3) + 30 + 10 * discount(0.5);
        assertThat(now.debt()).isCloseTo(100, EXACT);
        assertThat(now.duration()).isCloseTo((bondYears + 0.5 * 30 + 0.5 * 10 * discount(0.5)) / value, EXACT);
        assertThat(now.timeToMaturity()).isCloseTo((0.6 * 1095 + 0.3 * 1826 + 0.1 * 181) / 365.25, EXACT);
        assertThat(now.timeToRefixing()).isCloseTo((0.6 * 1095 + 0.4 * 181) / 365.25, EXACT);
        assertThat(now.maturingShare()).isCloseTo(0.1, EXACT);
        assertThat(now.refixingShare()).isCloseTo(0.4, EXACT);
    }

    @Test
    void stressesShiftTheCurveThatDebtIsIssuedOn() {
        CostAtRisk run = run(BUDGET, issue("1Y:100"), bond(100, 2, 12));
        SinglePath centre = run.model().market().centre();
        assertThat(run.along(new Stress.Parallel(0.02).path(centre, Cases.SLOPING))
                        .get(2))
                .isCloseTo(100 * Math.expm1(0.05 + slope), EXACT);
        assertThat(run.along(new Stress.Steepening(0.02).path(centre, Cases.SLOPING))
                        .get(2))
                .isCloseTo(100 * Math.expm1(0.032 + slope), EXACT);
        List<LocalDate> months = IntStream.range(0, 30)
                .mapToObj(month -> YearMonth.of(2000, 1).plusMonths(month).atEndOfMonth())
                .toList();
        YieldPanel rising = YieldPanel.of(
                months,
                List.of(Tenor.ofYears(2)),
                IntStream.range(0, 30)
                        .mapToObj(month -> new double[] {0.001 * month})
                        .toArray(double[][]::new));
        List<Double> replayed =
                run.along(new Stress.Replay(YearMonth.of(2000, 3), YearMonth.of(2001, 6)).path(centre, rising));
        assertThat(replayed.get(1)).isCloseTo(100 * Math.expm1(0.042 + slope), EXACT);
        assertThat(replayed.get(2)).isCloseTo(100 * Math.expm1(0.045 + slope), EXACT);
    }
}
