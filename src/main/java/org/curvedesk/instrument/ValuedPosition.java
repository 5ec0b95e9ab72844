package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/** A position on one curve. If it has a price, a constant spread over the curve makes it worth that. */
public final class ValuedPosition {
    private static final double LOWEST_SPREAD = -0.05;
    private static final double HIGHEST_SPREAD = 0.25;

    private final Position position;
    private final Contract contract;
    private final double amount;
    private final double spread;
    private final double dirty;

    /** A yield to maturity, with the modified duration and the convexity at it; NaN where payments float. */
    public record Yield(double rate, double duration, double convexity) {}

    /** {@code discount} is the trade date's curve, and is taken to start at settlement. */
    public ValuedPosition(Position position, LocalDate trade, PricingTerms terms, DoubleUnaryOperator discount) {
        this.position = position;
        contract = new Contract(position, trade, terms, discount);
        amount = terms.side() == PricingTerms.Side.ISSUER && !position.type().isSwap()
                ? -position.notional()
                : position.notional();
        DoubleUnaryOperator atSpread =
                each -> contract.pricing(contract.settlement, each).value(discount);
        Double price = position.price();
        if (price == null || position.type().isSwap()) {
            spread = position.type() == InstrumentType.CALLABLE_MORTGAGE ? position.spread() : 0;
            dirty = atSpread.applyAsDouble(spread);
        } else {
            dirty = price / 100 + contract.accrued();
            spread = solveSpread(atSpread);
        }
    }

    private double solveSpread(DoubleUnaryOperator atSpread) {
        // Close to maturity, a tick in the price is a large spread.
        double room = 1 / Math.min(1, Contract.years(contract.settlement, contract.maturity));
        double highest = atSpread.applyAsDouble(room * LOWEST_SPREAD);
        double lowest = atSpread.applyAsDouble(room * HIGHEST_SPREAD);
        if (!(dirty < highest && dirty > lowest)) {
            throw new InputException(Words.format(
                    "no plausible spread over the curve reaches a price of %s; give one from %.1f to %.1f, or empty the cell to price it from the curve",
                    Words.number(clean()), 100 * lowest - accrued(), 100 * highest - accrued()));
        }
        return new BrentSolver(1e-14)
                .solve(
                        200,
                        each -> atSpread.applyAsDouble(each) - dirty,
                        room * LOWEST_SPREAD,
                        room * HIGHEST_SPREAD,
                        0);
    }

    public Position position() {
        return position;
    }

    public LocalDate settlement() {
        return contract.settlement;
    }

    /** The notional, below zero for a debt. */
    public double amount() {
        return amount;
    }

    /** Continuously compounded; option-adjusted for a callable bond. */
    public double spread() {
        return spread;
    }

    /** Per 100, as are the prices. */
    public double accrued() {
        return 100 * contract.accrued();
    }

    public double clean() {
        return dirty() - accrued();
    }

    public double dirty() {
        return 100 * dirty;
    }

    public double value() {
        return amount * dirty;
    }

    /** On settlement or a later date, at the same spread. */
    public Pricing pricing(LocalDate on) {
        return contract.pricing(on, spread);
    }

    /**
     * The loss by a later trade at this clean price per 100, for a bond at a fixed rate. Payments in between count, with
     * the share that was prepaid on each of their dates.
     */
    public double lossAt(LocalDate trade, double price, ToDoubleFunction<LocalDate> prepaid) {
        return value() - amount * contract.worth(trade, price / 100, prepaid);
    }

    public Yield yieldToMaturity() {
        UnivariateFunction miss = rate -> contract.atYield(rate)[0] - dirty;
        if (position.type().hasFloatingRate() || !(miss.value(-0.9) > 0 && miss.value(10) < 0)) {
            return new Yield(Double.NaN, Double.NaN, Double.NaN);
        }
        double rate = new BrentSolver(1e-14).solve(1000, miss, -0.9, 10, 0);
        double[] terms = contract.atYield(rate);
        return new Yield(rate, -terms[1] / dirty, terms[2] / dirty);
    }
}
