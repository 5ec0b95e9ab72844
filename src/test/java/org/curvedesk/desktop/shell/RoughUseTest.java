package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.curvedesk.backtest.Metric;
import org.curvedesk.chart.Figure;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.widget.Markdown;
import org.curvedesk.export.TableText;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

class RoughUseTest extends Window {
    @Test
    void otherDataDuringABacktestGetTheirOwnLights() {
        interact(() -> window.workspace
                .settings
                .of(Settings.BACKTEST)
                .set(new BacktestChoices(
                        List.of(Tenor.ofMonths(1)),
                        Optional.of(YearMonth.of(2020, 1)),
                        Optional.empty(),
                        Tenor.ofYears(1),
                        true,
                        Metric.CRAMER_VON_MISES)));
        interact(() -> window.workspace.settings.of(Settings.PAGE).set("Backtest"));
        until(() -> window.workspace.jobs.running().stream()
                .anyMatch(job -> job.title().equals("Backtesting")));
        interact(() -> window.files.open().open(SampleFile.NEGATIVE_RATES));
        clickOn("#tab-fit")
                .moveTo(onChart("factors", 0.5))
                .clickOn(MouseButton.PRIMARY)
                .clickOn("#tab-backtest");
        settle();
        assertThat(((Figure) shown("past-bands"))
                        .table()
                        .columns()
                        .get(0)
                        .cell(shown("past-bands").table().rows() - 1)
                        .shown())
                .isEqualTo("2022-12-31");
        assertThat(errors).isEmpty();
    }

    @Test
    void quittingDuringAnExportAsksAndLeavesNoFile() throws InterruptedException {
        chosen = folder.resolve("long.pptx");
        clickOn("#export-report").clickOn("OK");
        until(window.files.save()::busy);
        answer = "Quit";
        interact(window::quit);
        interact(window::close);
        window.workspace.jobs.awaitEnd();
        assertThat(questions).containsExactly("Quit now?");
        assertThat(own.isShowing()).isFalse();
        assertThat(folder.toFile().list()).containsExactly("user");
    }

    @Test
    void anEmptyPaneTakesThePointerAndKeys() {
        clickOn("#model-sr2 .check-box")
                .clickOn("#model-sr3 .check-box")
                .clickOn("#model-root-walk .check-box")
                .clickOn("#tab-forecast");
        moveTo("#fan")
                .clickOn("#fan")
                .rightClickOn("#fan")
                .drag("#fan")
                .dropBy(60, 0)
                .push(KeyCode.LEFT)
                .push(KeyCode.CONTROL, KeyCode.C);
        assertThat(pane("fan").lookup(".veil-message"))
                .hasFieldOrPropertyWithValue("text", "Tick a model in the side bar.");
        WaitForAsyncUtils.waitForFxEvents();
        assertThatCode(WaitForAsyncUtils::checkException).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = "tr-TR")
    void aLocaleChangesOnlyTheClipboardsDecimalMark(String tag) throws IOException {
        clickOn("#tab-shadow-rate");
        String plain = TableText.aligned(shown("rates-on-date").table());
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Path file = Studies.save(onFx(() -> window.workspace.study().orElseThrow()), folder.resolve("I.CURVEDESK"));
            interact(() -> {
                window.close();
                own.hide();
                launch(Optional.of(file));
            });
            until(() -> window.workspace.fits().size() == 3);
            assertThat(TableText.aligned(shown("rates-on-date").table())).isEqualTo(plain);
            interact(() -> Clipboard.getSystemClipboard().clear());
            clickOn("#rates-on-date .icon-fth-more-horizontal").clickOn("Copy numbers");
            until(() -> Clipboard.getSystemClipboard().hasString());
            assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                    .contains("\t3,")
                    .doesNotContain(".");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void helpOpensTheManualAndEveryLinkInItLeadsSomewhere() {
        clickOn("#tab-market-risk").push(KeyCode.F1);
        assertThat(lookup(".manual #var-and-etl").tryQuery()).isPresent();
        assertThat(Path.of("docs").toFile().list()).containsExactlyInAnyOrderElementsOf(Manual.PAGES);
        for (String page : Manual.PAGES) {
            Pattern.compile("]\\(([a-z-]+\\.md)?(#[a-z-]+)?\\)")
                    .matcher(Manual.text(page))
                    .results()
                    .forEach(link -> {
                        VBox target = onFx(() -> new Markdown(next -> {})
                                .page(Manual.text(link.group(1) == null ? page : link.group(1))));
                        assertThat(target.lookup(link.group(2) == null ? ".heading-1" : link.group(2)))
                                .as(page + link.group())
                                .isNotNull();
                    });
        }
    }
}
