package org.curvedesk.feature.markets;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.YieldMarket;

/** The study's yields beside other markets', each under the study's span, frequency, models and backtest. */
public final class MarketAnalyses {
    /** The tenor that a command names, which the first market need not have. */
    public static final Setting<Optional<Tenor>> EXACT_TENOR = Setting.passing(Optional.empty());

    /** A market's curves as they are compared, and its place in the list. */
    record Side(String name, int index, YieldPanel panel) {}

    /** What a model gave in a market, or else why it gave nothing. */
    record Trial<R>(Side market, ModelChoice model, Optional<R> result, String failure) {}

    private record Key(String work, String market, String model) {}

    public static final Analysis<List<YieldMarket>> OTHERS = Analysis.quick(in -> in.get(Settings.MARKETS));

    static final Analysis<List<Side>> SIDES = Analysis.quick(MarketAnalyses::sides);

    static final Analysis<List<Trial<FittedModel>>> FITS =
            Analysis.of("Fitting the markets", in -> trials(in, "Fitting the markets", MarketAnalyses::fit));

    static final Analysis<List<Trial<Verdicts>>> LIGHTS =
            Analysis.of("Backtesting the markets", in -> trials(in, "Backtesting the markets", MarketAnalyses::judge));

    private MarketAnalyses() {}

    static Tenor tenor(Inputs in) {
        return in.get(EXACT_TENOR).orElseGet(in::tenor);
    }

    private static List<Side> sides(Inputs in) {
        List<YieldMarket> others = in.get(OTHERS);
        if (others.isEmpty()) {
            throw new Missing(
                    "it needs a second market",
                    "Press Add market… to set another country's yields beside these. The files are not merged.");
        }
        SampleSettings sample = in.data().sample();
        List<Side> sides =
                new ArrayList<>(List.of(new Side(YieldMarket.of(in.data()).name(), 0, in.panel())));
        for (YieldMarket other : others) {
            String name = other.nameBeside(sides.stream().map(Side::name).toList());
            in.warn(other.warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
            List<Tenor> shared = sample.tenors().stream()
                    .filter(other.zeroRates().tenors()::contains)
                    .toList();
            if (shared.size() < sample.tenors().size()) {
                in.warn(List.of(name + " lacks some of the chosen tenors; it has "
                        + Words.list(shared.isEmpty() ? other.zeroRates().tenors() : shared) + "."));
            }
            try {
                sides.add(new Side(name, sides.size(), sample.withTenors(shared).apply(other.zeroRates())));
            } catch (InputException e) {
                throw e.at(name);
            }
        }
        return inSpan(in, sides);
    }

    /** Whole months, since markets close on different days. */
    private static List<Side> inSpan(Inputs in, List<Side> sides) {
        YearMonth from = YearMonth.from(Collections.max(
                sides.stream().map(side -> side.panel().firstDate()).toList()));
        YearMonth to = YearMonth.from(Collections.min(
                sides.stream().map(side -> side.panel().lastDate()).toList()));
        if (!in.get(Settings.COMMON_SPAN)) {
            if (sides.stream()
                    .anyMatch(side -> YearMonth.from(side.panel().firstDate()).isBefore(from)
                            || YearMonth.from(side.panel().lastDate()).isAfter(to))) {
                in.warn(List.of("The markets cover different years, which may explain their differences. "
                        + (from.isAfter(to)
                                ? "They have no month in common."
                                : "Their common span is " + from + " to " + to + ".")));
            }
            return List.copyOf(sides);
        }
        if (from.isAfter(to)) {
            throw new InputException("the markets have no month in common; compare each over its own span");
        }
        return sides.stream()
                .map(side ->
                        new Side(side.name(), side.index(), side.panel().between(from.atDay(1), to.atEndOfMonth())))
                .toList();
    }

    private interface Work<R> {
        R on(Inputs in, Side market, ModelChoice model);
    }

    /** Each pair is kept apart, so that one more market or model costs only itself, and one's failure spares the rest. */
    private static <R> List<Trial<R>> trials(Inputs in, String activity, Work<R> work) {
        List<Side> sides = in.get(SIDES);
        List<ModelChoice> models = choices(in);
        if (models.isEmpty()) {
            throw new Missing("no model is ticked", "Tick a model to fit it in each market.");
        }
        List<Trial<R>> trials = new ArrayList<>();
        for (ModelChoice model : models) {
            for (Side side : sides) {
                Analysis<R> one = Analysis.keyed(
                        new Key(activity, side.name(), model.id()),
                        activity,
                        own -> work.on(
                                own,
                                own.derive(each -> find(each.get(SIDES), Side::name, side.name())),
                                own.derive(each -> find(choices(each), ModelChoice::id, model.id()))));
                try {
                    trials.add(new Trial<>(
                            side,
                            model,
                            Optional.of(in.get(one, in.progress().step(trials.size(), models.size() * sides.size()))),
                            ""));
                } catch (InputException e) {
                    in.warn(List.of(side.name() + ", " + e.getMessage() + "."));
                    trials.add(new Trial<>(side, model, Optional.empty(), e.getMessage()));
                }
            }
        }
        return List.copyOf(trials);
    }

    private static List<ModelChoice> choices(Inputs in) {
        return in.read(study -> study.ticked().stream().map(Study.Model::choice).toList());
    }

    private static <T> T find(List<T> items, Function<T, String> name, String wanted) {
        return items.stream()
                .filter(item -> name.apply(item).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException(wanted + " has been removed"));
    }

    private static FittedModel fit(Inputs in, Side market, ModelChoice model) {
        Optional<FittedModel> known = market.index() > 0
                ? Optional.empty()
                : in.read(study -> study.fits().stream()
                        .filter(each -> each.choice().equals(model)
                                && each.fit().panel().equals(market.panel()))
                        .findFirst());
        FittedModel fitted = known.orElseGet(() -> model.fit(market.panel(), in.progress()));
        in.warn(fitted.warnings().stream()
                .map(warning -> market.name() + ", " + warning)
                .toList());
        return fitted;
    }

    private static Verdicts judge(Inputs in, Side market, ModelChoice model) {
        BacktestChoices choices = in.get(Settings.BACKTEST);
        Backtest backtest = model.backtest(
                market.panel(),
                choices.on(market.panel(), in.get(Settings.SIMULATION)),
                in.progress().between(0, 0.9));
        in.warn(backtest.warnings().stream()
                .map(warning -> market.name() + ", " + model.label() + ": " + warning)
                .toList());
        return new Judge(choices.metric()).judge(backtest, in.progress().between(0.9, 1));
    }
}
