package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.Run;
import org.curvedesk.numerics.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketRiskCommandTest {
    private static final String US = " samples/us-treasury.csv ";
    private static final String VAR = "var" + US + "--portfolio samples/portfolio.csv --paths 2000 ";

    @TempDir
    private Path folder;

    private Path portfolio(String rows) throws IOException {
        return Files.writeString(
                folder.resolve("held.csv"), "id,type,notional,coupon,maturity,price,day count\n" + rows);
    }

    @Test
    void theTablesHaveTheContractsColumns() {
        Run eigenvalues = Run.of("pca" + US + "--table eigenvalues");

        assertThat(eigenvalues.out()).startsWith("factor,eigenvalue,cumulative");
        assertThat(StatUtils.sum(eigenvalues.column("eigenvalue"))).isCloseTo(9, within(1e-10));
        assertThat(Run.of("pca" + US + "--of levels --matrix covariance --factors 2 --rotate --table loadings")
                        .out())
                .startsWith("tenor,factor1,factor2");
        assertThat(Run.of(VAR + "--table risk").out())
                .startsWith("method,value,sd,var,etl")
                .contains("scenario,", "monte-carlo,");
        assertThat(Run.of("volatility" + US + "--table rules").rows()).hasSize(9);
    }

    @Test
    void everyTableAndFigureIsWritten() throws IOException {
        Run run = Run.of(
                "var" + US + "--states 3,3 --paths 200 --backtest-from 2021 --portfolio",
                portfolio("M,callable-mortgage,100,4,10Y,99,30E/360"),
                "--out",
                folder);

        assertThat(run.err()).contains("not calibrated");
        assertThat(folder.toFile().list())
                .contains("grids.csv", "breaches.csv", "price-yield.png", "profit-and-loss.png");
    }

    @Test
    void whatCannotBeDoneSaysWhatToChange() throws IOException {
        Run.of("pca" + US + "--from 2022").refused("at least 31 dates", "longer span");
        Run.of("pca" + US + "--factors 10").refused("from 1 to that of the tenors, 9");
        Run.of("pca samples/simulated-negative-rates.xlsx --changes log").refused("has no logarithm", "shifted-log");
        Run.of(VAR + "--states 99,99,99,99").refused("96,059,601 scenarios", "fewer states");
        Run.of(VAR + "--backtest-from 1982").refused("30 dates before");
        Run.of(VAR + "--mortgage vol=1").refused("has no vol");
        Run.of("var" + US + "--portfolio", portfolio("M,callable-mortgage,100,4,30Y,400,"))
                .refused("line 2 (M)", "price of 400");
        Run.of("var" + US + "--portfolio", portfolio("M,fixed,100,4,30Y,,bus/252"))
                .refused("line 2", "bus/252", "act/act");
    }

    @Test
    void aTenorThatNeverMovesCarriesNoRisk() throws IOException {
        RandomStream random = new RandomStream(1, 0);
        Path file = Files.writeString(
                folder.resolve("pegged.csv"),
                IntStream.range(0, 80)
                        .mapToObj(week ->
                                LocalDate.of(2020, 1, 1).plusWeeks(week) + ",1.5," + random.uniform(2, 3) + "\n")
                        .collect(Collectors.joining("", "date,1Y,10Y\n", "")));
        Run run = Run.of("var --paths 1000 --table risk", file, "--portfolio", portfolio("B,fixed,100,2,5Y,,"));

        assertThat(run.value("var", "method=scenario")).isPositive();
        assertThat(run.err()).contains("never change, so they carry no risk: 1Y");
    }
}
