package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Omission;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.Units;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The yield file, how to read it, and which part of it to use. */
public final class DataOptions {
    private static final String SPIKES = "spikes";

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Yields by date and tenor: text or Excel. Several files are merged.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "The first year, month or day, such as 2004-09.")
    private Arguments.@Nullable Days from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last year, month or day, included.")
    private Arguments.@Nullable Days to;

    @Option(names = "--tenors", split = ",", paramLabel = "TENOR", description = "The tenors to use; all by default.")
    private List<Tenor> tenors = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    private @Nullable String sheet;

    @Option(names = "--series", paramLabel = "NAME", description = "Which of several curves in the file.")
    private @Nullable String series;

    @Option(names = "--heading-row", paramLabel = "N", description = "The row that names the tenors.")
    private @Nullable Integer headingRow;

    @Option(
            names = "--tenor-unit",
            paramLabel = "days|months|years",
            description = "What tenors without a unit count; also business-days.")
    private @Nullable TenorUnit tenorUnit;

    @Option(names = "--frequency", paramLabel = "daily|weekly|monthly", description = "Use each period's last curve.")
    private @Nullable Frequency frequency;

    @Option(names = "--units", paramLabel = "percent|decimal|bp", description = "The unit of the file's yields.")
    private @Nullable Units units;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read dates such as 01/02/03.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--quotes", paramLabel = "zero|par", description = "Par yields are bootstrapped.")
    private @Nullable QuoteType quotes;

    @Option(names = "--compounding", paramLabel = "RULE", description = "continuous, annual, semiannual or simple.")
    private @Nullable Compounding compounding;

    @Option(
            names = "--date-origin",
            paramLabel = "PROGRAM",
            description = "For dates that count days: excel, excel-1904, stata, sas or matlab.")
    private @Nullable DateOrigin dateOrigin;

    @Option(
            names = "--bad-cells",
            paramLabel = "refuse|skip",
            description = "What becomes of cells that cannot be used; refuse by default.")
    private @Nullable BadCells badCells;

    @Option(
            names = "--leave-out",
            split = ",",
            paramLabel = "spikes|DATE[:TENOR]",
            description = "Leaves out the data check's spikes, a date, or one yield such as 2023-07-06:5Y.")
    private List<String> leaveOut = new ArrayList<>();

    /** Reads the files, and says on standard error what was assumed. */
    public StudyData read(Frequency byDefault, Voice output) {
        return read(files, "", byDefault, output);
    }

    /** Each file on its own; what is said of it begins with its name. */
    public List<StudyData> readEach(Frequency byDefault, Voice output) {
        return files.stream()
                .map(file -> read(List.of(file), file.getFileName() + ": ", byDefault, output))
                .toList();
    }

    ImportOptions options() {
        return new ImportOptions(
                sheet,
                series,
                headingRow,
                dateOrder,
                tenorUnit,
                units,
                quotes,
                compounding,
                dateOrigin,
                badCells,
                leaveOut.stream()
                        .filter(each -> !each.equalsIgnoreCase(SPIKES))
                        .map(Omission::parse)
                        .toList());
    }

    private StudyData read(List<Path> paths, String lead, Frequency byDefault, Voice output) {
        if (paths.stream().anyMatch(StudyFile::isStudy)) {
            throw new InputException("this command reads yield files; a study opens in the window, or with report");
        }
        ImportOptions options = options();
        SampleSettings sample = new SampleSettings(
                from == null ? LocalDate.MIN : from.first(),
                to == null ? LocalDate.MAX : to.last(),
                tenors,
                frequency == null ? byDefault : frequency);
        StudyData all = output.during(
                "Reading",
                progress -> StudyData.read(paths.stream().map(SourceFile::read).toList(), options, sample, progress));
        StudyData data = leaveOut.stream().anyMatch(SPIKES::equalsIgnoreCase) ? all.without(all.suspects()) : all;
        output.note(data.notes().stream()
                .map(note -> lead
                        + note.text()
                        + (note.choice() == null ? "" : " To change that, give " + option(note.choice()) + "."))
                .toList());
        output.warn(data.warnings().stream().map(warning -> lead + warning).toList());
        if (!data.warnings().isEmpty() && !data.suspects().isEmpty()) {
            output.note(
                    List.of("To leave such values out, give --leave-out " + SPIKES + ", or one of them as --leave-out "
                            + data.suspects().get(0).from() + ":"
                            + data.suspects().get(0).tenors().get(0) + "."));
        }
        return data;
    }

    /** The data up to the portfolio's own date, if it is outdated by their last curve and no end was given. */
    public StudyData endingFor(Portfolio portfolio, StudyData data, Voice output) {
        Optional<StudyData.Shortened> shortened = to == null ? data.endingFor(portfolio) : Optional.empty();
        shortened.ifPresent(each -> output.warn(List.of(each.reason())));
        return shortened.map(StudyData.Shortened::data).orElse(data);
    }

    public List<Path> files() {
        return files;
    }

    /** The option that makes a choice. */
    public static String option(Choice choice) {
        return "--" + Words.of(choice)
                + switch (choice) {
                    case DATE_ORDER -> " dmy or mdy";
                    case QUOTES -> " zero or par";
                    case UNITS -> " percent, decimal or bp";
                    case TENOR_UNIT -> " days, months or years";
                    case DATE_ORIGIN -> " excel, excel-1904, stata, sas or matlab";
                    case BAD_CELLS -> " skip to leave out what cannot be used";
                    default -> "";
                };
    }

    @Nullable
    public DateOrder dateOrder() {
        return dateOrder;
    }
}
