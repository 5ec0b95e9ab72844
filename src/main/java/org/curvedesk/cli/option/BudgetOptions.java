package org.curvedesk.cli.option;

import java.io.File;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.macro.MacroImporter;
import org.curvedesk.macro.MacroEstimation;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The horizon, the level, and the assumptions about the budget and the economy. In a list the last year goes on. */
public final class BudgetOptions {
    @Option(names = "--years", paramLabel = "N", description = "The horizon; ${DEFAULT-VALUE} by default.")
    private int years = CarSettings.DEFAULT.years();

    @Option(names = "--level", paramLabel = "PERCENT", description = "The confidence level; 95 by default.")
    private double level = 95;

    @Option(names = "--fiscal-start", paramLabel = "MONTH", description = "The month, 1 to 12, in which a year begins.")
    private @Nullable Month fiscalStart;

    @Option(
            names = "--deficit",
            split = ",",
            paramLabel = "AMOUNT",
            defaultValue = "0",
            description = "The primary deficit a year, or of each year.")
    private List<Double> deficits = new ArrayList<>();

    @Option(
            names = "--interest",
            paramLabel = "borrowed|budget",
            description = "Who pays the interest; borrowed by default.")
    private InterestRule interest = Economy.DEFAULT.interest();

    @Option(names = "--inflation", split = ",", paramLabel = "PERCENT", description = "Its baseline; 2 by default.")
    private List<Double> inflation = new ArrayList<>();

    @Option(
            names = "--gdp",
            paramLabel = "AMOUNT",
            description = "GDP in year 1, so that cost also reads as a share of it.")
    private double gdp;

    @Option(names = "--growth", split = ",", paramLabel = "PERCENT", description = "Of nominal GDP; 3 by default.")
    private List<Double> growth = new ArrayList<>();

    @Option(
            names = "--spreads",
            split = ",",
            paramLabel = "TENOR=PERCENT",
            description = "What new debt pays above the curve.")
    private Map<Tenor, Double> spreads = new TreeMap<>();

    @Option(names = "--coupons", paramLabel = "annual|semiannual", description = "Of new bonds; annual by default.")
    private Coupons coupons = CarSettings.DEFAULT.coupons();

    @Option(
            names = "--economy",
            paramLabel = "certain|typical|unanchored|FILE",
            description =
                    "How inflation, growth, the deficit and exchange rates stray from the baseline; certain by default. FILE is a macro history to estimate that from.")
    private String economy = MacroModel.CERTAIN.name();

    @Option(
            names = "--instrument",
            paramLabel = "NAME=TYPE,tenor:10Y",
            description = {
                "Defines what a strategy can take as NAME:PERCENT; repeatable. TYPE is fixed, index-linked, floating or loan.",
                "It may go on with currency:USD, rate:1.5, spread:0.2, grace:5Y and cap:AMOUNT."
            })
    private List<NewInstrument> instruments = new ArrayList<>();

    @Option(
            names = "--inflation-premium",
            paramLabel = "PERCENT",
            description = "What new index-linked debt is expected to save a year; 0 by default.")
    private double inflationPremium;

    @Option(
            names = "--reserves",
            paramLabel = "AMOUNT",
            description = "Of foreign currency, in the portfolio's unit, for the MTDS table.")
    private double reserves;

    @Mixin
    private DemandOptions market;

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "MEASURE=PERCENT",
            description =
                    "Of GDP, for debt_gdp, interest_gdp, financing_gdp or balance_gdp; 60, 3, 15 and -3 by default.")
    private Map<BudgetLine, Double> thresholds = new EnumMap<>(BudgetLine.class);

    @Option(
            names = "--shock",
            paramLabel = "currency:15,rates:2",
            description = "A lasting shock for the table shocks, in place of the four usual ones; repeatable.")
    private List<MarketShock> shocks = new ArrayList<>();

    private MacroModel macro() {
        return MacroModel.preset(economy).orElseGet(() -> {
            if (!new File(economy).exists()) {
                throw new InputException("--economy: '" + economy
                        + "' is not certain, typical or unanchored, and there is no such file");
            }
            return MacroEstimation.of(MacroImporter.read(SourceFile.read(Path.of(economy)), null, Progress.NONE));
        });
    }

    /** The settings with all of these assumptions. */
    public Settings apply(Settings others) {
        Map<BudgetLine, Double> decimals = new EnumMap<>(BudgetLine.class);
        thresholds.forEach((line, percent) -> decimals.put(line, line.plausible(percent / 100)));
        return others.with(Settings.COST, settings())
                .with(Settings.THRESHOLDS, Map.copyOf(decimals))
                .with(Settings.SHOCKS, shocks.isEmpty() ? MarketShock.STANDARD : List.copyOf(shocks));
    }

    public CarSettings settings() {
        Map<Tenor, Double> decimals = new TreeMap<>(spreads);
        decimals.replaceAll((tenor, percent) -> percent / 100);
        return new CarSettings(
                years,
                level / 100,
                fiscalStart,
                new Economy(
                        new Yearly(deficits),
                        interest,
                        inflation.isEmpty() ? Economy.DEFAULT.inflation() : Yearly.ofPercent(inflation),
                        gdp,
                        growth.isEmpty() ? Economy.DEFAULT.growth() : Yearly.ofPercent(growth),
                        decimals,
                        macro(),
                        inflationPremium / 100,
                        reserves),
                coupons,
                instruments,
                market.demand());
    }
}
