package org.curvedesk.cli.option;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.measure.RiskMeasure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The search for efficient strategies. */
public final class FrontierOptions {
    @Option(names = "--frontier", paramLabel = "N", description = "Search N strategies.")
    private @Nullable Integer strategies;

    @Option(
            names = "--risk",
            paramLabel = "MEASURE",
            description = "relative (the default), absolute, tail or year-on-year.")
    private RiskMeasure risk = RiskMeasure.RELATIVE;

    @Option(
            names = "--frontier-year",
            paramLabel = "N",
            description = "The year that counts; by default the average of all.")
    private int year;

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "TENOR=LEAST:MOST",
            description = "Percent of issuance; adds the tenor if it is not a usual one.")
    private Map<Tenor, Band> limits = new TreeMap<>();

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
    public Optional<FrontierSettings> settings(Tenor longestObserved) {
        if (strategies == null) {
            if (year != 0 || !limits.isEmpty() || !duration.equals(Band.ANY) || refinancing != 100) {
                throw new InputException("the frontier's limits need --frontier N");
            }
            return Optional.empty();
        }
        SortedMap<Tenor, Band> shares = FrontierSettings.usualShares(longestObserved);
        limits.forEach((tenor, band) -> shares.put(tenor, new Band(band.least() / 100, band.most() / 100)));
        shares.values().removeIf(band -> band.most() == 0);
        return Optional.of(new FrontierSettings(strategies, risk, year, shares, duration, refinancing / 100));
    }
}
