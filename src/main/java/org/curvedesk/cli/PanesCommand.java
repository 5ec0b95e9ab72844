package org.curvedesk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import org.curvedesk.present.ReportPanes;
import org.curvedesk.export.TableText;

@Command(name = "panes", description = "Lists the panes that a report can hold. Table: panes.")
final class PanesCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        output.show(new Output.Results(() -> TableText.aligned(ReportPanes.table()), Map.of("panes", ReportPanes::table), List::of));
        return 0;
    }
}
