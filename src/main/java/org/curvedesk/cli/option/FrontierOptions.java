package org.curvedesk.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Goal;
import org.curvedesk.debt.frontier.Guardrails;
import org.curvedesk.debt.frontier.Reach;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The search for efficient strategies. */
public final class FrontierOptions {
    private static final List<String> RAILS = List.of("need", "due", "minimum", "capacity");

    @Option(names = "--frontier", paramLabel = "N", description = "Search N strategies.")
    private @Nullable Integer strategies;

    @Option(
            names = "--risk",
            paramLabel = "MEASURE",
            description = "relative (the default), absolute, tail, year-on-year or sd.")
    private String risk = Words.of(RiskMeasure.RELATIVE);

    @Option(
            names = "--cost-of",
            paramLabel = "FIGURE",
            description =
                    "cost (the default), cash-cost, cost-without-revaluation, debt-gdp, interest-gdp, financing-gdp or deficit-gdp.")
    private PathMeasure costOf = PathMeasure.COST;

    @Option(names = "--risk-of", paramLabel = "FIGURE", description = "One of the same; by default that of --cost-of.")
    private @Nullable PathMeasure riskOf;

    @Option(
            names = "--frontier-year",
            paramLabel = "N",
            description = "The year that counts; by default the average of all.")
    private int year;

    @Option(
            names = "--frontier-basis",
            split = ",",
            paramLabel = "gross|stock",
            description = "What the shares are of; gross by default, and gross,stock searches both.")
    private List<String> bases = new ArrayList<>();

    @Option(
            names = "--frontier-swaps",
            paramLabel = "AMOUNT",
            description = "Also search 10Y swaps of up to this much a year, on either side.")
    private double swaps;

    @Option(names = "--robust", description = "A saving must hold under every listed model.")
    private boolean robust;

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "usual|TENOR=LEAST:MOST",
            description = {
                "Percent of issuance; adds the tenor if it is not a usual one. usual takes limits from the portfolio,",
                "and need=25, due=3, minimum=50 and capacity=150 change those."
            })
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--duration",
            paramLabel = "LEAST:MOST",
            description = "The band for the duration at the horizon, in years.")
    private Band duration = Band.ANY;

    @Option(
            names = "--refinancing",
            paramLabel = "PERCENT",
            description = "The most of the debt that may be due within a year, at the horizon.")
    private double refinancing = 100;

    /** Empty if no search was asked for. */
    public Optional<FrontierSettings> settings(Tenor longestObserved, Supplier<Strategy> current) {
        Goal goal = new Goal(
                costOf, Objects.requireNonNullElse(riskOf, costOf), risk.strip().equalsIgnoreCase("sd"));
        RiskMeasure measure = goal.sd()
                ? RiskMeasure.RELATIVE
                : read("--risk (or sd)", () -> Arguments.constant(RiskMeasure.class, risk));
        if (strategies == null) {
            if (year != 0
                    || !limits.isEmpty()
                    || !duration.equals(Band.ANY)
                    || refinancing != 100
                    || robust
                    || swaps != 0
                    || !bases.isEmpty()
                    || !goal.equals(Goal.USUAL)) {
                throw new InputException("the frontier's limits need --frontier N");
            }
            return Optional.empty();
        }
        Map<String, String> given = new LinkedHashMap<>();
        for (String limit : limits) {
            String[] pair = limit.split("=", 2);
            given.put(pair[0].strip().toLowerCase(Locale.ROOT), pair.length == 2 ? pair[1] : "");
        }
        Optional<Guardrails> rails = read("--limits", () -> rails(given));
        SortedMap<Tenor, Band> shares = rails.isPresent()
                ? FrontierSettings.usualShares(longestObserved, current.get())
                : FrontierSettings.usualShares(longestObserved);
        given.forEach((tenor, text) -> {
            Band band = read(
                    "--limits " + tenor + " (usual, " + Words.list(RAILS) + " or a tenor)",
                    () -> DebtArguments.band(text));
            shares.put(read("--limits", () -> Tenor.parse(tenor)), new Band(band.least() / 100, band.most() / 100));
        });
        shares.values().removeIf(band -> band.most() == 0);
        Reach reach = new Reach(
                bases.isEmpty()
                        ? Reach.GROSS.bases()
                        : bases.stream().map(FrontierOptions::basis).toList(),
                swaps);
        return Optional.of(new FrontierSettings(
                strategies, measure, year, shares, duration, refinancing / 100, goal, reach, rails, robust));
    }

    /** Takes their entries out of those given. */
    private static Optional<Guardrails> rails(Map<String, String> given) {
        boolean asked = given.remove("usual", "") || RAILS.stream().anyMatch(given::containsKey);
        Guardrails usual = Guardrails.USUAL;
        double[] figures = {usual.needRise(), usual.dueRise(), usual.least(), usual.most()};
        for (int i = 0; i < figures.length; i++) {
            String text = given.remove(RAILS.get(i));
            figures[i] = text == null ? figures[i] : Arguments.number(text) / 100;
        }
        return asked ? Optional.of(new Guardrails(figures[0], figures[1], figures[2], figures[3])) : Optional.empty();
    }

    private static Strategy.Basis basis(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "gross", "issuance" -> Strategy.Basis.ISSUANCE;
            case "stock" -> Strategy.Basis.STOCK;
            default -> throw new InputException("--frontier-basis: '" + text + "' is not gross or stock");
        };
    }

    private static <T> T read(String option, Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            throw e.at(option);
        }
    }
}
