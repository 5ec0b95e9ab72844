package org.curvedesk.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.portfolio.PortfolioLayout;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;

/** The ready studies. Their countries and debts are fictional, and their models are not yet fitted. */
public enum SampleStudy {
    ADVANCED("Advanced economy: bills, bonds and linkers"),
    DEVELOPING("Developing economy: two currencies and concessional loans");

    /** What a new study in the window assumes. Commands assume a certain economy. */
    public static final CarSettings NEW = CarSettings.DEFAULT.with(MacroModel.TYPICAL);

    private static final double NO_CAP = Double.POSITIVE_INFINITY;
    private static final List<ForeignCurrency> RATES = List.of(new ForeignCurrency("USD", 120, 0.045, 0.08, 0.04));

    private final String title;

    SampleStudy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Study study(Progress progress) {
        boolean advanced = this == ADVANCED;
        StudyData data = StudyData.read(
                List.of(advanced ? SampleFile.US_TREASURY.read() : SampleFile.read("developing-curve.csv")),
                ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT,
                progress);
        return new Study(
                data,
                advanced
                        ? usualModels()
                        : List.of(new Study.Model(
                                ModelChoice.beside(List.of(), ModelCatalogue.forOneCurve(), ModelSettings.DEFAULT),
                                true,
                                Optional.empty())),
                CurrentStrategy.first(
                        Settings.USUAL
                                .with(Settings.PORTFOLIO, Optional.of(portfolio(progress)))
                                .with(Settings.COST, assumptions())
                                .with(Settings.STRATEGIES, strategies())
                                .with(
                                        Settings.STRESSES,
                                        List.of(advanced ? new Stress.Worst() : new Stress.Parallel(0.025)))
                                .with(Settings.THRESHOLDS, thresholds()),
                        data.panel().lastDate()));
    }

    /** Those that a new study ticks, and their twins without a bound, which it only lists. */
    public static List<Study.Model> usualModels() {
        List<ModelKind> ticked = ModelCatalogue.forNewStudies();
        List<ModelChoice> choices = new ArrayList<>();
        Stream.concat(ticked.stream(), Stream.of("afns2", "afns3").map(ModelCatalogue::find))
                .forEach(kind -> choices.add(ModelChoice.beside(choices, kind, ModelSettings.DEFAULT)));
        return choices.stream()
                .map(choice -> new Study.Model(choice, ticked.contains(choice.kind()), Optional.empty()))
                .toList();
    }

    private Portfolio portfolio(Progress progress) {
        Portfolio read = switch (this) {
            case ADVANCED -> list("advanced-debt.csv", PortfolioChoices.NONE, progress);
            case DEVELOPING -> {
                Portfolio market = list("developing-debt.csv", PortfolioChoices.NONE.with(RATES.get(0)), progress);
                yield market.plus(list("developing-loans.csv", PortfolioChoices.NONE.beside(market), progress));
            }
        };
        return new Portfolio(
                this == ADVANCED ? "Advanced sample" : "Developing sample",
                read.positions(),
                read.asOf(),
                List.of(SampleFile.FICTIONAL),
                read.unit(),
                read.currencies());
    }

    private static Portfolio list(String file, PortfolioChoices choices, Progress progress) {
        return PortfolioImporter.read(PortfolioLayout.of(SampleFile.read(file), choices, progress), null)
                .portfolio();
    }

    private CarSettings assumptions() {
        return switch (this) {
            case ADVANCED ->
                new CarSettings(
                        10,
                        0.95,
                        null,
                        new Economy(
                                new Yearly(List.of(30_000.0, 25_000.0, 20_000.0, 15_000.0, 10_000.0)),
                                InterestRule.BORROWED,
                                new Yearly(List.of(0.04, 0.025, 0.02)),
                                2_000_000,
                                Yearly.of(0.04),
                                Map.of(),
                                MacroModel.TYPICAL,
                                0,
                                0),
                        Coupons.SEMIANNUAL,
                        List.of(new NewInstrument(
                                "Linker", NewInstrument.Type.INDEX_LINKED, Tenor.ofYears(10), "", null, 0, 0, NO_CAP)));
            case DEVELOPING ->
                new CarSettings(
                        5,
                        0.95,
                        null,
                        new Economy(
                                new Yearly(List.of(90.0, 70.0, 50.0)),
                                InterestRule.BORROWED,
                                Yearly.of(0.065),
                                6000,
                                Yearly.of(0.115),
                                Map.of(),
                                MacroModel.UNANCHORED,
                                0,
                                620),
                        Coupons.SEMIANNUAL,
                        List.of(
                                new NewInstrument(
                                        "Credit", NewInstrument.Type.LOAN, Tenor.ofYears(31), "USD", 0.0075, 0, 6, 120),
                                new NewInstrument(
                                        "Loan", NewInstrument.Type.LOAN, Tenor.ofYears(20), "USD", 0.035, 0, 5, 100),
                                new NewInstrument(
                                        "Eurobond",
                                        NewInstrument.Type.FIXED,
                                        Tenor.ofYears(10),
                                        "USD",
                                        0.085,
                                        0,
                                        0,
                                        NO_CAP)));
        };
    }

