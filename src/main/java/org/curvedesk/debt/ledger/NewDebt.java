package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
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
    private final Map<NewInstrument, Series> issues = new ConcurrentHashMap<>();
    private final Map<Tenor, Series> swaps = new ConcurrentHashMap<>();

    /** The issues of one instrument, or the swaps of one tenor, at each close. */
    final class Series {
        final Denomination denomination;

        private final NewInstrument terms;
        private final boolean swap;
        private final String name;
        private final AtomicReferenceArray<List<Periods>> known = new AtomicReferenceArray<>(timeline.months() + 1);

        private Series(NewInstrument terms, boolean swap) {
            this.terms = terms;
            this.swap = swap;
            denomination = Denomination.of(terms);
            name = terms.name()
                    + (swap ? " swap" : !Strategy.isTenor(terms.name()) ? "" : terms.isBill() ? " bill" : " bond");
        }

        /** A bill at a discount or anything else at par, which raises this cash, over the path's level, at a close. */
        Tranche issue(int close, double cash, double rate) {
            Periods periods = legs(close).get(0);
            if (!terms.isBill()) {
                return new Tranche(
                        name, periods, cash / periods.uplift(close), close, rate, null, Tranche.Discount.NONE);
            }
            double growth = 1 + rate * terms.tenor().years();
            return new Tranche(
                    name, periods, cash * growth, close, 0, null, new Tranche.Discount(1 - 1 / growth, close));
        }

        private List<Periods> legs(int close) {
            List<Periods> legs = known.get(close);
            if (legs == null) {
                legs = Periods.of(instrument(close), terms.currency(), baseline, timeline.date(close), close);
                known.set(close, legs);
            }
            return legs;
        }

        private Instrument instrument(int close) {
            LocalDate maturity = timeline.date(close + terms.tenor().months());
            PaymentDates dates = every(terms.isBill() ? 12 : terms.period(coupons), maturity);
            if (swap) {
                return new Swap(true, dates, 0, every(SwapProgramme.FLOATING.months(), maturity), 0);
            }
            return switch (terms.type()) {
                case FIXED -> terms.isBill() ? new Bill(dates) : new FixedBond(dates, 0);
                case INDEX_LINKED -> new IndexLinkedBond(dates, 0);
                case FLOATING -> new FloatingBond(dates, 0, null);
                case LOAN -> new Loan(dates, 0, Loan.Repayment.SERIAL, timeline.date(close + terms.firstRepayment()));
            };
        }
    }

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

    Series series(NewInstrument terms) {
        return issues.computeIfAbsent(terms, key -> new Series(terms, false));
    }

    /** The two legs of a swap at each path's par rate. Below zero the fixed rate is paid. */
    List<Tranche> receiverSwap(Tenor tenor, int close, double notional) {
        Fixing par = new Fixing(timeline.curve(close), tenor);
        Series series = swaps.computeIfAbsent(tenor, key -> new Series(NewInstrument.of(tenor), true));
        return series.legs(close).stream()
                .map(leg -> new Tranche(
                        series.name,
                        leg,
                        leg.sign() * notional,
                        close,
                        0,
                        leg.floats() ? null : par,
                        Tranche.Discount.NONE))
                .toList();
    }

    private static PaymentDates every(int months, LocalDate maturity) {
        return new PaymentDates(maturity, 12 / months, DayCount.ACT_ACT);
    }
}
