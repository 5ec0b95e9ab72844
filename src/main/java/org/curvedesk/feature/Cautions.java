package org.curvedesk.feature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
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
        List<String> all = Stream.of(
                        notes.stream().filter(SampleFile.FICTIONAL::equals).toList(),
                        misfits(study).stream().filter(ofResults::contains).toList(),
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
        return joined(all, study.simulated().stream().map(FittedModel::label).toList());
    }

    /** What does not belong with the portfolio: amounts in another unit, or a curve of another month. */
    public static List<String> misfits(Study study) {
        return study.settings().get(Settings.PORTFOLIO).stream()
                .flatMap(portfolio -> Stream.concat(
                        study.settings().get(Settings.COST).economy().unitWarnings(portfolio).stream(),
                        portfolio.dateWarning(study.data().panel().lastDate()).stream()))
                .toList();
    }

    /** What is said of several models in the same words stands once, in the place of the first. */
    private static List<String> joined(List<String> cautions, List<String> models) {
        Map<String, List<String>> saidOf = new LinkedHashMap<>();
        for (String caution : cautions) {
            Optional<String> model = models.stream()
                    .filter(label -> caution.startsWith(label + ": "))
                    .findFirst();
            List<String> those = saidOf.computeIfAbsent(
                    caution.substring(model.map(String::length).orElse(0)), words -> new ArrayList<>());
            model.ifPresent(those::add);
        }
        return saidOf.entrySet().stream()
                .map(each -> (each.getValue().isEmpty() ? "" : Words.list(each.getValue())) + each.getKey())
                .toList();
    }
}
