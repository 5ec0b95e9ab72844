package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.curvedesk.chart.Figure;
import org.curvedesk.cli.option.ChangeOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.risk.ComponentExhibits;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.PrincipalComponents;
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
        FactorAnalysis analysis = FactorAnalysis.run(
                changeOptions.history(dataOptions, output),
                of,
                matrix,
                factors == null ? OptionalInt.empty() : OptionalInt.of(factors));
        Figure explained = ComponentExhibits.explained(analysis, rotate);
        output.show(new Output.Results(
                () -> TableText.aligned(ComponentExhibits.eigenvalues(analysis).first(analysis.factors() + 3)) + "\n"
                        + TableText.aligned(ComponentExhibits.loadings(analysis, rotate)
                                .table()
                                .thinned(12)),
                Map.of(
                        "eigenvalues", () -> ComponentExhibits.eigenvalues(analysis),
                        "loadings", () -> ComponentExhibits.byTenor(ComponentExhibits.loadings(analysis, rotate)),
                        "explained", () -> ComponentExhibits.byTenor(explained)),
                () -> List.of(
                        ComponentExhibits.loadings(analysis, false),
                        ComponentExhibits.loadings(analysis, true),
                        explained)));
        return 0;
    }
}
