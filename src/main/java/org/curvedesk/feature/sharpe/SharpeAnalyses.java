package org.curvedesk.feature.sharpe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.SharpeStudy;
import org.curvedesk.study.Study;

/** Expected returns, and the three checks of them. */
public final class SharpeAnalyses {
    /** The holding periods and bonds that a command names, in place of those that the page's controls choose. */
    public static final Setting<Optional<Request>> REQUEST = Setting.passing(Optional.empty());

    /** By holding period. */
    static final PerModel<List<ExpectedReturns>> RETURNS = PerModel.each("Computing returns", (in, model) -> {
        List<Tenor> horizons =
                in.get(REQUEST).map(Request::horizons).orElseGet(() -> List.of(in.get(Settings.HOLDING_PERIOD)));
        List<Holding> holdings = in.derive(SharpeAnalyses::holdings);
        return IntStream.range(0, horizons.size())
                .mapToObj(i -> ExpectedReturns.of(
                        model.fit(), horizons.get(i), holdings, in.progress().step(i, horizons.size())))
                .toList();
    });

    static final PerModel<List<VolatilityForecast>> VOLATILITY = PerModel.each(
            "Forecasting volatility",
            (in, model) -> VolatilityForecast.of(
                    model.fit(),
                    in.data().unsampled(),
                    in.get(REQUEST).map(Request::horizons).orElse(SharpeStudy.HORIZONS),
                    in.derive(SharpeAnalyses::volatilityTenors),
                    in.progress()));

    static final PerModel<CampbellShiller> REGRESSIONS = PerModel.each(
            "Estimating in real time",
            (in, model) -> in.warned(
                    model.choice().campbellShiller(in.panel(), in.get(Settings.PREMIUM_REFIT), in.progress()),
                    found -> model.named(found.warnings())));

    static final Analysis<SharpeStudy> STUDY = Analysis.of("Fitting simulated samples", in -> {
        Design design = in.derive(SharpeAnalyses::design);
        return in.warned(
                SharpeStudy.run(design.models(), design.samples(), design.seed(), in.progress()),
                SharpeStudy::warnings);
    });

    private SharpeAnalyses() {}

    /** Holding periods in ascending order, and bonds by what is left at their end. */
    public record Request(List<Tenor> horizons, List<Holding> bonds) {}

    /** All that the simulation study depends on. */
    record Design(List<ModelChoice> models, int samples, long seed) {}

    static Design design(Inputs in) {
        List<ModelChoice> models = new ArrayList<>();
        if (in.get(Settings.STUDY_OF_TICKED)) {
            in.read(Study::ticked).forEach(model -> models.add(model.choice()));
        } else {
            SharpeStudy.usualModels()
                    .forEach(kind -> models.add(ModelChoice.beside(models, kind, ModelSettings.DEFAULT)));
        }
        return new Design(
                models,
                in.get(Settings.STUDY_SAMPLES),
                in.get(Settings.SIMULATION).seed());
    }

    static List<Holding> holdings(Inputs in) {
        return in.get(REQUEST)
                .map(request -> Stream.concat(request.bonds().stream(), Holding.PORTFOLIOS.stream())
                        .toList())
                .orElseGet(() -> Holding.usual(in.panel().longestTenor(), in.tenor()));
    }

    private static List<Tenor> volatilityTenors(Inputs in) {
        return in.get(REQUEST).isPresent()
                ? VolatilityForecast.usualTenors(in.panel())
                : VolatilityForecast.usualTenors(in.panel(), in.tenor());
    }
}
