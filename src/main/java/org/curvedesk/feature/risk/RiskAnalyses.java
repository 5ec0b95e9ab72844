package org.curvedesk.feature.risk;

import java.util.List;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.marketrisk.Book;
import org.curvedesk.marketrisk.GridComparison;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.marketrisk.Sensitivities;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** What moves the curve from date to date, and what a portfolio can lose by it. */
public final class RiskAnalyses {
    /** Whether the sample's frequency is used, as commands do, and not the file's own. */
    public static final Setting<Boolean> SAMPLED = Setting.passing(false);

    /** Whether {@code var} also sets past forecasts against their outcomes. */
    public static final Setting<Boolean> BACKTESTED = Setting.passing(false);

    public static final Analysis<CurveHistory> CHANGES = Analysis.of(
            "Measuring changes",
            in -> in.warned(CurveHistory.of(panel(in), dynamics(in).changes()), CurveHistory::notes));

    static final Analysis<FactorAnalysis> COMPONENTS = Analysis.of(
            "Finding factors",
            in -> FactorAnalysis.run(
                    in.get(CHANGES),
                    in.get(Settings.COMPONENTS_OF),
                    dynamics(in).matrix(),
                    in.get(Settings.COMPONENTS)));

    /** The chosen tenor under every rule. */
    static final Analysis<List<TenorVolatility>> RULES = Analysis.of(
            "Comparing variance rules",
            in -> TenorVolatility.of(
                    in.get(CHANGES),
                    dynamics(in).volatility().withRivals(true),
                    List.of(in.get(CHANGES).nearest(in.get(Settings.TENOR))),
                    in.progress()));

    /** Every tenor under the rules that are drawn. */
    static final Analysis<List<TenorVolatility>> TENORS = Analysis.of(
            "Estimating volatilities",
            in -> TenorVolatility.of(
                    in.get(CHANGES),
                    dynamics(in).volatility().withRivals(false),
                    in.get(CHANGES).tenors(),
                    in.progress()));

    private static final Analysis<FactorVolatility> ESTIMATED =
            Analysis.of("Estimating volatilities", in -> dynamics(in).estimate(panel(in), in.progress()));

    public static final Analysis<ValueAtRisk> RISK = Analysis.of("Measuring risk", in -> {
        Portfolio portfolio = BondAnalyses.priced(in);
        FactorVolatility estimated = in.get(ESTIMATED, in.progress().between(0, 0.5));
        return in.warned(
                new ValueAtRisk(
                        estimated,
                        portfolio,
                        in.get(Settings.RISK).with(BondAnalyses.lastTerms(in)),
                        in.progress().between(0.5, 1)),
                ValueAtRisk::warnings);
    });

    /** The positions at today's prices, which need no estimates. */
    public static final Analysis<Book> BOOK = Analysis.of(
            "Pricing the positions",
            in -> Book.of(
                    BondAnalyses.priced(in), CurveHistory.of(panel(in), Changes.DEFAULT), BondAnalyses.lastTerms(in)));

    static final Analysis<List<Sensitivities>> SENSITIVITIES =
            Analysis.of("Computing durations", in -> in.get(RISK).sensitivities());

    static final Analysis<GridComparison> GRIDS =
            Analysis.of("Comparing grids", in -> GridComparison.of(in.get(RISK), in.progress()));

    public static final Analysis<RiskBacktest> BREACHES = Analysis.of(
            "Backtesting VaR",
            in -> in.warned(
                    RiskBacktest.run(
                            panel(in),
                            in.portfolio(),
                            BondAnalyses.pastTerms(in),
                            in.get(Settings.RISK),
                            in.get(Settings.RISK_BACKTEST),
                            in.progress()),
                    RiskBacktest::warnings));

    private RiskAnalyses() {}

    static YieldPanel panel(Inputs in) {
        return in.get(SAMPLED) ? in.panel() : in.data().unsampled();
    }

    static RiskSettings.Dynamics dynamics(Inputs in) {
        return in.get(Settings.RISK, RiskSettings::dynamics);
    }

    static int days(Inputs in) {
        return in.get(Settings.RISK, RiskSettings::days);
    }
}
