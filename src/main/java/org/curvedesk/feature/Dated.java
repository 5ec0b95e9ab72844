package org.curvedesk.feature;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.study.FittedModel;

/** One model on one date: a row of many tables. */
public record Dated(FittedModel model, int index) {
    public static List<Dated> all(List<FittedModel> models) {
        return models.stream()
                .flatMap(model ->
                        IntStream.range(0, model.fit().panel().size()).mapToObj(index -> new Dated(model, index)))
                .toList();
    }

    public LocalDate date() {
        return model.fit().panel().dates().get(index);
    }

    public double[] state() {
        return model.fit().state(index);
    }
}
