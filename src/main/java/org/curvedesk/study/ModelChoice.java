package org.curvedesk.study;

import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Named;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.OwnModel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Residuals;
import org.curvedesk.model.SavedFit;
import org.curvedesk.numerics.Progress;

/**
 * A model with its settings, as the user added it.
 *
 * @param copy 1 for the first of its kind in a study, 2 for the second
 * @param colour its place in the palette
 */
public record ModelChoice(ModelKind kind, ModelSettings settings, int copy, int colour) implements Named {
    /** A choice whose name and colour differ from those of the others. */
    public static ModelChoice beside(List<ModelChoice> others, ModelKind kind, ModelSettings settings) {
        int copy = IntStream.iterate(1, n -> n + 1)
                .filter(n -> others.stream().noneMatch(other -> other.kind.id().equals(kind.id()) && other.copy == n))
                .findFirst()
                .orElseThrow();
        int colour = IntStream.iterate(0, n -> n + 1)
                .filter(n -> others.stream().noneMatch(other -> other.colour == n))
                .findFirst()
                .orElseThrow();
        return new ModelChoice(kind, settings, copy, colour);
    }

    @Override
    public String id() {
        return copy == 1 ? kind.id() : kind.id() + "#" + copy;
    }

    @Override
    public String label() {
        return copy == 1 ? kind.label() : kind.label() + " #" + copy;
    }

    /** Whether it is the user's own scenarios, which have no fit to show. */
    public boolean isOwn() {
        return kind.model() instanceof OwnModel;
    }

    public ModelChoice with(ModelSettings next) {
        return new ModelChoice(kind, next, copy, colour);
    }

    public Backtest backtest(YieldPanel panel, BacktestSettings how, Progress progress) {
        try {
            return Backtest.run(kind.model(), settings, panel, how, progress);
        } catch (InputException e) {
            throw e.at(label());
        }
    }

    public CampbellShiller campbellShiller(YieldPanel panel, Tenor refit, Progress progress) {
        try {
            return CampbellShiller.of(kind.model(), settings, panel, refit, progress);
        } catch (InputException e) {
            throw e.at(label());
        }
    }

    /** The fit that was saved from this panel, and that took so many seconds. */
    FittedModel restore(SavedFit saved, YieldPanel panel, double seconds) {
        ModelFit fit = kind.model().restore(saved, panel, settings);
        return new FittedModel(this, fit, new Residuals(fit), seconds);
    }

    public FittedModel fit(YieldPanel panel, Progress progress) {
        long start = System.nanoTime();
        try {
            ModelFit fit = kind.model().fit(panel, settings, progress);
            return new FittedModel(this, fit, new Residuals(fit), (System.nanoTime() - start) / 1e9);
        } catch (InputException e) {
            throw (panel.size() == 1 && !isOwn()
                            ? new InputException(e.getMessage() + "; the model root-walk needs only one curve")
                            : e)
                    .at(label());
        }
    }
}
