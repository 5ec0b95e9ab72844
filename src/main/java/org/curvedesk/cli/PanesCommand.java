package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.Output;
import org.curvedesk.export.TableText;
import org.curvedesk.report.ReportPanes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "panes", description = "Lists the panes that a report can hold. Table: panes.")
final class PanesCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        output.show(new Output.Results(
                () -> TableText.aligned(ReportPanes.table()), Map.of("panes", ReportPanes::table), List::of));
        return 0;
    }
}
