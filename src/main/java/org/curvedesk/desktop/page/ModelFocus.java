package org.curvedesk.desktop.page;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.study.FittedModel;

/** The one model that a pane shows where it cannot overlay them. The choice is shared by all pages. */
final class ModelFocus {
    private final ObjectProperty<String> chosen;
    private final ComboBox<String> box;

    ModelFocus(Page page) {
        chosen = page.links.focus;
        box = Controls.choice("focus", List.of(), name -> name, chosen::set);
        box.setAccessibleText("Model");
        page.watch(chosen);
    }

    Node control() {
        return box;
    }

    /** The index of the chosen model among these, or else of the last. */
    int among(List<FittedModel> models) {
        List<String> names = models.stream().map(FittedModel::label).toList();
        int index = FittedModel.indexOrLast(models, chosen.get());
        Controls.select(box, names, names.get(index));
        return index;
    }

    FittedModel of(List<FittedModel> models) {
        return models.get(among(models));
    }
}
