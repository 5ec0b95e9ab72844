package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.bond;
import static org.curvedesk.debt.Cases.means;
import static org.curvedesk.debt.WholeDebt.flat;
import static org.curvedesk.debt.WholeDebt.loan;
import static org.curvedesk.debt.WholeDebt.terms;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.ledger.PathLedger;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ScheduledLoan;
import org.curvedesk.macro.MacroModel;
import org.junit.jupiter.api.Test;

/** Each new kind of debt against a closed form, on a flat curve of 4 % a year. */
class InstrumentsTest {
    private static final double RATE = Math.log(1.04);
    private static final Offset<Double> EXACT = within(1e-9);

    /** A bill of 100 that is refinanced at the last close before year 1. */
    private static CostAtRisk refinanced(NewInstrument terms, double premium, ForeignCurrency... currencies) {
        Economy economy = new Economy(
                Yearly.ZERO,
                InterestRule.BUDGET,
                Yearly.of(0.02),
                1000,
                Yearly.ZERO,
                Map.of(),
                MacroModel.CERTAIN,
                premium,
                0);
        return flat(
                RATE,
                new CarSettings(3, 0.95, Month.FEBRUARY, economy, Coupons.ANNUAL, List.of(terms)),
                terms.name() + ":100",
                WholeDebt.portfolio(List.of(currencies), Cases.position(InstrumentType.BILL, 100, 0.0, 1, 1)));
    }

    @Test
    void aLinkerCostsWhatANominalBondDoesWhenInflationIsCertainAndPricedIn() {
        NewInstrument linker = terms("L", NewInstrument.Type.INDEX_LINKED, "10Y", "", null);
        CostAtRisk run = refinanced(linker, 0);
        // The uplift stays in the debt, and bears the same 4 %.
        assertThat(means(run)).containsExactly(new double[] {4, 4 * 1.02, 4 * 1.02 * 1.02}, EXACT);
        assertThat(means(run, Account.CASH_COST)[0]).isCloseTo(2, EXACT);
        assertThat(means(refinanced(linker, 0.005))[0]).isCloseTo(104 * Math.exp(-0.005) - 100, EXACT);
    }

    @Test
    void aForeignBondAtParityCostsWhatAHomeBondDoes() {
        CostAtRisk run =
                refinanced(terms("F", NewInstrument.Type.FIXED, "10Y", "USD", 0.01), 0, ForeignCurrency.at("USD", 7));
        double rise = 1.04 / 1.01;
        assertThat(means(run)).containsExactly(new double[] {4, 4 * rise, 4 * rise * rise}, EXACT);
        assertThat(means(run, Account.REVALUATION)[0]).isCloseTo(100 * (rise - 1), EXACT);
        assertThat(run.yearsWithoutRevaluation().get(0).mean().value()).isCloseTo(rise, EXACT);
        assertThat(run.indicators().get(1).debt()).isCloseTo(100 * rise, EXACT);
    }

    @Test
    void aFloaterPaysTheBillRateAndItsSpread() {
        CostAtRisk run = refinanced(
                new NewInstrument(
                        "F", NewInstrument.Type.FLOATING, Tenor.ofYears(5), "", null, 0.0026, 0, WholeDebt.NO_CAP),
                0);
        assertThat(means(run)[1]).isCloseTo(400 * (Math.pow(1.04, 0.25) - 1) + 0.26, EXACT);
        DebtProfile profile = new DebtProfile(run, 1);
        assertThat(profile.value(MtdsIndicator.ATR, DebtProfile.Scope.TOTAL)).isCloseTo(89 / 365.25, EXACT);
        assertThat(profile.value(MtdsIndicator.FIXED_RATE_SHARE, DebtProfile.Scope.TOTAL))
                .isCloseTo(0, EXACT);
    }

    @Test
    void theUsualLoanIsWorthHalfItsFace() {
        // Drawn at the last close of year 1.
        CostAtRisk run = flat(
                RATE,
                WholeDebt.settings(1, MacroModel.CERTAIN, 100, 0, NewInstrument.USUAL_LOAN),
                "Loan:100",
                Cases.portfolio(Cases.position(InstrumentType.BILL, 100, 0.0, 12, 1)));
        DebtProfile profile = new DebtProfile(run, 1);
        assertThat(100 * profile.value(MtdsIndicator.PV_GDP, DebtProfile.Scope.TOTAL))
                .isCloseTo(50.76, within(0.005));
        assertThat(profile.redemptions().get(""))
                .containsExactly(
                        IntStream.rangeClosed(1, 31)
                                .mapToDouble(year -> year > 6 ? 4 : 0)
                                .toArray(),
                        EXACT);
    }

