package org.curvedesk.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.backtest.Pool;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.forecast.OwnModel;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.model.afns.AfnsModel;
import org.curvedesk.model.benchmark.Benchmark;
import org.curvedesk.model.dns.TwoStepModel;
import org.curvedesk.model.forward.ForwardModel;
import org.curvedesk.model.garch.PcaGarch;
import org.curvedesk.model.walk.RootWalk;

/** Every model of the product. A line here puts a model on every page and in every command. */
public final class ModelCatalogue {

    private static final String ARBITRAGE_FREE = "Shadow rate and AFNS";
    private static final String NELSON_SIEGEL = "Nelson-Siegel";
    private static final String NO_DOMINANCE = "No-dominance";
    private static final String RIVALS = "Affine and Wu-Xia";
    private static final String BENCHMARKS = "Benchmarks and pool";

    /** The name of the user's own scenarios, before their file is read. No list of models has it. */
    public static final ModelKind UNREAD_OWN =
            new ModelKind(BENCHMARKS, "own", "Own scenarios", "Paths from a file", new OwnModel(Optional.empty()));

    private static final List<ModelKind> OF_YIELDS = List.of(
            new ModelKind(
                    ARBITRAGE_FREE,
                    "sr2",
                    "Shadow (2)",
                    "Shadow-rate model with level and slope",
                    new AfnsModel(2, AfnsModel.Form.SHADOW_RATE)),
            new ModelKind(
                    ARBITRAGE_FREE,
                    "sr3",
                    "Shadow (3)",
                    "Shadow-rate model with level, slope and curvature",
                    new AfnsModel(3, AfnsModel.Form.SHADOW_RATE)),
            new ModelKind(
                    ARBITRAGE_FREE,
                    "afns2",
                    "AFNS (2)",
                    "Arbitrage-free Nelson-Siegel with level and slope, no lower bound",
                    new AfnsModel(2, AfnsModel.Form.ARBITRAGE_FREE)),
            new ModelKind(
                    ARBITRAGE_FREE,
                    "afns3",
                    "AFNS (3)",
                    "Arbitrage-free Nelson-Siegel with level, slope and curvature, no lower bound",
                    new AfnsModel(3, AfnsModel.Form.ARBITRAGE_FREE)),
            new ModelKind(
                    NELSON_SIEGEL,
                    "dns",
                    "DNS",
                    "Dynamic Nelson-Siegel with a fixed decay and an AR(1) for each factor",
                    TwoStepModel.FIXED_DECAY),
            new ModelKind(
                    NELSON_SIEGEL,
                    "dns-var",
                    "DNS VAR",
                    "Dynamic Nelson-Siegel with a fixed decay and a VAR(1)",
                    TwoStepModel.FIXED_DECAY_VAR),
            new ModelKind(
                    NELSON_SIEGEL,
                    "dns-free",
                    "DNS free λ",
                    "Dynamic Nelson-Siegel with a decay for each date",
                    TwoStepModel.FREE_DECAY),
            new ModelKind(
                    NELSON_SIEGEL,
                    "dns-kalman",
                    "DNS Kalman",
                    "Dynamic Nelson-Siegel in one step, by maximum likelihood",
                    new AfnsModel(3, AfnsModel.Form.NELSON_SIEGEL)),
            new ModelKind(
                    NELSON_SIEGEL,
                    "svensson",
                    "Svensson",
                    "Nelson-Siegel with a second curvature, and two decays for each date",
                    TwoStepModel.SVENSSON),
            new ModelKind(
                    BENCHMARKS,
                    "root-walk",
                    "Root walk",
                    "A walk in square-root units above a floor, with momentum and fat tails; one curve is enough",
                    RootWalk.MODEL),
            new ModelKind(
                    BENCHMARKS,
                    "random-walk",
                    "Random walk",
                    "Benchmark: yields are expected to stay where they are",
                    Benchmark.RANDOM_WALK),
            new ModelKind(
                    BENCHMARKS,
                    "slope",
                    "Slope regression",
                    "Benchmark: each yield's change follows its distance from the shortest",
                    Benchmark.SLOPE),
            new ModelKind(BENCHMARKS, "ar", "AR", "Benchmark: an AR(1) for each yield", Benchmark.AR),
            new ModelKind(BENCHMARKS, "var", "VAR", "Benchmark: a VAR(1) of the yields", Benchmark.VAR),
            new ModelKind(
                    BENCHMARKS,
                    "pca-ar",
                    "PCA AR",
                    "Benchmark: an AR(1) for each of three principal components",
                    Benchmark.PCA_AR),
            new ModelKind(
                    BENCHMARKS,
                    "pca-garch",
                    "PCA GARCH",
                    "Yields are expected to stay, and move by four principal components with GARCH volatility",
                    PcaGarch.MODEL),
            new ModelKind(
                    BENCHMARKS,
                    "pool",
                    "Pool",
                    "A mixture of both shadow-rate models, two random walks and the root walk, weighted by earlier errors",
                    new Pool(List.of(
                            new Pool.Member("sr2", new AfnsModel(2, AfnsModel.Form.SHADOW_RATE)),
                            new Pool.Member("sr3", new AfnsModel(3, AfnsModel.Form.SHADOW_RATE)),
                            new Pool.Member("random-walk", Benchmark.RANDOM_WALK),
                            new Pool.Member("recent-walk", Benchmark.RECENT_WALK),
                            new Pool.Member(Pool.ROOT_WALK, RootWalk.MODEL)))));

