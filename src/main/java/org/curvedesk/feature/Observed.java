package org.curvedesk.feature;

import java.util.List;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;

/** The observed yields as series. */
public final class Observed {
    private Observed() {}

    /** One date's yields by maturity, without the empty cells. */
    public static Series series(YieldPanel panel, int date, Subject subject, Series.Mark mark) {
        List<Integer> seen = Table.indices(panel.tenors().size()).stream()
                .filter(k -> !Double.isNaN(panel.get(date, k)))
                .toList();
        return Series.of(
                subject,
                "",
                mark,
                seen.stream().mapToDouble(k -> panel.tenors().get(k).years()).toArray(),
                seen.stream().mapToDouble(k -> 100 * panel.get(date, k)).toArray());
    }

    /** One tenor's history. */
    public static Series series(YieldPanel panel, Tenor tenor, Ink ink) {
        return Series.of(
                new Subject("Observed " + tenor, ink),
                "",
                Series.Mark.THIN,
                Series.days(panel.dates()),
                Series.percent(panel.column(panel.tenors().indexOf(tenor))));
    }
}
