package org.curvedesk.debt;

import java.util.Arrays;
import java.util.Collection;
import org.curvedesk.curve.YieldCurve;

/** Sums over the legs that are outstanding at the start of a month, before that month's redemptions. */
final class Book {
    private final OpeningDebt opening;
    private final int now;
    private final YieldCurve curve;
    private final CentreRate floatingRate;
    private double[] discounts = new double[0];

    private double debt;
    private double value;
    private double valueYears;
    private double maturityYears;
    private double refixingYears;
    private double maturing;
    private double refixing;

    /** The centre path's rate, by month and months of tenor. */
    @FunctionalInterface
    interface CentreRate {
        double at(int month, int tenorMonths);
    }

    Book(OpeningDebt opening, int now, YieldCurve curve, CentreRate floatingRate) {
        this.opening = opening;
        this.now = now;
        this.curve = curve;
        this.floatingRate = floatingRate;
    }

    Book add(Collection<Leg> legs) {
        for (Leg leg : legs) {
            if (leg.outstanding(now - 1) != 0) {
                add(leg);
            }
        }
        return this;
    }

    private void add(Leg leg) {
        double index = opening.uplift(leg, now);
        boolean floating = leg.kind() == Leg.Kind.FLOATING;
        int next = leg.nextPayment(now);
        for (int payment = next; payment <= leg.end(); payment += leg.period()) {
            double principal = leg.repaid(payment);
            if (!floating) {
                // A buy-back takes whole coupons of its bond, also the one that was running when it was bought.
                boolean boughtBack = leg.notional() < 0 && !leg.swap();
                double accrual = boughtBack && payment > now ? leg.period() / 12.0 : accrual(leg, payment);
                pay(
                        leg,
                        payment,
                        (principal + leg.outstanding(payment - 1) * leg.coupon() * accrual)
                                * opening.uplift(leg, payment));
                refix(payment, principal * index);
            }
            if (!leg.swap()) {
                debt += principal * index;
                maturityYears += principal * index * (payment - now) / 12;
                maturing += payment - now < 12 ? principal * index : 0;
            }
        }
        if (floating) { // worth par again at its next fixing
            pay(
                    leg,
                    next,
                    leg.notional()
                            * (1
                                    + (floatingRate.at(leg.fixing(next), leg.period()) + leg.coupon())
                                            * accrual(leg, next)));
            refix(next, leg.notional());
        }
    }

    /** Interest that falls due this instant is taken as paid. */
    private double accrual(Leg leg, int payment) {
        return payment == now ? 0 : leg.accrual(payment);
    }

    private void pay(Leg leg, int payment, double amount) {
        int ahead = payment - now;
        if (ahead >= discounts.length) {
            discounts = Arrays.copyOf(discounts, 2 * ahead + 1);
        }
        if (discounts[ahead] == 0) {
            discounts[ahead] = curve.discount(ahead / 12.0);
        }
        value += leg.swap() ? 0 : amount * discounts[ahead];
        valueYears += amount * discounts[ahead] * ahead / 12;
    }

    private void refix(int month, double amount) {
        refixingYears += amount * (month - now) / 12;
        refixing += month - now < 12 ? amount : 0;
    }

    /** The market value of the debt, without swaps. */
    double value() {
        return value;
    }

    /** Σ time × market value of every payment, with swaps. */
    double valueYears() {
        return valueYears;
    }

    Indicators indicators(int year, double cash, double grossIssuance) {
        double total = debt > 1e-9 * Math.max(1, cash) ? debt : Double.NaN;
        return new Indicators(
                year,
                debt,
                cash,
                grossIssuance,
                maturityYears / total,
                Double.isNaN(total) ? Double.NaN : valueYears / value,
                refixingYears / total,
                maturing / total,
                refixing / total);
    }
}
