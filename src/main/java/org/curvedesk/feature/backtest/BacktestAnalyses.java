package org.curvedesk.feature.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** Past forecasts and their lights. */
public final class BacktestAnalyses {
    /** The forecasts that a command names, which can be finer than the study's own choices. */
    public static final Setting<Optional<BacktestSettings>> PLAN = Setting.passing(Optional.empty());

    private static final String BACKTESTING = "Backtesting";

    static final PerModel<Backtest> BACKTESTS = PerModel.stored(
            "backtest",
            Backtest.class,
            BACKTESTING,
            (in, model) -> in.warned(
                    model.choice().backtest(in.panel(), in.derive(BacktestAnalyses::plan), in.progress()),
                    found -> model.named(found.warnings())));

    /** One for all models on the same dates, which share most null distributions. */
    private static final Analysis<Judge> JUDGE = Analysis.quick(in -> {
        in.panel();
        return new Judge(in.get(Settings.BACKTEST, BacktestChoices::metric));
    });

    static final PerModel<Verdicts> JUDGED = PerModel.each(
            BACKTESTING,
            (in, model) -> in.get(JUDGE)
                    .judge(
                            in.get(BACKTESTS.of(model), in.progress().between(0, 0.9)),
                            in.progress().between(0.9, 1)));

    /** Of the models that can be backtested: one's failure leaves the others' lights on. */
    public static final Analysis<List<ByModel<Verdicts>>> VERDICTS = Analysis.of(BACKTESTING, in -> {
        List<FittedModel> models = in.fits();
        List<ByModel<Verdicts>> judged = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            try {
                judged.add(new ByModel<>(
                        models.get(i),
                        in.get(JUDGED.of(models.get(i)), in.progress().step(i, models.size()))));
            } catch (InputException e) {
                in.warn(List.of("There is no backtest of " + e.getMessage() + "."));
            }
        }
        if (judged.isEmpty()) {
            throw new Missing("no model could be backtested", in.warnings().get(0));
        }
        return List.copyOf(judged);
    });

    private BacktestAnalyses() {}

    private static BacktestSettings plan(Inputs in) {
        return in.get(PLAN).orElseGet(() -> in.get(Settings.BACKTEST).on(in.panel(), in.get(Settings.SIMULATION)));
    }

    /** A sentence for each fit that has had its backtest, for readers of its simulations. */
    public static List<String> summaries(Inputs in) {
        return in.read(Study::fits).stream()
                .flatMap(model -> in.ifKnown(JUDGED.of(model)).stream()
                        .flatMap(found -> model.named(List.of(found.summary())).stream()))
                .toList();
    }

    /** The horizon whose light is shown. */
    static Tenor horizon(Inputs in) {
        Tenor chosen = in.get(Settings.BACKTEST_HORIZON);
        return horizons(in).contains(chosen) ? chosen : horizons(in).get(0);
    }

    static List<Tenor> horizons(Inputs in) {
        return in.derive(BacktestAnalyses::plan).horizons();
    }

    /** The light of the model in focus, at the chosen horizon and tenor. */
    public static ByModel<Verdict> chosen(Inputs in) {
        List<ByModel<Verdicts>> all = in.get(VERDICTS);
        ByModel<Verdicts> judged =
                all.get(in.focusAmong(all.stream().map(ByModel::model).toList()));
        return new ByModel<>(judged.model(), judged.result().at(horizon(in), in.tenor()));
    }
}
