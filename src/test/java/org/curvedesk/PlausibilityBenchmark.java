package org.curvedesk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Plausibility;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.ModelKind;
import org.curvedesk.study.SampleSettings;

/**
 * The long proofs of docs/scenario-checks.md, and the time that the checks take. It is a program, not a test. Fits are
 * judged here on full monthly paths and by cruder rules of its own, so that the checks do not mark themselves.
 */
public final class PlausibilityBenchmark {
    private static final List<String> PANELS = List.of(
            "ea-ecb-aaa-zero-to-30y",
            "ea-ecb-aaa-zero",
            "jp-mof-zero",
            "uk-boe-zero",
            "us-diebold-li-fama-bliss",
            "us-liu-wu-zero");
    private static final int WINDOW = 120;

    private PlausibilityBenchmark() {}

    /** {@code windows MONTHS_APART [MODELS]}, {@code thirty [MODELS]}, or nothing for the times. */
    public static void main(String[] args) {
        switch (args.length == 0 ? "" : args[0]) {
            case "windows" ->
                windows(Integer.parseInt(args[1]), kinds(args.length > 2 ? args[2] : "sr2,sr3,afns2,afns3"));
            case "thirty" -> thirtyYears(args.length > 1 ? kinds(args[1]) : ModelCatalogue.all());
            default -> times();
        }
    }

    private static List<ModelKind> kinds(String ids) {
        return Stream.of(ids.split(",")).map(ModelCatalogue::find).toList();
    }

    private static FittedModel fit(ModelKind kind, YieldPanel panel) {
        return new ModelChoice(kind, ModelSettings.DEFAULT, 1, 0).fit(panel, Progress.NONE);
    }

    private static YieldPanel panel(String name, SampleSettings sample) {
        return Benchmarks.panel("yields/" + name + ".csv", sample);
    }

    private static void times() {
        YieldPanel panel = Benchmarks.euro();
        for (ModelKind kind : kinds("sr3,afns3,svensson,var,nd-sv,pca-garch")) {
            FittedModel model = fit(kind, panel);
            Benchmarks.time(
                    "the checks of a fit of " + kind.id(), 15, () -> new Plausibility(model.fit(), model.residuals()));
        }
    }

    private static void windows(int apart, List<ModelKind> kinds) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (String name : PANELS) {
            List<LocalDate> dates = panel(name, SampleSettings.DEFAULT).dates();
            for (int last = dates.size() - 1; last >= WINDOW - 1; last -= apart) {
                YieldPanel window =
                        panel(name, SampleSettings.DEFAULT.withSpan(dates.get(last - WINDOW + 1), dates.get(last)));
                for (ModelKind kind : kinds) {
                    FittedModel model = fit(kind, window);
                    List<String> faults = faults(model.fit());
                    String outcome = outcome(model)
                            + (model.plausibility().cautions().isEmpty() ? "" : ", cautioned")
                            + (faults.isEmpty() ? "" : ", absurd");
                    counts.merge(outcome, 1, Integer::sum);
                    System.out.println(String.join(
                            "; ",
                            name,
                            dates.get(last).toString(),
                            kind.id(),
                            outcome,
                            faults.toString(),
                            model.warnings().toString()));
                }
            }
        }
        System.out.println(counts);
    }

    private static String outcome(FittedModel model) {
        if (!model.plausibility().passed()) {
            return "failed";
        }
        return model.warnings().stream().anyMatch(warning -> warning.contains("guarded")) ? "guarded" : "plain";
    }

    /** A drift of over a point and two usual moves in a quarter, a spread out by four times, or a level 3 points outside. */
    private static List<String> faults(ModelFit fit) {
        YieldPanel panel = fit.panel();
        List<Tenor> ends = List.of(panel.tenors().get(0), panel.benchmarkTenor());
        List<Tenor> horizons = Stream.of(3, 12, 120).map(Tenor::ofMonths).toList();
        Fan fan = Fan.simulate(
                fit, panel.size() - 1, ends, horizons, ScenarioSettings.DEFAULT.withPaths(1000), Progress.NONE);
        List<String> faults = new ArrayList<>();
        for (Tenor tenor : ends) {
            double[] past = IntStream.range(0, panel.size())
                    .mapToDouble(date -> panel.curve(date).rate(tenor.years()))
                    .toArray();
            double drift = fan.at(tenor, horizons.get(0)).mean() - past[past.length - 1];
            if (Math.abs(drift) > Math.max(0.01, 2 * usualMove(past, 3))) {
                faults.add(Words.format("%s drift %.2f", tenor, 100 * drift));
            }
            double sd = fan.at(tenor, horizons.get(1)).sd();
            double usual = usualMove(past, 12);
            if (sd < usual / 4 || sd > Math.max(0.01, 4 * usual)) {
                faults.add(Words.format("%s sd %.2f against %.2f", tenor, 100 * sd, 100 * usual));
            }
            double level = fan.at(tenor, horizons.get(2)).mean();
            if (level < panel.values().min().orElseThrow() - 0.03
                    || level > panel.values().max().orElseThrow() + 0.03) {
                faults.add(Words.format("%s level %.1f", tenor, 100 * level));
            }
        }
        return faults;
    }

    private static double usualMove(double[] yields, int months) {
        return Math.sqrt(IntStream.range(months, yields.length)
                .mapToDouble(t -> Math.pow(yields[t] - yields[t - months], 2))
                .average()
                .orElseThrow());
    }

    private static void thirtyYears(List<ModelKind> kinds) {
        for (String name : List.of("ea-ecb-aaa-zero", "jp-mof-zero", "us-liu-wu-zero")) {
            YieldPanel panel = panel(name, SampleSettings.DEFAULT.withSpan(LocalDate.of(2004, 1, 1), LocalDate.MAX));
            Tenor tenor = panel.benchmarkTenor();
            Tenor horizon = Tenor.ofYears(30);
            for (ModelKind kind : kinds) {
                try {
                    FittedModel model = fit(kind, panel);
                    Distribution yield = Fan.simulate(
                                    model.fitFor(30),
                                    panel.size() - 1,
                                    List.of(tenor),
                                    List.of(horizon),
                                    ScenarioSettings.DEFAULT.withPaths(1000),
                                    Progress.NONE)
                            .at(tenor, horizon);
                    System.out.println(Words.format(
                            "%s; %s; %s; %s yield: mean %.1f, sd %.1f; converged %s; %s",
                            name,
                            kind.id(),
                            outcome(model),
                            tenor,
                            100 * yield.mean(),
                            100 * yield.sd(),
                            model.fit().converged(),
                            model.doubts()));
                } catch (InputException e) {
                    System.out.println(name + "; " + kind.id() + "; refused; " + e.getMessage());
                }
            }
        }
    }
}
