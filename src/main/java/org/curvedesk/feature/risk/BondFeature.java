package org.curvedesk.feature.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.marketrisk.PriceBacktest;
import org.curvedesk.marketrisk.PriceHistory;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** Bonds against the market: their prices, and the quotes and prepayments behind the mortgage model. */
public final class BondFeature {
    private static final ControlSpec BOND = ControlSpec.choice(
                    "priced-bond",
                    "",
                    BondFeature::bonds,
                    id -> id.isEmpty() ? "All bonds" : id,
                    in -> bonds(in).contains(in.get(Settings.PRICED_BOND)) ? in.get(Settings.PRICED_BOND) : "",
                    Settings.PRICED_BOND)
            .when(in -> in.get(Settings.PRICES).isPresent());

    private static final ControlSpec OPEN_PRICES =
            ControlSpec.button("open-prices", "Open prices…", Errand.OPEN_PRICES);
    private static final ControlSpec MODEL = ControlSpec.button("bond-mortgages", "Model…", Errand.RISK_MORTGAGES);

    private static final ViewSpec PRICES =
            ViewSpec.of("Prices", 1, 2, OPEN_PRICES, closing("close-prices", Settings.PRICES), BOND);

    private static final ViewSpec REAL = ViewSpec.of(
            "Real losses",
            1,
            3,
            OPEN_PRICES,
            BOND,
            ControlSpec.button("real-dates", "Dates…", Errand.RISK_BACKTEST),
            ControlSpec.button("real-measure", "Measure…", Errand.RISK_MEASURE));

    private static final ViewSpec CAPS = ViewSpec.of(
            "Caps",
            2,
            1,
            ControlSpec.button("cap-quotes", "Quotes…", Errand.CAP_QUOTES),
            ControlSpec.button("open-caps", "Open quotes…", Errand.OPEN_CAPS),
            closing("close-caps", Settings.CAPS),
            MODEL,
            new ControlSpec.Tick(
                    "implied", "Use implied", "Price callable bonds with the implied volatility", Settings.IMPLIED));

    private static final ViewSpec PREPAYMENTS = ViewSpec.of(
            "Prepayments",
            2,
            3,
            ControlSpec.button("open-prepayments", "Open history…", Errand.OPEN_PREPAYMENTS),
            closing("close-prepayments", Settings.PREPAYMENTS),
            MODEL,
            new ControlSpec.Tick(
                    "calibrated",
                    "Calibrate",
                    "Price callable bonds with the parameters that fit the history",
                    Settings.CALIBRATED));

    public static final Feature FEATURE = Feature.of("Bonds", "bonds.md", PRICES, REAL, CAPS, PREPAYMENTS)
            .notices(in -> Stream.of(Settings.PRICES, Settings.CAPS, Settings.PREPAYMENTS)
                    .flatMap(setting -> in.get(setting).stream())
                    .flatMap(file -> file.notes().stream().map(note -> file.name() + ": " + note))
                    .toList())
            .panes(
                    PRICES.pane("price-history", "Market prices", 0, 0)
                            .shows(in ->
                                    PriceExhibits.prices(in.get(BondAnalyses.PRICES), in.get(Settings.PRICED_BOND))),
                    PRICES.pane("spread-history", "Spreads over the curve", 0, 1)
                            .ifEmpty("No price of a bond at a fixed rate falls on a date of the curves.")
                            .shows(in ->
                                    PriceExhibits.spreads(in.get(BondAnalyses.PRICES), in.get(Settings.PRICED_BOND))),
                    REAL.pane("real-breaches", "Real losses beyond VaR", 0, 0)
                            .shows(in -> PriceExhibits.counts(in.get(BondAnalyses.REAL_BREACHES))),
                    REAL.pane("real-profit-and-loss", "Real profit and loss", 0, 1, 1, 2)
                            .shows(in -> PriceExhibits.profits(
                                    in.get(BondAnalyses.REAL_BREACHES), in.get(Settings.PRICED_BOND))),
                    CAPS.pane("caps", "At-the-money caps", 0, 0)
                            .shows(in -> MortgageExhibits.caps(in.get(BondAnalyses.CAPS))),
                    CAPS.pane("cap-prices", "Cap prices, market and tree", 1, 0)
                            .shows(in -> MortgageExhibits.capPrices(in.get(BondAnalyses.CAPS))),
                    PREPAYMENTS
                            .pane("mortgage-model", "Assumed and estimated parameters", 0, 0)
                            .shows(BondFeature::parameters),
                    PREPAYMENTS
                            .pane("prepayment-history", "Prepayments and the model", 0, 1, 1, 2)
                            .shows(BondFeature::waves),
                    PREPAYMENTS
                            .pane("prepayments", "Prepayments by date", 1, 0, 1, 3)
                            .shows(BondFeature::prepayments));

