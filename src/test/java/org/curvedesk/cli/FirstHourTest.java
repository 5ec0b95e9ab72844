package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.curvedesk.Run;
import org.curvedesk.chart.Formats;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs of docs/tutorial.md, on the samples. The last one is in {@link ReportCommandTest} and the window's tests. */
class FirstHourTest {
    private static final String NEGATIVE = " samples/simulated-negative-rates.xlsx ";
    private static final String US = " samples/us-treasury.csv ";
    private static final String DEBT = " --portfolio samples/portfolio.csv ";

    @Test
    void threeFactorsFitTheNegativeYearsBetterAtEveryTenor() {
        Run errors = Run.of("fit" + NEGATIVE + "--from 2012 --table residuals");
        double[] gains =
                MathArrays.ebeSubtract(errors.column("rmse_bp", "model=sr2"), errors.column("rmse_bp", "model=sr3"));
        assertThat(gains).hasSize(9);
        assertThat(StatUtils.min(gains)).isGreaterThan(-0.3);
        assertThat(StatUtils.max(gains)).isGreaterThan(2);
    }

    @Test
    void theRatesOfMarch2015GoIntoAWordFile(@TempDir Path folder) throws IOException {
        Study study = Studies.of(Stream.of(ModelCatalogue.find("sr3")), ModelSettings.DEFAULT)
                .with(Settings.PINNED, Optional.of(LocalDate.of(2015, 3, 31)));
        Path word = folder.resolve("march.docx");
        assertThat(Run.of("report --panes term-premium --out", word, Studies.save(study, folder.resolve("a.curvedesk")))
                        .code())
                .isZero();
        String fit = "fit" + US + "--from 2010-10 --model sr3 --table ";
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(word))) {
            assertThat(document.getCharts()).hasSize(1);
            assertThat(new XWPFWordExtractor(document).getText())
                    .contains(
                            "Shadow rate on 31 Mar 2015, %\tShadow (3)\t"
                                    + Formats.number(Run.of(fit + "short-rate").value("shadow", "date=2015-03-31"), 2),
                            "10Y term premium on 31 Mar 2015, %\tShadow (3)\t"
                                    + Formats.number(
                                            Run.of(fit + "term-premium")
                                                    .value("premium", "date=2015-03-31", "tenor=10Y"),
                                            2));
        }
    }

    /** Longer debt swaps the short rate for a fixed one, so it is the dearer the lower short rates are expected to be. */
    @Test
    void twoMoreYearsOfDurationRemoveRiskAtAPriceThatTheCentreDecides() {
        String car = "car" + US + DEBT
                + "--paths 1000 --years 5 --strategy Now=2Y:50,10Y:50,duration:4 --strategy Longer=2Y:50,10Y:50,duration:6 --table ";
        Run own = Run.of(car + "cost");
        Run view = Run.of(car + "cost --centre view:2,3.5,5");
        for (String model : List.of("sr2", "sr3")) {
            assertThat(more(own, model, "relative_car")).isNegative();
            assertThat(more(view, model, "relative_car")).isNegative();
        }
        Run centre = Run.of(car + "centre");
        assertThat(centre.value("mean", "model=sr3", "year=5", "tenor=3M"))
                .isLessThan(centre.value("mean", "model=sr2", "year=5", "tenor=3M"));
        assertThat(more(own, "sr3", "mean")).isGreaterThan(more(own, "sr2", "mean"));
        assertThat(more(view, "sr3", "mean"))
                .as("one centre, one price")
                .isPositive()
                .isCloseTo(more(view, "sr2", "mean"), withinPercentage(15));
    }

    private static double more(Run cost, String model, String column) {
        return cost.value(column, "model=" + model, "year=5", "strategy=Longer")
                - cost.value(column, "model=" + model, "year=5", "strategy=Now");
    }

    @Test
    void theLightsTellWhoseYearBandsHeld() {
        Run lights = Run.of("backtest" + US
                + "--model dns,random-walk --horizons 1Y --tenors 3M,2Y,5Y,10Y --refit 1Y --table lights");
        assertThat(lights.rows()).hasSize(8).allMatch(row -> row.get("light").matches("green|yellow|red"));
        assertThat(lights.value("crps_bp", "model=random-walk", "tenor=10Y"))
                .as("as yields fell for decades, reverting to their mean was wrong")
                .isLessThan(lights.value("crps_bp", "model=dns", "tenor=10Y"));
    }

    @Test
    void varEtlAndASharpeRatio() {
        Run risk = Run.of("var" + US + DEBT + "--table risk");
        double sd = risk.value("sd", "method=monte-carlo");
        double mean = risk.value("mean", "method=monte-carlo");
        assertThat(risk.value("var", "method=monte-carlo") - mean)
                .as("nearly normal")
                .isCloseTo(2.326 * sd, withinPercentage(5));
        assertThat(risk.value("etl", "method=monte-carlo") - mean).isCloseTo(2.665 * sd, withinPercentage(5));
        Run sharpe = Run.of("sharpe" + US + "--model sr3 --horizons 1Y --maturities 5Y --table sharpe");
        assertThat(sharpe.value("sharpe", "date=2022-09-30"))
                .isBetween(-1.0, 1.0)
                .isCloseTo(
                        sharpe.value("excess_return", "date=2022-09-30")
                                / sharpe.value("volatility", "date=2022-09-30"),
                        within(1e-9));
    }
}
