package org.curvedesk.importing.portfolio;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Position;

/** Which of a list's currencies is the home one, and the exchange rates of the others. */
final class ListCurrencies {
    /** Empty if it is not known. */
    final String home;

    private final PortfolioChoices choices;

    /** {@code named} has each row's currency, or an empty one. Unless the user names it, home is the commonest without a rate. */
    ListCurrencies(List<String> named, PortfolioChoices choices) {
        this.choices = choices;
        home = !choices.unit().currency().isEmpty()
                ? choices.unit().currency()
                : named.stream()
                        .distinct()
                        .filter(code -> !code.isEmpty() && rate(code).isEmpty())
                        .max(Comparator.comparingInt(code -> Collections.frequency(named, code)))
                        .orElse("");
    }

    /** Whether exchange rates come into it. Otherwise a currency only names the amounts. */
    static boolean apply(List<String> named, PortfolioChoices choices) {
        List<String> codes =
                named.stream().filter(code -> !code.isEmpty()).distinct().toList();
        return choices.added()
                || !choices.currencies().isEmpty()
                || codes.stream().anyMatch(one -> codes.stream().anyMatch(other -> !UnitWords.agree(one, other)));
    }

    private Optional<ForeignCurrency> rate(String written) {
        List<ForeignCurrency> found = choices.currencies().stream()
                .filter(each -> UnitWords.agree(each.code(), written))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Empty for the home currency. One that has no rate is asked about, with {@code where} it is. */
    Optional<ForeignCurrency> foreign(String written, String place, Supplier<String> where) {
        if (written.isEmpty() || UnitWords.agree(written, home)) {
            return Optional.empty();
        }
        if (!written.matches("[\\p{L}\\p{Sc}]{1,4}")) {
            throw new InputException(place + ": the currency " + written + " differs from " + home + where.get()
                    + ", and is no code such as USD");
        }
        return Optional.of(rate(written)
                .orElseThrow(() -> new OpenQuestion(
                        place + ": the currency " + written + " differs from " + home + where.get()
                                + ", and has no exchange rate",
                        OpenQuestion.Kind.RATE,
                        written)));
    }

    /** Says which rates were used, and which currency is the home one. */
    String note(List<Position> positions) {
        List<String> used = choices.currencies().stream()
                .filter(each -> positions.stream()
                        .anyMatch(position -> position.currency().equals(each.code())))
                .map(each -> "1 " + each.code() + " = " + Words.number(each.spot()))
                .toList();
        return (home.isEmpty()
                        ? "The home currency is not named"
                        : "The home currency, which the yields price, is " + home)
                + (used.isEmpty() ? "." : "; " + Words.list(used) + ".");
    }
}