    private static final List<ModelKind> ALL = Stream.of(
                    OF_YIELDS.stream(),
                    ofForwards(NO_DOMINANCE, ForwardModel.Form.ND, "ND", "No-dominance model with a lower bound"),
                    ofForwards(
                            NO_DOMINANCE,
                            ForwardModel.Form.ND_SV,
                            "ND SV",
                            "No-dominance model with a lower bound and stochastic volatility"),
                    ofForwards(NO_DOMINANCE, ForwardModel.Form.ND_LINEAR, "ND linear", "Linear no-dominance model"),
                    ofForwards(
                            NO_DOMINANCE,
                            ForwardModel.Form.ND_QUADRATIC,
                            "ND quadratic",
                            "Quadratic no-dominance model"),
                    ofForwards(
                            NO_DOMINANCE,
                            ForwardModel.Form.ND_QUADRATIC_FULL,
                            "ND full quadratic",
                            "Quadratic no-dominance model of full rank"),
                    ofForwards(RIVALS, ForwardModel.Form.GAUSSIAN, "Gaussian", "Gaussian affine model"),
                    ofForwards(RIVALS, ForwardModel.Form.WU_XIA, "Wu-Xia", "Wu and Xia's shadow-rate model"),
                    ofForwards(
                            RIVALS,
                            ForwardModel.Form.AFFINE_SV,
                            "Affine SV",
                            "Affine model with a square-root volatility factor"))
            .flatMap(kinds -> kinds)
            .toList();

    private ModelCatalogue() {}

    /** A form with three factors and, as in "nd2", with two. */
    private static Stream<ModelKind> ofForwards(
            String family, ForwardModel.Form form, String label, String description) {
        return Stream.of(3, 2)
                .map(factors -> new ModelKind(
                        family,
                        Words.of(form) + (factors == 2 ? "2" : ""),
                        label + " (" + factors + ")",
                        description + ", " + factors + " factors, fitted to forwards from the interpolated zero curve",
                        new ForwardModel(form, factors)));
    }

    public static List<ModelKind> all() {
        return ALL;
    }

    /** The models that are fitted when the user names none. */
    public static List<ModelKind> defaults() {
        return List.of(find("sr2"), find("sr3"));
    }

    /** The models that a new study in the window starts with. */
    public static List<ModelKind> forNewStudies() {
        return Stream.concat(defaults().stream(), Stream.of(find("root-walk"))).toList();
    }

    /** The model that needs no history. */
    public static ModelKind forOneCurve() {
        return find("root-walk");
    }

    /** The user's own scenarios, as a model beside these. */
    public static ModelKind own(OwnScenarios given) {
        return new ModelKind(
                BENCHMARKS, UNREAD_OWN.id(), UNREAD_OWN.label(), given.toString(), new OwnModel(Optional.of(given)));
    }

    public static ModelKind find(String id) {
        return Stream.concat(ALL.stream(), Stream.of(UNREAD_OWN))
                .filter(kind -> kind.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no model '" + id + "'; the models are "
                        + ALL.stream().map(ModelKind::id).collect(joining(", "))));
    }
}
