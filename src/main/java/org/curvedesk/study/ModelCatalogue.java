package org.curvedesk.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.curvedesk.backtest.Pool;
import org.curvedesk.base.InputException;
import org.curvedesk.model.afns.AfnsModel;
import org.curvedesk.model.benchmark.Benchmark;
import org.curvedesk.model.dns.TwoStepModel;

/** Every model of the product. A line here puts a model on every page and in every command. */
public final class ModelCatalogue {
    private static final List<ModelKind> ALL = List.of(
            new ModelKind(
                    "sr2",
                    "Shadow (2)",
                    "Shadow-rate model with level and slope",
                    new AfnsModel(2, AfnsModel.Form.SHADOW_RATE)),
            new ModelKind(
                    "sr3",
                    "Shadow (3)",
                    "Shadow-rate model with level, slope and curvature",
                    new AfnsModel(3, AfnsModel.Form.SHADOW_RATE)),
            new ModelKind(
                    "afns2",
                    "AFNS (2)",
                    "Arbitrage-free Nelson-Siegel with level and slope, no lower bound",
                    new AfnsModel(2, AfnsModel.Form.ARBITRAGE_FREE)),
            new ModelKind(
                    "afns3",
                    "AFNS (3)",
                    "Arbitrage-free Nelson-Siegel with level, slope and curvature, no lower bound",
                    new AfnsModel(3, AfnsModel.Form.ARBITRAGE_FREE)),
            new ModelKind(
                    "dns",
                    "DNS",
                    "Dynamic Nelson-Siegel with a fixed decay and an AR(1) for each factor",
                    TwoStepModel.FIXED_DECAY),
            new ModelKind(
                    "dns-var",
                    "DNS VAR",
                    "Dynamic Nelson-Siegel with a fixed decay and a VAR(1)",
                    TwoStepModel.FIXED_DECAY_VAR),
            new ModelKind(
                    "dns-free",
                    "DNS free λ",
                    "Dynamic Nelson-Siegel with a decay for each date",
                    TwoStepModel.FREE_DECAY),
            new ModelKind(
                    "dns-kalman",
                    "DNS Kalman",
                    "Dynamic Nelson-Siegel in one step, by maximum likelihood",
                    new AfnsModel(3, AfnsModel.Form.NELSON_SIEGEL)),
            new ModelKind(
                    "svensson",
                    "Svensson",
                    "Nelson-Siegel with a second curvature, and two decays for each date",
                    TwoStepModel.SVENSSON),
            new ModelKind(
                    "random-walk",
                    "Random walk",
                    "Benchmark: yields are expected to stay where they are",
                    Benchmark.RANDOM_WALK),
            new ModelKind(
                    "slope",
                    "Slope regression",
                    "Benchmark: each yield's change follows its distance from the shortest",
                    Benchmark.SLOPE),
            new ModelKind("ar", "AR", "Benchmark: an AR(1) for each yield", Benchmark.AR),
            new ModelKind("var", "VAR", "Benchmark: a VAR(1) of the yields", Benchmark.VAR),
            new ModelKind(
                    "pca-ar", "PCA AR", "Benchmark: an AR(1) for each of three principal components", Benchmark.PCA_AR),
            new ModelKind(
                    "pool",
                    "Pool",
                    "A mixture of both shadow-rate models and two random walks, weighted by earlier errors",
                    new Pool(List.of(
                            new Pool.Member("sr2", new AfnsModel(2, AfnsModel.Form.SHADOW_RATE)),
                                    new Pool.Member("sr3", new AfnsModel(3, AfnsModel.Form.SHADOW_RATE)),
                            new Pool.Member("random-walk", Benchmark.RANDOM_WALK),
                                    new Pool.Member("recent-walk", Benchmark.RECENT_WALK)))));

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
