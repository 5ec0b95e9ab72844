package org.curvedesk.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Progress;

/** A result and the model that it came from. */
public record ByModel<T>(FittedModel model, T result) {
    public static <T, U> List<ByModel<U>> map(List<ByModel<T>> results, Function<T, U> part) {
        return results.stream()
                .map(each -> new ByModel<>(each.model(), part.apply(each.result())))
                .toList();
    }

    /** Each model's result in turn, as equal steps of the progress. */
    public static <T> List<ByModel<T>> each(
            List<FittedModel> models, Progress progress, BiFunction<FittedModel, Progress, T> work) {
        return IntStream.range(0, models.size())
                .mapToObj(i -> new ByModel<>(models.get(i), work.apply(models.get(i), progress.step(i, models.size()))))
                .toList();
    }
}
