package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.numerics.RandomStream;

/** Daily curves that are a random walk of known volatility, and portfolios to hold on them. */
public final class Markets {
    static final List<Tenor> TENORS =
            Stream.of(1, 2, 3, 5, 7, 10, 20, 30).map(Tenor::ofYears).toList();

    private Markets() {}

    /** Each rate moves by 4 bp a day, and neighbours have a correlation of 0.9. */
    static YieldPanel daily(int count) {
        RandomStream random = new RandomStream(11, 0);
        double[][] rows = new double[count][TENORS.size()];
        Arrays.setAll(rows[0], k -> 0.05 + 0.001 * k);
        for (int date = 1; date < count; date++) {
            double shock = random.normal();
            for (int k = 0; k < TENORS.size(); k++) {
                shock = 0.9 * shock + Math.sqrt(0.19) * random.normal();
                rows[date][k] = rows[date - 1][k] + 4e-4 * shock;
            }
        }
        return YieldPanel.of(
                Stream.iterate(LocalDate.of(2010, 1, 4), day -> PricingTerms.weekdaysAfter(day, 1))
                        .limit(count)
                        .toList(),
                TENORS,
                rows);
    }

    public static Position position(InstrumentType type, double notional, double coupon, Tenor term) {
        return new Position(
                type + " " + term + " " + coupon,
                type,
                notional,
                coupon,
                new Maturity.After(term),
                type == InstrumentType.CALLABLE_MORTGAGE ? 4 : 1,
                null,
                0,
                DayCount.ACT_ACT,
                "row");
    }

    public static Portfolio of(Position... positions) {
        return new Portfolio("test", List.of(positions), null, List.of());
    }
}
