package org.curvedesk.forecast;

import java.util.function.DoubleUnaryOperator;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.NelsonSiegel;

/** Where the mean of the scenarios goes. The spread around it is always the model's. */
public sealed interface Centre {
    Centre MODEL = new Own();

    /** The model's own expectation. */
    record Own() implements Centre {
        @Override
        public String toString() {
            return "the model's own";
        }
    }

    /** A centre that does not come from the model. */
    sealed interface Moved extends Centre {
        /** The mean zero rate of a maturity at a later time, given today's zero rate by maturity. All in years. */
        double rate(DoubleUnaryOperator today, double time, double maturity);
    }

    /**
     * Today's forward rates, less a term premium. The premium in the forward rate grows in a straight line for ten
     * years and then stays, so that its mean over those years is {@code premium}, that of the 10-year yield.
     */
    record Forwards(double premium) implements Moved {
        public Forwards {
            requireRate("term premium", premium);
        }

        @Override
        public double rate(DoubleUnaryOperator today, double time, double maturity) {
            double end = time + maturity;
            double growth = end * today.applyAsDouble(end) - (time > 0 ? time * today.applyAsDouble(time) : 0);
            // The future yield carries a premium of its own, for its own maturity.
            return (growth - accumulated(end) + accumulated(time) + accumulated(maturity)) / maturity;
        }

        private double accumulated(double years) {
            return premium * (years <= 10 ? years * years / 10 : 2 * years - 10);
        }

        @Override
        public String toString() {
            return premium == 0 ? "the forward rates" : "the forward rates less a premium of " + Words.percent(premium);
        }
    }

    /**
     * The analyst's long-run 3-month and 10-year rates. Today's curve closes half of its gap to them in each half-life.
     * Other maturities of the long-run curve follow a Nelson-Siegel slope.
     */
    record View(double shortRate, double tenYearRate, double halfLife) implements Moved {
        private static final double DECAY = 0.4;

        public View {
            requireRate("long-run short rate", shortRate);
            requireRate("long-run 10-year rate", tenYearRate);
            if (!(halfLife > 0)) {
                throw new InputException("the half-life must be above zero");
            }
        }

        @Override
        public double rate(DoubleUnaryOperator today, double time, double maturity) {
            double longRun =
                    tenYearRate + (shortRate - tenYearRate) * (slope(maturity) - slope(10)) / (slope(0.25) - slope(10));
            return longRun + Math.pow(0.5, time / halfLife) * (today.applyAsDouble(maturity) - longRun);
        }

        private static double slope(double maturity) {
            return NelsonSiegel.slope(DECAY, maturity);
        }

        @Override
        public String toString() {
            return "a long-run view (3M " + Words.percent(shortRate) + ", 10Y " + Words.percent(tenYearRate)
                    + ", half-life " + Words.number(halfLife) + "Y)";
        }
    }

    private static void requireRate(String name, double rate) {
        if (!(rate > -0.1 && rate < 0.5)) {
            throw new InputException("the " + name + " must lie between -10 % and 50 %, not " + Words.percent(rate));
        }
    }
}