    private List<Strategy> strategies() {
        return switch (this) {
            case ADVANCED ->
                List.of(
                        strategy(
                                "Balanced",
                                Map.of("3M", 40, "1Y", 12, "2Y", 12, "5Y", 14, "10Y", 13, "30Y", 4, "Linker", 5)),
                        strategy("Short", Map.of("3M", 50, "1Y", 20, "2Y", 15, "5Y", 10, "10Y", 5)),
                        strategy("Long", Map.of("3M", 30, "1Y", 5, "5Y", 15, "10Y", 26, "30Y", 16, "Linker", 8)));
            case DEVELOPING ->
                List.of(
                        strategy(
                                "Mixed",
                                Map.of(
                                        "6M",
                                        30,
                                        "1Y",
                                        20,
                                        "3Y",
                                        12,
                                        "5Y",
                                        12,
                                        "10Y",
                                        8,
                                        "Credit",
                                        8,
                                        "Loan",
                                        6,
                                        "Eurobond",
                                        4)),
                        strategy("Domestic", Map.of("6M", 22, "1Y", 15, "3Y", 15, "5Y", 22, "10Y", 20, "Credit", 6)),
                        strategy(
                                "External",
                                Map.of(
                                        "6M",
                                        25,
                                        "1Y",
                                        15,
                                        "3Y",
                                        8,
                                        "5Y",
                                        8,
                                        "10Y",
                                        4,
                                        "Credit",
                                        12,
                                        "Loan",
                                        10,
                                        "Eurobond",
                                        18)));
        };
    }

    private Map<BudgetLine, Double> thresholds() {
        return this == ADVANCED
                ? Map.of(BudgetLine.DEBT_GDP, 0.7)
                : Map.of(BudgetLine.DEBT_GDP, 0.65, BudgetLine.INTEREST_GDP, 0.05, BudgetLine.BALANCE_GDP, -0.06);
    }

    private static Strategy strategy(String name, Map<String, Integer> percents) {
        return Strategy.of(name, Map.of(Tenor.ofYears(1), 1.0))
                .withMix(percents.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, share -> share.getValue() / 100.0)));
    }

    /** The settings without a sample's GDP, deficits and the like, which must not pass for those of the user's own debt. */
    public static Settings forOwnDebt(Settings settings) {
        CarSettings now = settings.get(Settings.COST);
        for (SampleStudy sample : values()) {
            CarSettings given = sample.assumptions();
            if (now.economy().gdp() == given.economy().gdp()
                    && now.economy().deficit().equals(given.economy().deficit())) {
                boolean untouched = settings.get(Settings.STRATEGIES).stream()
                        .filter(each -> !each.name().equals(Current.NAME))
                        .toList()
                        .equals(sample.strategies());
                return settings.with(
                                Settings.COST,
                                NEW.withYears(now.years()).withInstruments(untouched ? List.of() : now.instruments()))
                        .with(
                                Settings.STRATEGIES,
                                untouched ? Settings.STRATEGIES.usual() : settings.get(Settings.STRATEGIES))
                        // Without a portfolio, the next one brings a Current of its own.
                        .with(Settings.PORTFOLIO, untouched ? Optional.empty() : settings.get(Settings.PORTFOLIO))
                        .with(Settings.STRATEGY, 0)
                        .with(Settings.THRESHOLDS, Map.of());
            }
        }
        return settings;
    }
}
