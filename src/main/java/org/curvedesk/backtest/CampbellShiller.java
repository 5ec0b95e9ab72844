package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Slope;

/**
 * Campbell and Shiller's regression of y(n − 1, a year later) − y(n) on (y(n) − y(1))/(n − 1), and the same with the
 * model's real-time expected excess return over (n − 1) added on the left. A right premium gives a slope of one.
 */
public record CampbellShiller(List<Line> lines, List<String> warnings) {
    private static final Tenor YEAR = Tenor.ofYears(1);
    private static final int LAGS = 18;
    private static final int LONGEST_YEARS = 10;

    /** Both slopes of one maturity, on the same dates. */
    public record Line(Tenor maturity, Slope plain, Slope adjusted) {}

    /** On each month's last curve and an expanding window, with an estimation every {@code refit}. */
    public static CampbellShiller of(
            TermStructureModel model, ModelSettings settings, YieldPanel data, Tenor refit, Progress progress) {
        YieldPanel panel = data.sampled(Frequency.MONTHLY);
        int longest = (int) Math.min(LONGEST_YEARS, panel.longestTenor().years());
        if (longest < 2) {
            throw new InputException("the Campbell-Shiller regressions need yields of two years or more");
        }
        List<Holding> bonds = Holding.each(
                IntStream.range(1, longest).mapToObj(Tenor::ofYears).toList());
        List<Leap> leaps = BacktestSettings.usual(panel, List.of(YEAR)).leaps(panel, YEAR);
        Map<Integer, ExpectedReturns> expected = new ConcurrentHashMap<>();
        SortedMap<LocalDate, String> failures = new RealTime(model, settings, panel, 0, panel.datesIn(refit))
                .walk(
                        leaps.stream().map(Leap::origin).toList(),
                        progress,
                        (fit, origin) -> expected.put(
                                origin,
                                ExpectedReturns.of(
                                        fit, new int[] {fit.panel().size() - 1}, YEAR, bonds, progress.silent())));
        List<Line> lines =
                bonds.stream().map(bond -> line(panel, leaps, expected, bond)).toList();
        if (Double.isNaN(lines.get(0).plain().value())) {
            throw new InputException("the sample leaves only "
                    + Words.count(lines.get(0).plain().count(), "forecast") + " of a year, too few for a regression");
        }
        return new CampbellShiller(lines, RealTime.warnings(failures, leaps.size()));
    }

    private static Line line(YieldPanel panel, List<Leap> leaps, Map<Integer, ExpectedReturns> expected, Holding bond) {
        double left = bond.longest();
        double[] spreads = new double[leaps.size()];
        double[] changes = new double[leaps.size()];
        double[] adjusted = new double[leaps.size()];
        for (int t = 0; t < spreads.length; t++) {
            YieldCurve today = panel.curve(leaps.get(t).origin());
            ExpectedReturns returns = expected.get(leaps.get(t).origin());
            spreads[t] = returns == null ? Double.NaN : (today.rate(left + 1) - today.rate(1)) / left;
            changes[t] = panel.curve(leaps.get(t).target()).rate(left) - today.rate(left + 1);
            adjusted[t] = returns == null ? Double.NaN : changes[t] + returns.excess(bond, 0) / left;
        }
        return new Line(
                Tenor.ofYears((int) left + 1), Slope.of(spreads, changes, LAGS), Slope.of(spreads, adjusted, LAGS));
    }
}
