package org.curvedesk.series;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * How a change's variance follows from the changes before it.
 *
 * @param window the number of changes of {@link Form#ROLLING}
 * @param decay the weight that {@link Form#EWMA} leaves on the last variance
 */
public record VarianceRule(Form form, int window, double decay) {
    public static final VarianceRule DEFAULT = new VarianceRule(Form.GARCH, 60, 0.94);

    /** See {@link Garch} for the formulas. */
    public enum Form {
        GARCH,
        IGARCH,
        EWMA,
        AGARCH,
        GJR,
        NGARCH,
        VGARCH,
        ROLLING;

        boolean isEstimated() {
            return this != EWMA && this != ROLLING;
        }

        public boolean isAsymmetric() {
            return isEstimated() && this != GARCH && this != IGARCH;
        }
    }

    public VarianceRule {
        if (window < 2) {
            throw new InputException("a rolling window needs at least 2 changes, not " + window);
        }
        if (!(decay > 0 && decay < 1)) {
            throw new InputException("the decay must lie between 0 and 1, not " + Words.number(decay));
        }
    }

    public VarianceRule with(Form next) {
        return new VarianceRule(next, window, decay);
    }

    /** This rule, then the paper's rivals: with every form, or only the symmetric ones. */
    public List<VarianceRule> withRivals(boolean all) {
        return Stream.of(
                        Stream.of(this),
                        Stream.of(Form.values())
                                .filter(each -> all || !each.isAsymmetric())
                                .map(this::with),
                        Stream.of(new VarianceRule(Form.ROLLING, 90, decay)))
                .flatMap(rules -> rules)
                .distinct()
                .toList();
    }

    public String label() {
        return switch (form) {
            case ROLLING -> "Rolling " + window;
            case EWMA -> "EWMA " + Words.number(decay);
            default -> form.name();
        };
    }
}
