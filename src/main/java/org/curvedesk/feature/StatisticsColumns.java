package org.curvedesk.feature;

import java.util.List;
import java.util.function.Function;
import org.curvedesk.chart.Table;
import org.curvedesk.series.Statistics;

/** The columns that describe a time series, wherever one is described. */
public final class StatisticsColumns {
    private StatisticsColumns() {}

    /** Mean, standard deviation and range, times {@code scale}. */
    public static <T> Table.Builder<T> moments(
            Table.Builder<T> table, Function<T, Statistics> of, double scale, int decimals) {
        return table.number(
                        "mean", "Mean", decimals, row -> scale * of.apply(row).mean())
                .number("sd", "SD", decimals, row -> scale * of.apply(row).sd())
                .number(
                        "lowest",
                        "Lowest",
                        decimals,
                        row -> scale * of.apply(row).lowest())
                .number(
                        "highest",
                        "Highest",
                        decimals,
                        row -> scale * of.apply(row).highest());
    }

    /** Autocorrelations at 1, 12 and 30 rows, which are months in monthly data. */
    public static <T> Table.Builder<T> autocorrelations(Table.Builder<T> table, Function<T, Statistics> of) {
        for (int lag : List.of(1, 12, 30)) {
            table.number("rho" + lag, "ρ(" + lag + ")", 2, row -> of.apply(row).autocorrelation(lag));
        }
        return table;
    }
}
