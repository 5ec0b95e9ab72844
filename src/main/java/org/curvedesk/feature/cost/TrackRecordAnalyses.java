package org.curvedesk.feature.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.backtest.cost.CostBacktest;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.backtest.cost.PastFits;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** The Cost-at-Risk against history. The past fits are kept while the portfolio and the strategies change. */
public final class TrackRecordAnalyses {
    /** Whether a command is to run it. */
    public static final Setting<Boolean> ASKED = Setting.passing(false);

    private static final String BACKTESTING = "Backtesting the Cost-at-Risk";

    private static final PerModel<PastFits> PAST = PerModel.each(
            BACKTESTING,
            (in, model) -> PastFits.of(
                    model.choice().kind().model(),
                    model.choice().settings(),
                    in.panel(),
                    in.get(Settings.COST_ORIGINS),
                    in.progress()));

    /** One model's; it is refused if the history is too short for that model. */
    public static final PerModel<CostBacktest> BACKTEST =
            PerModel.stored("costBacktest", CostBacktest.class, BACKTESTING, (in, model) -> {
                CostBacktest.Debt debt = new CostBacktest.Debt(
                        in.portfolio(),
                        in.get(Settings.COST, cost -> cost.withYears(Math.min(CostBacktest.YEARS, cost.years()))),
                        in.get(Settings.SIMULATION),
                        in.get(Settings.STRATEGIES));
                Strategy.requireDistinct(debt.strategies());
                double fitting = model.choice().kind().model().searches() ? 0.7 : 0.1;
                PastFits past = in.get(PAST.of(model), in.progress().between(0, fitting));
                return in.warned(
                        CostBacktest.run(past, debt, in.progress().between(fitting, 1)),
                        found -> model.named(found.warnings()));
            });

    /** Of the models that can be backtested, of which there is at least one; a warning names each of the others. */
    public static final Analysis<List<ByModel<CostBacktest>>> BACKTESTS = Analysis.of(BACKTESTING, in -> {
        in.portfolio().outstandingOn(in.panel().lastDate()); // refuses before the fits
        List<FittedModel> models = in.simulated();
        List<ByModel<CostBacktest>> done = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            FittedModel model = models.get(i);
            try {
                if (model.choice().isOwn()) {
                    throw new InputException("they are made for today");
                }
                done.add(new ByModel<>(
                        model, in.get(BACKTEST.of(model), in.progress().step(i, models.size()))));
            } catch (InputException e) {
                refusals.add("the Cost-at-Risk of " + model.label() + " cannot be backtested: " + e.getMessage());
            }
        }
        if (done.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        in.warn(refusals.stream()
                .map(refusal -> "T" + refusal.substring(1) + ".")
                .toList());
        return List.copyOf(done);
    });

    private TrackRecordAnalyses() {}

    /** For each model, the selected strategy's record with the gravest verdict. */
    public static List<ByModel<CostRecord>> verdicts(Inputs in) {
        return gravest(in.get(BACKTESTS), strategy(in));
    }

    static List<ByModel<CostRecord>> gravest(List<ByModel<CostBacktest>> backtests, String strategy) {
        return ByModel.map(backtests, backtest -> backtest.gravest(strategy));
    }

    /** The name of the selected strategy. */
    static String strategy(Inputs in) {
        return in.get(Settings.STRATEGIES).get(CostAnalyses.strategy(in)).name();
    }

    /** Those that have been computed, or came with the study's file. It is no read, so it is for remarks only. */
    public static List<ByModel<CostBacktest>> known(Inputs in) {
        return in.read(Study::fits).stream()
                .flatMap(model -> in.ifKnown(BACKTEST.of(model)).map(found -> new ByModel<>(model, found)).stream())
                .toList();
    }

    /** The known verdicts on the selected strategy in one line. */
    public static Optional<String> brief(Inputs in) {
        List<ByModel<CostBacktest>> known = known(in);
        return known.isEmpty()
                ? Optional.empty()
                : Optional.of(TrackRecordExhibits.brief(gravest(known, strategy(in))));
    }

    /** A sentence for each strategy and each model whose backtest is known. */
    public static List<String> sentences(Inputs in) {
        List<ByModel<CostBacktest>> known = known(in);
        return known.isEmpty()
                ? List.of()
                : in.get(Settings.STRATEGIES).stream()
                        .flatMap(strategy -> TrackRecordExhibits.of(known, in).verdicts(strategy.name()).stream())
                        .toList();
    }
}
