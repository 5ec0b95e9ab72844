package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.certain;
import static org.curvedesk.debt.Cases.dated;
import static org.curvedesk.debt.Cases.issue;
import static org.curvedesk.debt.Cases.means;
import static org.curvedesk.debt.Cases.settings;
import static org.curvedesk.debt.Cases.with;

import java.time.LocalDate;
import java.time.Month;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On certain flat curves. The values come from a separate exact-date ledger in Python, to two decimals. */
class AccountingTest {
    private static final LocalDate START = LocalDate.of(2025, 12, 31);
    private static final LocalDate FAR = LocalDate.of(2035, 12, 31);
    private static final Strategy LONG = issue("10Y:100");
    private static final Offset<Double> CENT = within(0.0051);
    private static final Position[] AROUND_MARCH = {
        bond(300, 0, "2027-03-22", 1), bond(200, 0, "2027-03-31", 1), bond(500, 0, "2027-04-06", 1)
    };

    private static Position bond(double notional, double percent, String maturity, int frequency) {
        return dated(InstrumentType.FIXED, notional, percent, LocalDate.parse(maturity), frequency);
    }

    private static CostAtRisk flat(double rate, int years, Strategy strategy, Position... positions) {
        return certain(START, month -> tenor -> rate, settings(years, InterestRule.BORROWED), strategy, positions);
    }

    @ParameterizedTest
    @CsvSource({"0.12, 10Y", "0.12, 3M", "0.12, 1M", "0.12, 1Y", "0.04, 10Y", "0.04, 3M"})
    void onAFlatCurveParDebtCostsTheSameHoweverItIsRolled(double rate, String tenor) {
        double coupon = Math.expm1(rate);
        CostAtRisk run = flat(rate, 10, issue(tenor + ":100"), bond(1000, 100 * coupon, FAR.toString(), 1));
        assertThat(means(run))
                .containsExactly(
                        IntStream.range(0, 10)
                                .mapToDouble(k -> 1000 * coupon * Math.exp(rate * k))
                                .toArray(),
                        within(1e-8));
        assertThat(run.indicators().get(10).marketValue()).isCloseTo(1000 * Math.exp(10 * rate), within(1e-8));
    }

