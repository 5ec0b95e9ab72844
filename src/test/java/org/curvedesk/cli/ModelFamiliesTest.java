package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFamiliesTest {
    private static final String SAMPLE = "samples/simulated-negative-rates.xlsx";
    /** The parameters that the sample was simulated from. */
    private static final String TRUE =
            "--model sr3 --bound -0.75 --fix kappa1=0.12,kappa2=0.2,kappa3=0.5,theta1=1.5,theta2=-2.5,theta3=-2.5,sigma1=0.5,sigma2=0.8,sigma3=1.5,lambda=0.4";

    private static final String EURO = "--model sr3 --to 2021-08 --bound -1 --tenors " + RealData.NINE_TENORS;

    /** The reference is an independent simulation with a standard error of up to 0.07 bp. */
    @ParameterizedTest
    @CsvSource({"priebsch, 0.01", "monte-carlo, 0.003"})
    void thePricersMatchTheReferenceSimulation(String pricer, double tolerance) {
        assertThat(Run.of(
                                "curve --model sr3 --state 1.2,-2.8,-2 --bound -1 --fix sigma1=0.6,sigma2=0.9,sigma3=2,lambda=0.37 --tenors 3M,1Y,5Y,10Y,15Y --table yields --pricer",
                                pricer)
                        .column("yield"))
                .containsExactly(new double[] {-0.9850, -0.8707, -0.2043, 0.3501, 0.6389}, within(tolerance));
    }

    @Test
    void dieboldAndLisFactors() {
        Run run = Run.of(
                "fit --model dns --from 1985 --fix lambda=0.7308 --table factors --tenors 3M,6M,9M,1Y,15M,18M,21M,2Y,30M,3Y,4Y,5Y,6Y,7Y,8Y,9Y,10Y",
                RealData.file("yields/us-diebold-li-fama-bliss.csv"));
        List<Statistics> factors = Stream.of("factor1", "factor2", "factor3")
                .map(name -> new Statistics(run.column(name)))
                .toList();
        assertThat(factors.stream().mapToDouble(Statistics::mean).toArray())
                .containsExactly(new double[] {7.580, -2.099, -0.164}, within(6e-4));
        assertThat(factors.stream().mapToDouble(Statistics::sd).toArray())
                .containsExactly(new double[] {1.524, 1.608, 1.686}, within(6e-4));
    }

    @Test
    void randomStartsFindTheEuroOptimum() {
        double[] ends = Run.of("fit --random-starts --starts 40 --table starts " + EURO, RealData.file(RealData.EURO))
                .column("log_likelihood");
        assertThat(Arrays.stream(ends)
                        .filter(end -> Math.abs(end - 10_340.76) < 0.1)
                        .count())
                .isGreaterThanOrEqualTo(39);
    }

    @Test
    void annealingFindsTheSameOptimum() {
        String fit = "fit --model afns2 --from 2015 --table summary " + SAMPLE;
        assertThat(Run.of(fit + " --search annealing --starts 2").value("log_likelihood"))
                .isCloseTo(Run.of(fit).value("log_likelihood"), within(0.05));
    }

    @Test
    void eachTenorsNoiseIsRecovered() {
        YieldPanel clean = SimulatedPanels.simulate(
                "afns2",
                "kappa1=0.3,kappa2=0.5,theta1=4,theta2=-1,sigma1=0.6,sigma2=0.9,lambda=0.5,noise=0.03",
                new double[] {0.04, -0.01},
                400,
                1);
        RandomStream random = new RandomStream(2, 0);
        double[][] rows = IntStream.range(0, clean.size()).mapToObj(clean::row).toArray(double[][]::new);
        Stream.of(rows).forEach(row -> row[5] += 0.0004 * random.normal());
        ModelSettings settings = new ModelSettings(
                LowerBound.LOWEST, Pricer.KRIPPNER, Map.of(), Search.DEFAULT, Set.of(Refinement.NOISE_BY_TENOR));
        assertThat(ModelCatalogue.find("afns2")
                        .model()
                        .fit(YieldPanel.of(clean.dates(), clean.tenors(), rows), settings, Progress.NONE)
                        .estimates())
                .filteredOn(each -> each.parameter().name().startsWith("noise"))
                .hasSize(9)
                .allSatisfy(each -> assertThat(each.value())
                        .isCloseTo(each.parameter().name().equals("noise_5Y") ? 0.0005 : 0.0003, within(0.00005)));
    }

    @Test
    void priebschIsWithinABasisPointOfMonteCarloOnTheEuroFit() {
        assertThat(DoubleStream.of(Run.of("fit --table pricers " + EURO, RealData.file(RealData.EURO))
                                .column("error_bp", "pricer=priebsch"))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThan(1);
    }

    @Test
    void iteratingTheFilterFitsANonlinearModelMoreClosely() {
        String fit = "fit --table summary " + TRUE + ",noise=0.03 " + SAMPLE;
        assertThat(Run.of(fit + " --iterated-filter").value("rmse_bp"))
                .isLessThan(Run.of(fit).value("rmse_bp"));
    }

    @Test
    void theBoundStepsOnItsDate() {
        Run run = Run.of("fit --table short-rate " + TRUE.replace("-0.75", "0,2020-01:-0.75") + ",noise=0.03", SAMPLE);
        assertThat(run.rows())
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("short")))
                        .isCloseTo(
                                Math.max(
                                        row.get("date").compareTo("2020") < 0 ? 0 : -0.75,
                                        Double.parseDouble(row.get("shadow"))),
                                within(1e-9)));
        assertThat(run.err()).contains("The stepping lower bound is above");
    }

    @Test
    void theCorrectionRemovesMostOfTheBiasInMeanReversion() {
        String truth = "kappa1=0.5,kappa2=0.5,theta1=4,theta2=-1,sigma1=0.6,sigma2=0.9,lambda=0.5,noise=0.02";
        Map<String, Double> fixed = SimulatedPanels.parameters(truth);
        fixed.keySet().removeAll(Set.of("kappa1", "theta1"));
        double[] means = Stream.of(Set.<Refinement>of(), Set.of(Refinement.BIAS_CORRECTION))
                .mapToDouble(refinements -> IntStream.range(0, 150)
                        .mapToDouble(seed -> {
                            YieldPanel panel =
                                    SimulatedPanels.simulate("afns2", truth, new double[] {0.04, -0.01}, 180, seed);
                            ModelSettings settings = new ModelSettings(
                                            LowerBound.LOWEST, Pricer.KRIPPNER, fixed, Search.DEFAULT, refinements)
                                    .withStarts(1, false);
                            return ModelCatalogue.find("afns2")
                                    .model()
                                    .fit(panel, settings, Progress.NONE)
                                    .estimates()
                                    .get(0)
                                    .value();
                        })
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(Math.abs(means[1] - 0.5)).isLessThan((means[0] - 0.5) / 3);
    }

    @Test
    void freeDecaysSimulateSanelyOrComeWithAWarning() {
        String forecast =
                "forecast samples/us-treasury.csv --from 2010 --model svensson --horizons 1Y --paths 500 --table fan";

        assertThat(Run.of(forecast).value("sd", "tenor=10Y")).isBetween(0.4, 1.2);
        assertThat(Run.of(forecast).err()).doesNotContain("implausible");
        assertThat(Run.of(forecast + " --unguarded").err()).contains("implausible", "3M yield to fall");
    }

    @Test
    void resampledShocksSpreadAsNormalOnesDo() {
        String fan = "forecast samples/us-treasury.csv --model dns-var --horizons 3Y --table fan";
        assertThat(Run.of(fan + " --bootstrap").value("p95", "tenor=10Y"))
                .isCloseTo(Run.of(fan).value("p95", "tenor=10Y"), within(0.12))
                .isNotEqualTo(Run.of(fan).value("p95", "tenor=10Y"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dns", "dns-var", "dns-free", "dns-kalman", "svensson --fix lambda1=0.7,lambda2=0.15"})
    void everyModelFeedsCostAtRisk(String model) {
        Run run = Run.of(
                "car samples/us-treasury.csv --from 2010 --portfolio samples/portfolio.csv --strategy Short=3M:100 --strategy Long=10Y:100 --years 3 --paths 500 --table cost --model "
                        + model);
        assertThat(run.value("sd", "strategy=Short", "year=2"))
                .isGreaterThan(run.value("sd", "strategy=Long", "year=2"));
    }
}
