package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;

/** A position's remaining payments as of one trade date, per 1 of notional. */
final class Contract {
    private static final int LONGEST_YEARS = 125;

    final LocalDate settlement;
    final LocalDate maturity;
    private final Position position;
    private final PricingTerms terms;
    private final List<Payment> payments;
    private final double coupon;
    /** The floating rate of the present period, with its spread. */
    private final double running;

    Contract(Position position, LocalDate trade, PricingTerms terms, DoubleUnaryOperator discount) {
        this.position = position;
        this.terms = terms;
        maturity = position.maturity().date(trade);
        if (maturity.isAfter(trade.plusYears(LONGEST_YEARS))) {
            throw new InputException("the maturity is more than " + LONGEST_YEARS + " years away");
        }
        LocalDate usual = terms.settlement(trade);
        settlement = maturity.isAfter(usual) ? usual : trade;
        payments = Payment.of(position, maturity, settlement);
        coupon = position.type() == InstrumentType.BILL ? 0 : Objects.requireNonNullElse(position.coupon(), 0.0);
        Payment present = payments.get(0);
        running = position.type() == InstrumentType.FLOATING && coupon != 0
                ? coupon
                : position.spread()
                        + (1 / discount.applyAsDouble(years(present.start(), present.date())) - 1) / present.years();
    }

    static double years(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / Tenor.DAYS_A_YEAR;
    }

    /** Interest since the last payment; net for a swap. */
    double accrued() {
        Payment present = payments.get(0);
        double rate = switch (position.type()) {
            case FLOATING -> running;
            case RECEIVER_SWAP -> coupon - running;
            case PAYER_SWAP -> running - coupon;
            default -> coupon;
        };
        return rate * position.dayCount().years(present.start(), settlement, present.date(), position.frequency());
    }

    Pricing pricing(LocalDate on, double spread) {
        if (position.type() == InstrumentType.CALLABLE_MORTGAGE && maturity.isAfter(on)) {
            return new CallableBond(payments, coupon, on, spread, terms.mortgages());
        }
        double fixed = switch (position.type()) {
            case FLOATING -> 0;
            case PAYER_SWAP -> -1;
            default -> 1;
        };
        double floating = position.type().isSwap() ? -fixed : 1 - fixed;
        double growth = position.type() == InstrumentType.INDEX_LINKED ? 1 + terms.inflation() : 1;
        List<CashFlows.Flow> flows = new ArrayList<>();
        for (Payment payment : payments) {
            double amount = fixed
                    * payment.amount(coupon)
                    * (growth == 1 ? 1 : Math.pow(growth, years(settlement, payment.date())));
            if (floating != 0 && payment.start().isAfter(settlement)) {
                // A rate that is yet to be fixed is worth 1 at the period's start less 1 at its end.
                flows.add(new CashFlows.Flow(floating, payment.start(), payment.date()));
                amount += floating * (payment.amount(position.spread()) - 1);
            } else {
                amount += floating * payment.amount(running);
            }
            flows.add(new CashFlows.Flow(amount, payment.date()));
        }
        return new CashFlows(flows, on, spread);
    }

    /** The price at a yield that compounds at the payment frequency, and its first two derivatives. Prepayments and inflation are left out. */
    double[] atYield(double yield) {
        Payment present = payments.get(0);
        int frequency = position.frequency();
        double base = 1 + yield / frequency;
        double first = years(settlement, present.date()) / years(present.start(), present.date());
        double[] terms = new double[3];
        for (int i = 0; i < payments.size(); i++) {
            double periods = first + i;
            double value = payments.get(i).amount(coupon) * Math.pow(base, -periods);
            terms[0] += value;
            terms[1] -= value * periods / (frequency * base);
            terms[2] += value * periods * (periods + 1) / Math.pow(frequency * base, 2);
        }
        return terms;
    }
}
