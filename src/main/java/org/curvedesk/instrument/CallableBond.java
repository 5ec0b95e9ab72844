package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * An annuity whose borrowers can prepay at par on each payment date, and do so as the required-gain model says. The
 * tree's nodes lie on the dates of their decisions. A cohort's behaviour does not depend on the path, so each is valued
 * as a bond of its own; burnout is the change in their mix.
 */
public final class CallableBond implements Pricing {
    private final Due[] dues;

    /** How many of them have their last day of notice behind them. */
    private final int decided;

    private final double spread;
    private final MortgageModel model;
    private final double[] shares;
    private final double[] times;
    private final RateTree tree;

    /**
     * A payment, and the principal that can be prepaid with it.
     *
     * @param years from the date of valuation; 0 if it has been paid
     * @param credit the spread's discount from its decision, or from now if that is later
     * @param margin the same for the margin of new loans
     */
    private record Due(double paid, double callable, double years, double credit, double margin) {}

    /** At least one payment must lie after {@code on}. */
    CallableBond(
            List<Payment> payments,
            double coupon,
            LocalDate on,
            double spread,
            MortgageModel model,
            List<Double> cohorts) {
        this.spread = spread;
        this.model = model;
        shares = cohorts.stream().mapToDouble(each -> each).toArray();
        double[] decisions = payments.stream()
                .mapToDouble(payment ->
                        Math.max(0, Contract.years(on, payment.date().minusMonths(model.noticeMonths()))))
                .toArray();
        decided = (int) Arrays.stream(decisions).filter(years -> years == 0).count();
        dues = new Due[decisions.length];
        for (int i = 0; i < dues.length; i++) {
            Payment payment = payments.get(i);
            double years = Math.max(0, Contract.years(on, payment.date()));
            // Of the dates that have passed since settlement only the last counts, and only once repayments have begun.
            boolean calls = i + 1 < dues.length
                    && (years > 0 || (payments.get(i + 1).date().isAfter(on) && payment.after() < 1));
            double wait = years - decisions[i];
            dues[i] = new Due(
                    payment.amount(coupon),
                    calls ? payment.after() : 0,
                    years,
                    Math.exp(-spread * wait),
                    Math.exp(-model.margin() * wait));
        }
        Payment last = payments.get(dues.length - 1);
        // One more step gives the last decision a rate to discount its payment at.
        DoubleStream beyond = model.noticeMonths() == 0
                ? DoubleStream.empty()
                : DoubleStream.of(decisions[dues.length - 1] + Contract.years(last.start(), last.date()));
        times = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(0), Arrays.stream(decisions).skip(decided)),
                        beyond)
                .toArray();
        tree = new RateTree(times, model);
    }

    /** Borrowers discount at the curve plus the margin of new loans, and investors at the curve plus the spread. */
    @Override
    public double value(DoubleUnaryOperator discount) {
        double[][] factors = tree.fit(discount);
        double[][] held = new double[shares.length][tree.width()];
        double[] owed = new double[tree.width()];
        int steps = dues.length - decided;
        for (int step = steps; step >= 0; step--) {
            if (step < steps) {
                owed = earlier(step, owed, factors[step], model.margin());
                for (int cohort = 0; cohort < held.length; cohort++) {
                    held[cohort] = earlier(step, held[cohort], factors[step], spread);
                }
            }
            if (step > 0) {
                decideAt(step, factors, discount, held, owed);
            }
        }
        int root = tree.first(0);
        for (int i = decided - 1; i >= 0; i--) {
            decide(dues[i], dues[i].years() == 0 ? 1 : discount.applyAsDouble(dues[i].years()), root, held, owed);
        }
        double value = 0;
        for (int cohort = 0; cohort < held.length; cohort++) {
            value += shares[cohort] * held[cohort][root];
        }
        return value;
    }

    private double[] earlier(int step, double[] later, double[] factors, double extra) {
        double scale = Math.exp(-extra * tree.length(step));
        double[] now = new double[later.length];
        for (int node = tree.first(step); node <= tree.last(step); node++) {
            now[node] = scale * factors[node] * tree.expected(step, node, later);
        }
        return now;
    }

    /** The notice is discounted at its part of the node's rate, scaled so that a certain payment reprices the curve. */
    private void decideAt(int step, double[][] factors, DoubleUnaryOperator discount, double[][] held, double[] owed) {
        Due due = dues[decided + step - 1];
        boolean waits = model.noticeMonths() > 0;
        double part = waits ? (due.years() - times[step]) / tree.length(step) : 0;
        double scale = waits
                ? discount.applyAsDouble(due.years())
                        / ((1 - part) * discount.applyAsDouble(times[step])
                                + part * discount.applyAsDouble(times[step + 1]))
                : 1;
        for (int node = tree.first(step); node <= tree.last(step); node++) {
            decide(due, waits ? scale * (1 - part + part * factors[step][node]) : 1, node, held, owed);
        }
    }

    /** Adds a payment and its prepayments to the values of those after it; {@code lead} discounts from its date. */
    private void decide(Due due, double lead, int node, double[][] held, double[] owed) {
        // Far up the tree nothing is worth anything, and nobody gains.
        boolean calls = due.callable() > 0 && owed[node] > 0 && lead > 0;
        double gain = calls ? model.gain(owed[node], lead * due.margin() * due.callable()) : 0;
        for (int cohort = 0; cohort < held.length; cohort++) {
            double share = calls ? model.prepaying(gain, cohort) : 0;
            held[cohort][node] =
                    (1 - share) * held[cohort][node] + lead * due.credit() * (due.paid() + share * due.callable());
        }
        owed[node] += lead * due.margin() * due.paid();
    }
}
