package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import org.curvedesk.export.SafeFile;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;

class QuotesWindowTest extends Window {
    @Test
    void aMarketAndCapsAreAddedAndComeBackFromTheStudysFile() throws IOException {
        clickOn("#tab-markets");
        chosen = Files.writeString(
                folder.resolve("north.csv"), "date,2Y,10Y\n2020-01-31,1,2\n2020-02-29,1.5,3\n2020-03-31,2,4\n");
        clickOn((Node) control("add-market"));
        awaitPreview();
        clickOn("OK");
        assertThat(numbers("markets", "mean")[1]).isCloseTo(3, within(1e-12));

        clickOn("#tab-bonds").clickOn((Node) control("view-caps"));
        chosen = Files.writeString(folder.resolve("caps.csv"), "term,vol\n2Y,25\n5Y,x2\n10Y,22\n");
        answer = "Skip such cells";
        clickOn((Node) control("open-caps"));
        assertThat(numbers("caps", "quote")).containsExactly(25, 22);

        Study study = onFx(() -> window.workspace.study().orElseThrow());
        Path file = folder.resolve("a.curvedesk");
        SafeFile.write(file, out -> StudyFile.write(study, out));
        Settings opened = StudyFile.read(file).settings();
        assertThat(opened.get(Settings.MARKETS))
                .hasSize(1)
                .isEqualTo(study.settings().get(Settings.MARKETS));
        assertThat(opened.get(Settings.CAPS))
                .isPresent()
                .isEqualTo(study.settings().get(Settings.CAPS));
    }
}
