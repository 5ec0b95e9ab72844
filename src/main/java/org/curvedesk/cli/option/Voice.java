package org.curvedesk.cli.option;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's notes, warnings and progress, on standard error. */
@Command // or picocli would refuse a mixin without options
public class Voice {
    @Spec(Spec.Target.MIXEE)
    public CommandSpec command;

    private final Set<String> warned = new HashSet<>();

    /** The length of the progress line that is on the terminal. */
    private int shown;

    public final void note(List<String> notes) {
        warned.addAll(notes);
        notes.forEach(note -> tell("Note: " + note));
    }

    public final void warn(List<String> warnings) {
        warnings.stream().filter(warned::add).forEach(warning -> tell("Warning: " + warning));
    }

    public final void tell(String line) {
        clearProgress();
        command.commandLine().getErr().println(line);
    }

    /** Runs long work under a progress line. */
    public final <T> T during(String what, Function<Progress, T> work) {
        try {
            return work.apply(progress(what));
        } finally {
            clearProgress();
        }
    }

    /** A progress line, which only a terminal shows. Without {@code what} it has the work's own words. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 alone report a console behind a pipe, which is harmless here
    final Progress progress(String what) {
        return System.console() == null
                ? Progress.NONE
                : new Progress() {
                    @Override
                    public void report(double fraction, String message) {
                        showProgress(Words.format("%s %3.0f %%", what.isEmpty() ? message : what, 100 * fraction));
                    }

                    @Override
                    public boolean cancelled() {
                        return false;
                    }
                };
    }

    final void clearProgress() {
        showProgress("");
    }

    /** Leaves the cursor at the line's start, so that an error is written over it. */
    private synchronized void showProgress(String line) {
        if (shown > 0 || !line.isEmpty()) {
            command.commandLine().getErr().format("%s%s\r", line, " ".repeat(Math.max(0, shown - line.length())));
            shown = line.length();
        }
    }
}
