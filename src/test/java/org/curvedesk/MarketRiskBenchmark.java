package org.curvedesk;

import java.util.stream.IntStream;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.CapFit;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.marketrisk.Markets;
import org.curvedesk.marketrisk.PastCurves;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.study.SampleSettings;

/** Times scenario VaR from estimated volatilities on. It is a program, not a test: see docs/performance.md. */
public final class MarketRiskBenchmark {
    private MarketRiskBenchmark() {}

    public static void main(String[] args) {
        YieldPanel panel = Benchmarks.panel(Benchmarks.DAILY, SampleSettings.DEFAULT.withFrequency(Frequency.DAILY));
        Benchmarks.time(
                "Components and GARCH, " + panel,
                7,
                () -> RiskSettings.Dynamics.DEFAULT.estimate(panel, Progress.NONE));
        FactorVolatility dynamics = RiskSettings.Dynamics.DEFAULT.estimate(panel, Progress.NONE);
        time("1,000 bonds, 315 scenarios", dynamics, 100, bonds(1000));
        time("3 bonds, 250,000 draws", dynamics, 250_000, bonds(3));
        time(
                "A callable bond, 315 scenarios",
                dynamics,
                100,
                Markets.of(Markets.position(InstrumentType.CALLABLE_MORTGAGE, 100, 0.04, Tenor.ofYears(30))));
        PastCurves curves = new PastCurves(dynamics.history());
        QuoteFile caps = QuoteFile.typed("2Y=90,5Y=90,10Y=85,30Y=70");
        Benchmarks.time(
                "The volatility implied by four caps to 30Y",
                7,
                () -> CapFit.of(caps, new Cap.Quoting(true, 0), MortgageModel.DEFAULT, curves, curves.lastDate()));
    }

    private static Portfolio bonds(int count) {
        return Markets.of(IntStream.rangeClosed(1, count)
                .mapToObj(i -> Markets.position(InstrumentType.FIXED, 100, 0.03, Tenor.ofDays(i * 10_950 / count)))
                .toArray(Position[]::new));
    }

    private static void time(String what, FactorVolatility dynamics, int paths, Portfolio portfolio) {
        RiskSettings settings = new RiskSettings(
                RiskSettings.Dynamics.DEFAULT, true, Grid.DEFAULT, 10, 0.99, paths, 1, PricingTerms.DEFAULT);
        Benchmarks.time(
                what,
                7,
                () -> new ValueAtRisk(dynamics, portfolio, settings, Progress.NONE)
                        .scenarios()
                        .tailLoss(0.99));
    }
}
