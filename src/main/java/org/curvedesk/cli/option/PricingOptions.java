package org.curvedesk.cli.option;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.PricingTerms;
import picocli.CommandLine.Option;

/** The conventions that positions are valued under. */
public final class PricingOptions {
    @Option(
            names = "--side",
            paramLabel = "holder|issuer",
            description = "Whether bonds are assets (the default) or debts.")
    private PricingTerms.Side side = PricingTerms.DEFAULT.side();

    @Option(
            names = "--settlement",
            paramLabel = "DAYS",
            description = "Weekdays to settlement; ${DEFAULT-VALUE} by default.")
    private int settlement = PricingTerms.DEFAULT.settlementDays();

    @Option(
            names = "--inflation",
            paramLabel = "PERCENT",
            description = "For index-linked bonds; ${DEFAULT-VALUE} by default.")
    private double inflation = 100 * PricingTerms.DEFAULT.inflation();

    @Option(
            names = "--mortgage",
            split = ",",
            paramLabel = "NAME=VALUE",
            description =
                    "For callable bonds: volatility, shift, gain, gain-sd, burnout, cost and margin in percent, reversion per year, notice in months.")
    private Map<String, Double> mortgage = new LinkedHashMap<>();

    public PricingTerms terms() {
        Map<String, Double> left = new LinkedHashMap<>(mortgage);
        ToDoubleBiFunction<String, Double> percent =
                (name, usual) -> left.containsKey(name) ? left.remove(name) / 100 : usual;
        MortgageModel usual = MortgageModel.DEFAULT;
        MortgageModel model = new MortgageModel(
                percent.applyAsDouble("volatility", usual.volatility()),
                Objects.requireNonNullElse(left.remove("reversion"), usual.reversion()),
                percent.applyAsDouble("shift", usual.shift()),
                percent.applyAsDouble("gain", usual.requiredGain()),
                percent.applyAsDouble("gain-sd", usual.gainSd()),
                percent.applyAsDouble("cost", usual.cost()),
                percent.applyAsDouble("margin", usual.margin()),
                percent.applyAsDouble("burnout", usual.burnout()),
                months(Objects.requireNonNullElse(left.remove("notice"), 0.0)),
                Map.of());
        if (!left.isEmpty()) {
            throw new InputException("--mortgage has no " + Words.list(left.keySet())
                    + "; it has volatility, reversion, shift, gain, gain-sd, burnout, notice, cost and margin");
        }
        return new PricingTerms(side, settlement, inflation / 100, model);
    }

    private static int months(double notice) {
        if (notice != Math.rint(notice)) {
            throw new InputException("--mortgage: the notice is in whole months, not " + Words.number(notice));
        }
        return (int) notice;
    }

    /** Whether one of these parameters of the mortgage model was typed. */
    boolean gives(String... names) {
        return Stream.of(names).anyMatch(mortgage::containsKey);
    }
}
