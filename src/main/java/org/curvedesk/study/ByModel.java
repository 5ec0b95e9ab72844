package org.curvedesk.study;

import java.util.List;
import java.util.function.Function;

/** A result and the model that it came from. */
public record ByModel<T>(FittedModel model, T result) {
    public static <T, U> List<ByModel<U>> map(List<ByModel<T>> results, Function<T, U> part) {
        return results.stream()
                .map(each -> new ByModel<>(each.model(), part.apply(each.result())))
                .toList();
    }
}
