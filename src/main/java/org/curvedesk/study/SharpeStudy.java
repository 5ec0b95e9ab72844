package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.backtest.SharpeErrors;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.RealisedReturns;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Statistics;

/**
 * The simulation study of Feunou et al.: models are fitted to linear-rational samples that end at the bound, and their
 * Sharpe ratios are set against the true ones.
 *
 * @param realised by horizon and holding, the realised ratios of all samples
 * @param first the first sample
 */
public record SharpeStudy(
        int samples, List<Score> scores, Map<Case, Statistics> realised, YieldPanel first, List<String> warnings) {
    public static final int USUAL_SAMPLES = 20;
    public static final List<Tenor> HORIZONS =
            Stream.of(3, 6, 12).map(Tenor::ofMonths).toList();
    public static final List<Holding> HOLDINGS = Stream.concat(
                    Holding.each(Stream.of(6, 24, 60, 108).map(Tenor::ofMonths).toList()).stream(),
                    Holding.PORTFOLIOS.stream())
            .toList();

    private static final int MOST_SAMPLES = 1000;
    /** The truth takes daily paths from each date, so only every third month is judged, counted from the end. */
    private static final int[] DATES =
            IntStream.iterate(2, date -> date < 360, date -> date + 3).toArray();

    /** What is held, and for how long. */
    public record Case(Tenor horizon, Holding holding) {}

    /** One model's errors in each sample; without a model, those of the realised 36-month ratio. */
    public record Score(Optional<ModelChoice> model, Case held, boolean nearBound, List<SharpeErrors> bySample) {
        public double median(ToDoubleFunction<SharpeErrors> figure) {
            return new Statistics(bySample.stream().mapToDouble(figure).toArray()).quantile(0.5);
        }

        /** The sample with the median mean squared error. */
        public SharpeErrors typical() {
            return bySample.stream()
                    .sorted(Comparator.comparingDouble(SharpeErrors::meanSquare))
                    .toList()
                    .get(bySample.size() / 2);
        }
    }

    private record Place(int model, Case held, boolean nearBound) {}

    private record Trial(
            Map<Place, SharpeErrors> errors, Map<Case, double[]> realised, Set<Integer> failed, YieldPanel panel) {}

    /** The paper's five. */
    public static List<ModelKind> usualModels() {
        return Stream.of("gaussian", "affine-sv", "wu-xia", "nd", "nd-sv")
                .map(ModelCatalogue::find)
                .toList();
    }

    /** The models' default bound is the economy's own, zero. */
    public static SharpeStudy run(List<ModelChoice> models, int samples, long seed, Progress progress) {
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new InputException("the number of samples must be from 1 to " + MOST_SAMPLES + ", not " + samples);
        }
        Trial[] trials = new Trial[samples];
        Parallel.forEach(
                samples,
                progress,
                "Fitting simulated samples",
                index -> trials[index] = trial(models, new LinearRational(seed, index), progress.silent()));
        List<Case> cases = HORIZONS.stream()
                .flatMap(horizon -> HOLDINGS.stream().map(holding -> new Case(horizon, holding)))
                .toList();
        List<Score> scores = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int model : IntStream.rangeClosed(0, models.size()).toArray()) {
            for (Case held : cases) {
                for (boolean near : List.of(false, true)) {
                    scores.add(new Score(
                            models.stream().skip(model).findFirst(),
                            held,
                            near,
                            Stream.of(trials)
                                    .map(trial -> trial.errors().get(new Place(model, held, near)))
                                    .filter(Objects::nonNull)
                                    .toList()));
                }
            }
            long failed = Stream.of(trials)
                    .filter(trial -> trial.failed().contains(model))
                    .count();
            if (failed > 0) {
                warnings.add(Words.format(
                        "%s: %d of %d fits failed or did not converge, and are left out.",
                        models.get(model).label(), failed, samples));
            }
        }
        Map<Case, Statistics> realised = new LinkedHashMap<>();
        cases.forEach(held -> realised.put(
                held,
                new Statistics(Stream.of(trials)
                        .flatMapToDouble(trial ->
                                Arrays.stream(requireNonNull(trial.realised().get(held))))
                        .toArray())));
        return new SharpeStudy(
                samples,
                scores.stream().filter(score -> !score.bySample().isEmpty()).toList(),
                Collections.unmodifiableMap(realised),
                trials[0].panel(),
                List.copyOf(warnings));
    }

    private static Trial trial(List<ModelChoice> models, LinearRational economy, Progress progress) {
        YieldPanel panel = economy.panel();
        Trial trial = new Trial(new HashMap<>(), new HashMap<>(), new HashSet<>(), panel);
        Map<Integer, ModelFit> fits = new HashMap<>();
        for (int model = 0; model < models.size(); model++) {
            ModelChoice choice = models.get(model);
            // Rounding in the printed parameters lets the short rate dip a little under zero.
            ModelSettings settings = choice.settings().bound().equals(LowerBound.LOWEST)
                    ? choice.settings().withBound(LowerBound.at(0))
                    : choice.settings();
            try {
                fits.put(model, choice.kind().model().fit(panel, settings.unguarded(), progress));
            } catch (InputException e) {
                trial.failed().add(model);
            }
        }
        fits.forEach((model, fit) ->
                Optional.of(model).filter(each -> !fit.converged()).ifPresent(trial.failed()::add));
        fits.keySet().removeAll(trial.failed());
        for (Tenor horizon : HORIZONS) {
            ExpectedReturns truth = economy.truth(DATES, horizon, HOLDINGS, progress);
            fits.forEach((model, fit) -> {
                ExpectedReturns own = ExpectedReturns.of(fit, DATES, horizon, HOLDINGS, progress);
                HOLDINGS.forEach(holding -> judge(trial, model, panel, truth, holding, i -> moments(own, holding, i)));
            });
            for (Holding holding : HOLDINGS) {
                RealisedReturns past = new RealisedReturns(panel, horizon, holding);
                trial.realised().put(new Case(horizon, holding), past.sharpe());
                judge(
                        trial,
                        models.size(),
                        panel,
                        truth,
                        holding,
                        i -> new SharpeErrors.Moments(
                                past.window(DATES[i]).mean(),
                                past.window(DATES[i]).sd()));
            }
        }
        return trial;
    }

    private static SharpeErrors.Moments moments(ExpectedReturns returns, Holding holding, int date) {
        return new SharpeErrors.Moments(returns.excess(holding, date), returns.volatility(holding, date));
    }

    private static void judge(
            Trial trial,
            int model,
            YieldPanel panel,
            ExpectedReturns truth,
            Holding holding,
            IntFunction<SharpeErrors.Moments> estimate) {
        for (boolean near : List.of(false, true)) {
            List<Integer> dates = IntStream.range(0, DATES.length)
                    .filter(i -> !near || VolatilityForecast.nearBound(panel, DATES[i]))
                    .boxed()
                    .toList();
            SharpeErrors.of(
                            dates.stream().map(estimate::apply).toList(),
                            dates.stream().map(i -> moments(truth, holding, i)).toList())
                    .ifPresent(errors ->
                            trial.errors().put(new Place(model, new Case(truth.horizon(), holding), near), errors));
        }
    }
}
