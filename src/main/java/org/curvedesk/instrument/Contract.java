package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.curvedesk.curve.Tenor;

/** A position's remaining payments as of one trade date, per 1 of notional. */
final class Contract {
    final LocalDate settlement;
    final LocalDate maturity;

    private final Instrument instrument;
    private final PricingTerms terms;
    private final List<Leg> legs;

    /** The rate of each leg's present period. */
    private final double[] running;

    Contract(Position position, LocalDate trade, PricingTerms terms, DoubleUnaryOperator discount) {
        this.terms = terms;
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
            PaymentDates dates = legs.get(k).dates();
            Payment present = legs.get(k).payments().get(0);
            accrued += sign(legs.get(k))
                    * running[k]
                    * dates.dayCount().years(present.start(), settlement, present.date(), dates.frequency());
        }
        return accrued;
    }

    Pricing pricing(LocalDate on, double spread) {
        if (instrument instanceof CallableMortgage && maturity.isAfter(on)) {
            return new CallableBond(legs.get(0).payments(), legs.get(0).rate(), on, spread, terms.mortgages());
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

    /** The price at a yield that compounds at the payment frequency, and its first two derivatives. Prepayments and inflation are left out. */
    double[] atYield(double yield) {
        List<Payment> payments = legs.get(0).payments();
        Payment present = payments.get(0);
        int frequency = legs.get(0).dates().frequency();
        double base = 1 + yield / frequency;
        double first = years(settlement, present.date()) / years(present.start(), present.date());
        double[] terms = new double[3];
        for (int i = 0; i < payments.size(); i++) {
            double periods = first + i;
            double value = payments.get(i).amount(legs.get(0).rate()) * Math.pow(base, -periods);
            terms[0] += value;
            terms[1] -= value * periods / (frequency * base);
            terms[2] += value * periods * (periods + 1) / Math.pow(frequency * base, 2);
        }
        return terms;
    }
}
