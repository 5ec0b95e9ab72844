package org.curvedesk.model.afns;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.curvedesk.Benchmarks;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One likelihood of the euro panel at its maximum, as the search evaluates it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 4, time = 1)
public class LikelihoodBenchmark {
    @Param({"afns3", "sr3"})
    String model;

    private PanelLikelihood likelihood;
    private double[] point;
    private double[] terms;

    @Setup
    public void fit() {
        YieldPanel panel = Benchmarks.euro();
        ModelSettings settings = ModelSettings.DEFAULT.withBound(LowerBound.at(-0.01));
        AfnsFit fit = (AfnsFit) ModelCatalogue.find(model).model().fit(panel, settings, Progress.NONE);
        SearchSpace space = new SearchSpace(fit.result.model(), Map.of("bound", -0.01));
        likelihood = new PanelLikelihood(panel, space, settings.bound(), false, ForwardGrid.widthFor(fit.parameters));
        point = space.point(fit.parameters);
        terms = new double[panel.size()];
    }

    @Benchmark
    public double likelihood() {
        return likelihood.evaluate(point, terms);
    }
}
