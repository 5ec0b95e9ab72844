package org.curvedesk.macro;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Past prices, output, rates and deficits.
 *
 * @param periodsAYear 4 or 1
 * @param countries each one's values by period, which counts from year 0
 * @param notes what was assumed in reading it
 */
public record MacroHistory(
        String name,
        int periodsAYear,
        List<SortedMap<Integer, Map<MacroSeries, Double>>> countries,
        List<String> notes) {
    /** "2020 Q2", or "2020". */
    public String period(int period) {
        return period / periodsAYear + (periodsAYear == 1 ? "" : " Q" + (period % periodsAYear + 1));
    }

    /** NaN where there is no value. */
    double value(int country, int period, MacroSeries series) {
        return countries.get(country).getOrDefault(period, Map.of()).getOrDefault(series, Double.NaN);
    }
}
