package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.feature.sharpe.SharpeFeature;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SharpeStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sharpe-study",
        description = {
            "Judges models on simulated samples whose true Sharpe ratios are known. Tables: ranking, errors, realised, sample.",
            "The models are by default gaussian,affine-sv,wu-xia,nd,nd-sv."
        })
final class SharpeStudyCommand implements Callable<Integer> {
    @Option(names = "--samples", paramLabel = "N", description = "Samples of 30 years; ${DEFAULT-VALUE} by default.")
    private int samples = SharpeStudy.USUAL_SAMPLES;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        List<ModelChoice> models = modelOptions.choices(SharpeStudy.usualModels(), LinearRational.TENORS, output);
        SharpeStudy study = output.during(
                "Simulating", progress -> SharpeStudy.run(models, samples, modelOptions.seed(), progress));
        output.warn(study.warnings());
        output.show(SharpeFeature.printout(study));
        return 0;
    }
}
