package org.curvedesk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.YieldImporter;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void theSimulatedSampleIsWhatTheProductSimulates() {
        YieldPanel saved = YieldImporter.read(SampleFile.NEGATIVE_RATES.read(), ImportOptions.AUTOMATIC, Progress.NONE)
                .zeroRates();
        assertThat(saved.values().toArray())
                .containsExactly(SimulatedPanels.negativeRates().values().toArray(), within(0.51e-6));
        assertThat(saved.values().min().orElseThrow()).isLessThan(-0.005);
    }
}
