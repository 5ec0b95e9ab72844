package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from an independent NumPy and C implementation that integrates where the product uses closed forms. */
class ReferenceValuesTest {
    private static final String TENORS = " --tenors " + RealData.NINE_TENORS;
    private static final String EURO = " --from 2004-09 --to 2021-08 --bound -1" + TENORS;
    private static final String US = " --from 1990-01 --to 2021-12 --bound 0" + TENORS;

    private static String fix(String kappas, String thetas, String sigmas, double lambda, double noise) {
        StringBuilder text = new StringBuilder(" --fix lambda=" + lambda + ",noise=" + noise);
        Map.of("kappa", kappas, "theta", thetas, "sigma", sigmas).forEach((name, values) -> {
            String[] each = values.split(" ");
            for (int i = 0; i < each.length; i++) {
                text.append(',').append(name).append(i + 1).append('=').append(each[i]);
            }
        });
        return text.toString();
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(textBlock = """
            euro, afns2,  8916.44, 14.2, 0.0152 0.0810,        3.4641 -3.0320,         0.5013 0.7206,        0.1336, 0.1483, -0.859, 0.826
            euro, sr2,    8857.90, 15.2, 0.0086 0.0549,        4.1673 -2.4868,         0.4786 0.5955,        0.1501, 0.1556, -0.945, 0.143
            euro, afns3, 10279.46,  4.5, 0.0260 0.1683 0.5871, 3.1714 -2.6466 -2.7475, 0.5245 0.8270 1.5612, 0.3740, 0.0533, -0.595, 0.667
            euro, sr3,   10340.76,  4.4, 0.0174 0.3294 0.4496, 4.7080 -2.9933 -3.4685, 0.6312 1.1737 1.5938, 0.4103, 0.0509, -0.522, 0.262
            us,   afns2, 16085.96, 17.0, 0.0315 0.1014,        6.0792 -3.0194,         0.6852 0.9333,        0.1942, 0.1814,  0.155, 1.079
            us,   sr2,   16678.18, 14.0, 0.0189 0.0779,        6.5456 -5.0493,         0.7595 1.0414,        0.2420, 0.1512, -0.079, 0.908
            us,   afns3, 17965.13,  7.4, 0.0129 0.1192 0.5640, 5.6279 -2.6852 -1.8979, 0.4810 0.9278 2.3391, 0.3970, 0.0854,  0.003, 1.549
            us,   sr3,   18177.13,  7.0, 0.0038 0.0927 0.4075, 8.1188 -6.5005 -1.9788, 0.5080 1.1343 2.3320, 0.4179, 0.0805, -0.218, 1.309
            """)
    void theEightFits(
            String panel,
            String model,
            double logLikelihood,
            double rmse,
            String kappas,
            String thetas,
            String sigmas,
            double lambda,
            double noise,
            double shadow,
            double premium) {
        boolean euro = panel.equals("euro");
        Path file = RealData.file(euro ? RealData.EURO : RealData.US);
        String fit = "fit --model " + model + (euro ? EURO : US);
        Run estimated = Run.of(fit + " --table summary", file);
        assertThat(estimated.value("log_likelihood")).isGreaterThan(logLikelihood - 0.2);
        assertThat(estimated.err()).doesNotContain("Warning");

        String filter = fit + fix(kappas, thetas, sigmas, lambda, noise);
        String last = euro ? "date=2021-08-31" : "date=2021-12-31";
        Run filtered = Run.of(filter + " --table summary", file);
        assertThat(filtered.value("log_likelihood")).isCloseTo(logLikelihood, within(0.2));
        assertThat(filtered.value("rmse_bp")).isCloseTo(rmse, within(0.051));
        assertThat(Run.of(filter + " --table short-rate", file).value("shadow", last))
                .isCloseTo(shadow, within(0.002));
        assertThat(Run.of(filter + " --table term-premium", file).value("premium", last, "tenor=10Y"))
                .isCloseTo(premium, within(0.002));
    }

    @Test
    void oneCurve() {
        String curve =
                "curve --state 1.2,-2.8,-2.0 --fix sigma1=0.6,sigma2=0.9,sigma3=2,lambda=0.37 --bound -1 --tenors 3M,1Y,5Y,10Y,15Y --table yields --model ";
        assertThat(Run.of(curve + "afns3").column("yield"))
                .containsExactly(new double[] {-1.561508, -1.432350, -0.710920, -0.142069, 0.114403}, within(1e-6));
        assertThat(Run.of(curve + "sr3").column("yield"))
                .containsExactly(new double[] {-0.984942, -0.871104, -0.212008, 0.326204, 0.597511}, within(0.0005));
    }

    /** The tolerances are three standard errors of the two simulations together, plus the table's rounding. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            afns3, 0.0260 0.1683 0.5871, 3.1714 -2.6466 -2.7475, 0.5245 0.8270 1.5612, 0.3740, 0.0533, -0.883, 0.48, 0.84, -1.173, 1.82, 2.62
            sr3,   0.0174 0.3294 0.4496, 4.7080 -2.9933 -3.4685, 0.6312 1.1737 1.5938, 0.4103, 0.0509, -0.720, 0.13, 0.54, -0.591, 1.18, 2.09
            """)
    void costAtRisk(
            String model,
            String kappas,
            String thetas,
            String sigmas,
            double lambda,
            double noise,
            double mean2,
            double absolute2,
            double tail2,
            double mean10,
            double absolute10,
            double tail10,
            @TempDir Path folder)
            throws IOException {
        Path portfolio = Files.writeString(
                folder.resolve("bond.csv"), "id,type,notional,coupon,maturity\nB,fixed,100,2,2022-08-31\n");
        Run run = Run.of(
                "car --anchor none --interest budget --strategy Roll=1Y:100 --paths 200000 --table cost --model "
                        + model + EURO + fix(kappas, thetas, sigmas, lambda, noise),
                RealData.file(RealData.EURO),
                "--portfolio",
                portfolio);
        assertThat(run.value("mean", "year=1")).isCloseTo(2, within(1e-12));
        assertThat(run.value("relative_car", "year=1")).isZero();
        assertThat(run.value("mean", "year=2")).isCloseTo(mean2, within(0.008));
        assertThat(run.value("absolute_car", "year=2")).isCloseTo(absolute2, within(0.02));
        assertThat(run.value("tail_car", "year=2")).isCloseTo(tail2, within(0.025));
        assertThat(run.value("mean", "year=10")).isCloseTo(mean10, within(0.015));
        assertThat(run.value("absolute_car", "year=10")).isCloseTo(absolute10, within(0.04));
        assertThat(run.value("tail_car", "year=10")).isCloseTo(tail10, within(0.045));
    }
}
