package org.curvedesk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that break other tools: each gives a sane fit or a message that names the cause. */
class HardCasesTest {
    private static final String TRUTH =
            "kappa1=0.3,kappa2=0.5,kappa3=0.8,theta1=4,theta2=-1,theta3=0,sigma1=0.6,sigma2=0.9,sigma3=1.5,lambda=0.5,noise=0.02";
    private static final double[] START = {0.04, -0.01, 0};
    private static final YieldPanel PLAIN = SimulatedPanels.simulate("afns3", TRUTH, START, 72, 1);

    static Stream<String> models() {
        return Stream.of("sr3", "afns2", "dns", "dns-var", "dns-free", "dns-kalman", "svensson");
    }

    private static FittedModel fit(String model, YieldPanel panel) {
        return fit(model, panel, ModelSettings.DEFAULT.withStarts(2, false));
    }

    private static FittedModel fit(String model, YieldPanel panel, ModelSettings settings) {
        return new ModelChoice(ModelCatalogue.find(model), settings, 1, 0).fit(panel, Progress.NONE);
    }

    private static YieldPanel panel(List<Tenor> tenors, ToDoubleBiFunction<Integer, Integer> rate) {
        double[][] rows = IntStream.range(0, PLAIN.size())
                .mapToObj(date -> IntStream.range(0, tenors.size())
                        .mapToDouble(k -> rate.applyAsDouble(date, k))
                        .toArray())
                .toArray(double[][]::new);
        return YieldPanel.of(PLAIN.dates(), tenors, rows);
    }

    private static YieldPanel columns(int... kept) {
        return panel(Arrays.stream(kept).mapToObj(PLAIN.tenors()::get).toList(), (date, k) -> PLAIN.get(date, kept[k]));
    }

    private static double years(int tenor) {
        return PLAIN.tenors().get(tenor).years();
    }

    /** A close fit, factors of the yields' own size, positive decays, and a fan that starts from the last curve. */
    private static void isSane(FittedModel model, double rmseBp) {
        YieldPanel panel = model.fit().panel();
        assertThat(1e4 * model.residuals().rmse()).isLessThan(rmseBp);
        assertThat(model.factors(false).stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThan(1);
        assertThat(IntStream.range(0, panel.size())
                        .mapToObj(model.fit()::state)
                        .map(model.fit()::decays)
                        .flatMap(List::stream))
                .allMatch(decay -> decay > 0);
        Tenor month = Tenor.ofMonths(1);
        Fan fan = model.forecast(
                        panel.size() - 1,
                        List.of(panel.longestTenor()),
                        List.of(month),
                        ScenarioSettings.DEFAULT.withPaths(256),
                        Progress.NONE)
                .result();
        assertThat(fan.at(panel.longestTenor(), month).mean())
                .isCloseTo(panel.get(panel.size() - 1, panel.tenors().size() - 1), within(0.01));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aNearlyStraightCurve(String model) {
        isSane(
                fit(
                        model,
                        panel(
                                PLAIN.tenors(),
                                (date, k) -> 0.08
                                        + 0.002 * years(k)
                                        + 0.002 * Math.sin(date / 4.0)
                                        + 1e-5 * Math.sin(date * k))),
                30);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aFlatCurveThatNeverMoves(String model) {
        isSane(fit(model, SimulatedPanels.constant(72, years -> 0.03)), 0.5);
    }

    @ParameterizedTest
    @MethodSource("models")
    void noNoise(String model) {
        isSane(
                fit(
                        model,
                        panel(
                                PLAIN.tenors(),
                                (date, k) -> PLAIN.get(date, 8)
                                        + (PLAIN.get(date, 0) - PLAIN.get(date, 8))
                                                * NelsonSiegel.slope(NelsonSiegel.USUAL_DECAY, years(k)))),
                3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void twoIdenticalColumns(String model) {
        isSane(fit(model, panel(PLAIN.tenors(), (date, k) -> PLAIN.get(date, Math.max(1, k)))), 10);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aWholeMonthMissing(String model) {
        FittedModel fit = fit(model, panel(PLAIN.tenors(), (date, k) -> date == 30 ? Double.NaN : PLAIN.get(date, k)));
        assertThat(fit.fit().panel().size()).isEqualTo(71);
        isSane(fit, 10);
    }

    @ParameterizedTest
    @MethodSource("models")
    void yieldsOfFortyPercent(String model) {
        isSane(fit(model, panel(PLAIN.tenors(), (date, k) -> 0.36 + PLAIN.get(date, k))), 10);
    }

    @ParameterizedTest
    @MethodSource("models")
    void fewerTenorsThanFactors(String model) {
        assertThatThrownBy(() -> fit(model, columns(4)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("factors", "tenors, and the data have 1");
    }

    @Test
    void svenssonOnFiveTenorsOrWithEqualDecays() {
        YieldPanel five = columns(0, 2, 3, 5, 7);
        assertThatThrownBy(() -> fit("svensson", five))
                .hasMessageContaining("need at least 6 tenors, and the data have 5");
        assertThatThrownBy(() ->
                        fit("svensson", PLAIN, ModelSettings.DEFAULT.withFixed(Map.of("lambda1", 0.5, "lambda2", 0.5))))
                .hasMessageContaining("equal decays");
        isSane(fit("svensson", five, ModelSettings.DEFAULT.withFixed(Map.of("lambda1", 0.8, "lambda2", 0.2))), 3);
    }

    /** A small curvature gives two optima in λ, one for each of its signs. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.45, 1.1, 2.5})
    void ofTwoLocalOptimaTheTrueDecayIsFound(double lambda) {
        FittedModel model = fit(
                "dns-free",
                SimulatedPanels.constant(
                        14,
                        years -> 0.04
                                - 0.01 * NelsonSiegel.slope(lambda, years)
                                + 0.02 * NelsonSiegel.curvature(lambda, years)));
        assertThat(model.fit().decays(model.fit().state(0)).get(0)).isCloseTo(lambda, within(1e-3));
        assertThat(model.factors(false).get(0)).containsExactly(new double[] {0.04, -0.01, 0.02}, within(1e-5));
    }

    /** Thirty years give a monthly σ a standard error of 4 %. */
    @ParameterizedTest
    @ValueSource(strings = {"afns3", "dns"})
    void parametersPerYearDoNotDependOnTheFrequency(String model) {
        List<LocalDate> days = LocalDate.of(1990, 1, 1)
                .datesUntil(LocalDate.of(2020, 1, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList();
        YieldPanel daily =
                SimulatedPanels.simulate("afns3", TRUTH.replace("noise=0.02", "noise=0.003"), START, days, 2);
        ModelSettings settings = ModelSettings.DEFAULT
                .withStarts(1, false)
                .withFixed(model.equals("dns") ? Map.of("lambda", 0.5) : Map.of());
        Map<String, Double> monthly = values(fit(model, daily.sampled(Frequency.MONTHLY), settings));
        for (YieldPanel panel : List.of(daily, daily.sampled(Frequency.WEEKLY))) {
            values(fit(model, panel, settings))
                    .forEach((name, value) -> assertThat(value)
                            .as(name)
                            .isCloseTo(
                                    monthly.get(name),
                                    within(
                                            name.startsWith("kappa")
                                                    ? 0.15
                                                    : name.startsWith("theta") ? 0.002 : 0.12 * monthly.get(name))));
        }
    }

    private static Map<String, Double> values(FittedModel model) {
        return model.fit().estimates().stream()
                .collect(Collectors.toMap(each -> each.parameter().name(), Estimate::value));
    }
}
