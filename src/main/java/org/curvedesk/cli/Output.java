package org.curvedesk.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.SafeFile;
import org.curvedesk.export.TableText;
import org.curvedesk.numerics.Progress;
import org.curvedesk.present.Figure;
import org.curvedesk.present.Table;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose what a command prints and writes, and its voice on standard error. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--table", paramLabel = "NAME", description = "Print only this table, as CSV.")
    private @Nullable String table;

    @Option(names = "--out", paramLabel = "DIR", description = "Write every table as CSV and every figure as PNG.")
    private @Nullable Path folder;

    private final Set<String> warned = new HashSet<>();

    /** What a command can show. Each part is made only if it is asked for. */
    record Results(Supplier<String> summary, Map<String, Supplier<Table>> tables, Supplier<List<Figure>> figures) {}

    void show(Results results) throws IOException {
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
            ChartImage.savePng(figure, null, target.resolve(figure.caption().name() + ".png"));
        }
        tell("Tables and figures are in " + target);
    }

    void note(List<String> notes) {
        notes.forEach(note -> tell("Note: " + note));
    }

    void warn(List<String> warnings) {
        warnings.stream().filter(warned::add).forEach(warning -> tell("Warning: " + warning));
    }

    private void tell(String line) {
        command.commandLine().getErr().println(line);
    }

    /** Each model's result, computed when it is first asked for. */
    <T> Supplier<List<ByModel<T>>> each(
            List<FittedModel> models, String what, BiFunction<FittedModel, Progress, T> work) {
        return once(() -> during(what, progress -> ByModel.each(models, progress, work)));
    }

    /** Work that a table and a figure share is done when the first of them asks. */
    static <T> Supplier<T> once(Supplier<T> work) {
        List<T> done = new ArrayList<>();
        return () -> {
            if (done.isEmpty()) {
                done.add(work.get());
            }
            return done.get(0);
        };
    }

    /** Runs long work under a progress line, which only a terminal shows. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 alone report a console behind a pipe, which is harmless here
    <T> T during(String what, Function<Progress, T> work) {
        if (System.console() == null) {
            return work.apply(Progress.NONE);
        }
        PrintWriter err = command.commandLine().getErr();
        try {
            return work.apply(new Progress() {
                @Override
                public void report(double fraction, String message) {
                    err.format(Locale.ROOT, "\r%s %3.0f %%", what, 100 * fraction);
                }

                @Override
                public boolean cancelled() {
                    return false;
                }
            });
        } finally {
            err.format("\r%s\r", " ".repeat(what.length() + 6));
        }
    }
}
