package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Series;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.ModelSlot;
import org.curvedesk.desktop.widget.ChartView;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Search;
import org.curvedesk.study.FittedModel;
import org.junit.jupiter.api.Test;

class WorkstationTest extends Window {
    @Test
    void aFileIsLoadedAndFittedAndABadOneChangesNothing() throws IOException {
        assertThat(title("curve")).isEqualTo("Yield curve on 30 Sep 2022");
        open(Path.of("samples/simulated-negative-rates.xlsx"));
        clickOn("OK");
        until(() -> window.workspace.fits().size() == 3
                && window.workspace.panel().orElseThrow().size() == 276);
        clickOn("#tab-fit");
        assertThat(title("fitted-curves")).endsWith("31 Dec 2022");
        assertThat(numbers("errors-by-tenor", "Shadow (3)"))
                .as("the sample's noise is 3 bp")
                .hasSize(9)
                .satisfies(errors -> assertThat(StatUtils.max(errors)).isBetween(2.0, 3.5));
        List<FittedModel> before = onFx(window.workspace::fits);

        open(Files.writeString(folder.resolve("bad.csv"), "date,1Y\n2020-01-31,1.5\n2020-02-29,oops\n"));
        assertThat(notes()).isEqualTo("bad.csv, line 3, column B (1Y): 'oops' is not a number.");
        clickOn("Cancel");
        assertThat(onFx(window.workspace::fits)).isEqualTo(before);
    }

    @Test
    void aFitCanBeCancelledAndThePageSaysSo() {
        ModelSlot slot = window.workspace.models.get(1);
        clickOn("#tab-fit").clickOn("#model-sr2 .check-box").clickOn("#model-root-walk .check-box");
        interact(() ->
                slot.choice.set(slot.choice.get().with(ModelSettings.DEFAULT.withStarts(Search.MOST_STARTS, true))));
        assertThat(onFx(() -> pane("factors").exhibit()))
                .as("the old fit is stale")
                .isEmpty();
        clickOn("#model-sr3 .icon-fth-x");
        assertThat(onFx(() -> slot.job.state().get())).isEqualTo(Job.State.CANCELLED);
        until(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().endsWith("QuasiNewton")));
        assertThat(lookup("Shadow (3): the fit was cancelled.").tryQuery()).isPresent();
        clickOn("#model-sr2 .check-box");
        assertThat(((Figure) shown("errors-by-tenor")).series())
                .extracting(Series::label)
                .containsExactly("Shadow (2)");
    }

    @Test
    void theCursorPinAndZoomOfOnePaneMoveTheOthers() {
        clickOn("#tab-fit");
        shown("factors");
        moveTo(onChart("factors", 0.5));
        LocalDate hovered = onFx(() -> window.workspace.links.hovered.get().orElseThrow());
        assertThat(hovered.getYear()).isBetween(1997, 2004);
        assertThat(title("fitted-curves")).endsWith(Formats.day(hovered));
        assertThat(title("loadings")).endsWith(Formats.day(hovered));
        assertThat(pane("error-history").lookup(".crosshair").isVisible()).isTrue();
        assertThat(pane("factors").lookup(".read-out").isVisible()).isTrue();

        clickOn(MouseButton.PRIMARY).drag(onChart("factors", 0.6)).dropTo(onChart("factors", 0.8));
        assertThat(onFx(() -> ((ChartView) pane("error-history").lookup(".chart-view")).zoom()))
                .isPresent();
        assertThat(title("errors-by-tenor")).matches("Errors, \\w+ 200\\d to \\w+ 201\\d");
        clickOn(onChart("errors-by-tenor", 0.18));
        assertThat(title("error-history")).contains("3M");
        clickOn("#tab-forecast");
        assertThat(title("fan")).isEqualTo("The 3M yield, forecast from " + Formats.day(hovered));
        clickOn("#unpin");
        assertThat(title("fan")).endsWith("30 Sep 2022");
    }

    @Test
    void aNarrowerSampleIsRefitted() {
        type(lookup("#to").<TextField>query(), "2015-03");
        clickOn("#tab-shadow-rate");
        assertThat(title("rates-on-date")).startsWith("Rates on 31 Mar 2015");
        assertThat(shown("term-premium").table().rows()).isEqualTo(399);
    }

    @Test
    void aChartIsCopiedSavedAndShownAsATable() throws IOException {
        shown("history");
        clickOn("#history .icon-fth-more-horizontal").clickOn("Copy chart");
        until(() -> Clipboard.getSystemClipboard().hasImage());
        chosen = folder.resolve("chart.png");
        clickOn("#history .icon-fth-more-horizontal").clickOn("Save chart…").clickOn("OK");
        until(() -> Files.exists(chosen));
        assertThat(ImageIO.read(chosen.toFile()).getWidth())
                .as("16 cm at 300 dpi")
                .isEqualTo(1890);
        clickOn("#history .icon-fth-list").clickOn("#history .icon-fth-maximize-2");
        assertThat(lookup("1982-01-31").tryQuery()).isPresent();
        assertThat(pane("curve").isVisible()).isFalse();
    }

    @Test
    void aLateResultOfAnOldRequestIsDropped() throws InterruptedException {
        Job<String> job = new Job<>(window.workspace.jobs);
        CompletableFuture<String> late = new CompletableFuture<>();
        CountDownLatch started = new CountDownLatch(1);
        interact(() -> job.request("old", 1, progress -> {
            started.countDown();
            return late.join();
        }));
        started.await();
        interact(() -> job.request("new", 2, progress -> "new"));
        until(() -> job.result().isPresent());
        late.complete("old");
        sleep(100);
        assertThat(onFx(job::result)).contains("new");
    }
}
