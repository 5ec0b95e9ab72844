package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Progress;

/**
 * The highest log-likelihood of a shadow-rate model at each of several constant bounds.
 *
 * @param unbounded the same without a bound: the AFNS model's
 */
public record BoundProfile(SortedMap<Double, Double> byBound, double unbounded) {
    private static final double STEP = 0.001;
    /** So far down that it never binds. */
    private static final double FAR_BELOW = -0.5;

    /** From 1 % below the default bound to 0.5 % above it, with Krippner's pricer and the model's other settings. */
    public static BoundProfile of(FittedModel model, Progress progress) {
        YieldPanel panel = model.fit().panel();
        ModelSettings own = model.choice().settings();
        Map<String, Double> fixed = new HashMap<>(own.fixed());
        fixed.remove("bound");
        Set<Refinement> refinements = own.refinements().stream()
                .filter(each -> each != Refinement.BIAS_CORRECTION)
                .collect(Collectors.toSet());
        double lowest = LowerBound.LOWEST.on(panel);
        List<Double> bounds = Stream.concat(
                        IntStream.of(-10, -8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5)
                                .mapToObj(i -> lowest + i * STEP),
                        Stream.of(FAR_BELOW))
                .toList();
        SortedMap<Double, Double> found = new TreeMap<>();
        for (double bound : bounds) {
            ModelSettings settings = new ModelSettings(
                            LowerBound.at(bound), Pricer.KRIPPNER, fixed, Search.DEFAULT, refinements)
                    .unguarded();
            ModelFit fit =
                    model.choice().kind().model().fit(panel, settings, progress.step(found.size(), bounds.size()));
            found.put(
                    bound,
                    fit instanceof LikelihoodFit estimated && estimated.converged()
                            ? estimated.logLikelihood()
                            : Double.NaN);
        }
        double unbounded = requireNonNull(found.remove(FAR_BELOW));
        return new BoundProfile(Collections.unmodifiableSortedMap(found), unbounded);
    }
}
