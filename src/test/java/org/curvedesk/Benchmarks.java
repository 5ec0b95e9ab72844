package org.curvedesk;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.ImportOptions;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.SimulatedPanels;
import org.curvedesk.study.StudyData;

/** Times the work that analysts wait for. It is a program, not a test: see docs/performance.md. */
public final class Benchmarks {
    private static final int REPEATS = 7;

    private Benchmarks() {}

    /** Takes a yield file with the nine tenors, and uses its dates up to August 2021. */
    public static void main(String[] args) {
        SampleSettings sample = SampleSettings.DEFAULT
                .withTenors(SimulatedPanels.TENORS)
                .withSpan(LocalDate.MIN, LocalDate.of(2021, 8, 31));
        YieldPanel panel = StudyData.read(
                        SourceFile.read(Path.of(args[0])), ImportOptions.AUTOMATIC, sample, Progress.NONE)
                .panel();
        System.out.println(
                panel + "; " + Runtime.getRuntime().availableProcessors() + " cores; Java " + Runtime.version());
        ModelChoice sr3 = ModelChoice.beside(
                List.of(), ModelCatalogue.find("sr3"), ModelSettings.DEFAULT.withBound(LowerBound.at(-0.01)));
        time("sr3 fit, all starts", REPEATS, () -> sr3.fit(panel, Progress.NONE));
    }

    private static void time(String what, int repeats, Runnable work) {
        double[] millis = new double[repeats];
        for (int run = 0; run < repeats; run++) {
            long start = System.nanoTime();
            work.run();
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        System.out.println(Words.format(
                "%-58s first %7.0f ms, median %7.0f ms",
                what, millis[0], Draws.of(millis).quantile(0.5)));
    }
}
