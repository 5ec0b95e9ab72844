package org.curvedesk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.economy.EconomyAnalyses;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ScheduledLoan;
import org.curvedesk.macro.Equation;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.jspecify.annotations.Nullable;

/** What the audit trail says of the economy, the currencies, the instruments and the scheduled loans. */
final class EconomyFacts {
    private EconomyFacts() {}

    private record Service(Position loan, ScheduledLoan.Due due, double scale) {}

    /** Whether a result rests on one model's debt or economy. */
    static boolean used(Inputs in) {
        return in.read(Study::fits).stream()
                .anyMatch(model -> in.ifUsed(CostAnalyses.COSTS.of(model)).isPresent()
                        || in.ifUsed(EconomyAnalyses.FANS.of(model)).isPresent());
    }

    /** Nothing for home bills and bonds in a certain economy. */
    static List<Map.Entry<String, String>> of(Inputs in) {
        CarSettings cost = in.get(Settings.COST);
        Economy economy = cost.economy();
        MacroModel macro = economy.macro();
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        if (!macro.isCertain()) {
            facts.add(Map.entry(
                    "Economy",
                    macro.name() + "; persistence, response and shock of inflation " + words(macro.inflation())
                            + ", growth " + words(macro.growth()) + ", the deficit " + words(macro.deficit())
                            + " and the exchange rate " + words(macro.exchangeRate())
                            + Words.format("; correlation %.2f. ", macro.correlation())
                            + String.join(" ", macro.notes())));
        }
        for (ForeignCurrency currency : in.portfolio().currencies()) {
            facts.add(Map.entry(
                    "Currency " + currency.code(),
                    Words.number(currency.spot())
                            + part("drift", currency.drift())
                            + part("volatility", currency.volatility())
                            + part("interest rate", currency.rate())));
        }
        cost.instruments()
                .forEach(terms -> facts.add(Map.entry(
                        "Instrument " + terms.name(),
                        terms.terms()
                                + (terms.type() == NewInstrument.Type.INDEX_LINKED
                                        ? part("inflation premium", economy.inflationPremium())
                                        : ""))));
        if (economy.reserves() > 0) {
            facts.add(Map.entry("Reserves", Words.number(economy.reserves())));
        }
        return facts;
    }

    private static String words(Equation equation) {
        return Words.format(
                "(%.3f, %.3f, %.2f %%)", equation.persistence(), equation.response(), 100 * equation.volatility());
    }

    private static String part(String name, @Nullable Double rate) {
        return rate == null ? "" : "; " + name + " " + Words.percent(rate);
    }

    /** The loans that the list of positions has no place for. */
    static Optional<Table> schedules(Portfolio portfolio) {
        List<Service> rows = portfolio.positions().stream()
                .filter(loan -> !loan.schedule().isEmpty())
                .flatMap(loan -> {
                    double scale = loan.notional() / new ScheduledLoan(loan.schedule()).principal();
                    return loan.schedule().stream().map(due -> new Service(loan, due, scale));
                })
                .toList();
        return Optional.of(Table.of(new Caption("schedules", "Scheduled loans", "In each loan's own currency."), rows)
                        .text("loan", "Loan", row -> row.loan.id())
                        .text(
                                "currency",
                                "Currency",
                                row -> row.loan.isForeign()
                                        ? row.loan.currency()
                                        : portfolio.unit().currency())
                        .date(row -> row.due.date())
                        .number("principal", "Principal", 4, row -> row.scale * row.due.principal())
                        .number("interest", "Interest", 4, row -> row.scale * row.due.interest())
                        .build())
                .filter(table -> table.rows() > 0);
    }
}
