package org.curvedesk.debt.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.CurrencyBaseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.economy.EconomyBlock;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.DebtScenarios;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * One variable of the simulated economy, year by year from the first.
 *
 * @param currency of an exchange rate; else empty
 */
public record EconomyFan(Variable variable, String currency, List<Distribution> years) {
    /** What is shown. Rates and shares are decimals. */
    public enum Variable {
        /** From one year's end to the next. */
        INFLATION,
        /** Of a year's nominal GDP. Year 1's is measured from the baseline. */
        GROWTH,
        /** Over the path's GDP. */
        PRIMARY_DEFICIT,
        /** The price of a foreign currency at the year's end. */
        EXCHANGE_RATE
    }

    @FunctionalInterface
    private interface Reading {
        double of(EconomyBlock block, int year, int path);
    }

    /** The primary deficit is left out without GDP, since it is then not simulated. */
    public static List<EconomyFan> all(DebtModel model, Progress progress) {
        DebtScenarios scenarios = model.scenarios();
        Map<EconomyFan, Reading> readings = readings(scenarios.baseline());
        List<Reading> each = List.copyOf(readings.values());
        double[][][] draws = new double[each.size()][model.settings().years()][scenarios.paths()];
        Parallel.forEach(scenarios.blocks(), progress, "Simulating the economy", index -> {
            DebtScenarios.Block block = scenarios.block(index);
            for (int k = 0; k < draws.length; k++) {
                for (int year = 1; year <= draws[k].length; year++) {
                    for (int path = 0; path < block.size(); path++) {
                        draws[k][year - 1][index * CurvePaths.BLOCK + path] =
                                each.get(k).of(block.economy, year, path);
                    }
                }
            }
        });
        List<EconomyFan> fans = new ArrayList<>();
        for (EconomyFan empty : readings.keySet()) {
            fans.add(new EconomyFan(
                    empty.variable,
                    empty.currency,
                    Stream.of(draws[fans.size()]).map(Distribution::new).toList()));
        }
        return List.copyOf(fans);
    }

    private static Map<EconomyFan, Reading> readings(Baseline baseline) {
        Timeline timeline = baseline.timeline();
        Economy economy = baseline.economy();
        Map<EconomyFan, Reading> readings = new LinkedHashMap<>();
        readings.put(
                new EconomyFan(Variable.INFLATION, "", List.of()),
                (block, year, path) -> (1 + economy.inflation().in(year - 1))
                                * block.level(Denomination.PRICES, timeline.endOf(year))[path]
                                / block.level(Denomination.PRICES, timeline.endOf(year - 1))[path]
                        - 1);
        readings.put(
                new EconomyFan(Variable.GROWTH, "", List.of()),
                (block, year, path) -> (1 + economy.growth().in(Math.max(0, year - 2)))
                                * block.output(year)[path]
                                / (year == 1 ? 1 : block.output(year - 1)[path])
                        - 1);
        if (economy.hasGdp()) {
            readings.put(new EconomyFan(Variable.PRIMARY_DEFICIT, "", List.of()), (block, year, path) -> {
                double deficit = 0;
                for (int month = timeline.endOf(year - 1); month < timeline.endOf(year); month++) {
                    deficit += block.deficit(month)[path];
                }
                return deficit / (economy.gdpIn(year) * block.output(year)[path]);
            });
        }
        for (CurrencyBaseline each : baseline.currencies()) {
            Denomination currency = new Denomination(false, each.currency().code());
            readings.put(
                    new EconomyFan(Variable.EXCHANGE_RATE, currency.currency(), List.of()),
                    (block, year, path) -> each.currency().spot() * block.level(currency, timeline.endOf(year))[path]);
        }
        return readings;
    }

    /** As tables name it. */
    public String name() {
        return currency.isEmpty() ? variable.name().toLowerCase(Locale.ROOT) : currency;
    }
}
