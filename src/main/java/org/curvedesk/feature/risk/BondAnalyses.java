package org.curvedesk.feature.risk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.CapFit;
import org.curvedesk.marketrisk.DatedTerms;
import org.curvedesk.marketrisk.PastCurves;
import org.curvedesk.marketrisk.PrepaymentFit;
import org.curvedesk.marketrisk.PrepaymentHistory;
import org.curvedesk.marketrisk.PriceBacktest;
import org.curvedesk.marketrisk.PriceHistory;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** What market prices, cap quotes and past prepayments say of a portfolio's bonds. */
public final class BondAnalyses {
    public static final Analysis<QuoteFile> PRICE_FILE = file(
            Settings.PRICES,
            "it needs market prices",
            "Press Open prices… for a file of clean prices by date, headed by the portfolio's ids.");

    public static final Analysis<QuoteFile> CAP_FILE = file(
            Settings.CAPS,
            "it needs cap quotes",
            "Type at-the-money cap volatilities under Quotes…, or open a file of them by date and term.");

    public static final Analysis<QuoteFile> PREPAYMENT_FILE = file(
            Settings.PREPAYMENTS,
            "it needs a prepayment history",
            "Press Open history… for a file of the percent prepaid on each payment date, headed by the callable bonds' ids.");

    private static final Analysis<PastCurves> CURVES = Analysis.of(
            "Measuring changes", in -> new PastCurves(CurveHistory.of(RiskAnalyses.panel(in), Changes.DEFAULT)));

    static final Analysis<CapFit> CAPS = Analysis.of("Implying the volatility", in -> {
        QuoteFile quotes = in.get(CAP_FILE);
        LocalDate last = in.get(CURVES).lastDate();
        return in.warned(
                CapFit.of(quotes, in.get(Settings.CAP_QUOTING), assumed(in), in.get(CURVES), last),
                fit -> fit.warnings(last));
    });

    static final Analysis<PrepaymentHistory> PREPAYMENTS = Analysis.of(
            "Finding past gains",
            in -> in.warned(
                    PrepaymentHistory.of(in.get(PREPAYMENT_FILE), in.portfolio(), in.get(CURVES), assumed(in)),
                    PrepaymentHistory::warnings));

    static final Analysis<PrepaymentFit> CALIBRATION = Analysis.of(
            "Calibrating prepayments",
            in -> in.warned(
                    PrepaymentFit.of(in.get(PREPAYMENTS), assumed(in), in.progress()), PrepaymentFit::warnings));

    /** The assumed terms, with what caps and past prepayments replace in them. */
    static final Analysis<DatedTerms> TERMS = Analysis.of("Setting the mortgage model", BondAnalyses::terms);

    static final Analysis<PriceHistory> PRICES = Analysis.of(
            "Finding spreads",
            in -> in.warned(
                    PriceHistory.of(in.get(PRICE_FILE), in.portfolio(), in.get(CURVES), in.get(TERMS), in.progress()),
                    PriceHistory::warnings));

    public static final Analysis<PriceBacktest> REAL_BREACHES = Analysis.of("Backtesting VaR", in -> {
        PriceHistory prices = in.get(PRICES, in.progress().between(0, 0.1));
        return in.warned(
                PriceBacktest.run(
                        RiskAnalyses.panel(in),
                        in.portfolio(),
                        prices,
                        pastTerms(in),
                        in.get(Settings.RISK),
                        in.get(Settings.RISK_BACKTEST),
                        in.progress().between(0.1, 1)),
                PriceBacktest::warnings);
    });

    private BondAnalyses() {}

    private static Analysis<QuoteFile> file(Setting<Optional<QuoteFile>> setting, String reason, String advice) {
        return Analysis.quick(in -> in.get(setting).orElseThrow(() -> new Missing(reason, advice)));
    }

    static MortgageModel assumed(Inputs in) {
        return in.get(Settings.RISK, risk -> risk.terms().mortgages());
    }

    static boolean implies(Inputs in) {
        return in.get(Settings.CAPS).isPresent() && in.get(Settings.IMPLIED);
    }

    static boolean calibrates(Inputs in) {
        return in.get(Settings.PREPAYMENTS).isPresent() && in.get(Settings.CALIBRATED);
    }

    private static boolean isCallable(Position position) {
        return position.type() == InstrumentType.CALLABLE_MORTGAGE;
    }

    private static DatedTerms terms(Inputs in) {
        PricingTerms terms = in.get(Settings.RISK, RiskSettings::terms);
        Portfolio portfolio = in.portfolio();
        if (portfolio.positions().stream().noneMatch(BondAnalyses::isCallable)) {
            return DatedTerms.constant(terms);
        }
        Optional<PrepaymentHistory> history = in.get(Settings.PREPAYMENTS).map(file -> in.get(PREPAYMENTS));
        MortgageModel model = calibrates(in) ? in.get(CALIBRATION).model() : terms.mortgages();
        in.warn(portfolio.listing(
                calibrates(in)
                        ? "In every scenario the option-adjusted spread is held fixed for "
                        : "The prepayment model is not calibrated to prepayment data, and the spread is held fixed, for ",
                BondAnalyses::isCallable));
        List<String> known = history.stream()
                .flatMap(each -> each.bonds().stream())
                .map(PrepaymentHistory.Bond::id)
                .toList();
        in.warn(portfolio.listing(
                "Without a prepayment history, no borrower is taken to have left yet from ",
                position -> model.burnout() > 0 && isCallable(position) && !known.contains(position.id())));
        Optional<DatedTerms.Caps> caps = implies(in)
                ? Optional.of(new DatedTerms.Caps(in.get(CAP_FILE), in.get(CAPS).quoting(), in.get(CURVES)))
                : Optional.empty();
        return new DatedTerms(terms.with(model), caps, history);
    }

    /** The terms for a backtest. */
    static DatedTerms pastTerms(Inputs in) {
        DatedTerms terms = in.get(TERMS);
        if (calibrates(in) && in.portfolio().positions().stream().anyMatch(BondAnalyses::isCallable)) {
            in.warn(
                    List.of(
                            "The backtest's prepayment parameters are calibrated to the whole history, which its forecasts could not have known."));
        }
        return terms;
    }

    static PricingTerms lastTerms(Inputs in) {
        return in.get(TERMS).on(RiskAnalyses.panel(in).lastDate());
    }

    /** The portfolio, in which a bond without a price has the last date's from the price file. */
    static Portfolio priced(Inputs in) {
        Portfolio portfolio = in.portfolio();
        return in.get(Settings.PRICES).isEmpty()
                ? portfolio
                : PriceHistory.filled(
                        portfolio, in.get(PRICE_FILE), RiskAnalyses.panel(in).lastDate());
    }
}
