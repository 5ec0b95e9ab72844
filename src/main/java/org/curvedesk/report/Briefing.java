package org.curvedesk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.feature.Cautions;
import org.curvedesk.feature.advice.AdviceAnalyses;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.overview.Answer;
import org.curvedesk.feature.overview.AnswerExhibits;
import org.curvedesk.feature.overview.ChangeExhibits;
import org.curvedesk.feature.overview.Findings;
import org.curvedesk.feature.overview.OverviewAnalyses;
import org.curvedesk.feature.overview.Strain;
import org.curvedesk.feature.overview.Trust;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;

/** The short account for a minister: the finding, and a section for each question that follows it. */
public record Briefing(String finding, List<Part> parts) {
    private static final int MOST_STRATEGIES = 2;
    private static final int MOST_WARNINGS = 3;
    private static final String PREMIUM =
            "An expected saving rests on where rates are assumed to go, and is less certain than a difference in risk.";

    /** A heading that states a finding, the sentences behind it, and their evidence. */
    public record Part(String heading, List<String> sentences, List<Exhibit> exhibits) {}

    /** Refused without a portfolio or a fit. */
    static Briefing of(Inputs in) {
        Answer answer = Answer.of(in);
        Findings findings = new Findings(answer);
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                findings.trend(),
                lines(
                        grave(in, answer, findings),
                        Stream.of(
                                findings.debt(in.get(OverviewAnalyses.TODAY)),
                                findings.cost(),
                                findings.risk() + " The cost of such a bad year is the Cost-at-Risk (CaR).")),
                List.of(AnswerExhibits.fan(answer, List.of()))));
        parts.add(new Part(
                findings.choice(),
                lines(findings.strategies().stream().limit(MOST_STRATEGIES), Stream.of(advice(in, answer))),
                List.of(AnswerExhibits.strategies(answer))));
        parts.add(dangers(in, answer, findings));
        Trust trust = Trust.of(in);
        parts.add(new Part(
                trust.heading(),
                lines(Stream.of(trust.sentence()), findings.range().stream()),
                List.of(trust.table())));
        if (in.get(Settings.EARLIER).isPresent()) {
            changes(in).ifPresent(parts::add);
        }
        parts.add(new Part("The assumptions", List.of(), List.of(Assumptions.of(in, answer))));
        return new Briefing(findings.headline(), List.copyOf(parts));
    }

    /** With the first of these warnings under its last heading, for a briefing that stands alone. */
    Briefing with(List<String> given) {
        List<String> warnings = given.stream()
                .filter(warning -> !parts.get(0).sentences().contains(warning))
                .toList();
        if (warnings.isEmpty()) {
            return this;
        }
        List<String> shown = new ArrayList<>(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
        if (warnings.size() > shown.size()) {
            shown.add("The full report has " + Words.count(warnings.size() - shown.size(), "more warning") + ".");
        }
        List<Part> all = new ArrayList<>(parts);
        Part last = all.remove(all.size() - 1);
        all.add(new Part(last.heading() + ", and what to know before quoting", List.copyOf(shown), last.exhibits()));
        return new Briefing(finding, List.copyOf(all));
    }

    /** What makes the finding itself unfit to quote, and so cannot wait for the last section. */
    private static Stream<String> grave(Inputs in, Answer answer, Findings findings) {
        return Stream.of(
                        in.portfolio().notes().stream().filter(SampleFile.FICTIONAL::equals),
                        in.read(Cautions::misfits).stream(),
                        findings.implausible().stream(),
                        in.get(CostAnalyses.COSTS.of(answer.focus().model())).runaway().stream())
                .flatMap(lines -> lines);
    }

    /** What the search for a strategy found, if it has been run. */
    private static String advice(Inputs in, Answer answer) {
        if (in.ifKnown(AdviceAnalyses.SEARCH.of(answer.focus().model())).isEmpty()) {
            return PREMIUM;
        }
        return in.get(AdviceAnalyses.MENU).stream()
                .filter(item -> item.verdict() == Robustness.Standing.ROBUST)
                .findFirst()
                .map(item -> "Within the limits, the safest strategy that saves under every model and view is “"
                        + item.name() + "”. " + item.sentence())
                .orElse("A search within the limits found no strategy whose saving holds under every model and view.");
    }

    private static Part dangers(Inputs in, Answer answer, Findings findings) {
        Optional<Strain> worst = OverviewAnalyses.worst(in);
        List<Strain> stresses = OverviewAnalyses.stresses(in);
        return new Part(
                worst.map(findings::worstHeading).orElse("What could go wrong"),
                lines(stresses.stream().limit(3).map(findings::stress), Stream.of(findings.financing())),
                List.of(AnswerExhibits.excess(answer, stresses)));
    }

    private static Optional<Part> changes(Inputs in) {
        try {
            ChangeExhibits changes = new ChangeExhibits(in);
            return Optional.of(new Part(changes.heading(), changes.sentences(), List.of(changes.ofMean())));
        } catch (InputException e) {
            in.warn(List.of("What changed is left out: " + e.getMessage() + "."));
            return Optional.empty();
        }
    }

    private static List<String> lines(Stream<String> first, Stream<String> then) {
        return Stream.concat(first, then).toList();
    }
}
