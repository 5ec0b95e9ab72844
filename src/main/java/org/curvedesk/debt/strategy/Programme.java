package org.curvedesk.debt.strategy;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Payment;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/**
 * One kind of debt in a portfolio: bills, bonds, linkers, floaters, or a foreign currency's bonds or loans.
 *
 * @param amounts by the instrument that would replace it, in home currency
 * @param repayments by whole months from now
 */
record Programme(Map<NewInstrument, Double> amounts, Map<Integer, Double> repayments) {
    /** Lets a bond of ten years and a few months count as a ten-year one. */
    private static final double SLACK = 1.05;

    /** Of the bonds, what each shorter benchmark is credited with: a list may hold none of it just now. */
    private static final double BENCHMARK_CREDIT = 0.05;

    private enum Kind {
        BILLS("", NewInstrument.Type.FIXED, 3, 6, 12),
        BONDS("", NewInstrument.Type.FIXED, 24, 60, 120, 240, 360),
        LINKERS("Linker ", NewInstrument.Type.INDEX_LINKED, 120, 360),
        FLOATERS("Floater ", NewInstrument.Type.FLOATING, 24, 60),
        FOREIGN_BONDS(" bond", NewInstrument.Type.FIXED),
        FOREIGN_LOANS(" loan", NewInstrument.Type.LOAN);

        private final String word;
        private final NewInstrument.Type type;

        @SuppressWarnings("ImmutableEnumChecker") // never written
        private final int[] months;

        Kind(String word, NewInstrument.Type type, int... months) {
            this.word = word;
            this.type = type;
            this.months = months;
        }

        static Kind of(Position position) {
            InstrumentType type = position.type();
            if (position.isForeign()) {
                return type.amortises() || type == InstrumentType.SCHEDULED ? FOREIGN_LOANS : FOREIGN_BONDS;
            }
            return type == InstrumentType.BILL
                    ? BILLS
                    : type == InstrumentType.INDEX_LINKED
                            ? LINKERS
                            : type == InstrumentType.FLOATING ? FLOATERS : BONDS;
        }
    }

    /** Whether it has a name that is given here. */
    static boolean isInferred(NewInstrument terms) {
        return terms.name().matches("(Linker|Floater) \\d+Y|[A-Z]{3} (bond|loan)");
    }

    static List<Programme> of(Portfolio portfolio, LocalDate valuation, List<NewInstrument> defined) {
        Map<String, List<Position>> kinds = portfolio.positions().stream()
                .filter(position -> !position.type().isSwap()
                        && position.maturity().date(valuation).isAfter(valuation))
                .collect(Collectors.groupingBy(
                        position -> position.currency() + Kind.of(position), TreeMap::new, Collectors.toList()));
        if (kinds.isEmpty()) {
            throw new InputException(
                    portfolio.name() + ": all of it has matured by the date of the last curve, " + valuation);
        }
        return kinds.values().stream()
                .map(positions -> of(portfolio, positions, valuation, defined))
                .toList();
    }

    private static Programme of(
            Portfolio portfolio, List<Position> positions, LocalDate valuation, List<NewInstrument> defined) {
        Programme programme = new Programme(new LinkedHashMap<>(), new TreeMap<>());
        for (Position position : positions) {
            for (Payment payment :
                    position.instrument(valuation).legs(valuation).get(0).payments()) {
                long days = ChronoUnit.DAYS.between(valuation, payment.date());
                programme.repayments.merge(
                        (int) Math.max(1, Math.round(12 * days / Tenor.DAYS_A_YEAR)),
                        portfolio.atHome(position) * payment.repaid(),
                        Double::sum);
            }
        }
        Kind kind = Kind.of(positions.get(0));
        List<NewInstrument> own = defined.stream()
                .filter(terms -> !terms.isPlain()
                        && !isInferred(terms)
                        && terms.type() == kind.type
                        && terms.currency().equals(positions.get(0).currency()))
                .toList();
        if (!own.isEmpty()) {
            own.forEach(terms -> programme.amounts.put(terms, programme.total() / own.size()));
            return programme;
        }
        if (positions.get(0).isForeign()) {
            programme.amounts.put(programme.foreign(kind, portfolio, positions), programme.total());
            return programme;
        }
        double spread = kind == Kind.FLOATERS ? mean(positions, Position::spread) : 0;
        SortedMap<Integer, Double> byMonths = new TreeMap<>();
        positions.forEach(
                position -> byMonths.merge(months(kind, position, valuation), position.notional(), Double::sum));
        for (int months : kind.months) {
            double credit =
                    kind == Kind.BONDS && months <= byMonths.lastKey() ? BENCHMARK_CREDIT * programme.total() : 0;
            double amount = byMonths.getOrDefault(months, 0.0) + credit;
            Tenor tenor = Tenor.ofMonths(months);
            if (amount > 0) {
                programme.amounts.put(
                        new NewInstrument(
                                kind.word + tenor, kind.type, tenor, "", null, spread, 0, Double.POSITIVE_INFINITY),
                        amount);
            }
        }
        return programme;
    }

    /** The tenor nearest to its life at issue, if that is known; else the shortest that covers what is left. */
    private static int months(Kind kind, Position position, LocalDate valuation) {
        LocalDate issued = position.issued();
        if (issued != null) {
            double life = Math.max(1, position.monthsLeft(valuation) + ChronoUnit.MONTHS.between(issued, valuation));
            return Collections.min(
                    Arrays.stream(kind.months).boxed().toList(),
                    Comparator.comparingDouble(months -> Math.abs(Math.log(months / life))));
        }
        return Arrays.stream(kind.months)
                .filter(months -> position.monthsLeft(valuation) <= SLACK * months)
                .findFirst()
                .orElse(kind.months[kind.months.length - 1]);
    }

    /** A steady stock of bullets has half of their life left, and one of loans in equal parts a third. */
    private NewInstrument foreign(Kind kind, Portfolio portfolio, List<Position> positions) {
        String code = positions.get(0).currency();
        boolean loan = kind == Kind.FOREIGN_LOANS;
        int years =
                (int) Math.max(2, Math.min(loan ? 40 : 30, Math.round((loan ? 3 : 2) * monthsLeft() / total() / 12)));
        boolean quoted = portfolio.currency(code).map(ForeignCurrency::rate).isPresent();
        Double rate = quoted && !loan
                ? null
                : Double.valueOf(
                        mean(positions, position -> Objects.requireNonNullElse(position.coupon(), position.spread())));
        return new NewInstrument(
                code + kind.word, kind.type, Tenor.ofYears(years), code, rate, 0, 0, Double.POSITIVE_INFINITY);
    }

    /** By notional, to a basis point. */
    private static double mean(List<Position> positions, ToDoubleFunction<Position> rate) {
        double sum = positions.stream()
                .mapToDouble(position -> position.notional() * rate.applyAsDouble(position))
                .sum();
        return Math.rint(1e4
                        * sum
                        / positions.stream().mapToDouble(Position::notional).sum())
                / 1e4;
    }

    double total() {
        return repayments.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Σ repayment × months to it. */
    double monthsLeft() {
        return repayments.entrySet().stream()
                .mapToDouble(due -> due.getKey() * due.getValue())
                .sum();
    }
}
