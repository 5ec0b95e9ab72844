package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;

/** What a VaR backtest holds on each date, and what that then lost. */
interface PastHoldings {
    /** The name of all positions together. */
    String ALL = "";

    /** Empty if nothing is held. */
    Optional<Portfolio> on(LocalDate date);

    /** Each forecast and its outcome, by name. {@code rates} are those of the target. */
    Map<String, RiskBacktest.Outcome> outcomes(
            Book book, RiskHorizon ahead, Grid grid, LocalDate target, double[] rates);

    /** For a backtest that begins so many whole years before the last curve. */
    default List<String> warnings(long years) {
        return List.of();
    }

    /** The portfolio without its quotes, valued on each date's curve. */
    static PastHoldings onCurves(Portfolio portfolio, double level, Progress progress) {
        Portfolio unquoted = portfolio.with(
                portfolio.positions().stream().map(Position::unquoted).toList());
        return new PastHoldings() {
            @Override
            public Optional<Portfolio> on(LocalDate date) {
                return Optional.of(unquoted);
            }

            @Override
            public List<String> warnings(long years) {
                return years >= 2
                                && unquoted.positions().stream()
                                        .anyMatch(position -> position.maturity() instanceof Maturity.On)
                        ? List.of("Positions keep their maturity dates, so at the first forecast they are " + years
                                + " years longer than today, and their gains and losses are larger.")
                        : List.of();
            }

            @Override
            public Map<String, RiskBacktest.Outcome> outcomes(
                    Book book, RiskHorizon ahead, Grid grid, LocalDate target, double[] rates) {
                return Map.of(
                        ALL,
                        RiskBacktest.Outcome.of(
                                book.date(), target, ahead.loss(rates), ahead.distribution(grid, progress), level));
            }
        };
    }
}
