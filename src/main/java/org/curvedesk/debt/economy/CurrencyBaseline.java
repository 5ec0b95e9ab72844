package org.curvedesk.debt.economy;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.curvedesk.base.Words;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.ForeignCurrency;

/** A foreign currency's baseline price, and the certain interest rate that is earned in it. */
public final class CurrencyBaseline {
    /** Abroad, where nothing is known of a currency but its price. */
    private static final double FOREIGN_INFLATION = 0.02;

    private final ForeignCurrency currency;
    private final Timeline timeline;

    /** Continuously compounded. */
    private final OptionalDouble given;

    private final double implied;

    /** By close. */
    private final double[] levels;

    CurrencyBaseline(ForeignCurrency currency, CarSettings settings, Timeline timeline, SinglePath centre) {
        this.currency = currency;
        this.timeline = timeline;
        Double own = currency.rate();
        Double drift = currency.drift();
        given = own != null ? OptionalDouble.of(Math.log1p(own)) : ofShortest(currency.code(), settings);
        levels = new double[timeline.months() + 1];
        levels[0] = 1;
        double gap = 0;
        for (int month = 0; month < timeline.months(); month++) {
            double home = centre.at(timeline.curve(month)).rate(1 / 12.0);
            double rise = drift != null
                    ? Math.log1p(drift)
                    : given.isPresent()
                            ? home - given.getAsDouble()
                            : Math.log((1 + settings.economy().inflation().in(timeline.yearIndex(month)))
                                    / (1 + FOREIGN_INFLATION));
            levels[month + 1] = levels[month] * Math.exp(rise * timeline.span(month));
            gap += (home - rise) / timeline.months();
        }
        implied = gap;
    }

    /** The rate of the shortest market instrument in a currency. A loan's is no market rate. */
    private static OptionalDouble ofShortest(String code, CarSettings settings) {
        return settings.instruments().stream()
                .filter(terms -> terms.currency().equals(code)
                        && terms.type() != NewInstrument.Type.LOAN
                        && terms.rate() != null)
                .sorted(Comparator.comparing(NewInstrument::tenor))
                .mapToDouble(terms -> {
                    double period = terms.period(settings.coupons()) / 12.0;
                    return Math.log1p(requireNonNull(terms.rate()) * period) / period;
                })
                .findFirst();
    }

    public ForeignCurrency currency() {
        return currency;
    }

    /** Its price at a close, over today's. */
    public double level(int close) {
        return levels[close];
    }

    /** The simple rate for periods of this many months; empty if no rate is given. */
    public OptionalDouble rate(int months) {
        return given.stream()
                .map(rate -> Math.expm1(rate * months / 12) * 12 / months)
                .findFirst();
    }

    /** At its own rate, or else at the one that its drift implies by interest parity. */
    public double discount(double years) {
        return Math.exp(-years * given.orElse(implied));
    }

    /** Says where the drift comes from, unless it is the user's. */
    public Optional<String> warning() {
        double years = (timeline.months() - timeline.time(0)) / 12;
        String reason = given.isPresent()
                ? Words.format(
                        "the centre's short rate less its own %.2f %% (interest parity)",
                        100 * Math.expm1(given.getAsDouble()))
                : "home inflation less " + Words.percent(FOREIGN_INFLATION) + ", as no interest rate is given for it";
        return currency.drift() != null
                ? Optional.empty()
                : Optional.of(Words.format(
                        "%s has no drift of yours, so its price moves by %+.1f %% a year: %s.",
                        currency.code(), 100 * (Math.pow(levels[timeline.months()], 1 / years) - 1), reason));
    }
}
