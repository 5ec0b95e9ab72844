package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.curvedesk.debt.economy.EconomyBlock;
import org.curvedesk.debt.issuance.Line;
import org.curvedesk.debt.issuance.Sales;

/** What one path has sold, close by close. A search rejects most plans by these sums, before it needs their tranches. */
final class Issued {
    private final List<Line> lines;
    private final NewDebt newDebt;
    private final EconomyBlock economy;
    private final int path;

    // By line and month.
    private final double[][] raised;
    private final double[][] rates;

    private final List<Tranche> tranches = new ArrayList<>();
    private int recorded;
    private int made;

    Issued(List<Line> lines, NewDebt newDebt, EconomyBlock economy, int path, int months) {
        this.lines = lines;
        this.newDebt = newDebt;
        this.economy = economy;
        this.path = path;
        raised = new double[lines.size()][months];
        rates = new double[lines.size()][months];
    }

    /** Notes the sales of the next close, which the rollover has just run. */
    void record(Rollover rollover) {
        for (int k = 0; k < raised.length; k++) {
            Sales sales = rollover.split.sales.get(k);
            raised[k][recorded] = sales.raised(recorded + 1, path);
            rates[k][recorded] = sales.rates().at(recorded + 1)[path];
        }
        recorded++;
    }

    /** The cash that a line raised, by month. Callers must not change it. */
    double[] raised(int line) {
        return raised[line];
    }

    /** All that is recorded, in the order of the closes. */
    synchronized List<Tranche> tranches() {
        if (made < recorded) {
            List<NewDebt.Series> series =
                    lines.stream().map(line -> newDebt.series(line.terms())).toList();
            for (; made < recorded; made++) {
                for (int k = 0; k < raised.length; k++) {
                    if (raised[k][made] > 0) {
                        double level = economy.level(series.get(k).denomination, made + 1)[path];
                        tranches.add(series.get(k).issue(made + 1, raised[k][made] / level, rates[k][made]));
                    }
                }
            }
        }
        return Collections.unmodifiableList(tranches);
    }
}
