package org.curvedesk.debt.budget;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.Outstanding;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.NewInstrument;

/** The MTDS indicators and the redemption profile of a strategy's debt, on the centre path and the baseline economy. */
public final class DebtProfile {
    /** At which the IMF and the World Bank discount concessional debt, compounded yearly. */
    public static final double DISCOUNT_RATE = 0.05;

    private final CostAtRisk run;
    private final int year;
    private final List<Outstanding> held;
    private final Map<Scope, Indicators> structure = new EnumMap<>(Scope.class);

    /** Which debt is counted. */
    public enum Scope {
        FOREIGN,
        DOMESTIC,
        TOTAL;

        boolean holds(String currency) {
            return this == TOTAL || currency.isEmpty() == (this == DOMESTIC);
        }
    }

    /** At a year's end; year 0 is the last curve's date. */
    public DebtProfile(CostAtRisk run, int year) {
        this.run = run;
        this.year = year;
        int close = year == 0 ? 0 : run.model().market().timeline().endOf(year);
        held = run.plan.outstanding(close);
        for (Scope scope : Scope.values()) {
            structure.put(scope, run.plan.structure(close, scope::holds));
        }
    }

    public CostAtRisk run() {
        return run;
    }

    public int year() {
        return year;
    }

    /** NaN where it has no meaning, or needs GDP or reserves that are not given. */
    public double value(MtdsIndicator indicator, Scope scope) {
        Indicators own = requireNonNull(structure.get(scope));
        Economy economy = run.model().settings().economy();
        double gdp = year > 0
                ? economy.gdpIn(year)
                : economy.gdpToday(run.model().market().timeline());
        double debt = Double.isNaN(own.timeToMaturity()) ? Double.NaN : own.debt();
        return switch (indicator) {
            case AMOUNT -> own.debt();
            case DEBT_GDP -> own.debt() / gdp;
            case PV_GDP -> sum(scope, DebtProfile::presentValue) / gdp;
            case INTEREST_GDP -> sum(scope, each -> each.principal() * each.rate()) / gdp;
            case AVERAGE_RATE -> sum(scope, each -> each.principal() * each.rate()) / debt;
            case ATM -> own.timeToMaturity();
            case MATURING_1Y -> own.maturingShare();
            case MATURING_1Y_GDP -> maturing(scope) / gdp;
            case ATR -> own.timeToRefixing();
            case REFIXING_1Y -> own.refixingShare();
            case FIXED_RATE_SHARE ->
                1 - sum(scope, each -> each.type() == NewInstrument.Type.FLOATING ? each.principal() : 0) / debt;
            case FX_SHARE -> scope == Scope.TOTAL ? value(MtdsIndicator.AMOUNT, Scope.FOREIGN) / debt : Double.NaN;
            case SHORT_TERM_FX_RESERVES ->
                scope == Scope.TOTAL && economy.reserves() > 0 ? maturing(Scope.FOREIGN) / reserves() : Double.NaN;
        };
    }

    /** Reserves keep their value in foreign currency: the first one that has a rate. */
    private double reserves() {
        Baseline baseline = run.model().scenarios().baseline();
        int close = year == 0 ? 0 : baseline.timeline().endOf(year);
        return baseline.economy().reserves()
                * baseline.currencies().stream()
                        .mapToDouble(each -> each.level(close))
                        .findFirst()
                        .orElse(1);
    }

    private double maturing(Scope scope) {
        Indicators own = requireNonNull(structure.get(scope));
        return Double.isNaN(own.maturingShare()) ? 0 : own.maturingShare() * own.debt();
    }

    private double sum(Scope scope, ToDoubleFunction<Outstanding> amount) {
        return held.stream()
                .filter(each -> scope.holds(each.currency()))
                .mapToDouble(amount)
                .sum();
    }

    /** A loan is concessional if its discounted service is below its face. All other debt counts at face. */
    private static double presentValue(Outstanding debt) {
        if (debt.type() != NewInstrument.Type.LOAN) {
            return debt.isDebt() ? debt.principal() : 0;
        }
        return Math.min(
                debt.principal(),
                debt.service().stream()
                        .mapToDouble(
                                due -> (due.principal() + due.interest()) * Math.pow(1 + DISCOUNT_RATE, -due.years()))
                        .sum());
    }

    /** By currency, of which the home one is "" and comes first: the principal due in each twelve months ahead. */
    public SortedMap<String, double[]> redemptions() {
        List<Outstanding> debts = held.stream().filter(Outstanding::isDebt).toList();
        int years = debts.stream()
                .flatMap(debt -> debt.service().stream())
                .mapToInt(DebtProfile::yearAhead)
                .max()
                .orElse(1);
        SortedMap<String, double[]> due = new TreeMap<>();
        for (Outstanding debt : debts) {
            double[] amounts = due.computeIfAbsent(debt.currency(), currency -> new double[years]);
            debt.service().forEach(service -> amounts[yearAhead(service) - 1] += service.principal());
        }
        return due;
    }

    private static int yearAhead(Outstanding.Service service) {
        return Math.max(1, (int) Math.ceil(service.years() - 1e-9));
    }
}
