package org.curvedesk.cli.option;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.ChartLayout;
import org.curvedesk.export.SafeFile;
import org.curvedesk.export.TableText;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Once;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what a command prints and writes. */
public final class Output extends Voice {
    @Option(names = "--table", paramLabel = "NAME", description = "Print only this table, as CSV.")
    private @Nullable String table;

    @Option(names = "--out", paramLabel = "DIR", description = "Write every table as CSV and every figure as PNG.")
    private @Nullable Path folder;

    /** What a command can show. Each part is made only if it is asked for. */
    public record Results(
            Supplier<String> summary, Map<String, Supplier<Table>> tables, Supplier<List<Figure>> figures) {}

    public void show(Results results) throws IOException {
        PrintWriter out = command.commandLine().getOut();
        Supplier<Table> wanted = table == null ? null : results.tables().get(table);
        if (table != null && wanted == null) {
            throw new InputException(command.name() + " has no table '" + table + "'; it has "
                    + Words.list(new TreeSet<>(results.tables().keySet())));
        }
        if (folder != null) {
            writeAll(results, folder);
        }
        if (wanted != null) {
            TableText.writeCsv(wanted.get(), out);
        } else {
            out.print(results.summary().get());
        }
    }

    private void writeAll(Results results, Path target) {
        SafeFile.folder(target);
        results.tables().forEach((name, each) -> TableText.saveCsv(each.get(), target.resolve(name + ".csv")));
        for (Figure figure : results.figures().get().stream()
                .filter(each -> !each.series().isEmpty())
                .toList()) {
            new ChartImage(figure, null, ChartLayout.USUAL)
                    .save(ChartImage.Format.PNG, target.resolve(figure.caption().name() + ".png"));
        }
        tell("Tables and figures are in " + target);
    }

    /** Each model's result, computed when it is first asked for. */
    public <T> Supplier<List<ByModel<T>>> each(
            List<FittedModel> models, String what, BiFunction<FittedModel, Progress, T> work) {
        return new Once<>(() -> during(what, progress -> ByModel.each(models, progress, work)));
    }
}
