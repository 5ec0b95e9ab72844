package org.curvedesk.feature.advice;

import org.curvedesk.base.Words;
import org.curvedesk.chart.Formats;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.feature.Money;

/** How the figures of one measure read: in money, or in percent of GDP. */
record Gauge(PathMeasure measure, Money money) {

    static Gauge ofCost(Mandate mandate, Money money) {
        return new Gauge(mandate.settings().goal().cost(), money);
    }

    static Gauge ofRisk(Mandate mandate, Money money) {
        return new Gauge(mandate.settings().goal().riskOf(), money);
    }

    double of(double figure) {
        return figure * (measure.overGdp() ? 100 : money.factor());
    }

    String unit() {
        return measure.overGdp() ? "% of GDP" : money.label();
    }

    /** Enough for a difference between two strategies. */
    int decimals() {
        return measure.overGdp() ? 3 : money.decimals() + 1;
    }

    /** "£1.25 bn", or "0.042 % of GDP". */
    String words(double figure) {
        String number = Formats.number(of(figure), decimals());
        return measure.overGdp() ? number + " % of GDP" : money.unit().brief(number);
    }

    /** "average of 10 years". */
    static String period(Mandate mandate) {
        int year = mandate.settings().year();
        return year == 0
                ? "average of " + Words.count(mandate.years(), "year")
                : mandate.model().market().timeline().name(year);
    }
}
