package org.curvedesk.feature;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.model.Plausibility;
import org.curvedesk.model.ScenarioCheck;
import org.curvedesk.study.FittedModel;

/** The checks of each fit's scenarios, which every command that simulates can print. */
public final class ScenarioChecks {
    public static final String TITLE = "Scenarios against history";

    private ScenarioChecks() {}

    /** Failed checks come first. */
    public static Table table(List<FittedModel> models) {
        record Row(FittedModel model, ScenarioCheck check) {}
        List<Row> rows = models.stream()
                .flatMap(model -> model.plausibility().checks().stream().map(check -> new Row(model, check)))
                .sorted(Comparator.comparing(row -> row.check().passed()))
                .toList();
        Caption caption = new Caption(
                "checks",
                TITLE,
                "Each model's own paths from the last curve, before any centre is set, beside the like figure of its sample; a value outside the limits is implausible. Passing does not show that a model forecasts well. A sample under "
                        + Plausibility.FEWEST_YEARS + " years judges only roots and fitting errors.");
        return Table.of(caption, rows)
                .model(Row::model)
                .column(
                        "check",
                        "Check",
                        false,
                        row -> new Value.Text(
                                Words.of(row.check().kind()), row.check().kind().description()))
                .text("tenor", "Tenor", row -> Objects.toString(row.check().tenor(), ""))
                .number("value", "Model, %", 2, row -> 100 * row.check().value())
                .number("history", "History, %", 2, row -> 100 * row.check().history())
                .text("verdict", "Verdict", row -> row.check().passed() ? "ok" : "implausible")
                .number(
                        "least",
                        "Least, %",
                        2,
                        row -> 100 * row.check().allowed().from())
                .number("most", "Most, %", 2, row -> 100 * row.check().allowed().to())
                .build();
    }
}
