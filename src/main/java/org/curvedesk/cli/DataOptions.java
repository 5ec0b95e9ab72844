package org.curvedesk.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.importing.ImportOptions;
import org.curvedesk.importing.ImportedYields;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.importing.Units;
import org.curvedesk.importing.YieldImporter;
import org.curvedesk.study.SampleSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The yield file, how to read it, and which part of it to use. */
final class DataOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "Yields by date and tenor: CSV, .xlsx or .xls.")
    private Path file;

    @Option(names = "--from", paramLabel = "DATE", description = "The first year, month or day, such as 2004-09.")
    private Arguments.@Nullable Days from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last year, month or day, included.")
    private Arguments.@Nullable Days to;

    @Option(names = "--tenors", split = ",", paramLabel = "TENOR", description = "The tenors to use; all by default.")
    private List<Tenor> tenors = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    private @Nullable String sheet;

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

    /** Reads the file, and says on standard error what was assumed. */
    ImportedYields read(Output output) {
        ImportOptions options = new ImportOptions(sheet, dateOrder, units, quotes, compounding);
        ImportedYields imported =
                output.during("Reading", progress -> YieldImporter.read(SourceFile.read(file), options, progress));
        output.note(imported.notes());
        return imported;
    }

    /** The chosen part of one of the file's panels. */
    YieldPanel sample(YieldPanel panel, Frequency byDefault) {
        SampleSettings settings = new SampleSettings(
                from == null ? LocalDate.MIN : from.first(),
                to == null ? LocalDate.MAX : to.last(),
                tenors,
                frequency == null ? byDefault : frequency);
        try {
            return settings.apply(panel);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** The zero rates that models are fitted to. */
    YieldPanel forModels(Output output) {
        return sample(read(output).zeroRates(), Frequency.MONTHLY);
    }

    @Nullable
    DateOrder dateOrder() {
        return dateOrder;
    }
}
