package org.curvedesk.study;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.instrument.Portfolio;

/** Warnings of debt that pays a rate shorter than any in the data. No history has checked that rate's scenarios. */
public final class ShortEnd {
    private ShortEnd() {}

    public static List<String> ofPortfolio(YieldPanel panel, Portfolio portfolio) {
        return of(panel, "The portfolio's floating debt", Market.tenorsFor(portfolio, List.of()));
    }

    static List<String> ofStrategy(YieldPanel panel, Strategy strategy, List<NewInstrument> named) {
        Set<Tenor> paid = new HashSet<>(strategy.shares().keySet());
        if (strategy.swaps().active()) {
            paid.add(SwapProgramme.FLOATING);
        }
        named.stream()
                .filter(each -> strategy.instruments().containsKey(each.name()))
                .filter(each -> each.currency().isEmpty() && each.rate() == null)
                .map(each -> each.type() == NewInstrument.Type.FLOATING ? NewInstrument.FLOATING_PERIOD : each.tenor())
                .forEach(paid::add);
        return of(panel, strategy.name(), paid);
    }

    /** One warning if {@code user} pays the rate of any such tenor. */
    public static List<String> of(YieldPanel panel, String user, Collection<Tenor> paid) {
        Tenor shortest = panel.tenors().get(0);
        // A 13-week bill is as good as a 3-month one.
        List<Tenor> shorter = paid.stream()
                .filter(tenor -> tenor.years() < 0.9 * shortest.years())
                .sorted()
                .toList();
        return shorter.isEmpty()
                ? List.of()
                : List.of(user + " uses the " + Words.list(shorter)
                        + " rate, which is an extrapolation: the data's shortest tenor is " + shortest
                        + ". Add shorter yields to the data.");
    }
}
