package org.curvedesk.debt.strategy;

import java.time.LocalDate;
import java.time.Month;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * What all strategies of a Cost-at-Risk study share.
 *
 * @param level the confidence level, as a decimal
 * @param fiscalStart the month in which a year begins; null for the month after the last curve
 */
public record CarSettings(int years, double level, @Nullable Month fiscalStart, Economy economy, Coupons coupons) {
    public static final int MOST_YEARS = 50;
    public static final CarSettings DEFAULT = new CarSettings(10, 0.95, null, Economy.DEFAULT, Coupons.ANNUAL);

    public CarSettings {
        if (years < 1 || years > MOST_YEARS) {
            throw new InputException("the horizon must be from 1 to " + MOST_YEARS + " years, not " + years);
        }
        if (!(level >= 0.5 && level < 1)) {
            throw new InputException("the level must be at least 50 % and below 100 %, not " + Words.percent(level));
        }
    }

    public CarSettings withYears(int next) {
        return new CarSettings(next, level, fiscalStart, economy, coupons);
    }

    public Timeline timeline(LocalDate valuation) {
        return Timeline.of(valuation, fiscalStart, years);
    }
}
