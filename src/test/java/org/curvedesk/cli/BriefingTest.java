package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.extractor.ExtractorFactory;
import org.apache.poi.extractor.POITextExtractor;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Pending;
import org.curvedesk.analysis.Results;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Statement;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.Place;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.feature.list.Features;
import org.curvedesk.feature.overview.Answer;
import org.curvedesk.feature.overview.OverviewFeature;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BriefingTest {
    private static final String STUDY =
            "samples/us-treasury.csv --from 2012-01 --model root-walk,dns --portfolio samples/portfolio.csv --currency GBP --scale billion --gdp 2000 --fiscal-start 4 --years 5 --paths 1000 --strategy Long=10Y:100 --strategy =1+1=3M:50,2Y:50";

    @TempDir
    Path folder;

    private static String text(Path file) throws IOException {
        try (POITextExtractor text = ExtractorFactory.createExtractor(file.toFile())) {
            return text.getText().replace('\u00a0', ' ');
        }
    }

    @Test
    void aBriefingStatesTheFiguresOfCarInMoneyAndFiscalYears() throws IOException {
        Path word = folder.resolve("brief.docx");
        Path slides = folder.resolve("brief.pptx");
        Path pdf = folder.resolve("brief.pdf");
        Run run = Run.of("report --brief " + STUDY, "--out", word, "--out", slides, "--out", pdf);
        assertThat(run.code()).as(run.err()).isZero();

        Run car = Run.of("car --table cost " + STUDY);
        ToDoubleFunction<String> first = column -> car.value(column, "model=root-walk", "strategy=Long", "year=1");
        double extra = car.value("absolute_car", "model=root-walk", "strategy='=1+1", "year=5")
                - car.value("absolute_car", "model=root-walk", "strategy=Long", "year=5");
        assertThat(text(word))
                .contains(
                        Words.format(
                                "The debt is expected to cost £%.1f bn in 2023/24, with a 5 %% chance of more than £%.1f bn",
                                first.applyAsDouble("mean"), first.applyAsDouble("absolute_car")),
                        Words.format("(%.1f %% of GDP) in 2023/24", first.applyAsDouble("mean_gdp")),
                        "“=1+1” would cost ",
                        Words.format("its Cost-at-Risk is £%.1f bn higher", extra),
                        "If rates moved again as from",
                        "past dates",
                        "The assumptions")
                .doesNotContain("portfolio units", "NaN", "Audit trail");
        try (XMLSlideShow show = new XMLSlideShow(Files.newInputStream(slides));
                PDDocument pages = Loader.loadPDF(pdf.toFile())) {
            assertThat(show.getSlides()).hasSize(6);
            assertThat(pages.getNumberOfPages()).isBetween(2, 4);
        }
    }

    @Test
    void aBriefingNeedsAPortfolio() {
        Run.of("report --brief samples/us-treasury.csv --model dns --out", folder.resolve("brief.docx"))
                .refused("--portfolio");
        Run.of("report samples/us-treasury.csv --model dns --strategy Long=10Y:100 --out", folder.resolve("brief.docx"))
                .refused("--portfolio");
    }

    @Test
    void everyLinkOfTheOverviewLeadsToAView() {
        List<Place> views = Features.ALL.stream()
                .flatMap(feature -> feature.views().stream().map(view -> new Place(feature.title(), view.name())))
                .toList();
        assertThat(Features.panes().stream().flatMap(pane -> pane.evidence().stream()))
                .isNotEmpty()
                .isSubsetOf(views);
    }

    @Test
    void aSavedStudyReopensToItsOverviewWithoutSimulating() {
        Path file = folder.resolve("kept.curvedesk");
        assertThat(Run.of("report --brief " + STUDY, "--out", folder.resolve("brief.docx"), "--save", file)
                        .code())
                .isZero();
        Study study = StudyFile.read(file);
        Results kept = new Results().restore(study, StudyFile.results(file));
        Results fresh = new Results();
        for (PaneSpec pane : OverviewFeature.FEATURE.panes()) {
            if (pane.view().name().equals("Answer") && !pane.id().equals("answer-trust")) {
                assertThat(TableText.aligned(
                                kept.known(study).get(pane.exhibit()).table()))
                        .isEqualTo(TableText.aligned(fresh.on(study, Progress.NONE)
                                .get(pane.exhibit())
                                .table()));
            }
        }
        assertThat(TrackRecordAnalyses.known(kept.known(study))).hasSize(2);
        assertThatThrownBy(() -> Answer.of(kept.known(study.with(Settings.COST, CarSettings.DEFAULT))))
                .isInstanceOf(Pending.class);
    }

    @Test
    void theChoiceOfFactorsFollowsTheFitsAndTheBacktests() {
        String options = "samples/us-treasury.csv --from 2010-10 --model afns2,afns3 ";
        Study study = Studies.of(Stream.of("afns2", "afns3").map(ModelCatalogue::find), ModelSettings.DEFAULT)
                .with(Settings.PORTFOLIO, Optional.of(SampleFile.portfolio(Progress.NONE)))
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(256))
                .with(Settings.COST_ORIGINS, new CostOrigins(Optional.of(YearMonth.of(2017, 9)), 24));
        Inputs in = new Results().on(study, Progress.NONE);
        Function<String, Statement> pane = id -> (Statement) in.get(Features.panes().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow()
                .exhibit());

        double[] bic = Run.of("fit " + options + "--table summary").column("bic");
        assertThat(pane.apply("factors-fit").headline()).isEqualTo("Three factors");
        assertThat(pane.apply("factors-fit").lines().get(0))
                .contains(Words.format("improves BIC by %,.0f", bic[0] - bic[1]));
        List<Double> losses = in.get(TrackRecordAnalyses.BACKTESTS).stream()
                .map(each -> each.result().of("Balanced").stream()
                        .mapToDouble(CostRecord::quantileScore)
                        .sum())
                .toList();
        assertThat(pane.apply("factors-risk").lines().get(0))
                .contains(losses.get(0) < losses.get(1) ? "AFNS (2) scores" : "AFNS (3) scores");
    }
}
