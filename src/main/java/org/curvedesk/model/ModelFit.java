package org.curvedesk.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.RandomStream;

/** An estimated model. It is immutable, and so is all that it hands out, apart from fresh arrays. */
public interface ModelFit {
    /** The data that it was estimated on. */
    YieldPanel panel();

    List<Estimate> estimates();

    /** The names of the factors, which are rates. They come first in a state; a bound or decays may follow. */
    List<String> factorNames();

    /** The state on a date of the panel, by its index. */
    double[] state(int date);

    /** Prices zero rates at these ascending maturities, in years. */
    CurvePricer pricer(double[] years);

    /** The real-world move of a state over this many years. */
    Transition transition(double years);

    /** The dynamics under parameters that fit the data about as well; empty if the model cannot draw them. */
    default Optional<DrawnDynamics> drawn(RandomStream random) {
        return Optional.empty();
    }

    /** The real-world mean of the instantaneous rate {@code years} after {@code state}; at 0, the short rate itself. */
    double expectedShortRate(double[] state, double years);

    /** The rate that no path from this state goes below. */
    default double lowestRate(double[] state) {
        return Double.NEGATIVE_INFINITY;
    }

    /** What a reader must know before trusting the fit, in whole sentences. */
    List<String> warnings();

    /** Whether its paths are the user's own, which no history judges. */
    default boolean isGiven() {
        return false;
    }

    /** The most that is left of a deviation after a year, if paths follow an autoregression; above 1 they explode. */
    default OptionalDouble largestRoot() {
        return OptionalDouble.empty();
    }

    /** What {@link TermStructureModel#restore} needs. */
    default SavedFit saved() {
        return SavedFit.of(estimates(), SavedFit.Search.NONE);
    }

    /** Whether every search behind the fit reached a maximum. */
    default boolean converged() {
        return true;
    }

    /** The Nelson-Siegel decays, per year, where they change from date to date; otherwise none. */
    default List<Double> decays(double[] state) {
        return List.of();
    }

    /** The fitted yields, by date and tenor of the panel. */
    default double[][] fittedYields() {
        CurvePricer pricer = pricer(Tenor.inYears(panel().tenors()));
        double[][] fitted = new double[panel().size()][panel().tenors().size()];
        for (int date = 0; date < fitted.length; date++) {
            pricer.price(state(date), fitted[date]);
        }
        return fitted;
    }

    /** What convexity takes off the (shadow) forward rate at a maturity; empty unless the model is Gaussian and free of arbitrage. */
    default OptionalDouble jensenTerm(double years) {
        return OptionalDouble.empty();
    }
}
