package org.curvedesk.marketrisk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;

/** A portfolio's loss over a few days, on the scenario grid and by Monte Carlo from the same factors. */
public final class ValueAtRisk {
    private static final int USUAL_PATHS = 250_000;
    /** A callable bond needs a tree on every path. */
    private static final int CALLABLE_PATHS = 10_000;

    private static final double MUCH_MISSED = 0.1;

    final RiskHorizon horizon;
    private final FactorVolatility dynamics;
    private final RiskSettings settings;
    private final Book book;
    private final Grid grid;
    private final Losses scenarios;
    private final Losses monteCarlo;
    private final double valueAtRiskError;
    private final double tailLossError;
    private final Contributions contributions;

    /** {@code dynamics} must have been estimated as the settings say. */
    public ValueAtRisk(FactorVolatility dynamics, Portfolio portfolio, RiskSettings settings, Progress progress) {
        this.dynamics = dynamics;
        this.settings = settings;
        CurveHistory history = dynamics.history();
        book = Book.of(portfolio, history, settings.terms());
        grid = settings.grid().upTo(history.tenors().size());
        horizon = new RiskHorizon(
                dynamics,
                dynamics.components().loadings(grid.states().size(), settings.rotate()),
                book,
                history.panel().size() - 1,
                history.stepsIn(settings.days()),
                PricingTerms.weekdaysAfter(book.date(), settings.days()));
        scenarios = horizon.distribution(grid, progress.between(0, 0.1));
        FactorStates drawn = FactorStates.drawn(
                grid.states().size(),
                settings.paths() > 0 ? settings.paths() : book.callables().isEmpty() ? USUAL_PATHS : CALLABLE_PATHS,
                settings.seed());
        double[] losses = horizon.losses(drawn, progress.between(0.1, 0.9));
        monteCarlo = new Losses(losses, drawn.weights);
        Draws draws = Draws.of(losses);
        valueAtRiskError = draws.quantileError(settings.level());
        tailLossError = draws.tailMeanError(settings.level());
        contributions = Contributions.of(
                horizon,
                dynamics.components(),
                drawn.reweighted(monteCarlo.tailWeights(settings.level())),
                progress.between(0.9, 1));
    }

    public FactorVolatility dynamics() {
        return dynamics;
    }

    public RiskSettings settings() {
        return settings;
    }

    public Book book() {
        return book;
    }

    /** The settings' grid, with no more factors than there are tenors. */
    public Grid grid() {
        return grid;
    }

    public Losses scenarios() {
        return scenarios;
    }

    public Losses monteCarlo() {
        return monteCarlo;
    }

    /** The standard error of the Monte Carlo VaR. */
    public double valueAtRiskError() {
        return valueAtRiskError;
    }

    public double tailLossError() {
        return tailLossError;
    }

    public Contributions contributions() {
        return contributions;
    }

    /** By position. */
    public List<Sensitivities> sensitivities() {
        List<SmoothForwards.Curve> factors =
                Arrays.stream(horizon.loadings).map(book.smooth::through).toList();
        return book.positions().parallelStream()
                .map(position -> Sensitivities.of(position, book, factors))
                .toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (contributions.missed() > MUCH_MISSED) {
            warnings.add(Words.format(
                    "The %s miss %.0f %% of this portfolio's variance, as happens when it is hedged, so VaR and ETL are too low. Keep more factors by giving more states.",
                    Words.count(grid.states().size(), "kept factor"), 100 * contributions.missed()));
        }
        if (dynamics.history().stepsIn(settings.days()) < 0.99) {
            warnings.add(
                    "The horizon is shorter than the step between these curves, so their variance is scaled down to it. Daily data are better.");
        }
        if (grid.states().size() < settings.grid().states().size()) {
            warnings.add("There can be no more factors than tenors, so the grid is " + grid.name() + ".");
        }
        warnings.addAll(book.warnings());
        warnings.addAll(dynamics.warnings());
        return warnings;
    }
}
