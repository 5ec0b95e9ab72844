package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.Bill;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.FixedBond;
import org.curvedesk.instrument.Instrument;
import org.curvedesk.instrument.PaymentDates;
import org.curvedesk.instrument.Swap;

/** Makes the tranches that a strategy issues. Their dates are the same for every strategy, and are worked out once. */
final class NewDebt {
    private final Timeline timeline;
    private final Coupons coupons;
    private final PriceIndex prices;
    private final Map<Key, List<Periods>> known = new ConcurrentHashMap<>();

    private record Key(boolean swap, Tenor tenor, int close) {}

    NewDebt(Timeline timeline, Coupons coupons, PriceIndex prices) {
        this.timeline = timeline;
        this.coupons = coupons;
        this.prices = prices;
    }

    /** A bill at a discount or a bond at par, which raises this cash at a close. */
    Tranche issue(Tenor tenor, int close, double cash, double rate) {
        Periods periods = periods(new Key(false, tenor, close)).get(0);
        if (!Coupons.isBill(tenor)) {
            return new Tranche(tenor + " bond", periods, cash, close, rate, null, Tranche.Discount.NONE);
        }
        double growth = 1 + rate * tenor.years();
        return new Tranche(
                tenor + " bill", periods, cash * growth, close, 0, null, new Tranche.Discount(1 - 1 / growth, close));
    }

    /** The two legs of a swap at each path's par rate. Below zero the fixed rate is paid. */
    List<Tranche> receiverSwap(Tenor tenor, int close, double notional) {
        Fixing par = new Fixing(timeline.curve(close), tenor);
        return periods(new Key(true, tenor, close)).stream()
                .map(leg -> new Tranche(
                        tenor + " swap",
                        leg,
                        leg.sign() * notional,
                        close,
                        0,
                        leg.floats() ? null : par,
                        Tranche.Discount.NONE))
                .toList();
    }

    private List<Periods> periods(Key wanted) {
        return known.computeIfAbsent(
                wanted,
                key -> instrument(key).legs(timeline.date(key.close)).stream()
                        .map(leg -> new Periods(leg, timeline, prices, key.close))
                        .toList());
    }

    private Instrument instrument(Key key) {
        LocalDate maturity = timeline.date(key.close + key.tenor.months());
        PaymentDates dates = new PaymentDates(maturity, 12 / coupons.period(key.tenor), DayCount.ACT_ACT);
        if (key.swap) {
            return new Swap(
                    true,
                    dates,
                    0,
                    new PaymentDates(maturity, 12 / SwapProgramme.FLOATING.months(), DayCount.ACT_ACT),
                    0);
        }
        return Coupons.isBill(key.tenor) ? new Bill(dates) : new FixedBond(dates, 0);
    }
}
