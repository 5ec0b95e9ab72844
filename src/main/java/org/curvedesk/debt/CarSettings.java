package org.curvedesk.debt;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * What all strategies of a Cost-at-Risk study share.
 *
 * @param level the confidence level, as a decimal
 * @param deficits each year's primary deficit, in the portfolio's unit; the last one goes on
 */
public record CarSettings(int years, double level, List<Double> deficits, InterestRule interest) {
    public static final int MOST_YEARS = 50;
    public static final CarSettings DEFAULT = new CarSettings(10, 0.95, List.of(0.0), InterestRule.BORROWED);

    public CarSettings {
        deficits = List.copyOf(deficits);
        if (years < 1 || years > MOST_YEARS) {
            throw new InputException("the horizon must be from 1 to " + MOST_YEARS + " years, not " + years);
        }
        if (!(level >= 0.5 && level < 1)) {
            throw new InputException("the level must be at least 50 % and below 100 %, not " + Words.percent(level));
        }
        if (deficits.isEmpty() || !deficits.stream().allMatch(Double::isFinite)) {
            throw new InputException("the deficit must be one or more numbers");
        }
    }

    public CarSettings withYears(int next) {
        return new CarSettings(next, level, deficits, interest);
    }

    public CarSettings withLevel(double next) {
        return new CarSettings(years, next, deficits, interest);
    }

    public CarSettings withDeficits(List<Double> next) {
        return new CarSettings(years, level, next, interest);
    }

    public CarSettings withInterest(InterestRule next) {
        return new CarSettings(years, level, deficits, next);
    }

    public int months() {
        return 12 * years;
    }

    double deficitIn(int month) {
        return deficits.get(Math.min(month / 12, deficits.size() - 1)) / 12;
    }
}
