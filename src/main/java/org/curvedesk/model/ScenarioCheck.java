package org.curvedesk.model;

import java.util.Objects;
import java.util.Optional;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a fit's scenarios, set against the sample. Rates are decimals.
 *
 * @param tenor the yield that it is about; null for the model as a whole
 * @param history the like figure of the sample, as {@link Kind} says; NaN where there is none
 * @param allowed the values that pass
 */
public record ScenarioCheck(Kind kind, @Nullable Tenor tenor, double value, double history, Span allowed) {
    /** What is checked, and against what. */
    public enum Kind {
        /** The expected change in three months; the root mean square of past ones. */
        DRIFT("Expected change in 3 months"),
        /** The standard deviation after a year; the root mean square of past years' changes. */
        SPREAD("Standard deviation in a year"),
        /** The mean after 30 years; the sample's mean. */
        LONG_RUN_LEVEL("Mean in 30 years"),
        /** The standard deviation after 30 years; a random walk's. */
        LONG_RUN_SPREAD("Standard deviation in 30 years"),
        /** The growth a year of the largest autoregressive root. */
        ROOT("Growth a year of the largest root"),
        /** The largest error on the last date, observed less fitted; the root mean square of all errors. */
        FIT_ERROR("Fitting error on the last date");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    public boolean passed() {
        return allowed.contains(value);
    }

    /** How far outside it lies, in widths of what is allowed. */
    public double excess() {
        double outside = Math.max(allowed.from() - value, value - allowed.to());
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.max(0, outside) / (allowed.to() - allowed.from());
    }

    /** Why it failed, as a clause. */
    public String finding() {
        if (!(Math.abs(value) < 1) && kind != Kind.ROOT && kind != Kind.FIT_ERROR) {
            return "its " + subject() + " yield runs away";
        }
        double own = 100 * value;
        double past = 100 * history;
        return switch (kind) {
            case DRIFT ->
                Words.format(
                        "it expects the %s yield to %s by %.2f points in three months, where a usual move has been %.2f",
                        subject(), value < 0 ? "fall" : "rise", Math.abs(own), past);
            case SPREAD ->
                Words.format(
                        "its bands for the %s yield are too %s, with a standard deviation of %.2f points in a year where history has %.2f",
                        subject(), value < allowed.from() ? "narrow" : "wide", own, past);
            case LONG_RUN_LEVEL ->
                Words.format(
                        "it expects a %s yield of %.1f %% in 30 years, where the sample's mean is %.1f %%",
                        subject(), own, past);
            case LONG_RUN_SPREAD ->
                Words.format(
                        "its %s yield has a standard deviation of %.1f points in 30 years, where a random walk's is %.1f",
                        subject(), own, past);
            case ROOT -> Words.format("its autoregression is explosive, and grows by %.1f %% a year", own);
            case FIT_ERROR ->
                Words.format(
                        "it misses the last %s yield by %.0f bp, and paths drift by that much as the error fades",
                        subject(), 100 * Math.abs(own));
        };
    }

    /** A sentence if the value is a drift of two usual moves, or a spread that is out by three times, and is not tiny. */
    Optional<String> caution() {
        if (kind == Kind.DRIFT && Math.abs(value) > Math.max(0.005, 2 * history)) {
            return Optional.of("In line with the forward curve or the last quarter, " + finding() + ".");
        }
        if (kind != Kind.SPREAD
                || Math.abs(value - history) < 0.001
                || new Span(history / 3, 3 * history).contains(value)) {
            return Optional.empty();
        }
        return Optional.of(Words.format(
                "Its bands for the %s yield have a standard deviation of %.2f points in a year, where the whole sample has %.2f: %s.",
                subject(),
                100 * value,
                100 * history,
                value < history
                        ? "they hold only while that yield stays calm"
                        : "they suppose that its calm spell is over"));
    }

    private String subject() {
        return Objects.toString(tenor, "");
    }
}
