package org.curvedesk.study;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.DataCheck;
import org.curvedesk.curve.Finding;
import org.curvedesk.curve.Omission;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Note;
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

    /** Undoes {@link #endingFor} a list that is being replaced. */
    public StudyData freedFrom(Portfolio earlier) {
        return earlier.outdatedBy(imported.zeroRates().lastDate())
                .filter(date -> YearMonth.from(date).atEndOfMonth().equals(sample.to()))
                .map(date -> with(sample.withSpan(sample.from(), LocalDate.MAX)))
                .orElse(this);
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

    /** What may make results wrong: jumps and spikes within the sample's span, and what the reading warned of. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> jumps = inSample(Finding.Kind.JUMP);
        if (!jumps.isEmpty()) {
            warnings.add("The sample has jumps that look like a slipped decimal point: " + Words.list(jumps) + ".");
        }
        List<String> spikes = inSample(Finding.Kind.SPIKE);
        if (!spikes.isEmpty()) {
            warnings.add("The sample has spikes that the dates and tenors around them contradict: " + Words.list(spikes)
                    + ". The data check can leave them out.");
        }
        imported.notes().stream().filter(Note::warns).map(Note::text).forEach(warnings::add);
        return List.copyOf(warnings);
    }

    /** At any frequency, since market risk uses every date. A par yield moves the zero rates of all longer tenors. */
    private List<String> inSample(Finding.Kind kind) {
        boolean par = imported.conventions().quotes() == QuoteType.PAR;
        return findings.stream()
                .filter(finding -> finding.kind() == kind
                        && !finding.to().isBefore(sample.from())
                        && !finding.from().isAfter(sample.to()))
                .filter(finding -> finding.tenors().stream()
                        .anyMatch(tenor -> par
                                ? tenor.compareTo(panel.longestTenor()) <= 0
                                : panel.tenors().contains(tenor)))
                .map(Finding::place)
                .toList();
    }

    /** What was assumed or left out in reading, apart from the {@link #warnings}. */
    public List<Note> notes() {
        return imported.notes().stream().filter(note -> !note.warns()).toList();
    }

    /** The findings whose values the data check offers to leave out. */
    public List<Finding> suspects() {
        return findings.stream().filter(Finding::canBeLeftOut).toList();
    }

    /** The same data without these findings' values. The options and a note record them. */
    public StudyData without(List<Finding> suspects) {
        List<Omission> omissions = omissions(suspects);
        return of(files, options.without(omissions), imported.without(omissions), sample);
    }

    /** The values of these findings. */
    public List<Omission> omissions(List<Finding> suspects) {
        YieldPanel quotes = imported.quotes();
        return suspects.stream()
                .flatMap(finding -> IntStream.rangeClosed(quotes.nearest(finding.from()), quotes.nearest(finding.to()))
                        .boxed()
                        .flatMap(date -> finding.tenors().equals(quotes.tenors())
                                        && finding.tenors().size() > 1
                                ? Stream.of(new Omission(quotes.dates().get(date), null))
                                : finding.tenors().stream()
                                        .filter(tenor -> !Double.isNaN(
                                                quotes.get(date, quotes.tenors().indexOf(tenor))))
                                        .map(tenor ->
                                                new Omission(quotes.dates().get(date), tenor))))
                .toList();
    }
}
