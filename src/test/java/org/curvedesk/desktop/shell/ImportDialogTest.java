package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.curvedesk.Publisher;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Download;
import org.junit.jupiter.api.Test;

class ImportDialogTest extends Window {
    private YieldPanel panel() {
        return onFx(() -> window.workspace.panel().orElseThrow());
    }

    @Test
    void thePreviewAsksWhatTheFileCannotDecideAndFollowsTheAnswers() throws IOException {
        open(Files.writeString(
                folder.resolve("f.csv"), "date,1Y,2Y,flag\n01/02/03,0.03,0.04,x\n01/03/03,0.03,0.05,x\n"));
        assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
        assertThat(notes()).contains("can be 2003-02-01 or 2003-01-02");
        pick("import-date-order", 1);
        awaitPreview();
        assertThat(notes()).contains("0.05 is 5 %. Is that right?", "zero or par", "'flag'");
        pick("import-units", 1);
        awaitPreview();
        assertThat(panel().size()).as("nothing changes before OK").isEqualTo(489);
        clickOn("OK");
        assertThat(panel().lastDate()).isEqualTo("2003-03-01");
        assertThat(panel().row(1)).containsExactly(0.0003, 0.0005);

        clickOn("#review");
        awaitPreview();
        pick("import-compounding", 2);
        awaitPreview();
        clickOn("OK");
        assertThat(panel().get(1, 1)).isEqualTo(Math.log1p(0.0005));
    }

    @Test
    void aPastedTableIsOpenedAndAFileIsMergedIntoIt() throws IOException {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, "Dato\t1 år\n31-01-2020\t1,5\n29-02-2020\t15\n31-03-2020\t1,6\n")));
        clickOn("_File").clickOn("Paste yields");
        awaitPreview();
        clickOn("OK");
        assertThat(title("checks")).isEqualTo("Data check: 1 finding");
        chosen = Files.writeString(folder.resolve("more.csv"), "date,5Y\n2020-03-31,2\n");
        clickOn("_File").clickOn("Add yield files…");
        awaitPreview();
        clickOn("OK");
        assertThat(panel().row(2)).containsExactly(0.016, 0.02);
    }

    @Test
    void officialDataArePreviewedAndAFailureIsOneMessage() throws IOException {
        Download download;
        try (Publisher ecb = Publisher.answering(200, Publisher.ECB_ANSWER, 0)) {
            download = ecb.download(Duration.ofSeconds(60));
            interact(() -> window.files.open().download(download));
            awaitPreview();
        }
        clickOn("OK");
        interact(() -> window.files.open().download(download));
        until(() -> !errors.isEmpty());
        assertThat(errors).singleElement().asString().contains("may be offline");
        assertThat(panel().row(0)).containsExactly(-0.001, 0.002);
    }

    @Test
    void badCellsAreSkippedAndSpikesLeftOutAndPutBackByButtons() throws IOException {
        String wild = Files.readString(Path.of("src/test/resources/yield-files/one-wild-cell.csv"));
        open(Files.writeString(folder.resolve("f.csv"), wild.replace("4.621", "4.6.21")));
        assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
        clickOn("#import-skip");
        awaitPreview();
        assertThat(notes()).contains("Skipped", "spikes");
        clickOn("OK");
        assertThat(highestQuote()).isGreaterThan(0.14);

        clickOn("#leave-out").clickOn("OK");
        assertThat(highestQuote()).isLessThan(0.06);

        clickOn("#review");
        awaitPreview();
        assertThat(notes()).contains("Left out by choice: 5Y on 2023-07-06");
        clickOn("#import-put-back");
        awaitPreview();
        assertThat(notes()).doesNotContain("by choice");
        clickOn("#import-leave-out");
        awaitPreview();
        assertThat(notes()).contains("by choice");
    }

    private double highestQuote() {
        return onFx(() -> window.workspace
                .data
                .get()
                .orElseThrow()
                .imported()
                .quotes()
                .values()
                .max()
                .orElseThrow());
    }
}
