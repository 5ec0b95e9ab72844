package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.curvedesk.debt.issuance.Concessions;
import org.curvedesk.debt.issuance.Sales;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.RowSum;
import org.jspecify.annotations.Nullable;

/** Sets the rate of each line's issues, on one block of paths. */
final class SaleRates {
    private final Plan plan;
    private final DebtScenarios.Block block;
    private final List<Sales> sales;
    private final @Nullable Concessions concessions;
    private final RowSum sum;

    /** By line and close: the part of the rate that is read off the path. */
    private final List<IntFunction<double[]>> markets = new ArrayList<>();

    SaleRates(Plan plan, DebtScenarios.Block block, List<Sales> sales) {
        this.plan = plan;
        this.block = block;
        this.sales = sales;
        sum = block.rows.sum();
        sales.forEach(line -> markets.add(market(line.terms())));
        concessions = plan.supply == null ? null : new Concessions(plan.supply, sales, block.rows);
    }

    private IntFunction<double[]> market(NewInstrument terms) {
        if (!terms.currency().isEmpty() || terms.rate() != null || terms.type() == NewInstrument.Type.FLOATING) {
            return close -> block.rows.zeros;
        }
        return terms.isPlain() ? block.rates(terms.tenor()) : block.realRates(terms.tenor());
    }

    /** Once the close's amounts are known. */
    void price(int close) {
        if (concessions != null) {
            concessions.count(close);
        }
        for (int k = 0; k < sales.size(); k++) {
            NewInstrument terms = sales.get(k).terms();
            boolean foreignBond = !terms.currency().isEmpty() && terms.type() == NewInstrument.Type.FIXED;
            double certain = plan.certainRates[k] + (foreignBond ? block.foreignShift(plan.timeline.curve(close)) : 0);
            double[] market = markets.get(k).apply(close);
            if (concessions != null) {
                concessions.price(k, close, certain, market);
            } else {
                sum.clear()
                        .add(certain)
                        .add(1, market)
                        .into(sales.get(k).rates().at(close));
            }
        }
    }
}
