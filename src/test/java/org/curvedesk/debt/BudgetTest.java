package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.curvedesk.debt.Cases.bond;
import static org.curvedesk.debt.Cases.issue;
import static org.curvedesk.debt.WholeDebt.flat;
import static org.curvedesk.debt.WholeDebt.terms;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.curvedesk.debt.budget.BudgetRisk;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.EconomyFan;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.budget.RiskShares;
import org.curvedesk.debt.budget.ShockTest;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated economy in the ledger, the ratios to GDP and the MTDS tables. */
class BudgetTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final List<ForeignCurrency> DOLLAR = List.of(new ForeignCurrency("USD", 2, 0.0, null, 0.03));

    private static double[] means(BudgetRisk risk, PathMeasure measure) {
        return risk.years(measure).stream()
                .mapToDouble(year -> year.mean().value())
                .toArray();
    }

    @Test
    void yieldsAreTheSameWithAndWithoutTheEconomy() {
        Function<MacroModel, CostAtRisk> run = macro -> Cases.run(
                Cases.simulated(
                        "sr2", 300, Centre.MODEL, WholeDebt.settings(4, macro, 0, 0), Cases.portfolio(bond(100, 3, 7))),
                issue("3M:50,5Y:50"));
        assertThat(run.apply(MacroModel.TYPICAL).years())
                .usingRecursiveComparison()
                .isEqualTo(run.apply(MacroModel.CERTAIN).years());
    }

    /** 20,000 paths put an sd within 1.5 %, at three standard errors. */
    @Test
    void theLedgerBearsTheEconomysExactRisk() {
        DebtModel model = WholeDebt.still(
                20_000,
                WholeDebt.settings(10, MacroModel.UNANCHORED, 0, 0),
                WholeDebt.portfolio(DOLLAR, Cases.position(InstrumentType.INDEX_LINKED, 100, 0.0, 240, 1)));
        List<EconomyFan> fans = EconomyFan.all(model, Progress.NONE);
        assertThat(100 * fans.get(0).years().get(9).sd()).isCloseTo(2.336, withinPercentage(1.5));
        Distribution dollar = fans.get(2).years().get(9);
        assertThat(100 * Math.log(dollar.percentile(84.1) / dollar.percentile(15.9)) / 2)
                .isCloseTo(17.538, withinPercentage(2.5));
        assertThat(dollar.percentile(50)).isCloseTo(2, withinPercentage(0.5));
        assertThat(Cases.run(model, issue("1Y:100")).years().get(0).cost().sd())
                .isCloseTo(1.02 * 1.865, withinPercentage(1.5));
    }

    @Test
    void aCurrencysOwnVolatilityIsThatOfItsLogAYearAhead() {
        DebtModel model = WholeDebt.still(
                20_000,
                WholeDebt.settings(1, MacroModel.CERTAIN, 0, 0),
                WholeDebt.portfolio(
                        List.of(new ForeignCurrency("USD", 2, 0.0, 0.1, null)),
                        bond(50, 0, 240).in("USD")));
        double variance = 0.01;
        assertThat(Cases.run(model, issue("1Y:100")).years().get(0).cost().sd())
                .isCloseTo(100 * Math.sqrt(Math.exp(variance) * Math.expm1(variance)), withinPercentage(1.5));
    }

    @Test
    void aRateStressLiftsInflationAndTheRealCouponByTheStatedShares() {
        NewInstrument linker = terms("L", NewInstrument.Type.INDEX_LINKED, "10Y", "", null);
        CostAtRisk run = flat(
                0.04,
                WholeDebt.settings(10, MacroModel.TYPICAL, 0, 0, linker),
                "L:100",
                Cases.portfolio(Cases.position(InstrumentType.BILL, 100, 0.0, 108, 1)));
        double inflation = 0.273 / (1 - 0.165) * 0.01;
        // Inflation has settled and is expected to stay, so the linker yields the stressed nominal rate.
        assertThat(run.stressed(SinglePath.of(121, month -> years -> 0.05)).get(9))
                .isCloseTo(100 * Math.expm1(0.05), within(1e-7));
        CostAtRisk held = flat(
                0.04,
                WholeDebt.settings(10, MacroModel.TYPICAL, 0, 0),
                "1Y:100",
                Cases.portfolio(Cases.position(InstrumentType.INDEX_LINKED, 100, 0.0, 240, 1)));
        List<Double> uplift = held.stressed(SinglePath.of(121, month -> years -> 0.05));
        assertThat(uplift.get(9) / uplift.get(8)).isCloseTo(1.02 * Math.exp(inflation), EXACT);
    }

    @Test
    void aStressBringsNoWindfallToTheBudget() {
        CostAtRisk run = flat(
                0.04,
                WholeDebt.settings(10, MacroModel.TYPICAL, 100, 0),
                "1Y:100",
                Cases.portfolio(Cases.position(InstrumentType.BILL, 100, 0.0, 12, 1)));
        SinglePath dear = SinglePath.of(121, month -> years -> 0.12);
        // All interest is borrowed, so from year 2 the debt compounds at the stressed rate.
        assertThat(run.stressed(dear).get(9)).isCloseTo(100 * Math.exp(8 * 0.12) * Math.expm1(0.12), within(1e-7));
        assertThat(run.along(dear).get(9)).isLessThan(0.9 * run.stressed(dear).get(9));
    }

    @ParameterizedTest
    @CsvSource({
        "2.8, 0, GDP",
        "2800000, 0, GDP",
        "2800, 0.06, The primary deficit",
        "2800, 60000, The primary deficit",
        "0, 0.06, The primary deficit",
        "2800, 60,",
        "0, 0,"
    })
    void anAmountInAnotherUnitIsQuestioned(double gdp, double deficit, String questioned) {
        List<String> warnings = flat(
                        0.04,
                        WholeDebt.settings(1, MacroModel.CERTAIN, gdp, deficit),
                        "1Y:100",
                        Cases.portfolio(bond(2600, 3, 60)))
                .warnings();
        assertThat(warnings.stream()
                        .filter(warning -> warning.contains("same unit"))
                        .map(warning -> warning.split(" is ")[0]))
                .containsExactlyElementsOf(Stream.ofNullable(questioned).toList());
    }

    @Test
    void aRolledBillCountsOnceInTheFinancingNeed() {
        CostAtRisk run = flat(
                0,
                WholeDebt.settings(2, MacroModel.CERTAIN, 1000, 12),
                "3M:100",
                Cases.portfolio(Cases.position(InstrumentType.BILL, 100, 0.0, 2, 1)));
        BudgetRisk risk = BudgetRisk.of(run, Progress.NONE);
        assertThat(means(risk, PathMeasure.FINANCING_GDP)).containsExactly(new double[] {0.112, 124 / 1030.0}, EXACT);
        assertThat(means(risk, PathMeasure.DEBT_GDP)).containsExactly(new double[] {0.112, 124 / 1030.0}, EXACT);
        assertThat(means(risk, PathMeasure.DEFICIT_GDP)).containsExactly(new double[] {0.012, 12 / 1030.0}, EXACT);
        assertThat(risk.chanceAbove(PathMeasure.DEBT_GDP, 1, 0.115)).isZero();
        assertThat(risk.chanceAbove(PathMeasure.DEBT_GDP, 2, 0.115)).isOne();
    }

    /** The ratio comes from the running sums, and the indicator from the securities one by one. */
    @Test
    void debtOverGdpIsTheSecuritiesFaceLessCash() {
        List<NewInstrument> instruments = List.of(
                terms("L", NewInstrument.Type.INDEX_LINKED, "3Y", "", null),
                terms("B", NewInstrument.Type.FIXED, "9M", "USD", null),
                terms("F", NewInstrument.Type.FLOATING, "2Y", "", null),
                WholeDebt.loan("C", 4, 1, "USD", 0.01, 9));
        Random random = new Random(3);
        for (int trial = 0; trial < 6; trial++) {
            CarSettings settings = WholeDebt.settings(
                    6,
                    MacroModel.CERTAIN,
                    900,
                    random.nextDouble(-300, 100),
                    instruments.toArray(NewInstrument[]::new));
            CostAtRisk run = Cases.certain(
                    Cases.TODAY.plusDays(5 * trial),
                    month -> years -> 0.05,
                    settings,
                    WholeDebt.randomStrategy(random, instruments),
                    WholeDebt.randomPortfolio(random, List.of(new ForeignCurrency("USD", 2, 0.07, null, 0.03))));
            assertThat(means(BudgetRisk.of(run, Progress.NONE), PathMeasure.DEBT_GDP))
                    .containsExactly(
                            run.indicators().stream()
                                    .skip(1)
                                    .mapToDouble(year -> (year.debt() - year.cash())
                                            / settings.economy().gdpIn(year.year()))
                                    .toArray(),
                            EXACT);
        }
    }

    @Test
    void theSourcesVariancesAddUpToTheWhole() {
        Portfolio portfolio = WholeDebt.portfolio(
                DOLLAR,
                bond(300, 3, 7),
                Cases.position(InstrumentType.INDEX_LINKED, 200, 1.0, 240, 1),
                bond(100, 3, 100).in("USD"));
        CostAtRisk run = Cases.run(
                Cases.simulated(
                        "sr2", 4096, Centre.MODEL, WholeDebt.settings(3, MacroModel.TYPICAL, 1000, 10), portfolio),
                issue("1Y:100"));
        BudgetRisk whole = BudgetRisk.of(run, Progress.NONE);
        for (RiskShares shares : RiskShares.of(run, Progress.NONE)) {
            List<YearCost> years = shares.measure() == PathMeasure.COST ? run.years() : whole.years(shares.measure());
            assertThat(Math.sqrt(shares.alone().values().stream()
                            .mapToDouble(sd -> sd * sd)
                            .sum()))
                    .as(shares.toString())
                    .isCloseTo(years.get(shares.year() - 1).cost().sd(), withinPercentage(4));
            if (shares.measure() == PathMeasure.COST) {
                assertThat(shares.share(RiskSource.EXCHANGE_RATES)).isGreaterThan(0.8);
            }
        }
    }

    @Test
    void theMtdsTableOfASmallDebt() {
        Position floater =
                Cases.position(InstrumentType.FLOATING, 50, 5.0, 48, 1).in("USD");
        Position loan = Cases.position(InstrumentType.SERIAL, 100, 0.0, 24, 1).in("USD");
        CarSettings plain = WholeDebt.settings(3, MacroModel.CERTAIN, 1000, 0);
        CarSettings settings = plain.with(new Economy(
                Yearly.ZERO,
                InterestRule.BUDGET,
                Yearly.ZERO,
                1000,
                Yearly.ZERO,
                Map.of(),
                MacroModel.CERTAIN,
                0,
                400));
        DebtProfile today = new DebtProfile(
                flat(0.04, settings, "5Y:100", WholeDebt.portfolio(DOLLAR, bond(200, 8, 48), floater, loan)), 0);
        Map<MtdsIndicator, Double> expected = Map.of(
                MtdsIndicator.AMOUNT, 500.0,
                MtdsIndicator.PV_GDP, (300 + 100 / 1.05 + 100 / 1.05 / 1.05) / 1000,
                MtdsIndicator.AVERAGE_RATE, (16 + 5) / 500.0,
                MtdsIndicator.ATM, (300 * 4 + 100 * (365 + 730) / 365.25) / 500,
                MtdsIndicator.MATURING_1Y, 0.2,
                MtdsIndicator.ATR, (200 * 4 + 100 * (2 * 365 + 730) / 365.25) / 500,
                MtdsIndicator.REFIXING_1Y, 0.4,
                MtdsIndicator.FIXED_RATE_SHARE, 0.8,
                MtdsIndicator.FX_SHARE, 0.6,
                MtdsIndicator.SHORT_TERM_FX_RESERVES, 0.25);
        expected.forEach((indicator, value) -> assertThat(today.value(indicator, DebtProfile.Scope.TOTAL))
                .as(indicator.title())
                .isCloseTo(value, EXACT));
        assertThat(today.value(MtdsIndicator.MATURING_1Y, DebtProfile.Scope.FOREIGN))
                .isCloseTo(1 / 3.0, EXACT);
        assertThat(today.redemptions().get("USD")).containsExactly(new double[] {100, 100, 0, 100}, EXACT);
    }

    @Test
    void aShockRevaluesForeignDebtAndLiftsItsFloatingRate() {
        CarSettings settings = WholeDebt.settings(3, MacroModel.CERTAIN, 1000, 0)
                .with(new Economy(Yearly.ZERO, InterestRule.BUDGET, Yearly.ZERO, 1000, Yearly.ZERO, Map.of()));
        CostAtRisk run = flat(
                0.04,
                settings,
                "5Y:100",
                WholeDebt.portfolio(
                        DOLLAR,
                        bond(200, 8, 48),
                        Cases.position(InstrumentType.FLOATING, 50, 5.0, 48, 1).in("USD")));
        List<ShockTest> tests = ShockTest.of(run, MarketShock.STANDARD);
        assertThat(tests.get(0).baseline()).isCloseTo(0.021, EXACT);
        assertThat(tests.get(0).rises().stream()
                        .mapToDouble(rise -> 1000 * rise.rise())
                        .toArray())
                .containsExactly(new double[] {1.5, 2, 4, 1.15 * 7 - 5}, EXACT);
        assertThat(tests.get(1).baseline()).isCloseTo(0.3, EXACT);
        assertThat(tests.get(1).worst().rise()).isCloseTo(0.03, EXACT);
    }
}
