package org.curvedesk;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.SampleSettings;

/** Times the forward-rate models and the Sharpe page. It is a program, not a test: see docs/performance.md. */
public final class SharpeBenchmark {
    private SharpeBenchmark() {}

    public static void main(String[] args) {
        SampleSettings sample = SampleSettings.DEFAULT
                .withTenors(LinearRational.TENORS)
                .withSpan(LocalDate.of(1972, 1, 1), LocalDate.of(2021, 12, 31));
        YieldPanel panel = Benchmarks.panel(RealData.US, sample);
        List<Holding> holdings = Stream.concat(Holding.each(panel.tenors()).stream(), Holding.PORTFOLIOS.stream())
                .toList();
        for (String id :
                List.of("nd-sv", "nd", "nd-linear", "nd-quadratic", "gaussian", "wu-xia", "affine-sv", "sr3")) {
            ModelChoice model = ModelChoice.beside(List.of(), ModelCatalogue.find(id), ModelSettings.DEFAULT);
            Benchmarks.time(id + " fit, " + panel.size() + " months", 3, () -> model.fit(panel, Progress.NONE));
            ModelFit fit = model.fit(panel, Progress.NONE).fit();
            Benchmarks.time(
                    id + " Sharpe page", 3, () -> ExpectedReturns.of(fit, Tenor.ofYears(1), holdings, Progress.NONE));
        }
    }
}
