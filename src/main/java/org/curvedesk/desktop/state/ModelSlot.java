package org.curvedesk.desktop.state;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.Study;

/** One model in the side bar: its settings, its tick, and its fit. */
public final class ModelSlot {
    public final ObjectProperty<ModelChoice> choice;
    public final BooleanProperty ticked = new SimpleBooleanProperty(true);
    public final Job<FittedModel> job;

    ModelSlot(ModelChoice choice, Jobs jobs) {
        this.choice = new SimpleObjectProperty<>(choice);
        job = new Job<>(jobs);
    }

    Study.Model model() {
        return new Study.Model(
                choice.get(),
                ticked.get(),
                job.result(),
                job.failure().filter(InputException.class::isInstance).map(Job::explain));
    }

    /** Takes a saved fit to this panel. */
    void adopt(FittedModel fitted, YieldPanel panel) {
        job.adopt(List.of(choice.get(), panel), fitted);
    }

    /** Keeps the fit in step with the data. An unticked model keeps a fit that is still right, and starts none. */
    void follow(YieldPanel panel) {
        ModelChoice chosen = choice.get();
        if (ticked.get()) {
            job.request("Fitting " + chosen.label(), List.of(chosen, panel), progress -> chosen.fit(panel, progress));
        } else if (job.result()
                .filter(model ->
                        model.choice().equals(chosen) && model.fit().panel().equals(panel))
                .isEmpty()) {
            job.clear();
        }
    }
}
