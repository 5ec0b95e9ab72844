package org.curvedesk.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.Output;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.list.Features;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "panes", description = "Lists the panes that a report can hold. Table: panes.")
final class PanesCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        output.show(Printout.of("panes", Features.table()));
        return 0;
    }
}
