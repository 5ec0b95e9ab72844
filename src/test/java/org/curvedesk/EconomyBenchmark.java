package org.curvedesk;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.BiFunction;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.BudgetRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** The advanced sample with the economy on. Run it with -Xmx1g. */
final class EconomyBenchmark {
    private EconomyBenchmark() {}

    public static void main(String[] args) {
        Study study = SampleStudy.ADVANCED.study(Progress.NONE);
        ModelFit fit = study.models()
                .get(1)
                .choice()
                .fit(study.data().panel(), Progress.NONE)
                .fit();
        Portfolio portfolio = study.settings()
                .get(Settings.PORTFOLIO)
                .orElseThrow()
                .withCurrencies(List.of(new ForeignCurrency("EUR", 1.1, null, null, 0.02)));
        CarSettings sample = study.settings().get(Settings.COST);
        NewInstrument loan = NewInstrument.USUAL_LOAN;
        CarSettings settings = sample.withInstruments(List.of(
                sample.instruments().get(0),
                new NewInstrument(
                        "Floater",
                        NewInstrument.Type.FLOATING,
                        Tenor.ofYears(2),
                        "",
                        null,
                        0.001,
                        0,
                        Double.POSITIVE_INFINITY),
                new NewInstrument(
                        "Euro",
                        NewInstrument.Type.FIXED,
                        Tenor.ofYears(10),
                        "EUR",
                        null,
                        0,
                        0,
                        Double.POSITIVE_INFINITY),
                new NewInstrument("Loan", loan.type(), loan.tenor(), "EUR", loan.rate(), 0, loan.grace(), 10_000)));
        Strategy balanced = study.settings().get(Settings.STRATEGIES).get(0);
        Strategy every = balanced.named("every kind of instrument")
                .withMix(Map.of(
                        "3M", 0.3, "2Y", 0.2, "10Y", 0.2, "Linker", 0.1, "Floater", 0.1, "Euro", 0.05, "Loan", 0.05));
        SortedSet<Tenor> tenors = Market.tenorsFor(portfolio, List.of(balanced, every));
        tenors.addAll(settings.tenors());
        BiFunction<Integer, Integer, DebtModel> model = (years, paths) -> new DebtModel(
                portfolio,
                settings.withYears(years),
                Market.of(
                        fit,
                        settings.withYears(years).timeline(study.data().panel().lastDate()),
                        tenors,
                        settings.coupons(),
                        ScenarioSettings.DEFAULT.withPaths(paths),
                        Progress.NONE));
        changeStrategies(model.apply(10, 10_000), List.of(balanced, every));
        Benchmarks.time(
                "economy on, 100,000 paths x 30 years, with the budget",
                1,
                () -> BudgetRisk.of(
                        model.apply(30, 100_000)
                                .run(List.of(every), Progress.NONE)
                                .get(0),
                        Progress.NONE));
    }

    private static void changeStrategies(DebtModel stored, List<Strategy> strategies) {
        for (Strategy strategy : strategies) {
            Benchmarks.time(
                    "economy on, 10,000 x 120, changed strategy: " + strategy.name(),
                    31,
                    () -> stored.run(List.of(strategy), Progress.NONE));
        }
    }
}
