package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.PricingTerms;

/** The pricing terms on any date: with the volatility that caps then implied, and the borrowers who were then left. */
public final class DatedTerms {
    private final PricingTerms terms;
    private final Optional<Caps> caps;
    private final Optional<PrepaymentHistory> prepayments;
    private final Map<LocalDate, Double> volatilities = new ConcurrentHashMap<>();

    /** Cap quotes with all that it takes to read them. */
    public record Caps(QuoteFile quotes, Cap.Quoting quoting, PastCurves curves) {}

    public DatedTerms(PricingTerms terms, Optional<Caps> caps, Optional<PrepaymentHistory> prepayments) {
        this.terms = terms;
        this.caps = caps;
        this.prepayments = prepayments;
    }

    public static DatedTerms constant(PricingTerms terms) {
        return new DatedTerms(terms, Optional.empty(), Optional.empty());
    }

    public PricingTerms on(LocalDate date) {
        MortgageModel model = terms.mortgages();
        double volatility = caps.map(each -> volatilities.computeIfAbsent(
                        CapFit.quotedBy(each.quotes(), date),
                        quoted -> CapFit.of(each.quotes(), each.quoting(), model, each.curves(), quoted)
                                .implied()))
                .orElse(model.volatility());
        return terms.with(model.withVolatility(volatility)
                .withCohorts(prepayments.stream()
                        .flatMap(history -> history.bonds().stream())
                        .collect(Collectors.toMap(
                                PrepaymentHistory.Bond::id, bond -> bond.cohorts(model, terms.settlement(date))))));
    }

    /** The share of a bond that is known to have been prepaid on a payment date. */
    OptionalDouble prepaid(Position position, LocalDate date) {
        return position.type() == InstrumentType.CALLABLE_MORTGAGE
                ? prepayments
                        .map(history -> history.prepaid(position.id(), date))
                        .orElse(OptionalDouble.empty())
                : OptionalDouble.of(0);
    }

    /** A warning if dates from this one on are priced with later quotes. */
    List<String> foresight(LocalDate first) {
        return caps
                .map(each -> CapFit.quotedBy(each.quotes(), first))
                .filter(quoted -> quoted.isAfter(first) || quoted.equals(QuoteFile.UNDATED))
                .map(
                        quoted -> quoted.isAfter(first)
                                ? "The cap quotes start on " + quoted + "; earlier dates take that date's volatility."
                                : "The cap quotes have no date, so all past dates take the volatility that they imply on the last curve.")
                .stream()
                .toList();
    }
}
