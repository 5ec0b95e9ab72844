package org.curvedesk.forecast;

import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * The user's own scenarios as one more model. They are made for today, so nothing can backtest them.
 *
 * @param given empty while the model is only named
 */
public record OwnModel(Optional<OwnScenarios> given) implements TermStructureModel {
    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new OwnFit(
                given.orElseThrow(() -> new InputException("only car takes them, from --own-scenarios FILE")), panel);
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        throw new InputException("your own scenarios are made for today, and cannot be backtested");
    }
}
