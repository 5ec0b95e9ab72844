package org.curvedesk.study;

import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Residuals;
import org.curvedesk.numerics.Progress;

/** A chosen model and its fit. */
public record FittedModel(ModelChoice choice, ModelFit fit, Residuals residuals, double seconds) {
    public String label() {
        return choice.label();
    }

    /** The fit's warnings, each led by the model's name. */
    public List<String> warnings() {
        return named(fit.warnings());
    }

    /** The messages, each led by the model's name. */
    public List<String> named(List<String> messages) {
        return messages.stream().map(message -> label() + ": " + message).toList();
    }

    /** The fan of some yields from the date with index {@code origin}. */
    public ByModel<Fan> forecast(
            int origin, List<Tenor> tenors, List<Tenor> horizons, ScenarioSettings settings, Progress progress) {
        return new ByModel<>(this, Fan.simulate(fit, origin, tenors, horizons, settings, progress));
    }
}
