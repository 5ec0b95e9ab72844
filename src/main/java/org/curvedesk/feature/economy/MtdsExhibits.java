package org.curvedesk.feature.economy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.budget.ShockTest;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ByModel;

/** The tables of the IMF and World Bank's medium-term debt strategy (MTDS). */
final class MtdsExhibits {
    private static final String BASIS =
            "If rates follow the centre and the economy its baseline. Today's GDP is the first year's, less a year's growth.";

    private MtdsExhibits() {}

    private record Item(DebtProfile profile, MtdsIndicator indicator) {
        double value(DebtProfile.Scope scope) {
            return (indicator.isPercent() ? 100 : 1) * profile.value(indicator, scope);
        }
    }

    private record Due(int year, String currency, int ahead, double amount) {}

    private record Outcome(ShockTest test, ShockTest.Rise rise) {}

    private static <T> List<RunRow<T>> rows(
            List<ByModel<List<EconomyAnalyses.Profiles>>> all, Function<DebtProfile, Stream<T>> items) {
        return all.stream()
                .flatMap(each -> each.result().stream()
                        .flatMap(both -> Stream.of(both.today(), both.horizon()))
                        .flatMap(profile ->
                                items.apply(profile).map(item -> new RunRow<>(each.model(), profile.run(), item))))
                .toList();
    }

    /** For programs: one row an indicator, without those that lack GDP or reserves. */
    static Table table(List<ByModel<List<EconomyAnalyses.Profiles>>> all) {
        List<RunRow<Item>> rows = rows(
                all,
                profile -> Stream.of(MtdsIndicator.values())
                        .map(indicator -> new Item(profile, indicator))
                        .filter(item -> Double.isFinite(item.value(DebtProfile.Scope.TOTAL))));
        return RunRow.table(new Caption("mtds", "Cost and risk indicators", BASIS), rows)
                .number("year", "Year", 0, row -> row.item().profile.year())
                .column(
                        "indicator",
                        "Indicator",
                        false,
                        row -> new Value.Text(
                                row.item().indicator.name().toLowerCase(Locale.ROOT),
                                row.item().indicator.title()))
                .number("value", "Total", 2, row -> row.item().value(DebtProfile.Scope.TOTAL))
                .number("foreign", "Foreign", 2, row -> row.item().value(DebtProfile.Scope.FOREIGN))
                .number("domestic", "Domestic", 2, row -> row.item().value(DebtProfile.Scope.DOMESTIC))
                .build();
    }

    /** As the MTDS report has it: today, and a column for each strategy at the horizon. */
    static Table byStrategy(ByModel<List<EconomyAnalyses.Profiles>> profiles, DebtProfile.Scope scope) {
        DebtProfile today = profiles.result().get(0).today();
        Amounts amounts = Amounts.of(today.run());
        String whose = scope == DebtProfile.Scope.TOTAL ? "" : " of " + Words.of(scope) + " debt";
        Table.Builder<MtdsIndicator> table = indicators(
                        new Caption(
                                "mtds",
                                "Indicators" + whose + ", today and after "
                                        + amounts.year(today.run().years().size()) + ", "
                                        + profiles.model().label(),
                                BASIS),
                        today,
                        scope)
                .column("today", "Today", true, indicator -> cell(today, indicator, scope));
        profiles.result()
                .forEach(each -> table.column(
                        each.horizon().run().strategy().name(),
                        each.horizon().run().strategy().name(),
                        true,
                        indicator -> cell(each.horizon(), indicator, scope)));
        return table.build();
    }

    /** Today's debt, foreign, domestic and in all. */
    static Table today(DebtProfile today) {
        Table.Builder<MtdsIndicator> table = indicators(
                new Caption(
                        "mtds-today",
                        "Cost and risk of today's debt",
                        "Foreign debt is that in foreign currency, at today's exchange rates. The present value discounts concessional loans at 5 %."),
                today,
                DebtProfile.Scope.TOTAL);
        for (DebtProfile.Scope scope : DebtProfile.Scope.values()) {
            table.column(Words.of(scope), Words.capitalised(scope), true, indicator -> cell(today, indicator, scope));
        }
        return table.build();
    }

    private static Table.Builder<MtdsIndicator> indicators(
            Caption caption, DebtProfile today, DebtProfile.Scope scope) {
        List<MtdsIndicator> known = Stream.of(MtdsIndicator.values())
                .filter(indicator -> Double.isFinite(today.value(indicator, DebtProfile.Scope.TOTAL))
                        && (scope == DebtProfile.Scope.TOTAL || !indicator.isOfTotal()))
                .toList();
        return Table.of(caption, known)
                .text(
                        "indicator",
                        "Indicator",
                        indicator -> indicator.title()
                                + (indicator == MtdsIndicator.AMOUNT
                                        ? ", " + Money.of(today.run().model()).label()
                                        : ""));
    }

    private static Value cell(DebtProfile profile, MtdsIndicator indicator, DebtProfile.Scope scope) {
        Money money = Money.of(profile.run().model());
        double value = new Item(profile, indicator).value(scope);
        return indicator == MtdsIndicator.AMOUNT
                ? new Value.Quantity(money.factor() * value, money.stockDecimals())
                : new Value.Quantity(value, 1);
    }

