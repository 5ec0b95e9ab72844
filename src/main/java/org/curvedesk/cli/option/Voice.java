package org.curvedesk.cli.option;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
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

    public final void note(List<String> notes) {
        notes.forEach(note -> tell("Note: " + note));
    }

    public final void warn(List<String> warnings) {
        warnings.stream().filter(warned::add).forEach(warning -> tell("Warning: " + warning));
    }

    public final void tell(String line) {
        command.commandLine().getErr().println(line);
    }

    /** Runs long work under a progress line, which only a terminal shows. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 alone report a console behind a pipe, which is harmless here
    public final <T> T during(String what, Function<Progress, T> work) {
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
