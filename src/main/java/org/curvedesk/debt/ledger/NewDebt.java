package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.Bill;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.FixedBond;
import org.curvedesk.instrument.FloatingBond;
import org.curvedesk.instrument.IndexLinkedBond;
import org.curvedesk.instrument.Instrument;
import org.curvedesk.instrument.Loan;
import org.curvedesk.instrument.PaymentDates;
import org.curvedesk.instrument.Swap;

/** Makes the tranches that a strategy issues. Their dates are the same for every strategy, and are worked out once. */
final class NewDebt {
    private final Baseline baseline;
    private final Timeline timeline;
    private final Coupons coupons;
    private final Map<Key, List<Periods>> known = new ConcurrentHashMap<>();

    private final Map<String, String> names = new ConcurrentHashMap<>();

    private record Key(boolean swap, NewInstrument terms, int close) {}

    NewDebt(Baseline baseline, Coupons coupons) {
        this.baseline = baseline;
        this.coupons = coupons;
        timeline = baseline.timeline();
    }

    /** All of a new coupon that is the same on every path and date. The rest is a par rate, or a home floater's fixing. */
    double certainRate(NewInstrument terms) {
        Double own = terms.rate();
        if (!terms.currency().isEmpty()) {
            OptionalDouble market = baseline.currency(terms.currency()).rate(terms.period(coupons));
            return terms.spread()
                    + (own != null
                            ? own
                            : market.orElseThrow(() -> new InputException("instrument " + terms.name()
                                    + " needs a rate, since none is given for " + terms.currency())));
        }
        boolean onCurve = own == null && terms.type() != NewInstrument.Type.FLOATING;
        return terms.spread()
                + (own != null ? own : onCurve ? baseline.economy().spread(terms.tenor()) : 0);
    }

    /** A bill at a discount or anything else at par, which raises this cash, over the path's level, at a close. */
    Tranche issue(NewInstrument terms, int close, double cash, double rate) {
        Periods periods = periods(new Key(false, terms, close)).get(0);
        String name = names.computeIfAbsent(
                terms.name(), own -> !Strategy.isTenor(own) ? own : own + (terms.isBill() ? " bill" : " bond"));
        if (!terms.isBill()) {
            return new Tranche(name, periods, cash / periods.uplift(close), close, rate, null, Tranche.Discount.NONE);
        }
        double growth = 1 + rate * terms.tenor().years();
        return new Tranche(name, periods, cash * growth, close, 0, null, new Tranche.Discount(1 - 1 / growth, close));
    }

    /** The two legs of a swap at each path's par rate. Below zero the fixed rate is paid. */
    List<Tranche> receiverSwap(Tenor tenor, int close, double notional) {
        Fixing par = new Fixing(timeline.curve(close), tenor);
        return periods(new Key(true, NewInstrument.of(tenor), close)).stream()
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
        List<Periods> found = known.get(wanted); // which takes no lock
        return found != null
                ? found
                : known.computeIfAbsent(
                        wanted,
                        key -> Periods.of(
                                instrument(key), key.terms.currency(), baseline, timeline.date(key.close), key.close));
    }

    private Instrument instrument(Key key) {
        NewInstrument terms = key.terms;
        LocalDate maturity = timeline.date(key.close + terms.tenor().months());
        PaymentDates dates = every(terms.isBill() ? 12 : terms.period(coupons), maturity);
        if (key.swap) {
            return new Swap(true, dates, 0, every(SwapProgramme.FLOATING.months(), maturity), 0);
        }
        return switch (terms.type()) {
            case FIXED -> terms.isBill() ? new Bill(dates) : new FixedBond(dates, 0);
            case INDEX_LINKED -> new IndexLinkedBond(dates, 0);
            case FLOATING -> new FloatingBond(dates, 0, null);
            case LOAN -> new Loan(dates, 0, Loan.Repayment.SERIAL, timeline.date(key.close + terms.firstRepayment()));
        };
    }

    private static PaymentDates every(int months, LocalDate maturity) {
        return new PaymentDates(maturity, 12 / months, DayCount.ACT_ACT);
    }
}
