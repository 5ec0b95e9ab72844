package org.curvedesk.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.curvedesk.backtest.Metric;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.export.SafeFile;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Span;

/** Studies on the samples. */
public final class Studies {
    /** Text that a spreadsheet or a markup language would act on, and text in other scripts. */
    public static final List<String> NAMES = List.of("=1+1", "<b>&\"Ærø på\u0001", "国債 _x0041_");

    private Studies() {}

    /** The full quadratic model takes seconds to fit, so its two-factor form stands for it. */
    public static Stream<ModelKind> everyModel() {
        return ModelCatalogue.all().stream().filter(kind -> !kind.id().equals("nd-quadratic-full"));
    }

    /** With the usual settings, on the last twelve years of the US sample. */
    public static Study of(Stream<ModelKind> kinds, ModelSettings settings) {
        StudyData data = StudyData.read(
                List.of(SampleFile.US_TREASURY.read()),
                ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT.withSpan(LocalDate.of(2010, 10, 1), LocalDate.MAX),
                Progress.NONE);
        List<ModelChoice> choices = new ArrayList<>();
        kinds.forEach(kind -> choices.add(ModelChoice.beside(choices, kind, settings)));
        Study study = new Study(
                        data,
                        choices.stream()
                                .map(choice -> new Study.Model(choice, true, Optional.empty()))
                                .toList(),
                        Settings.USUAL)
                .fitted(Progress.NONE);
        assertThat(study.failures()).isEmpty();
        return study;
    }

    /** With a portfolio, and with every kind of setting away from its usual value. */
    public static Study rich(String... models) {
        ModelSettings settings = new ModelSettings(
                LowerBound.stepping(0, Map.of(LocalDate.of(2015, 1, 1), -0.001)),
                Pricer.KRIPPNER,
                Map.of("theta1", 0.04),
                new Search(Search.Method.QUASI_NEWTON, 2, false, 7),
                Set.of(Refinement.BOOTSTRAP));
        return withViews(withDebt(of(Stream.of(models).map(ModelCatalogue::find), settings)));
    }

    private static Portfolio portfolio() {
        Portfolio sample = PortfolioImporter.read(SampleFile.PORTFOLIO.read(), Progress.NONE);
        Position dated = new Position(
                "=A1",
                InstrumentType.FLOATING,
                5,
                null,
                new Maturity.On(LocalDate.of(2030, 5, 15)),
                2,
                100.5,
                0.001,
                DayCount.ACT_360,
                "line 99",
                LocalDate.of(2020, 5, 15),
                99.5,
                null);
        Position loan = new Position(
                "Loan",
                InstrumentType.SERIAL,
                8,
                0.01,
                new Maturity.After(Tenor.ofYears(9)),
                1,
                null,
                0,
                DayCount.ACT_ACT,
                "line 100",
                null,
                null,
                new Maturity.After(Tenor.ofYears(3)));
        return sample.with(Stream.concat(sample.positions().stream(), Stream.of(dated, loan))
                        .toList())
                .with(new MoneyUnit("DKK", MoneyUnit.Scale.BILLION));
    }

    private static Study withDebt(Study study) {
        Strategy thirds = Strategy.of(
                NAMES.get(0), Map.of(Tenor.ofMonths(3), 0.3333, Tenor.ofYears(2), 0.3333, Tenor.ofYears(10), 0.3333));
        return study.with(Settings.PORTFOLIO, Optional.of(portfolio()))
                .with(
                        Settings.STRATEGIES,
                        List.of(
                                thirds,
                                new Strategy(
                                        NAMES.get(1),
                                        Strategy.Basis.STOCK,
                                        thirds.shares(),
                                        new SwapProgramme.Steered(4, Double.POSITIVE_INFINITY, Tenor.ofYears(10)),
                                        2),
                                new Strategy(
                                        NAMES.get(2),
                                        Strategy.Basis.ISSUANCE,
                                        thirds.shares(),
                                        new SwapProgramme.Amount(-10, Tenor.ofYears(5)),
                                        0)))
                .with(
                        Settings.COST,
                        new CarSettings(
                                4,
                                0.9,
                                Month.APRIL,
                                new Economy(
                                        new Yearly(List.of(10.0, 5.0)),
                                        InterestRule.BUDGET,
                                        Yearly.of(0.03),
                                        2000,
                                        Yearly.of(0.04),
                                        Map.of(Tenor.ofYears(10), 0.0005)),
                                Coupons.SEMIANNUAL))
                .with(
                        Settings.STRESSES,
                        List.of(
                                new Stress.Parallel(0.02),
                                new Stress.Steepening(0.01),
                                new Stress.Replay(YearMonth.of(2004, 1), YearMonth.of(2006, 6))))
                .with(
                        Settings.FRONTIER,
                        Optional.of(new FrontierSettings(
                                60,
                                RiskMeasure.TAIL,
                                2,
                                FrontierSettings.usualShares(Tenor.ofYears(10)),
                                Band.ANY,
                                0.9)));
    }

    private static Study withViews(Study study) {
        return study.with(
                        Settings.SIMULATION,
                        new ScenarioSettings(1000, 42, Anchor.NONE, new Centre.View(0.02, 0.035, 5)))
                .with(
                        Settings.BACKTEST,
                        new BacktestChoices(
                                List.of(Tenor.ofMonths(1), Tenor.ofMonths(3)),
                                Optional.of(YearMonth.of(2017, 1)),
                                Optional.of(Tenor.ofYears(6)),
                                Tenor.ofYears(2),
                                false,
                                Metric.ANDERSON_DARLING))
                .with(
                        Settings.RISK,
                        new RiskSettings(
                                RiskSettings.Dynamics.DEFAULT,
                                false,
                                new Grid(List.of(5, 3), Grid.Spacing.GAUSS_HERMITE),
                                21,
                                0.975,
                                2000,
                                3,
                                PricingTerms.DEFAULT))
                .with(Settings.RISK_BACKTEST, new RiskBacktest.Plan(Optional.of(LocalDate.of(2021, 1, 1)), 12, 100))
                .with(Settings.REPORT_TITLE, String.join(" ", NAMES))
                .with(
                        Settings.REPORT_PANES,
                        List.of("fitted-curves", "fan", "risk", "side-by-side", "strategy-fans", "redemptions"))
                .with(Settings.PAGE, "Cost-at-Risk")
                .with(Settings.VIEWS, Map.of("Cost-at-Risk", "Compare"))
                .with(Settings.PINNED, Optional.of(LocalDate.of(2015, 3, 31)))
                .with(Settings.TENOR, Tenor.ofYears(5))
                .with(Settings.ZOOM, Optional.of(new Span(16_000, 18_000)))
                .with(Settings.LIFT_OFF, Optional.of(0.005))
                .with(Settings.COMPONENTS, OptionalInt.of(3))
                .with(Settings.STRATEGY, 1)
                .with(Settings.LEDGER_PATH, PathChoice.parse("7"))
                .with(Settings.FORECAST_YEARS, 5);
    }

    public static Path save(Study study, Path file) {
        SafeFile.write(file, out -> StudyFile.write(study, out));
        return file;
    }
}
