package org.curvedesk.debt.issuance;

import java.util.List;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.numerics.RowSum;

/**
 * What the size of each issue adds to its coupon, on one block of paths. The flow effect is k((Q/U)² − 1)/3 where the
 * last three months' sales Q exceed the usual top U. The stock effect is s × (E − E₀) × D/D₁₀, with the ten-year
 * equivalents E in percent of GDP.
 */
public final class Concessions {
    /** How many closes before its own a quarter's sales reach back. */
    static final int LOOK_BACK = 2;

    private final UsualSupply usual;
    private final List<Sales> sales;
    private final List<UsualSupply.Response> responses;
    private final RowSum sum;

    /** Each issue's cash × its duration over the ten-year bond's, running off in a straight line to its maturity. */
    private final double[] equivalents;

    private final double[] monthlyFall;

    /** Of the last three months' amounts of the line that was last priced. */
    private final double[] quarterSquared;

    public Concessions(UsualSupply usual, List<Sales> sales, Rows rows) {
        this.usual = usual;
        responses = sales.stream().map(line -> usual.responseOf(line.terms())).toList();
        this.sales = sales;
        sum = rows.sum();
        equivalents = rows.filled(0);
        monthlyFall = rows.filled(0);
        quarterSquared = rows.scratch();
    }

    /** Takes in a close's sales, before they are priced. */
    public void count(int close) {
        sum.clear().add(-1, monthlyFall);
        for (int k = 0; k < sales.size(); k++) {
            sales.get(k).addRaised(responses.get(k).weight(), close, sum);
        }
        sum.addTo(equivalents);
        sum.clear();
        for (int k = 0; k < sales.size(); k++) {
            Sales line = sales.get(k);
            double monthly = responses.get(k).weight() / line.life();
            line.addRaised(monthly, close, sum);
            line.addRaised(-monthly, close - line.life(), sum);
        }
        sum.addTo(monthlyFall);
    }

    /** Sets a line's rate to certain + market + both effects. A close prices its lines in order. */
    public void price(int line, int close, double certain, double[] market) {
        Sales own = sales.get(line);
        Rows.Ring amounts = own.amounts();
        if (line == 0 || !amounts.equals(sales.get(line - 1).amounts())) {
            squareOfSum(amounts.at(close), amounts.at(close - 1), amounts.at(close - 2), quarterSquared);
        }
        UsualSupply.Response response = responses.get(line);
        double perTop = own.scale() / response.tops()[usual.timeline.yearIndex(close - 1)];
        double perEquivalent = usual.effect.stock() * response.weight() / usual.percentOfGdp[close - 1];
        // No branches, so that the JIT vectorises: max(0, x) = (x + |x|)/2, and x within ±m is (|x + m| − |x − m|)/2.
        double flow = response.rise() / 12;
        double bySize = flow * perTop * perTop;
        double byStock = perEquivalent / 2;
        double above = (SupplyEffect.MOST - perEquivalent * usual.equivalents[close - 1]) / 2;
        double[] squared = quarterSquared;
        double[] stock = equivalents;
        double[] rate = own.rates().at(close);
        for (int path = 0; path < rate.length; path++) {
            double excess = bySize * squared[path] - flow;
            double raised = byStock * stock[path] + above + excess + Math.abs(excess);
            rate[path] = certain + market[path] + Math.abs(raised) - Math.abs(raised - SupplyEffect.MOST);
        }
    }

    private static void squareOfSum(double[] x, double[] y, double[] z, double[] result) {
        for (int path = 0; path < result.length; path++) {
            double sum = x[path] + y[path] + z[path];
            result[path] = sum * sum;
        }
    }
}
