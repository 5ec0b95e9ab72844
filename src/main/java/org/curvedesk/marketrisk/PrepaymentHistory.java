package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Payment;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.series.Statistics;

/**
 * What borrowers could gain before each past payment date, and how many of them prepaid. Each bond is taken to be a
 * fresh pool on the first date of its history.
 */
public record PrepaymentHistory(List<Bond> bonds, List<String> warnings) {
    /**
     * One payment date.
     *
     * @param gain on the curve of the last day of notice
     * @param prepaid the share of the principal after the scheduled repayment; NaN if the file has none
     */
    public record Call(LocalDate date, double gain, double prepaid) {}

    /** One bond's payment dates, from the first in the file to the last that has been decided. */
    public record Bond(String id, List<Call> calls) {
        /** The share that prepays on each date under a model. */
        public double[] expected(MortgageModel model) {
            double[] shares = fresh();
            return calls.stream()
                    .mapToDouble(call -> prepay(shares, call, model))
                    .toArray();
        }

        /** Each cohort's share of what is left after a date. */
        public List<Double> cohorts(MortgageModel model, LocalDate date) {
            double[] shares = fresh();
            calls.stream()
                    .filter(call -> !call.date().isAfter(date))
                    .forEachOrdered(call -> prepay(shares, call, model));
            return Arrays.stream(shares).boxed().toList();
        }

        private static double[] fresh() {
            return MortgageModel.FRESH.stream().mapToDouble(each -> each).toArray();
        }

        /** Leaves the shares of those who stay. If nobody does, the mix is kept. */
        private static double prepay(double[] shares, Call call, MortgageModel model) {
            double[] staying = new double[shares.length];
            Arrays.setAll(staying, cohort -> shares[cohort] * (1 - model.prepaying(call.gain(), cohort)));
            double left = StatUtils.sum(staying);
            if (left > 1e-12) {
                Arrays.setAll(shares, cohort -> staying[cohort] / left);
            }
            return 1 - left;
        }
    }

    /** The gains depend on the model's cost, margin and notice only. */
    public static PrepaymentHistory of(QuoteFile file, Portfolio portfolio, PastCurves curves, MortgageModel model) {
        List<Position> callable = portfolio.positions().stream()
                .filter(each -> each.type() == InstrumentType.CALLABLE_MORTGAGE)
                .toList();
        List<Position> matched = file.matching(callable, "callable bond");
        List<String> warnings = new ArrayList<>(file.unmatched(matched));
        List<Bond> bonds = new ArrayList<>();
        for (Position position : matched) {
            if (!(position.maturity() instanceof Maturity.On)) {
                throw new InputException(file.name() + ": " + position.id()
                        + " needs a maturity date in the portfolio, not " + position.maturity());
            }
            QuoteFile.Quotes quotes = file.of(position).orElseThrow();
            Leg leg = position
                    .instrument(curves.lastDate())
                    .legs(quotes.dates().get(0).minusMonths(12 / position.frequency()))
                    .stream()
                    .findFirst()
                    .orElseThrow();
            Map<LocalDate, Double> prepaid = byPaymentDate(quotes, leg, file.name() + ", " + position.id());
            List<Call> calls = calls(leg, prepaid, curves, model);
            long lost = prepaid.size()
                    - calls.stream()
                            .filter(call -> !Double.isNaN(call.prepaid()))
                            .count();
            if (lost > 0) {
                warnings.add(Words.format(
                        "Of the %s of %s, %d are left out: no curve lies near their last day of notice.",
                        Words.count(prepaid.size(), "prepayment date"), position.id(), lost));
            }
            bonds.add(new Bond(position.id(), calls));
        }
        return new PrepaymentHistory(List.copyOf(bonds), List.copyOf(warnings));
    }

    private static Map<LocalDate, Double> byPaymentDate(QuoteFile.Quotes quotes, Leg leg, String place) {
        Map<LocalDate, Double> prepaid = new HashMap<>();
        for (int i = 0; i < quotes.dates().size(); i++) {
            LocalDate date = quotes.dates().get(i);
            // A month without a day is read as its last, which may lie nearer to the next month's payment.
            Comparator<LocalDate> nearness = Comparator.<LocalDate, Boolean>comparing(
                            each -> !YearMonth.from(each).equals(YearMonth.from(date)))
                    .thenComparingLong(each -> Math.abs(ChronoUnit.DAYS.between(each, date)));
            LocalDate due =
                    leg.payments().stream().map(Payment::date).min(nearness).orElseThrow();
            if (prepaid.put(due, quotes.values().get(i) / 100) != null) {
                throw new InputException(place + ": " + date + " is a second prepayment for the payment date " + due
                        + "; give one for each, and check the bond's frequency and maturity");
            }
        }
        return prepaid;
    }

    private static List<Call> calls(Leg leg, Map<LocalDate, Double> prepaid, PastCurves curves, MortgageModel model) {
        LocalDate first = Collections.min(prepaid.keySet());
        List<Payment> payments = leg.payments();
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i + 1 < payments.size(); i++) {
            Payment payment = payments.get(i);
            LocalDate decided = payment.date().minusMonths(model.noticeMonths());
            if (!payment.date().isBefore(first) && curves.reaches(decided)) {
                DoubleUnaryOperator discount = curves.discount(decided);
                ToDoubleFunction<Payment> factor = each -> {
                    double years = ChronoUnit.DAYS.between(decided, each.date()) / Tenor.DAYS_A_YEAR;
                    return discount.applyAsDouble(years) * Math.exp(-model.margin() * years);
                };
                double owed = payments.stream()
                        .skip(i + 1L)
                        .mapToDouble(each -> each.amount(leg.rate()) * factor.applyAsDouble(each))
                        .sum();
                calls.add(new Call(
                        payment.date(),
                        model.gain(owed, payment.after() * factor.applyAsDouble(payment)),
                        prepaid.getOrDefault(payment.date(), Double.NaN)));
            }
        }
        return List.copyOf(calls);
    }

    /** The share of a bond that is known to have been prepaid on a payment date. */
    OptionalDouble prepaid(String id, LocalDate date) {
        return bonds.stream()
                .filter(bond -> bond.id().equals(id))
                .flatMap(bond -> bond.calls().stream())
                .filter(call -> call.date().equals(date))
                .mapToDouble(Call::prepaid)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Observed less expected, on the dates that have a value. */
    double[] errors(MortgageModel model) {
        return bonds.stream()
                .flatMapToDouble(bond -> {
                    double[] expected = bond.expected(model);
                    return IntStream.range(0, expected.length)
                            .mapToDouble(i -> bond.calls().get(i).prepaid() - expected[i]);
                })
                .filter(Double::isFinite)
                .toArray();
    }

    /** The root of the mean squared error of a model's shares. */
    public double error(MortgageModel model) {
        return new Statistics(errors(model)).rootMeanSquare();
    }
}
