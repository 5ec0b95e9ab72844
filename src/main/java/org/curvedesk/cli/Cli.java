package org.curvedesk.cli;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Release;
import org.curvedesk.cli.option.Arguments;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.importing.cells.Undecided;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Exit code 0 is success, 2 is something that the user can mend, and 1 is a fault of ours. */
@Command(
        name = "curvedesk",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description =
                "Yield-curve models and the Cost-at-Risk of government debt. Without a command, the window opens.",
        subcommands = {
            DataCommand.class,
            FitCommand.class,
            CurveCommand.class,
            ForecastCommand.class,
            EvaluateCommand.class,
            BacktestCommand.class,
            MarketsCommand.class,
            SharpeCommand.class,
            SharpeStudyCommand.class,
            PcaCommand.class,
            VolatilityCommand.class,
            PortfolioCommand.class,
            VarCommand.class,
            CarCommand.class,
            ReportCommand.class,
            ChangesCommand.class,
            PanesCommand.class,
            ModelsCommand.class
        })
public final class Cli {
    private static final int USER_ERROR = 2;

    private Cli() {}

    /** Whether these arguments are for the command line, and not nothing or one file for the window. */
    public static boolean isCommand(String[] args) {
        if (args.length != 1) {
            return args.length > 1;
        }
        return args[0].startsWith("-") || args[0].matches("[a-z-]+");
    }

    /** Runs one command and returns its exit code. */
    public static int run(String[] args, Writer out, Writer err) {
        PrintWriter errors = new PrintWriter(err, true);
        CommandLine line = new CommandLine(new Cli())
                .setOut(new PrintWriter(new BufferedWriter(out)))
                .setErr(errors)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110)
                .setParameterExceptionHandler((e, given) -> refuse(errors, usage(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> explain(errors, e));
        Arguments.register(line);
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return refuse(errors, "there is not enough memory; use fewer paths, or give Java more with -Xmx");
        } finally {
            line.getOut().flush();
            errors.flush();
        }
    }

    private static String usage(CommandLine.ParameterException e) {
        String name = e.getCommandLine().getCommandSpec().qualifiedName();
        return e.getMessage() + " (see " + name + " --help)";
    }

    private static int explain(PrintWriter errors, Exception e) {
        if (e instanceof Undecided open) {
            return refuse(errors, open.getMessage() + "; give " + DataOptions.option(open.choice()));
        }
        if (e instanceof InputException problem) {
            return refuse(errors, problem.getMessage());
        }
        errors.println("CurveDesk met a fault of its own. Please report what follows.");
        e.printStackTrace(errors);
        return 1;
    }

    private static int refuse(PrintWriter errors, String message) {
        errors.println("Error: " + message);
        return USER_ERROR;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }
}