    private static String name(String currency, DebtProfile profile) {
        String home = profile.run().model().unit().currency();
        return !currency.isEmpty() ? currency : home.isEmpty() ? "home" : home;
    }

    static Table redemptions(List<ByModel<List<EconomyAnalyses.Profiles>>> all) {
        List<RunRow<Due>> rows = rows(
                all,
                profile -> profile.redemptions().entrySet().stream()
                        .flatMap(due -> IntStream.range(0, due.getValue().length)
                                .mapToObj(i -> new Due(
                                        profile.year(), name(due.getKey(), profile), i + 1, due.getValue()[i]))));
        return RunRow.table(
                        new Caption(
                                "redemptions",
                                "Redemptions by currency",
                                "In home currency, at that day's prices and exchange rates."),
                        rows)
                .number("year", "Year", 0, row -> row.item().year)
                .text("currency", "Currency", row -> row.item().currency)
                .number("years_ahead", "Years ahead", 0, row -> row.item().ahead)
                .number("amount", "Amount", 2, row -> row.item().amount)
                .build();
    }

    static Figure redemptions(DebtProfile profile) {
        Amounts amounts = Amounts.of(profile.run());
        Map<String, double[]> parts = new LinkedHashMap<>();
        profile.redemptions()
                .forEach((currency, due) -> parts.put(
                        name(currency, profile),
                        MathArrays.scale(amounts.money().factor(), due)));
        boolean today = profile.year() == 0;
        return new Figure(
                new Caption(
                        today ? "currency-profile" : "horizon-profile",
                        today
                                ? "Redemptions by currency, today"
                                : profile.run().strategy().name() + ": redemptions after "
                                        + amounts.year(profile.year()),
                        "Principal due in each twelve months ahead, at that day's prices and exchange rates."),
                XAxis.of(XAxis.Kind.COUNT, "Years ahead"),
                "Amount, " + amounts.money().label(),
                Series.stacked(
                        EconomyExhibits.years(parts.values().stream()
                                .mapToInt(due -> due.length)
                                .max()
                                .orElse(0)),
                        parts));
    }

    /** For programs. */
    static Table shocks(List<ByModel<List<ShockTest>>> all) {
        List<RunRow<Outcome>> rows = all.stream()
                .flatMap(each -> each.result().stream()
                        .flatMap(test -> test.rises().stream()
                                .map(rise -> new RunRow<>(each.model(), test.run(), new Outcome(test, rise)))))
                .toList();
        return RunRow.table(
                        new Caption(
                                "shocks",
                                "Cost and risk under shocks, % of GDP",
                                "In the last year. The risk is the largest rise."),
                        rows)
                .text(
                        "measure",
                        "Measure",
                        row -> row.item().test.measure().name().toLowerCase(Locale.ROOT))
                .text("shock", "Shock", row -> row.item().rise.shock())
                .number("baseline", "Baseline", 2, row -> 100 * row.item().test.baseline())
                .number("rise", "Rise", 2, row -> 100 * row.item().rise.rise())
                .number("risk", "Risk", 2, row -> 100 * row.item().test.worst().rise())
                .build();
    }

    private static List<ShockTest> of(ByModel<List<ShockTest>> tests, PathMeasure measure) {
        return tests.result().stream().filter(test -> test.measure() == measure).toList();
    }

    private static String subject(ShockTest test) {
        return test.measure().title() + " in "
                + Amounts.of(test.run()).year(test.run().years().size());
    }

    /** A row for the baseline and for each shock, and a column for each strategy. */
    static Table shocks(ByModel<List<ShockTest>> all, PathMeasure measure) {
        List<ShockTest> tests = of(all, measure);
        List<ShockTest.Rise> rises = tests.get(0).rises();
        Table.Builder<Integer> table = Table.of(
                        new Caption(
                                "shock-table",
                                subject(tests.get(0)) + " and what each shock adds, % of GDP",
                                "Shocks last from year 2; GDP and the deficit keep to the baseline."),
                        Table.indices(rises.size() + 1))
                .text(
                        "case",
                        "Case",
                        row -> row == 0 ? "Baseline" : rises.get(row - 1).shock());
        tests.forEach(test -> table.number(
                test.run().strategy().name(),
                test.run().strategy().name(),
                2,
                row -> 100
                        * (row == 0
                                ? test.baseline()
                                : test.rises().get(row - 1).rise())));
        return table.build();
    }

    static Figure costAndRisk(ByModel<List<ShockTest>> all, PathMeasure measure) {
        List<ShockTest> tests = of(all, measure);
        return new Figure(
                new Caption(
                        "cost-and-risk-" + Words.of(measure),
                        subject(tests.get(0)) + ": cost and risk, "
                                + all.model().label(),
                        "Cost is the baseline, and risk its largest rise under a shock. Down and to the left is better."),
                XAxis.of(XAxis.Kind.SCATTER, "Risk, % of GDP"),
                "Cost, % of GDP",
                IntStream.range(0, tests.size())
                        .mapToObj(i -> Series.named(
                                Subject.second(tests.get(i).run().strategy().name(), i),
                                Series.Mark.DIAMONDS,
                                List.of(tests.get(i)),
                                test -> 100 * test.worst().rise(),
                                test -> 100 * test.baseline(),
                                test -> test.run().strategy().name()))
                        .toList());
    }
}
