package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ProxySelector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.curvedesk.Publisher;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Download;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

class DownloadTest {
    private static final Duration PATIENT = Duration.ofSeconds(60);

    private static void fails(Download download, String cause) {
        assertThatThrownBy(() -> download.fetch(Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, download.address().toString());
    }

    @Test
    void theAnswerIsReadAsPercentWithProgress() throws IOException {
        List<Double> reports = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void report(double fraction, String message) {
                reports.add(fraction);
            }

            @Override
            public boolean cancelled() {
                return false;
            }
        };
        try (Publisher ecb = Publisher.answering(200, Publisher.ECB_ANSWER, 0)) {
            assertThat(YieldImporter.read(ecb.download(PATIENT).fetch(progress), OfficialSource.OPTIONS, Progress.NONE)
                            .zeroRates()
                            .row(0))
                    .containsExactly(-0.001, 0.002);
        }
        assertThat(reports).endsWith(1.0);
    }

    @Test
    void eachWayOfFailingIsNamed() throws IOException {
        Download gone;
        try (Publisher busy = Publisher.answering(503, "busy", 0);
                Publisher cut = Publisher.answering(200, Publisher.ECB_ANSWER, 50);
                Publisher silent = new Publisher(exchange -> {})) {
            fails(busy.download(PATIENT), "error 503");
            fails(cut.download(PATIENT), "broke off");
            fails(silent.download(Duration.ofMillis(200)), "did not answer");
            gone = busy.download(PATIENT);
        }
        fails(gone, "may be offline");
    }

    @Test
    void theSystemsProxyIsUsed() throws IOException {
        ProxySelector before = ProxySelector.getDefault();
        try (Publisher direct = Publisher.answering(200, "direct", 0);
                Publisher proxy = Publisher.answering(200, "by proxy", 0)) {
            ProxySelector.setDefault(ProxySelector.of(proxy.socket()));
            assertThat(direct.download(PATIENT).fetch(Progress.NONE).bytes())
                    .asString(UTF_8)
                    .isEqualTo("by proxy");
        } finally {
            ProxySelector.setDefault(before);
        }
    }
}
