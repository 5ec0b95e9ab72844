package org.curvedesk.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.model.afns.AfnsModel;

/** Every model of the product. A line here puts a model on every page and in every command. */
public final class ModelCatalogue {
    private static final List<ModelKind> ALL = List.of(
            new ModelKind(
                    "sr2",
                    "Shadow (2)",
                    "Shadow-rate model with level and slope, priced by Krippner's method",
                    new AfnsModel(2, true)),
            new ModelKind(
                    "sr3",
                    "Shadow (3)",
                    "Shadow-rate model with level, slope and curvature, priced by Krippner's method",
                    new AfnsModel(3, true)),
            new ModelKind(
                    "afns2",
                    "AFNS (2)",
                    "Arbitrage-free Nelson-Siegel with level and slope, no lower bound",
                    new AfnsModel(2, false)),
            new ModelKind(
                    "afns3",
                    "AFNS (3)",
                    "Arbitrage-free Nelson-Siegel with level, slope and curvature, no lower bound",
                    new AfnsModel(3, false)));

    private ModelCatalogue() {}

    public static List<ModelKind> all() {
        return ALL;
    }

    /** The models that are fitted when the user names none. */
    public static List<ModelKind> defaults() {
        return List.of(find("sr2"), find("sr3"));
    }

    public static ModelKind find(String id) {
        return ALL.stream()
                .filter(kind -> kind.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no model '" + id + "'; the models are "
                        + ALL.stream().map(ModelKind::id).collect(joining(", "))));
    }
}
