package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.FixedBond;
import org.curvedesk.instrument.Instrument;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** The portfolio as tranches, with all that they pay whatever the strategy. */
final class OpeningDebt {
    /** What is outstanding at the last curve. */
    final Portfolio portfolio;

    /** The fixed bonds, which can be bought back. */
    final List<Tranche> fixedBonds = new ArrayList<>();

    final Schedule schedule;
    final List<String> warnings = new ArrayList<>();

    private final Timeline timeline;
    private final YieldCurve today;

    OpeningDebt(Portfolio listed, Economy economy, PriceIndex prices, Timeline timeline, YieldCurve today) {
        this.timeline = timeline;
        this.today = today;
        portfolio = listed.outstandingOn(timeline.valuation());
        schedule = new Schedule(timeline);
        for (Position position : portfolio.positions()) {
            try {
                add(position, prices);
            } catch (InputException e) {
                throw e.at(portfolio.name() + ", " + position.place());
            }
        }
        listed.maturedWarning(timeline.valuation()).ifPresent(warnings::add);
        warnOfUnusedTerms();
        if (portfolio.positions().stream().anyMatch(position -> position.type() == InstrumentType.INDEX_LINKED)) {
            warnings.add("Inflation is assumed ("
                    + Words.list(economy.inflation().values().stream()
                            .map(Words::percent)
                            .toList()) + " a year), not simulated, so the risk of index-linked debt is understated.");
        }
        portfolio.dateWarning(timeline.valuation()).ifPresent(warnings::add);
    }

    private void add(Position position, PriceIndex prices) {
        Instrument instrument = position.instrument(timeline.valuation());
        for (Leg leg : instrument.legs(timeline.valuation())) {
            Periods periods = new Periods(leg, timeline, prices, Double.NEGATIVE_INFINITY);
            Tranche tranche = new Tranche(
                    position.id(),
                    periods,
                    periods.sign() * position.notional(),
                    0,
                    leg.rate(),
                    null,
                    discount(position, periods));
            schedule.add(tranche);
            if (instrument instanceof FixedBond) {
                fixedBonds.add(tranche);
            }
        }
    }

    private Tranche.Discount discount(Position position, Periods periods) {
        LocalDate issued = position.issued();
        Double issuePrice = position.issuePrice();
        if (issued != null && issuePrice != null && periods.isDebt()) {
            double since = timeline.time(issued);
            if (since >= periods.maturity()) {
                throw new InputException("the issue date " + issued + " is not before the maturity");
            }
            // An instalment cannot be repaid before the issue; a list newer than the curve may seem to say so.
            return new Tranche.Discount(1 - issuePrice / 100, since < periods.end[0] ? since : timeline.time(0));
        }
        return position.type() == InstrumentType.BILL
                ? billDiscount(position, periods.maturity())
                : Tranche.Discount.NONE;
    }

    /** From its own rate; else from its price; else from the last curve. */
    private Tranche.Discount billDiscount(Position bill, double maturity) {
        double now = timeline.time(0);
        Double rate = bill.coupon();
        Double price = bill.price();
        LocalDate issued = bill.issued();
        if (rate != null && (rate != 0 || price == null)) {
            double since = issued == null ? now : Math.min(now, timeline.time(issued));
            return new Tranche.Discount(1 - 1 / (1 + rate * (maturity - since) / 12), since);
        }
        return new Tranche.Discount(1 - (price != null ? price / 100 : today.discount((maturity - now) / 12)), now);
    }

    private void warnOfUnusedTerms() {
        Predicate<Position> unpriced = position -> position.type() == InstrumentType.BILL
                && position.price() == null
                && (position.issuePrice() == null || position.issued() == null);
        warn(unpriced.and(bill -> bill.coupon() == null), "Bills with no rate accrue at the last curve's rate: ");
        warn(
                unpriced.and(bill -> Objects.equals(bill.coupon(), 0.0)),
                "Bills with a rate of zero cost nothing until they mature; empty the cell to use the last curve's rate: ");
        warn(
                position -> position.issuePrice() != null && position.issued() == null,
                "An issue price is amortised from the issue date, so without one it is not used for ");
        warn(
                position -> position.spread() != 0 && !position.type().hasFloatingRate(),
                "A spread counts only on a floating rate, so it is not used for ");
        warn(
                position ->
                        position.firstRepayment() != null && !position.type().amortises(),
                "Only serial and annuity loans are repaid in instalments, so a first repayment is not used for ");
        warn(
                position -> position.type() == InstrumentType.CALLABLE_MORTGAGE,
                "Callable bonds run as annuities that nobody prepays: ");
    }

    private void warn(Predicate<Position> test, String lead) {
        warnings.addAll(portfolio.listing(lead, test));
    }
}
