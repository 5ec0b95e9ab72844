package org.curvedesk.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.junit.jupiter.api.Test;

class CautionsTest {
    @Test
    void whatHoldsForSeveralModelsIsSaidOnce() {
        Study study = Studies.rich("dns", "ar");
        List<String> labels = study.simulated().stream().map(FittedModel::label).toList();
        List<String> said =
                List.of(labels.get(0) + ": Both.", "Neither.", labels.get(1) + ": One.", labels.get(1) + ": Both.");

        assertThat(Cautions.of(study, false, List.of(), List.of(), said, List.of()))
                .containsExactly(
                        labels.get(0) + ", " + labels.get(1) + ": Both.", "Neither.", labels.get(1) + ": One.");
    }
}
