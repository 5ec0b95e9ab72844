package org.curvedesk.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Named;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.model.Plausibility;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Residuals;
import org.curvedesk.numerics.Progress;

/** A chosen model, its fit, and the checks of its scenarios. */
public record FittedModel(
        ModelChoice choice, ModelFit fit, Residuals residuals, double seconds, Plausibility plausibility)
        implements Named {
    /** Runs the checks. */
    public FittedModel(ModelChoice choice, ModelFit fit, Residuals residuals, double seconds) {
        this(choice, fit, residuals, seconds, new Plausibility(fit, residuals));
    }

    public static int mostFactors(List<FittedModel> models) {
        return models.stream()
                .mapToInt(model -> model.fit().factorNames().size())
                .max()
                .orElse(0);
    }

    /** The index of the model with this label, or else of the last. */
    public static int indexOrLast(List<FittedModel> models, String label) {
        int index = models.stream().map(FittedModel::label).toList().indexOf(label);
        return index < 0 ? models.size() - 1 : index;
    }

    /** Those whose bound is priced as an option. */
    public static List<FittedModel> optionPriced(List<FittedModel> models) {
        return models.stream()
                .filter(model -> model.fit() instanceof OptionPricedFit)
                .toList();
    }

    @Override
    public String id() {
        return choice.id();
    }

    @Override
    public int colour() {
        return choice.colour();
    }

    @Override
    public String label() {
        return choice.label();
    }

    /** The label, and beside it the word for a failed check. */
    public String flaggedLabel() {
        return plausibility.passed() ? label() : label() + ", implausible";
    }

    /** The failed checks, led by the model's name. */
    public List<String> doubts() {
        boolean mayGuard = choice.settings().has(Refinement.UNGUARDED)
                && choice.kind().model().refinements().contains(Refinement.UNGUARDED);
        return named(plausibility
                .warning()
                .map(text -> text
                        + (mayGuard ? " Try it without the option \"unguarded\"." : " Try another sample or model."))
                .stream()
                .toList());
    }

    /** The failed checks and then the fit's own warnings, each led by the model's name. */
    public List<String> warnings() {
        return Stream.of(doubts(), named(fit.warnings()), named(plausibility.cautions()))
                .flatMap(List::stream)
                .toList();
    }

    /** The fit, for paths of so many years; refused if they run away by then. */
    public ModelFit fitFor(double years) {
        try {
            plausibility.requireSane(years);
        } catch (InputException e) {
            throw e.at(label());
        }
        return fit;
    }

    /** The messages, each led by the model's name. */
    public List<String> named(List<String> messages) {
        return messages.stream().map(message -> label() + ": " + message).toList();
    }

    /** Each date's factors: smoothed if that is asked for and the model can, else as they were known on the date. */
    public List<double[]> factors(boolean smoothed) {
        return smoothed && fit instanceof LikelihoodFit filtered
                ? filtered.smoothedFactors()
                : IntStream.range(0, fit.panel().size())
                        .mapToObj(date ->
                                Arrays.copyOf(fit.state(date), fit.factorNames().size()))
                        .toList();
    }

    /** The fan of some yields from the date with index {@code origin}. */
    public ByModel<Fan> forecast(
            int origin, List<Tenor> tenors, List<Tenor> horizons, ScenarioSettings settings, Progress progress) {
        return new ByModel<>(this, Fan.simulate(fit, origin, tenors, horizons, settings, progress));
    }
}
