package org.curvedesk.feature.markets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.study.Settings;
import org.curvedesk.study.YieldMarket;

/** Several markets side by side, after Cumselius and Magnusson. */
public final class MarketsFeature {
    private static final String COMPUTING = "Computing statistics";
    private static final String REMOVE = "Remove…";

    private static final ViewSpec YIELDS = ViewSpec.of("Yields", 2, 2, SharedControls.TENOR);
    private static final ViewSpec FITS = ViewSpec.of("Fits", 2, 2, SharedControls.FOCUS);
    private static final ViewSpec LIGHTS = ViewSpec.of(
            "Lights", 1, 1, SharedControls.TENOR, ControlSpec.button("market-backtest", "Backtest…", Errand.BACKTEST));

    public static final Feature FEATURE = Feature.of("Markets", "markets.md", YIELDS, FITS, LIGHTS)
            .controls(
                    ControlSpec.button("add-market", "Add market…", Errand.ADD_MARKET),
                    removal().when(in -> !in.get(Settings.MARKETS).isEmpty()),
                    new ControlSpec.Tick(
                            "common-span",
                            "Common span",
                            "Compare only the months that all markets have",
                            Settings.COMMON_SPAN))
            .command("markets", MarketsFeature::printout)
            .panes(
                    YIELDS.pane("markets", "One tenor by market", 0, 0).computes(COMPUTING, MarketsFeature::statistics),
                    YIELDS.pane("market-history", "Markets through time", 1, 0)
                            .computes(
                                    COMPUTING,
                                    in -> MarketExhibits.history(
                                            in.get(MarketAnalyses.SIDES), MarketAnalyses.tenor(in))),
                    YIELDS.pane("market-statistics", "Statistics by market", 0, 1)
                            .computes(COMPUTING, in -> MarketExhibits.shapes(in.get(MarketAnalyses.SIDES))),
                    YIELDS.pane("market-curves", "Median curves", 1, 1)
                            .computes(COMPUTING, in -> MarketExhibits.medians(in.get(MarketAnalyses.SIDES))),
                    FITS.pane("market-fits", "Fits by market", 0, 0)
                            .shows(in -> MarketExhibits.fits(in.get(MarketAnalyses.FITS))),
                    FITS.pane("market-errors", "Fitting errors by market", 0, 1)
                            .shows(in -> MarketExhibits.errors(in.get(MarketAnalyses.FITS), in.get(Settings.FOCUS))),
                    FITS.pane("market-parameters", "Parameters by market", 1, 0, 1, 2)
                            .shows(in -> MarketExhibits.parameters(in.get(MarketAnalyses.FITS))),
                    LIGHTS.pane("market-lights", "Traffic lights by market", 0, 0)
                            .shows(in -> {
                                double years = MarketAnalyses.tenor(in).years();
                                return MarketExhibits.lights(
                                                in.get(MarketAnalyses.LIGHTS),
                                                (panel, tenor) -> tenor.equals(panel.nearestTenor(years)))
                                        .without("verdict");
                            }));

    private MarketsFeature() {}

    /** A list whose first entry does nothing, and whose others each take a market out. */
    private static ControlSpec removal() {
        return new ControlSpec.Pick<Optional<YieldMarket>>(
                "remove-market",
                "",
                in -> Stream.concat(
                                Stream.of(Optional.<YieldMarket>empty()),
                                in.get(Settings.MARKETS).stream().map(Optional::of))
                        .toList(),
                market -> market.map(YieldMarket::name).orElse(REMOVE),
                in -> Optional.empty(),
                (settings, chosen) -> settings.changed(
                        Settings.MARKETS,
                        all -> all.stream()
                                .filter(each -> !chosen.equals(Optional.of(each)))
                                .toList()));
    }

    private static Table statistics(Inputs in) {
        in.warn(MarketExhibits.gaps(in.get(MarketAnalyses.SIDES), MarketAnalyses.tenor(in)));
        return MarketExhibits.statistics(in.get(MarketAnalyses.SIDES), MarketAnalyses.tenor(in));
    }

    private static Printout printout(Inputs in) {
        List<MarketAnalyses.Side> sides = in.get(MarketAnalyses.SIDES);
        return Printout.of("markets", statistics(in))
                .shows(() -> MarketExhibits.fits(in.get(MarketAnalyses.FITS)))
                .table("statistics", () -> MarketExhibits.shapes(sides))
                .table("fits", () -> MarketExhibits.fits(in.get(MarketAnalyses.FITS)))
                .table("parameters", () -> MarketExhibits.parameters(in.get(MarketAnalyses.FITS)))
                .table("lights", () -> MarketExhibits.lights(in.get(MarketAnalyses.LIGHTS), (panel, tenor) -> true))
                .figure(() -> MarketExhibits.history(sides, MarketAnalyses.tenor(in)))
                .figure(() -> MarketExhibits.medians(sides))
                .figures(() -> in.get(MarketAnalyses.FITS).stream()
                        .map(trial -> trial.model().label())
                        .distinct()
                        .map(label -> MarketExhibits.errors(in.get(MarketAnalyses.FITS), label)));
    }
}
