package org.curvedesk.debt.frontier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;

/** Spells out a search's settings as limits. A capacity that the user gave takes the place of the usual one. */
final class LimitList {
    /** Of the debt: the least need that a rise is measured from, for years of surplus. */
    private static final double SMALLEST_NEED = 0.02;

    private final List<Limit> limits = new ArrayList<>();
    private final DebtModel model;

    private LimitList(DebtModel model) {
        this.model = model;
    }

    static List<Limit> of(DebtModel model, FrontierSettings settings, Strategy current, List<String> searched) {
        LimitList list = new LimitList(model);
        settings.shares().forEach((tenor, band) -> {
            list.addIf(band.least() > 0, Limit.Kind.LEAST_SHARE, tenor.toString(), band.least());
            list.addIf(band.most() < 1, Limit.Kind.MOST_SHARE, tenor.toString(), band.most());
        });
        list.addIf(
                settings.duration().least() > Double.NEGATIVE_INFINITY,
                Limit.Kind.LEAST_DURATION,
                "",
                settings.duration().least());
        list.addIf(
                settings.duration().most() < Double.POSITIVE_INFINITY,
                Limit.Kind.MOST_DURATION,
                "",
                settings.duration().most());
        list.addIf(settings.mostRefinancing() < 1, Limit.Kind.REFINANCING, "", settings.mostRefinancing());
        Map<String, Capacity> usual = settings.guardrails()
                .map(rails -> list.addUsual(rails, model.plan(current), searched))
                .orElse(Map.of());
        for (String name : searched) {
            Capacity given = model.settings().demand().capacities().get(name);
            double cap = model.settings().instrument(name).cap();
            Capacity capacity = given != null
                    ? given
                    : Double.isFinite(cap) ? Capacity.ANY : usual.getOrDefault(name, Capacity.ANY);
            list.addCapacity(name, capacity.and(new Capacity(0, cap)));
        }
        return list.limits.stream().sorted(Comparator.comparing(Limit::kind)).toList();
    }

    /** Adds those on refinancing, and returns the capacities. */
    private Map<String, Capacity> addUsual(Guardrails rails, Plan current, List<String> searched) {
        double smallest = SMALLEST_NEED * model.debt();
        limits.add(new Limit(
                Limit.Kind.NEED,
                "",
                yearly(year -> current.need(year) + rails.needRise() * Math.max(smallest, current.need(year)))));
        limits.add(new Limit(Limit.Kind.DUE, "", yearly(year -> current.maturingShare(year) + rails.dueRise())));
        double newcomer = Guardrails.NEWCOMER * Math.max(smallest, Collections.max(yearly(current::need)));
        Map<String, Capacity> capacities = new HashMap<>();
        for (String name : searched) {
            NewInstrument terms = model.settings().instrument(name);
            List<Double> sales = yearly(year -> current.sales(name, year));
            double highest = Collections.max(sales);
            double most = rounded(highest > 0 ? rails.most() * highest : newcomer, RoundingMode.UP);
            double least = isBenchmark(terms) ? rounded(rails.least() * Collections.min(sales), RoundingMode.DOWN) : 0;
            capacities.put(name, new Capacity(Math.min(least, most), most));
        }
        return capacities;
    }

    /** A bond that is sold in the home market. */
    private static boolean isBenchmark(NewInstrument terms) {
        return terms.currency().isEmpty() && !terms.isBill() && terms.type() != NewInstrument.Type.LOAN;
    }

    private void addCapacity(String name, Capacity capacity) {
        if (capacity.least() > 0) {
            limits.add(new Limit(Limit.Kind.LEAST, name, yearly(year -> capacity.least())));
        }
        if (capacity.hasMost()) {
            limits.add(new Limit(Limit.Kind.MOST, name, yearly(year -> capacity.most())));
        }
    }

    private void addIf(boolean wanted, Limit.Kind kind, String subject, double bound) {
        if (wanted) {
            limits.add(new Limit(kind, subject, List.of(bound)));
        }
    }

    private List<Double> yearly(IntToDoubleFunction figure) {
        return IntStream.rangeClosed(1, model.settings().years())
                .mapToDouble(figure)
                .boxed()
                .toList();
    }

    private static double rounded(double amount, RoundingMode mode) {
        return BigDecimal.valueOf(amount).round(new MathContext(2, mode)).doubleValue();
    }
}
