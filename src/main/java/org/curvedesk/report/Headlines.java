package org.curvedesk.report;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.feature.forecast.ForecastAnalyses;
import org.curvedesk.feature.risk.RiskAnalyses;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.TermPremium;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.model.ShadowRateFit;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/** The figures that a report opens with: those of the analyses that its panes show. */
final class Headlines {
    private final List<Line> lines = new ArrayList<>();

    private record Line(String figure, String model, double value, int decimals) {}

    private Headlines() {}

    static Table of(Inputs in) {
        Headlines found = new Headlines();
        in.ifUsed(CostAnalyses.COSTS).ifPresent(used -> found.addCosts(CostAnalyses.costs(in), CostAnalyses.year(in)));
        in.ifUsed(RiskAnalyses.RISK).ifPresent(found::addRisk);
        found.addCurve(in);
        in.ifUsed(ForecastAnalyses.FANS).ifPresent(fans -> found.addForecast(fans, in.tenor()));
        return Table.of(new Caption("headlines", "Headline figures", ""), found.lines)
                .text("figure", "Figure", Line::figure)
                .text("model", "Model", Line::model)
                .column("value", "Value", true, line -> new Value.Quantity(line.value(), line.decimals()))
                .build();
    }

    /** What stands beside any warnings: how far the simulations can be trusted. */
    static List<String> caveats(Inputs in) {
        List<String> caveats = new ArrayList<>();
        if (in.ifUsed(CostAnalyses.COSTS).isPresent()
                || in.ifUsed(ForecastAnalyses.FANS).isPresent()) {
            caveats.add("The scenarios' centre is "
                    + in.get(Settings.SIMULATION).centre()
                    + ". Long-run rate levels are poorly known, and the bands "
                    + (in.get(Settings.SIMULATION).parameterUncertainty() ? "include" : "leave out")
                    + " the uncertainty of the parameters.");
        }
        if (in.ifUsed(Inputs.PORTFOLIO).isPresent()) {
            caveats.addAll(TrackRecordAnalyses.sentences(in));
        }
        in.ifUsed(BacktestAnalyses.VERDICTS)
                .ifPresent(judged -> judged.forEach(each ->
                        caveats.addAll(each.model().named(List.of(each.result().summary())))));
        return caveats;
    }

    private void addCosts(List<ModelCosts> results, int year) {
        for (int index = 0; index < results.get(0).runs().size(); index++) {
            for (boolean mean : List.of(true, false)) {
                for (ModelCosts costs : results) {
                    CostAtRisk run = costs.runs().get(index);
                    Amounts amounts = Amounts.of(run);
                    YearCost cost = run.years().get(year - 1);
                    String what = mean
                            ? "expected cost"
                            : Words.percent(costs.debt().settings().level()) + " absolute Cost-at-Risk";
                    lines.add(new Line(
                            run.strategy().name() + ": " + what + " in " + amounts.year(year) + ", " + amounts.unit(),
                            costs.model().flaggedLabel(),
                            amounts.scale(year) * (mean ? cost.mean() : cost.risk(RiskMeasure.ABSOLUTE)).value(),
                            amounts.decimals()));
                }
            }
        }
    }

    private void addRisk(ValueAtRisk risk) {
        double level = risk.settings().level();
        double loss = risk.monteCarlo().valueAtRisk(level);
        int decimals = Formats.decimalsFor(Math.abs(loss));
        lines.add(new Line(
                risk.settings().label() + " VaR, " + risk.book().unit().label(), "Monte Carlo", loss, decimals));
        lines.add(new Line(
                risk.settings().label() + " expected tail loss, "
                        + risk.book().unit().label(),
                "Monte Carlo",
                risk.monteCarlo().tailLoss(level),
                decimals));
    }

    private void addCurve(Inputs in) {
        YieldPanel panel = in.panel();
        int date = in.origin();
        Tenor tenor = in.tenor();
        String day = " on " + Formats.day(panel.dates().get(date)) + ", %";
        double observed = panel.get(date, panel.tenors().indexOf(tenor));
        if (!Double.isNaN(observed)) {
            lines.add(new Line(tenor + " zero rate" + day, "Observed", 100 * observed, 2));
        }
        List<FittedModel> fits = in.read(Study::fits);
        for (FittedModel model : fits) {
            if (model.fit() instanceof ShadowRateFit fit) {
                lines.add(new Line("Shadow rate" + day, model.label(), 100 * fit.shadowRate(fit.state(date)), 2));
            }
        }
        fits.forEach(model -> lines.add(new Line(
                tenor + " term premium" + day, model.label(), 100 * TermPremium.on(model.fit(), date, tenor), 2)));
        fits.forEach(model -> lines.add(new Line(
                "Fitting error (RMSE), bp",
                model.label(),
                1e4 * model.residuals().rmse(),
                1)));
    }

    private void addForecast(List<ByModel<Fan>> fans, Tenor tenor) {
        fans.forEach(fan -> lines.add(new Line(
                "Expected " + tenor + " zero rate a year later, %",
                fan.model().flaggedLabel(),
                100 * fan.result().at(tenor, Tenor.ofYears(1)).mean(),
                2)));
    }
}
