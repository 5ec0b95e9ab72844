package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.curvedesk.curve.Tenor;

/** An annuity whose borrowers can prepay at par on each payment date, and do so as the required-gain model says. */
public final class CallableBond implements Pricing {
    private final List<Payment> ahead;
    private final double coupon;
    private final double spread;
    private final MortgageModel model;
    private final RateTree tree;
    /** The scheduled payments between settlement and the date. */
    private final double received;

    /** At least one payment must lie after {@code on}. */
    CallableBond(List<Payment> payments, double coupon, LocalDate on, double spread, MortgageModel model) {
        ahead = payments.stream().filter(payment -> payment.date().isAfter(on)).toList();
        this.coupon = coupon;
        this.spread = spread;
        this.model = model;
        received = payments.stream()
                .filter(payment -> !payment.date().isAfter(on))
                .mapToDouble(payment -> payment.amount(coupon))
                .sum();
        tree = new RateTree(
                DoubleStream.concat(
                                DoubleStream.of(0),
                                ahead.stream()
                                        .mapToDouble(payment ->
                                                ChronoUnit.DAYS.between(on, payment.date()) / Tenor.DAYS_A_YEAR))
                        .toArray(),
                model);
    }

    /** Borrowers discount at the curve plus the margin of new loans, and investors at the curve plus the spread. */
    @Override
    public double value(DoubleUnaryOperator discount) {
        double[][] factors = tree.fit(discount);
        double[] held = new double[tree.width()];
        double[] owed = new double[tree.width()];
        for (int step = ahead.size() - 1; step >= 0; step--) {
            double paid = ahead.get(step).amount(coupon);
            double principal = ahead.get(step).before();
            double credit = Math.exp(-spread * tree.length(step));
            double margin = Math.exp(-model.margin() * tree.length(step));
            // The start is no payment date. If one has passed since settlement, its prepayments are decided now.
            boolean decides = step > 0 || principal < 1;
            double[] heldNow = new double[held.length];
            double[] owedNow = new double[held.length];
            for (int node = tree.first(step); node <= tree.last(step); node++) {
                owedNow[node] = margin * factors[step][node] * (paid + tree.expected(step, node, owed));
                double kept = credit * factors[step][node] * (paid + tree.expected(step, node, held));
                heldNow[node] = decides ? kept + model.prepaying(owedNow[node], principal) * (principal - kept) : kept;
            }
            held = heldNow;
            owed = owedNow;
        }
        return received + held[tree.first(0)];
    }
}
