package org.curvedesk.feature;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Study;

/** What a reader must know, with the gravest first: a page shows only the first two lines, and a briefing three. */
public final class Cautions {
    private Cautions() {}

    /**
     * Each once.
     *
     * @param ofModels whether the fits' own warnings belong
     * @param failures of fits
     * @param verdicts of backtests, and other notices of a page
     * @param ofResults the warnings of the analyses
     * @param notes of the portfolio, if it is used
     */
    public static List<String> of(
            Study study,
            boolean ofModels,
            List<String> failures,
            List<String> verdicts,
            List<String> ofResults,
            List<String> notes) {
        List<FittedModel> models = ofModels ? study.simulated() : List.of();
        return Stream.of(
                        notes.stream().filter(SampleFile.FICTIONAL::equals).toList(),
                        models.stream()
                                .flatMap(model -> model.doubts().stream())
                                .toList(),
                        failures,
                        study.data().warnings(),
                        verdicts,
                        ofResults,
                        models.stream()
                                .flatMap(model -> model.warnings().stream())
                                .toList(),
                        notes)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
