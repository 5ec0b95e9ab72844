package org.curvedesk.model.afns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.LogLikelihood;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.numerics.StandardErrors;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradientTest {

    private static final String TRUTH =
            "kappa1=0.2,kappa2=0.4,kappa3=0.8,theta1=1,theta2=-1.5,theta3=-1,sigma1=0.6,sigma2=0.9,sigma3=1.8,lambda=0.45,noise=0.05,bound=-0.5";

    /** Near the bound, with uneven steps and empty cells. */
    private static YieldPanel panel() {
        List<LocalDate> dates = IntStream.range(0, 60)
                .mapToObj(i -> LocalDate.of(2010, 1, 1).plusDays(20L * i + i * i % 7))
                .toList();
        YieldPanel whole = SimulatedPanels.simulate("sr3", TRUTH, new double[] {0.01, -0.012, 0}, dates, 2);
        BitSet empty = new BitSet();
        IntStream.range(0, 40).forEach(i -> empty.set(13 * i));
        return whole.without(empty);
    }

    @ParameterizedTest
    @CsvSource({
        "3, SHADOW_RATE, false,",
        "3, SHADOW_RATE, true,",
        "2, SHADOW_RATE, false, bound",
        "3, SHADOW_RATE, false, sigma2",
        "3, ARBITRAGE_FREE, true,",
        "2, ARBITRAGE_FREE, false, sigma1",
        "3, NELSON_SIEGEL, false, theta2"
    })
    void theGradientEqualsFiniteDifferences(int factors, AfnsModel.Form form, boolean byTenor, String zero) {
        YieldPanel panel = panel();
        SearchSpace space = new SearchSpace(
                new Specification(factors, form, Pricer.KRIPPNER, byTenor ? panel.tenors() : List.of()),
                zero == null ? Map.of() : Map.of(zero, 0.0));
        LowerBound bound = LowerBound.stepping(0, Map.of(panel.dates().get(30), -0.002));
        PanelLikelihood likelihood = new PanelLikelihood(panel, space, bound, false, ForwardGrid.WIDEST);
        for (int draw = 0; draw < 10; draw++) {
            RandomStream random = new RandomStream(7, draw);
            double[] point = space.point(Starts.random(random, -0.005));
            Arrays.setAll(point, i -> point[i] + random.uniform(-0.2, 0.2));
            check(likelihood, point);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"afns3", "sr3"})
    void standardErrorsFromGradientsEqualThoseFromValuesAlone(String model) {
        YieldPanel panel = SimulatedPanels.simulate(model, TRUTH, new double[] {0.01, -0.012, 0}, 120, 4);
        ModelSettings settings = ModelSettings.DEFAULT.withBound(LowerBound.at(-0.005));
        AfnsFit fit = (AfnsFit) ModelCatalogue.find(model).model().fit(panel, settings, Progress.NONE);
        SearchSpace space = new SearchSpace(fit.result.model(), Map.of("bound", -0.005));
        PanelLikelihood likelihood = new PanelLikelihood(panel, space, settings.bound(), false, ForwardGrid.WIDEST);
        LogLikelihood valuesAlone = new LogLikelihood() {
            @Override
            public int observations() {
                return likelihood.observations();
            }

            @Override
            public double evaluate(double[] point, double[] terms) {
                return likelihood.evaluate(point, terms);
            }
        };
        double[] point = space.point(fit.parameters);
        double[] expected = StandardErrors.at(valuesAlone, space.box(), point, Progress.NONE);
        double[] found = StandardErrors.at(likelihood, space.box(), point, Progress.NONE);
        for (int i = 0; i < point.length; i++) {
            assertThat(found[i] / expected[i]).isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void warmSearchesEndWhereFullOnesDo() {
        YieldPanel panel = SimulatedPanels.simulate("sr2", TRUTH, new double[] {0.02, -0.01}, 126, 9);
        TermStructureModel model = ModelCatalogue.find("sr2").model();
        ModelSettings settings = ModelSettings.DEFAULT.withBound(LowerBound.at(-0.005));
        ModelFit fit = model.fit(panel.between(LocalDate.MIN, panel.dates().get(119)), settings, Progress.NONE);
        for (LocalDate last : panel.dates().subList(120, 126)) {
            fit = model.refit(fit, panel.between(LocalDate.MIN, last), settings, true, Progress.NONE);
        }
        assertThat(((AfnsFit) fit).logLikelihood())
                .isCloseTo(((AfnsFit) model.fit(panel, settings, Progress.NONE)).logLikelihood(), within(1e-4));
    }

    /** With 40 tenors on so many dates, the filter's linearisations are too large to keep. */
    @Test
    void aLargePanelHasTheSameGradient() {
        List<Tenor> tenors =
                IntStream.rangeClosed(1, 40).mapToObj(Tenor::ofYears).toList();
        RandomStream random = new RandomStream(3, 0);
        double[][] rows = new double[5_500][tenors.size()];
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, k -> 0.01 + 0.0005 * k + 0.001 * random.normal()));
        YieldPanel panel = YieldPanel.of(
                LocalDate.EPOCH
                        .datesUntil(LocalDate.EPOCH.plusDays(rows.length))
                        .toList(),
                tenors,
                rows);
        SearchSpace space =
                new SearchSpace(new Specification(3, AfnsModel.Form.SHADOW_RATE, Pricer.KRIPPNER, List.of()), Map.of());
        check(
                new PanelLikelihood(panel, space, LowerBound.ESTIMATE, false, ForwardGrid.WIDEST),
                space.point(Starts.fromData(0, panel, 3, 0)));
    }

    private static void check(LogLikelihood likelihood, double[] point) {
        LogLikelihood.Differentiable exact = likelihood.differentiable().orElseThrow();
        double[] terms = new double[likelihood.observations()];
        assertThat(exact.evaluate(point, terms)).isEqualTo(likelihood.evaluate(point, terms));
        double[] gradient = exact.gradient();
        double scale = Math.sqrt(StatUtils.sumSq(gradient));
        for (int i = 0; i < point.length; i++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += 1e-6;
            down[i] -= 1e-6;
            double expected = (likelihood.evaluate(up, terms) - likelihood.evaluate(down, terms)) / 2e-6;
            assertThat(gradient[i])
                    .as("coordinate %d", i)
                    .isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-6 * scale));
        }
    }
}
