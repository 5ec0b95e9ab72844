package org.curvedesk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.base.InputException;
import org.curvedesk.cli.option.Output;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "changes",
        description =
                "Splits the change in cost and Cost-at-Risk between two saved studies into its causes. Table: changes.")
final class ChangesCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier study.")
    private Path earlier;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later study.")
    private Path later;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Study old = StudyFile.read(earlier);
        Study now = output.during("Fitting", StudyFile.read(later)::fitted);
        now.fits().forEach(model -> output.warn(model.warnings()));
        if (now.settings().get(Settings.PORTFOLIO).isEmpty()) {
            throw new InputException(
                    later + " has no portfolio, so it has no cost to compare; open one in it and save it");
        }
        output.show(output.inputs(now.with(Settings.EARLIER, Optional.of(old))), () -> {});
        return 0;
    }
}
