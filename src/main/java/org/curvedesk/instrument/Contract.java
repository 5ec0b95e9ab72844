package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.curvedesk.curve.Tenor;

/** A position's remaining payments as of one trade date, per 1 of notional. */
final class Contract {
    final LocalDate settlement;
    final LocalDate maturity;

    private final String id;
    private final Instrument instrument;
    private final PricingTerms terms;
    private final List<Leg> legs;

    /** The rate of each leg's present period. */
    private final double[] running;

    Contract(Position position, LocalDate trade, PricingTerms terms, DoubleUnaryOperator discount) {
        this.terms = terms;
        id = position.id();
        instrument = position.instrument(trade);
        maturity = position.maturity().date(trade);
        LocalDate usual = terms.settlement(trade);
        settlement = maturity.isAfter(usual) ? usual : trade;
        legs = instrument.legs(settlement);
        running = legs.stream().mapToDouble(leg -> runningRate(leg, discount)).toArray();
    }

    private static double runningRate(Leg leg, DoubleUnaryOperator discount) {
        Payment present = leg.payments().get(0);
        return switch (leg.basis()) {
            case FIXED, INDEXED -> leg.rate();
            case FLOATING ->
                Objects.requireNonNullElseGet(
                        leg.present(),
                        () -> leg.rate()
                                + (1 / discount.applyAsDouble(years(present.start(), present.date())) - 1)
                                        / present.years());
        };
    }

    /** Debt is valued as its holder sees it, and a swap as its owner does. */
    private static double sign(Leg leg) {
        return switch (leg.role()) {
            case DEBT, SWAP_RECEIVED -> 1;
            case SWAP_PAID -> -1;
        };
    }

    static double years(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / Tenor.DAYS_A_YEAR;
    }

    /** Interest since the last payment; net for a swap. */
    double accrued() {
        double accrued = 0;
        for (int k = 0; k < running.length; k++) {
            Leg leg = legs.get(k);
            accrued += sign(leg) * running[k] * accruedYears(leg, leg.payments().get(0), settlement);
        }
        return accrued;
    }

    private static double accruedYears(Leg leg, Payment period, LocalDate on) {
        return leg.dates()
                .dayCount()
                .years(period.start(), on, period.date(), leg.dates().frequency());
    }

    Pricing pricing(LocalDate on, double spread) {
        if (instrument instanceof CallableMortgage && maturity.isAfter(on)) {
            return new CallableBond(
                    legs.get(0).payments(),
                    legs.get(0).rate(),
                    on,
                    spread,
                    terms.mortgages(),
                    terms.mortgages().cohortsOf(id));
        }
        List<CashFlows.Flow> flows = new ArrayList<>();
        for (int k = 0; k < running.length; k++) {
            Leg leg = legs.get(k);
            for (Payment payment : leg.payments()) {
                double amount = switch (leg.basis()) {
                    case FIXED -> payment.amount(leg.rate());
                    case INDEXED ->
                        payment.amount(leg.rate()) * Math.pow(1 + terms.inflation(), years(settlement, payment.date()));
                    case FLOATING -> {
                        if (!payment.start().isAfter(settlement)) {
                            yield payment.amount(running[k]);
                        }
                        // A rate that is yet to be fixed is worth 1 at the period's start less 1 at its end.
                        flows.add(new CashFlows.Flow(sign(leg) * payment.before(), payment.start(), payment.date()));
                        yield payment.amount(leg.rate()) - payment.before();
                    }
                };
                flows.add(new CashFlows.Flow(sign(leg) * amount, payment.date()));
            }
        }
        return new CashFlows(flows, on, spread);
    }

    /**
     * The price at a yield that compounds at the payment frequency over time by the bond's own day count, and its first
     * two derivatives. Prepayments and inflation are left out.
     */
    double[] atYield(double yield) {
        Leg leg = legs.get(0);
        int frequency = leg.dates().frequency();
        double base = 1 + yield / frequency;
        double periods = -frequency * accruedYears(leg, leg.payments().get(0), settlement);
        double[] terms = new double[3];
        for (Payment payment : leg.payments()) {
            periods += frequency * payment.years();
            double value = payment.amount(leg.rate()) * Math.pow(base, -periods);
            terms[0] += value;
            terms[1] -= value * periods / (frequency * base);
            terms[2] += value * periods * (periods + 1) / Math.pow(frequency * base, 2);
        }
        return terms;
    }

    /** What a bond at a fixed rate has paid by a later trade's settlement, and what is left of it at that trade's price. */
    double worth(LocalDate trade, double clean, ToDoubleFunction<LocalDate> prepaid) {
        LocalDate on = terms.settlement(trade);
        Leg leg = legs.get(0);
        double growth = leg.basis() == Leg.Basis.INDEXED ? 1 + terms.inflation() : 1;
        double paid = 0;
        double left = 1;
        for (Payment payment : leg.payments()) {
            if (payment.date().isAfter(on)) {
                double dirty = clean + leg.rate() * accruedYears(leg, payment, on);
                return paid + left * payment.before() * dirty * Math.pow(growth, years(settlement, on));
            }
            double share = prepaid.applyAsDouble(payment.date());
            paid += left
                    * (payment.amount(leg.rate()) + share * payment.after())
                    * Math.pow(growth, years(settlement, payment.date()));
            left *= 1 - share;
        }
        return paid;
    }
}
