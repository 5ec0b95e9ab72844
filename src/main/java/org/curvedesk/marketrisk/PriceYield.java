package org.curvedesk.marketrisk;

import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.instrument.Pricing;
import org.curvedesk.instrument.ValuedPosition;

/** A callable bond's clean price under parallel shifts of the curve, beside the same annuity without the call. */
public record PriceYield(ValuedPosition bond, List<Point> points) {
    private static final double STEP = 0.00125;
    private static final int STEPS = 24;

    /** The ten-year zero rate after the shift, and the two prices per 100. */
    public record Point(double rate, double callable, double annuity) {}

    /** For each callable bond. Shifts that take forward rates under the model's floor are left out. */
    public static List<PriceYield> of(Book book) {
        return book.callables().parallelStream().map(bond -> of(bond, book)).toList();
    }

    private static PriceYield of(ValuedPosition bond, Book book) {
        Pricing callable = bond.pricing(bond.settlement());
        Pricing annuity = new ValuedPosition(
                        bond.position().unquoted(),
                        book.date(),
                        book.terms.with(book.terms.mortgages().withoutPrepayment()),
                        book.curve()::discount)
                .pricing(bond.settlement());
        double credit = bond.spread() - bond.position().spread();
        double lowest = IntStream.rangeClosed(0, bond.position().monthsLeft(book.date()))
                .mapToDouble(month -> book.curve().forward().applyAsDouble(month / 12.0))
                .min()
                .orElseThrow();
        return new PriceYield(
                bond,
                IntStream.rangeClosed(-STEPS, STEPS)
                        .mapToDouble(step -> step * STEP)
                        .filter(shift ->
                                lowest + shift > STEP - book.terms.mortgages().shift())
                        .mapToObj(shift -> new Point(
                                book.curve().rate(10) + shift,
                                100 * callable.value(years -> book.curve().discount(years) * Math.exp(-shift * years))
                                        - bond.accrued(),
                                100
                                                * annuity.value(
                                                        years -> book.curve().discount(years)
                                                                * Math.exp(-(shift + credit) * years))
                                        - bond.accrued()))
                        .toList());
    }
}