    private static double raised(CostAtRisk run, String security, int year) {
        PathLedger ledger = run.ledger(PathChoice.USUAL, 1);
        return ledger.issues().stream()
                .filter(issue -> issue.security().startsWith(security)
                        && ledger.closes().get(issue.close()).year() == year)
                .mapToDouble(PathLedger.Issue::raised)
                .sum();
    }

    @Test
    void whatIsOverACapGoesProRataToTheRestAndLastlyToBills() {
        CarSettings settings = WholeDebt.settings(
                2, MacroModel.CERTAIN, 0, 120, loan("A", 30, 5, "", 0, 10), loan("B", 30, 5, "", 0, 25));
        Portfolio portfolio = Cases.portfolio(bond(1, 0, 100));
        CostAtRisk shared = flat(0, settings, "A:60,10Y:10,20Y:30", portfolio);
        assertThat(new double[] {raised(shared, "A", 2), raised(shared, "10Y", 2), raised(shared, "20Y", 2)})
                .containsExactly(new double[] {10, 27.5, 82.5}, EXACT);
        assertThat(shared.warnings()).anyMatch(warning -> warning.contains("cap of A in 100 %"));
        CostAtRisk full = flat(0, settings, "A:90,B:10", portfolio);
        assertThat(new double[] {
                    raised(full, "A", 1),
                    raised(full, "B", 1),
                    full.indicators().get(1).debt()
                })
                .containsExactly(new double[] {10, 25, 121}, EXACT);
        assertThat(raised(full, "3M bill", 1)).isGreaterThan(85);
    }

    @Test
    void aTargetForTheStockCountsOldForeignDebtAtThePathsRate() {
        CarSettings settings = WholeDebt.settings(
                4, MacroModel.CERTAIN, 0, 60, terms("F", NewInstrument.Type.FIXED, "10Y", "USD", 0.02));
        Portfolio portfolio = WholeDebt.portfolio(
                List.of(new ForeignCurrency("USD", 2, 0.1, null, null)),
                bond(60, 4, 100),
                bond(20, 2, 110).in("USD"));
        CostAtRisk run = Cases.certain(
                Cases.TODAY,
                month -> years -> RATE,
                settings,
                Cases.with(Cases.issue("10Y:70,F:30"), Strategy.Basis.STOCK, SwapProgramme.NONE, 0),
                portfolio);
        assertThat(new DebtProfile(run, 0).value(MtdsIndicator.FX_SHARE, DebtProfile.Scope.TOTAL))
                .isCloseTo(0.4, EXACT);
        assertThat(new DebtProfile(run, 4).value(MtdsIndicator.FX_SHARE, DebtProfile.Scope.TOTAL))
                .isCloseTo(0.3, EXACT);
    }

    @Test
    void aScheduledLoanPaysItsScheduleAtTheExchangeRate() {
        ScheduledLoan loan = new ScheduledLoan(List.of(
                new ScheduledLoan.Due(LocalDate.of(2020, 6, 30), 7, 1),
                new ScheduledLoan.Due(LocalDate.of(2021, 6, 30), 0, 1.5),
                new ScheduledLoan.Due(LocalDate.of(2022, 6, 30), 30, 1.25),
                new ScheduledLoan.Due(LocalDate.of(2023, 6, 30), 10, 0.5)));
        CostAtRisk run = flat(
                0,
                WholeDebt.settings(3, MacroModel.CERTAIN, 0, 0),
                "10Y:100",
                WholeDebt.portfolio(
                        List.of(new ForeignCurrency("USD", 2, 0.0, null, null)),
                        Position.scheduled("S", loan, "line").in("USD")));
        assertThat(means(run, Account.REDEMPTIONS)).containsExactly(new double[] {0, 60, 20}, EXACT);
        assertThat(means(run, Account.INTEREST)).containsExactly(new double[] {3, 2.5, 1}, EXACT);
    }

    @Test
    void whatCannotBeIssuedIsRefusedByName() {
        Portfolio home = Cases.portfolio(bond(100, 4, 12));
        CarSettings settings = WholeDebt.settings(
                2, MacroModel.CERTAIN, 0, 0, terms("F", NewInstrument.Type.FIXED, "5Y", "USD", null));
        assertThatThrownBy(() -> flat(RATE, settings, "G:100", home)).hasMessageContainingAll("'G'", "(F)");
        assertThatThrownBy(() -> flat(RATE, settings, "F:100", home))
                .hasMessageContainingAll("USD has no exchange rate", "--fx");
        assertThatThrownBy(
                        () -> flat(RATE, settings, "F:100", home.withCurrencies(List.of(ForeignCurrency.at("USD", 1)))))
                .hasMessageContaining("F needs a rate");
        assertThatThrownBy(() -> loan("L", 10, 10, "", 0.01, 1)).hasMessageContaining("longer than its grace period");
    }
}
