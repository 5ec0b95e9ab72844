package org.curvedesk.marketrisk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.instrument.ValuedPosition;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketQuotesTest {
    private static final YieldPanel DAILY = Markets.daily(110);
    private static final PastCurves CURVES = curves(DAILY);
    private static final RiskSettings SETTINGS = new RiskSettings(
            new RiskSettings.Dynamics(
                    Changes.DEFAULT,
                    PrincipalComponents.Matrix.CORRELATION,
                    new VarianceRule(VarianceRule.Form.EWMA, 60, 0.94)),
            true,
            new Grid(List.of(9, 3), Grid.DEFAULT.spacing()),
            10,
            0.99,
            0,
            1,
            PricingTerms.DEFAULT);

    private static PastCurves curves(YieldPanel panel) {
        return new PastCurves(CurveHistory.of(panel, Changes.DEFAULT));
    }

    private static Position bond(String id, InstrumentType type, double coupon, String maturity) {
        return new Position(
                id, type, 100, coupon, new Maturity.On(LocalDate.parse(maturity)), 4, null, 0, DayCount.ACT_ACT, "row");
    }

    /** Each bond's prices at a spread that depends on the index of the date. */
    private static QuoteFile prices(Portfolio portfolio, IntToDoubleFunction spread) {
        return new QuoteFile(
                "prices",
                "",
                portfolio.positions().stream()
                        .map(bond -> new QuoteFile.Quotes(
                                List.of(bond.id()),
                                DAILY.dates(),
                                IntStream.range(0, DAILY.size())
                                        .mapToObj(i -> {
                                            LocalDate date = DAILY.dates().get(i);
                                            DoubleUnaryOperator curve = CURVES.discount(date);
                                            Position spreaded = new Position(
                                                    bond.id(),
                                                    bond.type(),
                                                    1,
                                                    bond.coupon(),
                                                    bond.maturity(),
                                                    4,
                                                    null,
                                                    spread.applyAsDouble(i),
                                                    DayCount.ACT_ACT,
                                                    "");
                                            return new ValuedPosition(
                                                            spreaded,
                                                            date,
                                                            PricingTerms.DEFAULT,
                                                            bond.type() == InstrumentType.FIXED
                                                                    ? years -> curve.applyAsDouble(years)
                                                                            * Math.exp(-spread.applyAsDouble(i) * years)
                                                                    : curve)
                                                    .clean();
                                        })
                                        .toList()))
                        .toList(),
                List.of());
    }

    private static PriceBacktest backtest(Portfolio portfolio, PriceHistory history) {
        return PriceBacktest.run(
                DAILY,
                portfolio,
                history,
                DatedTerms.constant(PricingTerms.DEFAULT),
                SETTINGS,
                RiskBacktest.Plan.DEFAULT,
                Progress.NONE);
    }

    private static PriceHistory history(Portfolio portfolio, IntToDoubleFunction spread) {
        return PriceHistory.of(
                prices(portfolio, spread), portfolio, CURVES, DatedTerms.constant(PricingTerms.DEFAULT), Progress.NONE);
    }

    /** The span holds a coupon date, 15 May. */
    @Test
    void pricesThatLieOnTheCurvesGiveTheBacktestOnCurves() {
        Portfolio portfolio = Markets.of(
                bond("A", InstrumentType.FIXED, 0.07, "2024-11-15"),
                bond("B", InstrumentType.FIXED, 0.03, "2013-02-15"));
        List<RiskBacktest.Outcome> real =
                backtest(portfolio, history(portfolio, i -> 0)).together().horizon();
        List<RiskBacktest.Outcome> modelled = RiskBacktest.run(
                        DAILY, portfolio, SETTINGS, RiskBacktest.Plan.DEFAULT, Progress.NONE)
                .horizon();
        assertThat(real)
                .hasSize(45)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-8, Double.class)
                .isEqualTo(modelled);
    }

    @Test
    void aJumpInTheSpreadIsFoundAndBreachesTheVarOfEveryForecastAcrossIt() {
        Portfolio portfolio = Markets.of(
                bond("Mortgage", InstrumentType.CALLABLE_MORTGAGE, 0.06, "2026-10-01"),
                bond("State", InstrumentType.FIXED, 0.07, "2024-11-15"));
        IntToDoubleFunction spread = i -> i < 80 ? 0.002 : 0.014;
        PriceHistory history = history(portfolio, spread);
        PriceBacktest past = backtest(portfolio, history);
        for (PriceHistory.Bond bond : history.bonds()) {
            assertThat(bond.points().values().stream()
                            .mapToDouble(PriceHistory.Point::spread)
                            .toArray())
                    .containsExactly(
                            IntStream.range(0, DAILY.size()).mapToDouble(spread).toArray(), within(1e-10));
            assertThat(past.byBond().get(bond.position().id()).horizon())
                    .filteredOn(RiskBacktest.Outcome::isBreach)
                    .extracting(RiskBacktest.Outcome::origin)
                    .containsExactlyElementsOf(DAILY.dates().subList(70, 80));
        }
        assertThat(past.warnings()).anyMatch(warning -> warning.contains("nothing to have been prepaid of Mortgage"));
    }

    @Test
    void eachDateTakesTheVolatilityOfTheLastCapsThatItKnew() {
        List<LocalDate> dates = List.of(DAILY.dates().get(20), DAILY.dates().get(60));
        Cap.Quoting normal = new Cap.Quoting(true, 0);
        List<QuoteFile.Quotes> quotes = Stream.of(2, 5, 10)
                .map(Tenor::ofYears)
                .map(term -> new QuoteFile.Quotes(
                        List.of(term.toString()),
                        dates,
                        IntStream.range(0, 2)
                                .mapToObj(i -> {
                                    DoubleUnaryOperator curve = CURVES.discount(dates.get(i));
                                    double price = Cap.onTree(
                                            List.of(new Cap(term)),
                                            MortgageModel.DEFAULT.withVolatility(0.08 + 0.12 * i),
                                            curve)[0];
                                    return 1e4
                                            * new BrentSolver(1e-12)
                                                    .solve(
                                                            100,
                                                            volatility -> new Cap(term).price(curve, normal, volatility)
                                                                    - price,
                                                            1e-4,
                                                            0.1);
                                })
                                .toList()))
                .toList();
        DatedTerms terms = new DatedTerms(
                PricingTerms.DEFAULT,
                Optional.of(new DatedTerms.Caps(new QuoteFile("caps", "", quotes, List.of()), normal, CURVES)),
                Optional.empty());
        assertThat(terms.on(DAILY.dates().get(59)).mortgages().volatility()).isCloseTo(0.08, within(1e-5));
        assertThat(terms.on(DAILY.dates().get(60)).mortgages().volatility()).isCloseTo(0.2, within(1e-5));
        assertThat(terms.foresight(DAILY.dates().get(20))).isEmpty();
        assertThat(terms.foresight(DAILY.dates().get(19))).hasSize(1);
    }

    /** Flat curves that fall in two waves over twelve years. */
    private static double rate(LocalDate date) {
        double years = (date.getYear() - 2000) + date.getMonthValue() / 12.0;
        return 0.06 - 0.002 * years + 0.012 * Math.cos(years);
    }

    /** 16,000 borrowers, each of whom draws a required gain before every date, with two months' notice. */
    private static QuoteFile.Quotes simulated(Position bond, double burnout, RandomStream random) {
        int[] left = {1000, 4000, 6000, 4000, 1000};
        List<LocalDate> dates = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (LocalDate date = LocalDate.of(2000, 4, 1);
                date.getYear() < 2012 && IntStream.of(left).sum() > 1000;
                date = date.plusMonths(3)) {
            long quarters = ChronoUnit.MONTHS.between(date, LocalDate.of(2031, 10, 1)) / 3;
            DoubleUnaryOperator annuity = quarterly -> (1 - Math.pow(1 + quarterly, -quarters)) / quarterly;
            double gain = 1
                    - 1.015
                            * annuity.applyAsDouble(bond.coupon() / 4)
                            / annuity.applyAsDouble(Math.expm1((rate(date.minusMonths(2)) + 0.01) / 4));
            int before = IntStream.of(left).sum();
            for (int cohort = 0; cohort < left.length; cohort++) {
                double mean = 0.15 + (cohort - 2) * burnout;
                left[cohort] -= (int) IntStream.range(0, left[cohort])
                        .filter(borrower -> gain > mean + 0.06 * random.normal())
                        .count();
            }
            dates.add(date);
            shares.add(100 - 100.0 * IntStream.of(left).sum() / before);
        }
        return new QuoteFile.Quotes(List.of(bond.id()), dates, shares);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void calibrationFindsTheParametersOfSimulatedBorrowers(double burnout) {
        List<LocalDate> months = Stream.iterate(LocalDate.of(2000, 1, 1), date -> date.plusMonths(1))
                .limit(144)
                .toList();
        YieldPanel panel = YieldPanel.of(
                months,
                Markets.TENORS,
                months.stream()
                        .map(date -> Markets.TENORS.stream()
                                .mapToDouble(tenor -> rate(date))
                                .toArray())
                        .toArray(double[][]::new));
        Portfolio portfolio = Markets.of(DoubleStream.of(0.05, 0.06, 0.07)
                .mapToObj(coupon -> bond("M" + coupon, InstrumentType.CALLABLE_MORTGAGE, coupon, "2031-10-01"))
                .toArray(Position[]::new));
        RandomStream random = new RandomStream(3, 0);
        QuoteFile file = new QuoteFile(
                "history",
                "",
                portfolio.positions().stream()
                        .map(bond -> simulated(bond, burnout, random))
                        .toList(),
                List.of());
        MortgageModel assumed = new MortgageModel(0.15, 0.05, 0.04, 0.12, 0.05, 0.015, 0.01, 0, 2, Map.of());
        PrepaymentHistory history = PrepaymentHistory.of(file, portfolio, curves(panel), assumed);
        PrepaymentFit fit = PrepaymentFit.of(history, assumed, Progress.NONE);
        assertThat(fit.model().requiredGain()).isCloseTo(0.15, within(0.003));
        assertThat(fit.model().gainSd()).isCloseTo(0.06, within(0.003));
        assertThat(fit.model().burnout()).isCloseTo(burnout, within(burnout == 0 ? 0.01 : 0.003));
        assertThat(fit.warnings()).isEmpty();
        if (burnout > 0) {
            List<Double> left = new DatedTerms(
                            PricingTerms.DEFAULT.with(fit.model()), Optional.empty(), Optional.of(history))
                    .on(panel.lastDate())
                    .mortgages()
                    .cohorts()
                    .get("M0.07");
            assertThat(left.get(3) + left.get(4))
                    .as("the share of the reluctant, 5/16 at first")
                    .isGreaterThan(0.9);
        }
    }
}