    private BondFeature() {}

    private static List<String> bonds(Inputs in) {
        return Stream.concat(
                        Stream.of(""),
                        in.ifKnown(BondAnalyses.PRICES).stream()
                                .flatMap(prices -> prices.bonds().stream())
                                .map(bond -> bond.position().id()))
                .toList();
    }

    private static ControlSpec closing(String id, Setting<Optional<QuoteFile>> file) {
        return new ControlSpec.Apply(id, "Close", in -> settings -> settings.with(file, Optional.empty()))
                .when(in -> in.get(file).isPresent());
    }

    private static Optional<MortgageModel> calibrated(Inputs in) {
        return BondAnalyses.calibrates(in)
                ? Optional.of(in.get(BondAnalyses.CALIBRATION).model())
                : Optional.empty();
    }

    private static Figure waves(Inputs in) {
        return MortgageExhibits.waves(
                in.get(BondAnalyses.PREPAYMENTS), calibrated(in).orElse(BondAnalyses.assumed(in)));
    }

    private static Table prepayments(Inputs in) {
        return MortgageExhibits.prepayments(in.get(BondAnalyses.PREPAYMENTS), BondAnalyses.assumed(in), calibrated(in));
    }

    private static Table parameters(Inputs in) {
        List<MortgageExhibits.Line> lines = new ArrayList<>();
        if (in.get(Settings.CAPS).isPresent()) {
            lines.add(MortgageExhibits.volatility(in.get(BondAnalyses.CAPS), BondAnalyses.implies(in)));
        }
        if (BondAnalyses.calibrates(in)) {
            lines.addAll(MortgageExhibits.gains(BondAnalyses.assumed(in), in.get(BondAnalyses.CALIBRATION)));
        }
        if (lines.isEmpty()) {
            throw new Missing(
                    "nothing of the mortgage model is estimated",
                    "Open a prepayment history and tick Calibrate, or give cap quotes.");
        }
        return MortgageExhibits.parameters(lines);
    }

    /** Adds to the output of {@code var} what its files of quotes allow. */
    static Printout added(Printout printout, Inputs in) {
        if (in.get(Settings.CAPS).isPresent() || BondAnalyses.calibrates(in)) {
            printout.shows(() -> parameters(in)).table("mortgage-model", () -> parameters(in));
        }
        if (in.get(Settings.CAPS).isPresent()) {
            printout.table("caps", () -> MortgageExhibits.caps(in.get(BondAnalyses.CAPS)))
                    .figure(() -> MortgageExhibits.capPrices(in.get(BondAnalyses.CAPS)));
        }
        if (in.get(Settings.PREPAYMENTS).isPresent()) {
            printout.table("prepayments", () -> prepayments(in)).figure(() -> waves(in));
        }
        if (in.get(Settings.PRICES).isPresent()) {
            PriceHistory prices = in.get(BondAnalyses.PRICES);
            printout.table("prices", () -> PriceExhibits.table(prices))
                    .figure(() -> PriceExhibits.prices(prices, ""))
                    .figure(() -> PriceExhibits.spreads(prices, ""));
            if (in.get(RiskAnalyses.BACKTESTED)) {
                Supplier<PriceBacktest> past = () -> in.get(BondAnalyses.REAL_BREACHES);
                printout.shows(() -> PriceExhibits.counts(past.get()))
                        .table("real-breaches", () -> PriceExhibits.counts(past.get()))
                        .table("real-backtest", () -> PriceExhibits.outcomes(past.get()))
                        .figures(() -> {
                            List<String> ids = Stream.concat(Stream.of(""), past.get().byBond().keySet().stream())
                                    .toList();
                            return IntStream.range(0, ids.size())
                                    .mapToObj(i -> PriceExhibits.profits(past.get(), ids.get(i))
                                            .numbered(i == 0 ? "" : "-" + i));
                        });
            }
        }
        return printout;
    }
}
