package org.curvedesk.study;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.DataCheck;
import org.curvedesk.curve.Finding;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.importing.yields.YieldImporter;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/**
 * Yield files, the choices that they were read with, and the part of them that is used.
 *
 * @param findings what looks wrong anywhere in the files
 * @param panel the zero rates that models are fitted to
 */
public record StudyData(
        List<SourceFile> files,
        ImportOptions options,
        ImportedYields imported,
        List<Finding> findings,
        SampleSettings sample,
        YieldPanel panel) {
    public static StudyData read(
            List<SourceFile> files, ImportOptions options, SampleSettings sample, Progress progress) {
        return of(files, options, YieldImporter.read(files, options, progress), sample);
    }

    static StudyData of(List<SourceFile> files, ImportOptions options, ImportedYields imported, SampleSettings sample) {
        List<Finding> findings = DataCheck.of(imported.quotes(), imported.repeatedDates());
        try {
            return new StudyData(
                    List.copyOf(files), options, imported, findings, sample, sample.apply(imported.zeroRates()));
        } catch (InputException e) {
            throw e.at(imported.source());
        }
    }

    public StudyData with(SampleSettings next) {
        return new StudyData(files, options, imported, findings, next, next.apply(imported.zeroRates()));
    }

    /** A sample that was ended earlier, and why. */
    public record Shortened(StudyData data, String reason) {}

    /** The sample up to the month of a debt list that its last curve has left behind; empty if there is no need or no way. */
    public Optional<Shortened> endingFor(Portfolio portfolio) {
        return portfolio
                .outdatedBy(panel.lastDate())
                .filter(date -> date.isAfter(panel.firstDate().plusYears(1)))
                .map(date -> {
                    StudyData next = with(
                            sample.withSpan(sample.from(), YearMonth.from(date).atEndOfMonth()));
                    return new Shortened(
                            next,
                            "The portfolio is dated " + date + ", and some of it has matured by " + panel.lastDate()
                                    + ", so the yields are used only up to " + next.panel.lastDate() + ".");
                });
    }

    /** The same sample for a later edition of the files: one that ran to their end runs to the new end. */
    public SampleSettings continued() {
        return sample.to().isBefore(imported.zeroRates().lastDate())
                ? sample
                : sample.withSpan(sample.from(), LocalDate.MAX);
    }

    /** The sample's dates and tenors at the files' own frequency. */
    public YieldPanel unsampled() {
        return imported.zeroRates().select(panel.tenors()).between(sample.from(), sample.to());
    }

    /** A warning if a value that the models see looks like a slipped decimal point. */
    public List<String> warnings() {
        List<String> jumps = findings.stream()
                .filter(finding ->
                        finding.kind() == Finding.Kind.JUMP && !Collections.disjoint(finding.tenors(), panel.tenors()))
                .filter(finding -> panel.dates().stream()
                        .anyMatch(date -> !date.isBefore(finding.from()) && !date.isAfter(finding.to())))
                .map(finding -> Words.list(finding.tenors()) + " on " + finding.from())
                .toList();
        return jumps.isEmpty()
                ? List.of()
                : List.of("The sample has jumps that look like a slipped decimal point: " + Words.list(jumps) + ".");
    }
}
