package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** The portfolio as legs, with the price index that its index-linked debt follows. */
final class OpeningDebt {
    private static final int LONGEST_MONTHS = 1500;

    final List<Leg> legs = new ArrayList<>();
    /** The fixed bonds among them, which can be bought back. */
    final List<Leg> fixedBonds = new ArrayList<>();
    /** Floating bonds whose present rate is known, with that rate. */
    final IdentityHashMap<Leg, Double> presentRates = new IdentityHashMap<>();

    final List<String> warnings = new ArrayList<>();

    private final double[] priceIndex = new double[LONGEST_MONTHS + 1];

    OpeningDebt(Portfolio portfolio, Economy economy, Timeline timeline, YieldCurve today) {
        portfolio.requireAlive(timeline.valuation());
        priceIndex[0] = 1;
        for (int month = 0; month < LONGEST_MONTHS; month++) {
            priceIndex[month + 1] =
                    priceIndex[month] * Math.pow(1 + economy.inflation().in(timeline.yearIndex(month)), 1 / 12.0);
        }
        for (Position position : portfolio.positions()) {
            int end = position.monthsLeft(timeline.valuation());
            if (end > LONGEST_MONTHS) {
                throw new InputException(
                        portfolio.name() + ", " + position.place() + ": the maturity is more than 125 years away");
            }
            add(position, Leg.of(position, timeline.valuation()), today);
        }
        warn(
                portfolio,
                position ->
                        position.type() == InstrumentType.BILL && position.coupon() == null && position.price() == null,
                "Bills with no rate accrue at the last curve's rate: ");
        warn(
                portfolio,
                position -> position.type() == InstrumentType.BILL
                        && position.price() == null
                        && Objects.equals(position.coupon(), 0.0),
                "Bills with a rate of zero cost nothing until they mature; empty the cell to use the last curve's rate: ");
        warn(
                portfolio,
                position -> position.spread() != 0 && !position.type().hasFloatingRate(),
                "A spread counts only on a floating rate, so it is not used for ");
        warn(
                portfolio,
                position -> position.type() == InstrumentType.CALLABLE_MORTGAGE,
                "Callable bonds run as annuities that nobody prepays: ");
        if (legs.stream().anyMatch(leg -> leg.kind() == Leg.Kind.INDEXED)) {
            warnings.add("Inflation is assumed ("
                    + Words.list(economy.inflation().values().stream()
                            .map(Words::percent)
                            .toList()) + " a year), not simulated, so the risk of index-linked debt is understated.");
        }
        portfolio.dateWarning(timeline.valuation()).ifPresent(warnings::add);
    }

    /** What one unit of a leg's notional has grown to by the start of a month. */
    double uplift(Leg leg, int month) {
        return leg.kind() == Leg.Kind.INDEXED ? priceIndex[month] : 1;
    }

    private void add(Position position, Leg plain, YieldCurve today) {
        int end = plain.end();
        int period = plain.period();
        double coupon = Objects.requireNonNullElse(position.coupon(), 0.0);
        Leg leg = switch (position.type()) {
            case BILL ->
                new Leg(
                        plain.kind(),
                        false,
                        Leg.OLD,
                        end,
                        Math.max(1, Math.min(12, end)),
                        plain.notional(),
                        billRate(position, end, today));
            case RECEIVER_SWAP -> new Leg(plain.kind(), true, Leg.OLD, end, period, -plain.notional(), coupon);
            default -> plain;
        };
        legs.add(leg);
        if (position.type().isSwap()) {
            legs.add(new Leg(Leg.Kind.FLOATING, true, Leg.OLD, end, period, -leg.notional(), position.spread()));
        } else if (position.type() == InstrumentType.FIXED) {
            fixedBonds.add(leg);
        } else if (position.type() == InstrumentType.FLOATING && coupon != 0) {
            presentRates.put(leg, coupon);
        }
    }

    /** Its own rate; else the discount in its price, on the face value; else the last curve's. */
    private static double billRate(Position bill, int end, YieldCurve today) {
        Double coupon = bill.coupon();
        Double price = bill.price();
        if (coupon != null && (coupon != 0 || price == null)) {
            return coupon;
        }
        double years = Math.max(1, end) / 12.0;
        return (price != null ? 1 - price / 100 : 1 / today.discount(years) - 1) / years;
    }

    private void warn(Portfolio portfolio, Predicate<Position> test, String lead) {
        warnings.addAll(portfolio.listing(lead, test));
    }
}
