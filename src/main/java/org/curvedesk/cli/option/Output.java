package org.curvedesk.cli.option;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.ChartLayout;
import org.curvedesk.export.SafeFile;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.list.Features;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what a command prints and writes. */
public final class Output extends Voice {
    @Option(names = "--table", paramLabel = "NAME", description = "Print only this table, as CSV.")
    private @Nullable String table;

    @Option(names = "--out", paramLabel = "DIR", description = "Write every table as CSV and every figure as PNG.")
    private @Nullable Path folder;

    /** Inputs on which a command's analyses run, under its progress line. */
    public Inputs inputs(Study study) {
        return new Results().on(study, progress(""));
    }

    /** Shows what this command's feature makes of a study. */
    public void show(StudyData data, List<FittedModel> fits, Settings settings) throws IOException {
        show(inputs(Study.of(data, fits, settings)), () -> {});
    }

    /** The same; {@code also} runs once the results are there, and before they are printed. */
    public void show(Inputs in, Runnable also) throws IOException {
        Printout printout = Features.printout(command.name(), in);
        warn(in.warnings());
        also.run();
        show(printout, () -> warn(in.warnings()));
    }

    public void show(Printout printout) throws IOException {
        show(printout, () -> {});
    }

    private void show(Printout printout, Runnable computed) throws IOException {
        Supplier<Table> wanted = table == null ? null : printout.tables().get(table);
        if (table != null && wanted == null) {
            throw new InputException(printout.whyNot(table)
                    .orElse(command.name() + " has no table '" + table + "'; it has "
                            + String.join(", ", printout.tables().keySet())));
        }
        if (folder != null) {
            writeAll(printout, folder);
        }
        PrintWriter out = command.commandLine().getOut();
        Table csv = wanted == null ? null : wanted.get();
        String summary = wanted == null ? printout.summary(TableText::aligned) : "";
        clearProgress();
        computed.run();
        out.print(summary);
        if (csv != null) {
            TableText.writeCsv(csv, out);
        }
    }

    private void writeAll(Printout printout, Path target) {
        SafeFile.folder(target);
        printout.tables().forEach((name, each) -> TableText.saveCsv(each.get(), target.resolve(name + ".csv")));
        for (Figure figure : printout.drawn()) {
            new ChartImage(figure, null, ChartLayout.USUAL)
                    .save(ChartImage.Format.PNG, target.resolve(figure.caption().name() + ".png"));
        }
        tell("Tables and figures are in " + target);
    }
}
