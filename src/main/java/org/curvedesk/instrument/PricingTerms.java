package org.curvedesk.instrument;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * The conventions that positions are valued under.
 *
 * @param settlementDays weekdays from a curve's date to settlement
 * @param inflation a year, as assumed for index-linked bonds
 */
public record PricingTerms(Side side, int settlementDays, double inflation, MortgageModel mortgages) {
    public static final PricingTerms DEFAULT = new PricingTerms(Side.HOLDER, 2, 0.02, MortgageModel.DEFAULT);

    /** Whether bills and bonds are assets or debts. A swap is what its type says on either side. */
    public enum Side {
        HOLDER,
        ISSUER
    }

    public PricingTerms {
        if (settlementDays < 0 || settlementDays > 10) {
            throw new InputException("settlement must be 0 to 10 business days ahead, not " + settlementDays);
        }
        if (!(Math.abs(inflation) <= 0.5)) {
            throw new InputException("an inflation of " + Words.percent(inflation) + " is not plausible");
        }
    }

    public LocalDate settlement(LocalDate trade) {
        return weekdaysAfter(trade, settlementDays);
    }

    public static LocalDate weekdaysAfter(LocalDate date, int count) {
        return count == 0
                ? date
                : Stream.iterate(date.plusDays(1), day -> day.plusDays(1))
                        .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .skip(count - 1L)
                        .findFirst()
                        .orElseThrow();
    }

    public PricingTerms with(MortgageModel next) {
        return new PricingTerms(side, settlementDays, inflation, next);
    }
}
