package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String US = " samples/us-treasury.csv ";
    private static final String SIMULATED = " samples/simulated-negative-rates.xlsx ";
    private static final String CAR =
            "car" + SIMULATED + "--model afns2 --paths 500 --portfolio samples/portfolio.csv ";

    @TempDir
    Path folder;

    private static String header(String line) {
        return Run.of(line).out().lines().findFirst().orElseThrow();
    }

    @Test
    void tablesLeadWithTheColumnsOfTheContract() {
        String fit = "fit" + SIMULATED + "--model afns2,afns3 --starts 2 --table ";
        assertThat(header(fit + "summary")).startsWith("model,log_likelihood,rmse_bp,seconds");
        assertThat(header(fit + "parameters")).startsWith("model,name,value,std_error");
        assertThat(header(fit + "factors")).startsWith("model,date,factor1,factor2,factor3");
        assertThat(header(fit + "short-rate")).startsWith("model,date,shadow,short");
        assertThat(header(fit + "term-premium")).startsWith("model,date,tenor,premium");
        assertThat(header(fit + "starts")).startsWith("model,start,log_likelihood");
        assertThat(header("forecast" + SIMULATED + "--model afns2 --paths 100 --table fan"))
                .startsWith("model,tenor,horizon,mean,p1,p5,p25,p50,p75,p95,p99");
        assertThat(header(CAR + "--strategy A=5Y:100 --table cost"))
                .startsWith("model,strategy,year,mean,sd,absolute_car,relative_car,tail_car");
        assertThat(Run.of("models").out()).contains("afns2", "afns3", "sr2", "sr3");
    }

    @Test
    void theTreasurySampleIsReadAsSemiannualParYields() {
        assertThat(Run.of("data" + US + "--table quotes").value("10Y", "date=2022-09-30"))
                .isEqualTo(3.52);
        Run yields = Run.of("data" + US + "--table yields --from 1982 --to 2004-06 --tenors 6M,1Y,30Y");
        double halfYear = 1 / (1 + 0.1390 / 2);
        double oneYear = (1 - 0.1432 / 2 * halfYear) / (1 + 0.1432 / 2);
        assertThat(yields.value("1Y", "date=1982-01-31")).isCloseTo(-100 * Math.log(oneYear), within(1e-10));
        assertThat(yields.value("30Y", "date=2004-06-30")).isNaN();
        assertThat(yields.rows()).hasSize(270);
    }

    @Test
    void fixedParametersAreInPercentAndHaveNoStandardError() {
        Run run = Run.of("fit" + SIMULATED
                + "--model sr2 --bound -0.9 --fix sigma1=0.55,lambda=0.3,sigma3=1 --table parameters");
        assertThat(run.value("value", "name=sigma1")).isEqualTo(0.55);
        assertThat(run.value("std_error", "name=lambda")).isNaN();
        assertThat(run.value("std_error", "name=sigma2")).isPositive();
        assertThat(run.value("value", "name=bound")).isEqualTo(-0.9);
        assertThat(run.err()).contains("sigma3 has no effect");
    }

    @Test
    void outputDoesNotDependOnTheLocale() {
        String line = "forecast" + SIMULATED
                + "--model AFNS2 --paths 300 --frequency monthly --compounding continuous --horizons 1W,12M --table fan";
        Run plain = Run.of(line);
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("da-DK", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(Run.of(line)).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(plain.rows()).extracting(row -> row.get("horizon")).containsOnly("1W", "1Y");
    }

    @Test
    void outWritesEveryTableAndFigure() throws IOException {
        assertThat(Run.of("fit" + SIMULATED + "--model sr2 --out", folder.resolve("new"))
                        .code())
                .isZero();
        assertThat(folder.resolve("new/term-premium.csv"))
                .content()
                .startsWith("model,date,tenor,premium\nsr2,2000-01-31,3M,");
        java.awt.image.BufferedImage image = javax.imageio.ImageIO.read(
                folder.resolve("new/shadow-rates.png").toFile());
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .as("the model's blue")
                .contains(0xFF0072B2);
        Run.of("data" + US + "--out", folder.resolve("new/summary.csv")).refused("summary.csv cannot be written");
    }

    @Test
    void aStrategyNamedLikeAFormulaStaysText() {
        assertThat(Run.of(CAR + "--years 1 --table cost --strategy", "=1+1, \"æ\"=5Y:100")
                        .rows()
                        .get(0))
                .containsEntry("strategy", "'=1+1, \"æ\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data nowhere.csv                                            | nowhere.csv: there is no such file
            data samples                                                | folder
            data samples/portfolio.csv                                  | portfolio.csv
            data samples/us-treasury.csv --tenors 15Y                   | there are no 15Y yields
            data samples/us-treasury.csv --from 2030                    | the data run from 1982-01-31
            data samples/us-treasury.csv --to August                    | 'August' is not a date
            data samples/us-treasury.csv --units decimal                | line 3, column B (3M): '12.92' would be a yield of 1292 %
            data samples/us-treasury.csv --table nothing                | it has checks, components, overview, quotes
            fit samples/us-treasury.csv --model sr4                     | there is no model 'sr4'
            fit samples/us-treasury.csv --fix kapa1=1                   | no parameter 'kapa1'
            fit samples/us-treasury.csv --fix lambda=0                  | lambda must be above zero
            fit samples/us-treasury.csv --fix lambda=NaN                | 'NaN' is not a number
            fit samples/us-treasury.csv --model sr3 --tenors 1Y,5Y      | 3 factors need at least as many tenors
            fit samples/us-treasury.csv --from 2022-05                  | at least 12 dates
            fit samples/us-treasury.csv --starts 0                      | number of starts
            forecast samples/us-treasury.csv --paths 0                  | number of paths
            curve --state 1,2,3 --fix sigma1=1,lambda=0.4               | sigma2, sigma3
            curve --state 1,2 --model afns3                             | needs 3 factors
            fti samples/us-treasury.csv                                 | fti
            """)
    void badInputGetsOnePlainMessage(String line, String message) {
        Run.of(line).refused(message);
    }

    @Test
    void badStrategiesAndLevelsAreRefused() {
        Run.of(CAR + "--strategy Short=3M:30,2Y:60").refused("Short", "add up to 90 %");
        Run.of(CAR + "--strategy Short=3M:130,2Y:-30").refused("2Y is negative");
        Run.of(CAR + "--strategy Short=1W:100").refused("whole months");
        Run.of(CAR + "--strategy A=1Y:100 --level 0.95").refused("level");
    }
}