    @Test
    void aBillsDiscountIsFinancedOnce() {
        Position bill = new Position(
                "B1",
                InstrumentType.BILL,
                1000,
                null,
                new Maturity.On(LocalDate.of(2026, 11, 30)),
                1,
                96.4,
                0,
                DayCount.ACT_ACT,
                "line");
        CostAtRisk run = flat(0.04, 2, LONG, bill);
        assertThat(run.indicators().get(1).grossIssuance()).isCloseTo(1000, within(1e-9));
        assertThat(means(run)).containsExactly(new double[] {39.40, 40.95}, CENT);
        assertThat(run.accounts(1).of(Account.CASH_COST)).isCloseTo(36, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-12-31", "2025-12-12", "2025-12-29", "2026-03-30"})
    void aPaymentBelongsToTheFiscalYearOfItsDate(LocalDate today) {
        CarSettings april = with(settings(2, InterestRule.BORROWED), Month.APRIL, Coupons.ANNUAL);
        CostAtRisk run = certain(today, month -> tenor -> 0.04, april, LONG, AROUND_MARCH);
        Timeline timeline = april.timeline(today);
        assertThat(timeline.date(timeline.endOf(1))).isEqualTo("2027-03-31");
        assertThat(timeline.date(timeline.endOf(2))).isEqualTo("2028-03-31");
        assertThat(means(run, Account.REDEMPTIONS)).containsExactly(500, 500);
        assertThat(means(run, Account.GROSS_ISSUANCE)).containsExactly(new double[] {500.29, 521.75}, CENT);
        assertThat(means(run)).containsExactly(new double[] {0.29, 40.51}, CENT);
    }

    @Test
    void accruedAndCashCostStandSideBySide() {
        CostAtRisk run = flat(0.04, 3, LONG, bond(600, 10, "2027-03-31", 1), bond(400, 5, "2030-09-30", 2));
        assertThat(means(run)).containsExactly(new double[] {82.24, 58.97, 52.49}, CENT);
        assertThat(run.cashYears().stream()
                        .mapToDouble(year -> year.mean().value())
                        .toArray())
                .containsExactly(new double[] {80.00, 83.26, 51.15}, CENT);
    }

    @Test
    void aBuyBacksGainStandsApartFromCostAndSavesNothing() {
        CostAtRisk run = flat(
                0.12,
                2,
                with(LONG, Strategy.Basis.ISSUANCE, SwapProgramme.NONE, 600),
                bond(1000, 1, FAR.toString(), 1));
        assertThat(means(run)).containsExactly(new double[] {20.29, 45.71}, CENT);
        assertThat(means(run, Account.BUY_BACK_GAIN)).containsExactly(new double[] {375.17, 237.69}, CENT);
        assertThat(run.indicators().get(1).marketValue()).isCloseTo(401.39, CENT);
        assertThat(run.indicators().get(2).marketValue()).isCloseTo(452.57, CENT);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("runs out"));
    }

    @Test
    void discountsAndPremiumsAreSpreadOverEachLife() {
        LocalDate end = LocalDate.of(2030, 12, 31);
        CostAtRisk run = flat(
                0.04,
                5,
                LONG,
                dated(InstrumentType.FIXED, 1000, 2.0, end, 1, LocalDate.of(2020, 12, 31), 84.0, null),
                dated(InstrumentType.FIXED, 500, 6.0, end, 1, START, 108.0, null));
        assertThat(means(run)[0]).isCloseTo(58.00, CENT);
        assertThat(means(run)[4]).isCloseTo(66.68, CENT);
        assertThat(means(run, Account.REDEMPTIONS)).containsExactly(0, 0, 0, 0, 1500);
        assertThat(run.accounts(5).of(Account.CASH_COST) - run.accounts(5).of(Account.INTEREST))
                .isCloseTo(160 - 40, within(1e-9));
    }

    @Test
    void aLoanPaysOnlyInterestInItsGracePeriod() {
        LocalDate first = LocalDate.of(2031, 12, 31);
        CostAtRisk serial = flat(0.04, 7, LONG, dated(InstrumentType.SERIAL, 1000, 3.0, FAR, 1, null, null, first));
        assertThat(means(serial, Account.REDEMPTIONS))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 200, 200}, within(1e-9));
        assertThat(serial.indicators().get(0).timeToMaturity()).isCloseTo(8, CENT);
        assertThat(new double[] {means(serial)[0], means(serial)[5], means(serial)[6]})
                .containsExactly(new double[] {30.00, 36.64, 40.30}, CENT);
        Position annuity = dated(InstrumentType.ANNUITY, 1000, 3.0, FAR, 1, null, null, first);
        assertThat(flat(0.04, 7, LONG, annuity).ledger(PathChoice.USUAL, 1).payments().stream()
                        .filter(flow -> flow.security().equals(annuity.id()))
                        .mapToDouble(flow -> flow.coupon() + flow.principal())
                        .toArray())
                .containsExactly(new double[] {30, 30, 30, 30, 30, 218.35, 218.35}, CENT);
    }

    @Test
    void newBondsCanPayTwiceAYear() {
        CostAtRisk run = certain(
                START,
                month -> tenor -> 0.12,
                with(settings(2, InterestRule.BUDGET), null, Coupons.SEMIANNUAL),
                LONG,
                bond(1000, 0, "2026-03-31", 1));
        double half = 1000 * Math.expm1(0.06);
        assertThat(means(run, Account.INTEREST)).containsExactly(new double[] {half, 2 * half}, within(1e-9));
        assertThat(means(run)).containsExactly(new double[] {1.5 * half, 2 * half}, within(1e-9));
    }

    @Test
    void durationIsTakenOnExactDates() {
        Indicators now = flat(0.04, 1, LONG, bond(600, 6, "2027-03-12", 2), bond(400, 4, "2034-10-25", 2))
                .indicators()
                .get(0);
        assertThat(now.duration()).isCloseTo(3.625, within(0.001));
        assertThat(now.timeToMaturity()).isCloseTo(4.24, CENT);
    }

    @Test
    void whatHasJustMaturedIsLeftOutWithItsAmount() {
        CostAtRisk run = flat(0.04, 1, LONG, bond(250.5, 1, "2025-12-31", 1), bond(400, 4, "2034-12-31", 1));
        assertThat(run.indicators().get(0).debt()).isEqualTo(400);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("matured") && warning.contains("250.5"));
        assertThatThrownBy(() -> flat(0.04, 1, LONG, bond(1, 1, "2024-12-31", 1), bond(400, 4, "2034-12-31", 1)))
                .hasMessageContainingAll("2024-12-31", "end the yield data earlier");
    }
}
