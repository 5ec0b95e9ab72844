package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.curvedesk.curve.Tenor;

/** A value that is linear in discount factors: amounts, each some days ahead. What has been paid is 0 days ahead. */
public final class CashFlows implements Pricing {
    private final int[] days;
    private final double[] amounts;

    /** An amount that the curve discounts from one date, and a credit spread from when it is paid. They differ for a floating rate. */
    record Flow(double amount, LocalDate discounted, LocalDate paid) {
        Flow(double amount, LocalDate date) {
            this(amount, date, date);
        }
    }

    CashFlows(List<Flow> flows, LocalDate on, double spread) {
        days = new int[flows.size()];
        amounts = new double[flows.size()];
        long today = on.toEpochDay();
        for (int i = 0; i < days.length; i++) {
            Flow flow = flows.get(i);
            days[i] = (int) Math.max(0, flow.discounted().toEpochDay() - today);
            amounts[i] = flow.amount()
                    * Math.exp(-spread * Math.max(0, flow.paid().toEpochDay() - today) / Tenor.DAYS_A_YEAR);
        }
    }

    public int size() {
        return days.length;
    }

    public int days(int flow) {
        return days[flow];
    }

    public double amount(int flow) {
        return amounts[flow];
    }

    @Override
    public double value(DoubleUnaryOperator discount) {
        double value = 0;
        for (int i = 0; i < days.length; i++) {
            value += amounts[i] * discount.applyAsDouble(days[i] / Tenor.DAYS_A_YEAR);
        }
        return value;
    }
}
