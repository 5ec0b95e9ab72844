package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.ChangeOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pca",
        description = "Principal components of the curve's moves. Tables: eigenvalues, loadings, explained.")
final class PcaCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Option(names = "--of", paramLabel = "changes|levels", description = "Changes by default.")
    private FactorAnalysis.Of of = FactorAnalysis.Of.CHANGES;

    @Option(names = "--matrix", paramLabel = "correlation|covariance", description = "Correlation by default.")
    private PrincipalComponents.Matrix matrix = PrincipalComponents.Matrix.CORRELATION;

    @Option(names = "--factors", paramLabel = "N", description = "How many to keep; by default as Kaiser's rule says.")
    private @Nullable Integer factors;

    @Option(names = "--rotate", description = "Rotate the kept factors by varimax.")
    private boolean rotate;

    @Mixin
    private ChangeOptions changeOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Settings settings = changeOptions
                .settings(matrix, VarianceRule.DEFAULT, RiskSettings.DEFAULT.days())
                .with(Settings.COMPONENTS_OF, of)
                .with(Settings.COMPONENTS, factors == null ? OptionalInt.empty() : OptionalInt.of(factors))
                .with(Settings.ROTATED_SHARES, rotate);
        output.show(dataOptions.read(Frequency.DAILY, output), List.of(), settings);
        return 0;
    }
}
