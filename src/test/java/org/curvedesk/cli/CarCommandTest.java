package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarCommandTest {
    private static final String CAR =
            "car samples/simulated-negative-rates.xlsx --model afns2 --starts 1 --paths 400 --years 4 --portfolio samples/portfolio.csv ";
    private static final String TWO = CAR
            + "--strategy Short=3M:100 --strategy Swapped=10Y:100,basis:stock,duration:4,swap-tenor:5Y,swap-limit:2000,buy-back:10 ";

    @TempDir
    Path folder;

    @Test
    void theRealGiltPortfolioRuns() {
        String line =
                "car --to 2024-12 --from 2000 --model sr3 --starts 2 --paths 500 --years 30 --strategy Mix=3M:20,5Y:30,10Y:25,30Y:25 --table indicators";
        Run run = Run.of(
                line,
                RealData.file(RealData.US),
                "--portfolio",
                RealData.file("portfolios/uk-gilts-portfolio-2025-01-31.csv"));
        assertThat(run.value("debt", "year=0")).as("£2,617 bn with uplift").isCloseTo(2_617_000, within(500.0));
        assertThat(run.err())
                .contains("uplifted_gbp_m", "Inflation is assumed", "longer than the data's longest tenor");
        assertThat(run.column("duration"))
                .hasSize(31)
                .satisfies(all -> assertThat(StatUtils.min(all)).isGreaterThan(3));
    }

    @Test
    void strategiesAreComparedInEveryTable() {
        Run cost = Run.of(TWO + "--table cost --gdp 2000 --growth 10");
        assertThat(cost.value("tail_car_gdp", "strategy=Short", "year=3"))
                .isCloseTo(100 * cost.value("tail_car", "strategy=Short", "year=3") / 2420, within(1e-10));
        assertThat(Run.of(TWO + "--table difference").value("mean", "year=4"))
                .isCloseTo(
                        cost.value("mean", "strategy=Swapped", "year=4")
                                - cost.value("mean", "strategy=Short", "year=4"),
                        within(1e-9));
        assertThat(Run.of(TWO + "--table indicators").value("duration", "strategy=Swapped", "year=4"))
                .isCloseTo(4, within(1e-9));
        assertThat(Run.of(TWO.replace("limit:2000", "limit:20")).err()).contains("Swapped misses its duration target");
        assertThat(Run.of(TWO + "--table exposure").value("exposure95", "year=3"))
                .isPositive();
        assertThat(Run.of(TWO + "--table stress --stress parallel:3 --stress replay:2003:2005")
                        .value("cost", "strategy=Short", "year=4", "stress=parallel +300 bp"))
                .isGreaterThan(cost.value("absolute_car", "strategy=Short", "year=4"));
        assertThat(Run.of(TWO + "--table centre --centre view:3,4,0.1").value("mean", "year=4", "tenor=10Y"))
                .isCloseTo(4, within(1e-6));
    }

    @Test
    void aLevelThatThePathsCannotSupportIsSaid() {
        assertThat(Run.of(CAR + "--strategy A=1Y:100 --level 99").err()).contains("Use at least 1,000 paths");
        assertThat(Run.of(CAR + "--strategy A=1Y:100 --level 95").err()).doesNotContain("Use at least");
    }

    @Test
    void aFrontierNeedsNoStrategyAndItsPointsCanBeRun() {
        Run frontier = Run.of(CAR + "--frontier 40 --risk tail --frontier-year 4 --limits 3M=10:30 --table frontier");
        Map<String, String> point = frontier.rows().stream()
                .filter(row -> row.get("efficient").equals("true"))
                .findFirst()
                .orElseThrow();
        assertThat(frontier.rows()).hasSize(40);
        assertThat(Run.of(CAR + "--table cost --strategy Found=" + point.get("strategy"))
                        .value("tail_car", "year=4"))
                .isCloseTo(Double.parseDouble(point.get("risk")), within(1e-9));
    }

    @Test
    void exportedScenariosAreThePathsThatWereCosted() throws IOException {
        Path bond =
                Files.writeString(folder.resolve("bond.csv"), "id,type,notional,coupon,maturity\nB,fixed,100,2,1Y\n");
        Path file = folder.resolve("scenarios.csv");
        Run cost = Run.of(
                CAR.replace("--portfolio samples/portfolio.csv", "--interest budget --strategy A=1Y:100 --table cost"),
                "--portfolio",
                bond,
                "--scenarios",
                file);
        double[] yields = new Run(0, Files.readString(file), "").column("1Y", "month=24", "date=2024-12-31");
        assertThat(yields).hasSize(400);
        assertThat(Arrays.stream(yields)
                        .map(percent -> 100 * Math.expm1(percent / 100))
                        .average()
                        .orElseThrow())
                .isCloseTo(cost.value("mean", "year=3"), within(1e-10));
    }

    @Test
    void outWritesEveryTableAndFigure() {
        Run run = Run.of(TWO + "--frontier 20 --stress steepening:1 --out", folder);
        assertThat(run.out())
                .contains(
                        "The centre is the model's own", "Year-on-year", "Efficient strategies", "on fresh scenarios");
        assertThat(folder.toFile().list())
                .contains(
                        "cost.csv",
                        "savings.csv",
                        "frontier-afns2.png",
                        "cost-fan-2.png",
                        "cost-difference-2.png",
                        "swap-exposure-afns2.png",
                        "redemptions.png");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1                                            | give a --strategy
            --strategy A=1Y:100 --strategy A=2Y:100             | two strategies are named A
            --strategy A=1Y:100,swap:5,duration:3               | either swap, or duration
            --strategy A=1Y:100,swaps:5                         | with swaps taken for an instrument's share
            --strategy A=1Y:100 --centre view:2                 | view:SHORT,10Y,HALF-LIFE
            --strategy A=1Y:100 --stress replay:1980:1985       | lies outside the data
            --strategy A=1Y:100 --duration 3:5                  | need --frontier
            --strategy A=1Y:100 --columns notional=Size         | there is no column 'Size'
            --frontier 10 --limits 3M=60:100,1Y=60:100          | add up to 120 %
            """)
    void badInputIsRefused(String options, String message) {
        Run.of(CAR + options).refused(message);
    }
}
