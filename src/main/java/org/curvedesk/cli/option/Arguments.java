package org.curvedesk.cli.option;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.curvedesk.backtest.Metric;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.Stress;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Search;
import org.curvedesk.series.Changes;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelKind;
import picocli.CommandLine;

/** Reads option values. Rates are typed in percent. */
public final class Arguments {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    /** A year, a month or a day. */
    public record Days(LocalDate first, LocalDate last) {}

    private Arguments() {}

    public static void register(CommandLine line) {
        register(line, Tenor.class, Tenor::parse);
        register(line, Days.class, Arguments::period);
        register(line, LowerBound.class, Arguments::bound);
        register(line, Strategy.class, DebtArguments::strategy);
        register(line, NewInstrument.class, EconomyArguments::instrument);
        register(line, ForeignCurrency.class, EconomyArguments::currency);
        register(line, MarketShock.class, EconomyArguments::shock);
        register(line, BudgetLine.class, text -> constant(BudgetLine.class, text.replace('_', '-')));
        register(line, Centre.class, DebtArguments::centre);
        register(line, Stress.class, DebtArguments::stress);
        register(line, PathChoice.class, PathChoice::parse);
        register(line, Capacity.class, DemandOptions::capacity);
        register(line, SupplyEffect.class, DemandOptions::supply);
        register(line, Band.class, DebtArguments::band);
        register(line, Month.class, DebtArguments::month);
        register(line, DateOrigin.class, text -> constant(DateOrigin.class, text));
        register(line, TenorUnit.class, text -> constant(TenorUnit.class, text));
        register(line, Pricer.class, text -> constant(Pricer.class, text));
        register(line, Search.Method.class, text -> constant(Search.Method.class, text));
        register(line, Changes.Kind.class, text -> constant(Changes.Kind.class, text));
        register(line, Grid.Spacing.class, text -> constant(Grid.Spacing.class, text));
        register(line, Metric.class, Arguments::metric);
        register(line, PathMeasure.class, text -> constant(PathMeasure.class, text.replace('_', '-')));
        register(line, PortfolioField.class, text -> constant(PortfolioField.class, text));
        register(line, InstrumentType.class, text -> constant(InstrumentType.class, text));
        register(line, ModelKind.class, ModelCatalogue::find);
        register(line, Double.class, Arguments::number);
        register(line, double.class, Arguments::number);
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, T> reader) {
        line.registerConverter(type, text -> {
            try {
                return reader.apply(text);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        });
    }

    /** The constant that is typed in lower case with hyphens. */
    static <E extends Enum<E>> E constant(Class<E> type, String text) {
        return EnumSet.allOf(type).stream()
                .filter(each -> Words.of(each).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text + "' is not one of "
                        + Words.list(EnumSet.allOf(type).stream().map(Words::of).toList())));
    }

    private static Metric metric(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "cvm" -> Metric.CRAMER_VON_MISES;
            case "ad" -> Metric.ANDERSON_DARLING;
            case "ks" -> Metric.KOLMOGOROV_SMIRNOV;
            default -> constant(Metric.class, text);
        };
    }

    static double number(String text) {
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw new InputException("'" + text + "' is not a number; write it like -0.75");
        }
        return Double.parseDouble(text);
    }

    static Days period(String text) {
        try {
            return switch (text.length()) {
                case 4 ->
                    new Days(
                            Year.parse(text).atDay(1),
                            Year.parse(text).atMonth(12).atEndOfMonth());
                case 7 ->
                    new Days(
                            YearMonth.parse(text).atDay(1),
                            YearMonth.parse(text).atEndOfMonth());
                default -> new Days(LocalDate.parse(text), LocalDate.parse(text));
            };
        } catch (DateTimeException e) {
            throw new InputException("'" + text + "' is not a date; write it like 2021, 2021-08 or 2021-08-31", e);
        }
    }

    private static LowerBound bound(String text) {
        if (NUMBER.matcher(text).matches()) {
            return LowerBound.at(number(text) / 100);
        }
        if (text.contains(":")) {
            return steppingBound(text.split(",", -1));
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "lowest" -> LowerBound.LOWEST;
            case "estimate" -> LowerBound.ESTIMATE;
            default -> throw new InputException("'" + text + "' is not a rate in percent, lowest or estimate");
        };
    }

    /** "0,2014-06:-0.4,2016-03:-1". */
    private static LowerBound steppingBound(String[] parts) {
        Map<LocalDate, Double> steps = new TreeMap<>();
        for (int i = 0; i < parts.length; i++) {
            String[] pair = parts[i].split(":", -1);
            if (pair.length != (i == 0 ? 1 : 2)) {
                throw new InputException("write a stepping bound like 0,2014-06:-0.4,2016-03:-1");
            }
            if (i > 0) {
                steps.put(period(pair[0].strip()).first(), number(pair[1]) / 100);
            }
        }
        return LowerBound.stepping(number(parts[0]) / 100, steps);
    }
}
