package org.curvedesk.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.Output;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.fit.FitTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "models", description = "Lists the models. Table: models.")
final class ModelsCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        output.show(Printout.of("models", FitTables.catalogue()));
        return 0;
    }
}
