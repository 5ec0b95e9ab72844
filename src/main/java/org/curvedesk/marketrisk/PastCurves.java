package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleUnaryOperator;
import org.curvedesk.curve.SmoothForwards;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.series.CurveHistory;

/** The smooth curve of each date of a history. */
public final class PastCurves {
    /** A curve stands for dates this near to its own, which suits monthly data. */
    private static final int REACH_DAYS = 16;

    private final CurveHistory history;
    private final SmoothForwards smooth;

    public PastCurves(CurveHistory history) {
        this.history = history;
        smooth = new SmoothForwards(Tenor.inYears(history.tenors()));
    }

    YieldPanel panel() {
        return history.panel();
    }

    public LocalDate lastDate() {
        return panel().lastDate();
    }

    boolean reaches(LocalDate date) {
        return Math.abs(ChronoUnit.DAYS.between(date, panel().dates().get(panel().nearest(date)))) <= REACH_DAYS;
    }

    /** The discount factors of the nearest date, by years from it. */
    DoubleUnaryOperator discount(LocalDate date) {
        return smooth.through(history.rates(panel().nearest(date)))::discount;
    }
}
