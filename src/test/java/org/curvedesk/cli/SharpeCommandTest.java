package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;

class SharpeCommandTest {
    private static final String SAMPLE = " samples/simulated-negative-rates.xlsx ";

    @Test
    void onUsDataEveryModelFitsAndVolatilityMatters() {
        Run run = Run.of(
                "fit --from 1972 --tenors 1M,3M,6M,1Y,2Y,3Y,4Y,5Y,6Y,7Y,8Y,9Y,10Y --table summary --model nd,nd-sv,nd-linear,nd-quadratic,gaussian,wu-xia,affine-sv",
                RealData.file(RealData.US));
        assertThat(run.rows()).hasSize(7).allMatch(row -> row.get("converged").equals("true"));
        assertThat(StatUtils.max(run.column("rmse_bp"))).isLessThan(20);
        assertThat(run.value("log_likelihood", "model=nd-sv"))
                .isGreaterThan(run.value("log_likelihood", "model=nd") + 100);
    }

    @Test
    void theTableHasTheContractsColumnsWithNegativeRates() {
        Run run = Run.of("sharpe" + SAMPLE + "--model nd2,gaussian --horizons 6M --maturities 5Y --table sharpe");
        assertThat(run.out()).startsWith("model,date,horizon,maturity,excess_return,volatility,sharpe");
        assertThat(run.column("sharpe"))
                .hasSize(2 * 276)
                .containsExactly(
                        MathArrays.ebeDivide(run.column("excess_return"), run.column("volatility")), within(1e-10));
    }

    /** The sample's measurement error is 3 bp. */
    @Test
    void theFilterAndSoftplusGiveOtherFitsWithinTwiceTheNoise() {
        String line = "fit" + SAMPLE + "--model nd --starts 1 --table summary";
        Run plain = Run.of(line);
        for (Run other : List.of(Run.of(line + " --kalman-filter"), Run.of(line + " --softplus"))) {
            assertThat(other.value("log_likelihood")).isNotEqualTo(plain.value("log_likelihood"));
            assertThat(other.value("rmse_bp")).isLessThan(6);
        }
    }

    @Test
    void aBoundAboveSomeForwardsIsReported() {
        assertThat(Run.of("fit" + SAMPLE + "--model nd --starts 1 --bound 0").err())
                .containsPattern("raised \\d+ forward rates");
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        Run.of("fit" + SAMPLE + "--model nd --tenors 1Y,5Y,10Y").refused("ND (3)", "at least 4 tenors");
        Run.of("fit" + SAMPLE + "--model nd --to 2001-06").refused("25 months");
        Run.of("fit" + SAMPLE + "--model nd-sv --fix b=2").refused("b must lie between");
        Run.of("sharpe" + SAMPLE + "--model dns --horizons 1W").refused("whole months");
        Run.of("sharpe" + SAMPLE + "--model dns --to 2003-06 --table campbell-shiller")
                .refused("too few");
        Run.of("sharpe-study --samples 0").refused("from 1 to 1000");
    }

    @Test
    void inTheStudyAModelBeatsTheRollingWindow() {
        Run run = Run.of("sharpe-study --samples 2 --model nd-sv --starts 1 --table ranking");
        assertThat(run.value("rmedse", "model=nd-sv")).isPositive().isLessThan(run.value("rmedse", "model=rolling"));
    }
}
