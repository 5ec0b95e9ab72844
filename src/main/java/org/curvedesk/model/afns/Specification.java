package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.numerics.Progress;

/**
 * Which member of the family is estimated, and how it is priced.
 *
 * @param byTenor the tenors that each have their own measurement error; empty for one error in all
 */
record Specification(int factors, AfnsModel.Form form, Pricer pricer, List<Tenor> byTenor) {
    boolean bounded() {
        return form == AfnsModel.Form.SHADOW_RATE;
    }

    Specification with(Pricer next, List<Tenor> tenors) {
        return new Specification(factors, form, next, tenors);
    }

    /** The measurement equation; only a bounded model uses the grid. */
    Measurement measurement(AfnsParameters parameters, double[] years, Supplier<ForwardGrid> grid) {
        if (!bounded()) {
            return new AfnsPricer(parameters, years, form == AfnsModel.Form.ARBITRAGE_FREE);
        }
        return pricer == Pricer.PRIEBSCH
                ? new PriebschPricer(parameters, grid.get())
                : new KrippnerPricer(parameters, grid.get());
    }

    CurvePricer pricer(AfnsParameters parameters, double[] years) {
        return new MeasuredCurves(
                measurement(parameters, years, () -> new ForwardGrid(years, ForwardGrid.widthFor(parameters))),
                factors,
                parameters);
    }

    /** Each state's yields by this specification's pricer, Monte Carlo included. */
    /** Says where Priebsch's yields, if they are used, can be over 1 bp off; {@code years} ascend. */
    List<String> pricingWarnings(AfnsParameters parameters, double[] years) {
        return Arrays.stream(years)
                .filter(each ->
                        bounded() && pricer == Pricer.PRIEBSCH && PriebschPricer.worstError(parameters, each) > 1e-4)
                .limit(1)
                .mapToObj(first -> Words.format(
                        "At these volatilities Priebsch's yields can miss by over 1 bp from a maturity of %s years on; the Monte Carlo pricer shows by how much.",
                        Words.number(first)))
                .toList();
    }

    List<PricedCurve> price(
            AfnsParameters parameters, List<double[]> states, double[] years, int paths, long seed, Progress progress) {
        if (bounded() && pricer == Pricer.MONTE_CARLO) {
            return new MonteCarloPricer(parameters, factors, years).price(states, paths, seed, progress);
        }
        CurvePricer exact = pricer(parameters, years);
        List<String> warnings = pricingWarnings(parameters, years);
        return states.stream()
                .map(state -> PricedCurve.of(exact, state, years.length).warning(warnings))
                .toList();
    }
}
