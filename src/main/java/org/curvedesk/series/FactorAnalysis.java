package org.curvedesk.series;

import java.util.OptionalInt;

/** The principal components of a history, and how many of them are kept. */
public record FactorAnalysis(CurveHistory history, Of of, PrincipalComponents components, int factors) {
    /** What is analysed. */
    public enum Of {
        CHANGES,
        LEVELS
    }

    /** Keeps {@code wanted} factors, or else those of Kaiser's rule. */
    public static FactorAnalysis run(
            CurveHistory history, Of of, PrincipalComponents.Matrix matrix, OptionalInt wanted) {
        PrincipalComponents components = of == Of.CHANGES
                ? PrincipalComponents.ofChanges(history, matrix)
                : PrincipalComponents.ofLevels(history, matrix);
        return new FactorAnalysis(
                history, of, components, components.loadings(wanted.orElse(components.kaiser()), false).length);
    }

    public double[][] loadings(boolean rotate) {
        return components.loadings(factors, rotate);
    }
}
