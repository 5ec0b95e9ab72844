package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Leg;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** The portfolio as tranches, with all that they pay whatever the strategy. */
final class OpeningDebt {
    /** What is outstanding at the last curve. */
    final Portfolio portfolio;

    /** The home fixed bonds, which can be bought back. */
    final List<Tranche> fixedBonds = new ArrayList<>();

    /** What needs no level of prices or of a currency from the path. */
    final Schedule schedule;

    final List<Pegged> pegged;
    final List<String> warnings = new ArrayList<>();

    private final Baseline baseline;
    private final Timeline timeline;
    private final YieldCurve today;

    /**
     * The debt in one denomination whose level differs by path.
     *
     * @param owed by close
     * @param book at the last curve
     */
    @SuppressWarnings("ArrayRecordComponent") // read in the hot loop, and never compared
    record Pegged(Denomination denomination, Schedule schedule, double[] owed, double book) {}

    OpeningDebt(Portfolio listed, Baseline baseline, YieldCurve today) {
        this.baseline = baseline;
        this.today = today;
        timeline = baseline.timeline();
        portfolio = listed.outstandingOn(timeline.valuation());
        schedule = new Schedule(timeline);
        Economy economy = baseline.economy();
        Map<Denomination, Schedule> others = new LinkedHashMap<>();
        for (Position position : portfolio.positions()) {
            for (Tranche tranche : tranches(position)) {
                Denomination denomination = tranche.periods().denomination;
                boolean certain = !denomination.isForeign()
                        && (!denomination.indexed() || economy.macro().isCertain());
                (certain ? schedule : others.computeIfAbsent(denomination, key -> new Schedule(timeline))).add(tranche);
                if (position.type() == InstrumentType.FIXED && !position.isForeign()) {
                    fixedBonds.add(tranche);
                }
            }
        }
        pegged = others.entrySet().stream()
                .map(entry -> pegged(entry.getKey(), entry.getValue()))
                .toList();
        warnings.addAll(economy.unitWarnings(listed));
        listed.maturedWarning(timeline.valuation()).ifPresent(warnings::add);
        warnings.addAll(listed.listing(
                "Scheduled repayments up to the last curve's date are taken as made, and what refinanced them is missing, for ",
                position -> position.repaysBy(timeline.valuation())));
        warnOfUnusedTerms();
        if (economy.macro().isCertain()
                && portfolio.positions().stream()
                        .anyMatch(position -> position.type() == InstrumentType.INDEX_LINKED)) {
            warnings.add("Inflation is assumed ("
                    + Words.list(economy.inflation().values().stream()
                            .map(Words::percent)
                            .toList()) + " a year), not simulated, so the risk of index-linked debt is understated.");
        }
        portfolio.dateWarning(timeline.valuation()).ifPresent(warnings::add);
    }

    private Pegged pegged(Denomination denomination, Schedule own) {
        return new Pegged(
                denomination,
                own,
                IntStream.rangeClosed(0, timeline.months())
                        .mapToDouble(own::owed)
                        .toArray(),
                own.tranches.stream()
                        .mapToDouble(tranche -> tranche.book(timeline.time(0), Fixing.Rates.NONE))
                        .sum());
    }

    private List<Tranche> tranches(Position position) {
        try {
            LocalDate valuation = timeline.valuation();
            return Periods.of(
                            position.instrument(valuation),
                            position.currency(),
                            baseline,
                            valuation,
                            Double.NEGATIVE_INFINITY)
                    .stream()
                    .map(periods -> new Tranche(
                            position.id(),
                            periods,
                            periods.sign() * portfolio.atHome(position),
                            0,
                            rate(position, periods.leg),
                            null,
                            discount(position, periods)))
                    .toList();
        } catch (InputException e) {
            throw e.at(portfolio.name() + ", " + position.place());
        }
    }

    /** A foreign floater pays its currency's rate and its spread; without both it keeps its present one. */
    private double rate(Position position, Leg leg) {
        if (!position.isForeign() || leg.basis() != Leg.Basis.FLOATING) {
            return leg.rate();
        }
        OptionalDouble reference =
                baseline.currency(position.currency()).rate(leg.dates().months());
        Double present = leg.present();
        if (present != null && (reference.isEmpty() || leg.rate() == 0)) {
            return present;
        }
        return leg.rate()
                + reference.orElseThrow(() -> new InputException("a floating rate in " + position.currency()
                        + " needs its present coupon, or an interest rate for that currency"));
    }

    private Tranche.Discount discount(Position position, Periods periods) {
        LocalDate issued = position.issued();
        Double issuePrice = position.issuePrice();
        if (issued != null && issuePrice != null && periods.isDebt()) {
            double since = timeline.time(issued);
            if (since >= periods.maturity()) {
                throw new InputException("the issue date " + issued + " is not before the maturity");
            }
            // An instalment cannot be repaid before the issue; a list newer than the curve may seem to say so.
            return new Tranche.Discount(1 - issuePrice / 100, since < periods.end[0] ? since : timeline.time(0));
        }
        return position.type() == InstrumentType.BILL
                ? billDiscount(position, periods.maturity())
                : Tranche.Discount.NONE;
    }

    /** From its own rate; else from its price; else from the last curve. */
    private Tranche.Discount billDiscount(Position bill, double maturity) {
        double now = timeline.time(0);
        Double rate = bill.coupon();
        Double price = bill.price();
        LocalDate issued = bill.issued();
        if (rate != null && (rate != 0 || price == null)) {
            double since = issued == null ? now : Math.min(now, timeline.time(issued));
            return new Tranche.Discount(1 - 1 / (1 + rate * (maturity - since) / 12), since);
        }
        double years = (maturity - now) / 12;
        double fair = bill.isForeign() ? baseline.currency(bill.currency()).discount(years) : today.discount(years);
        return new Tranche.Discount(1 - (price != null ? price / 100 : fair), now);
    }

    private void warnOfUnusedTerms() {
        Predicate<Position> unpriced = position -> position.type() == InstrumentType.BILL
                && position.price() == null
                && (position.issuePrice() == null || position.issued() == null);
        warn(unpriced.and(bill -> bill.coupon() == null), "Bills with no rate accrue at the last curve's rate: ");
        warn(
                unpriced.and(bill -> Objects.equals(bill.coupon(), 0.0)),
                "Bills with a rate of zero cost nothing until they mature; empty the cell to use the last curve's rate: ");
        warn(
                position -> position.issuePrice() != null && position.issued() == null,
                "An issue price is amortised from the issue date, so without one it is not used for ");
        warn(
                position -> position.spread() != 0 && !position.type().hasFloatingRate(),
                "A spread counts only on a floating rate, so it is not used for ");
        warn(
                position ->
                        position.firstRepayment() != null && !position.type().amortises(),
                "Only serial and annuity loans are repaid in instalments, so a first repayment is not used for ");
        warn(
                position -> position.type() == InstrumentType.CALLABLE_MORTGAGE,
                "Callable bonds run as annuities that nobody prepays: ");
    }

    private void warn(Predicate<Position> test, String lead) {
        warnings.addAll(portfolio.listing(lead, test));
    }
}
