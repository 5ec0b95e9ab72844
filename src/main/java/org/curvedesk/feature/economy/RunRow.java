package org.curvedesk.feature.economy;

import java.util.List;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.study.FittedModel;

/** One item of one strategy's results under one model. */
record RunRow<T>(FittedModel model, CostAtRisk run, T item) {
    static <T> Table.Builder<RunRow<T>> table(Caption caption, List<RunRow<T>> rows) {
        return Table.of(caption, rows)
                .model(RunRow::model)
                .text("strategy", "Strategy", row -> row.run.strategy().name());
    }
}
