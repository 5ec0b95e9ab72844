package org.curvedesk.importing.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Position;

/** Compares what was read with the totals that the file states. */
final class Reconciliation {
    private final StatedTotals totals;
    private final RowAccount account;
    private final Figures figures;

    /** Every security, also those that were left out. */
    private final List<Securities.Security> listed;

    private final Map<String, Double> stated = new HashMap<>();

    Reconciliation(StatedTotals totals, List<Securities.Security> listed, Figures figures, RowAccount account) {
        this.totals = totals;
        this.listed = listed;
        this.figures = figures;
        this.account = account;
    }

    /** A figure for the whole list, and how far rounding may have moved it. */
    private record Grand(String place, double amount, double rounding) {}

    /** The stated totals by {@link TypeTotal#type}. */
    Map<String, Double> compare(List<Position> positions, List<ListEntry> texts, MoneyUnit unit) {
        Map<String, Position> byId = positions.stream().collect(Collectors.toMap(Position::id, position -> position));
        Map<ListEntry, Position> read = new HashMap<>();
        listed.forEach(security -> Optional.ofNullable(byId.get(security.id()))
                .ifPresent(position -> read.put(security.first(), position)));
        double debt = positions.stream().mapToDouble(Position::notional).sum();
        List<Grand> grand = new ArrayList<>();
        Set<ListEntry> covered = new HashSet<>();
        double subtotals = 0;
        for (StatedTotals.Stated total : totals.stated) {
            List<Position> parts = total.rows().stream()
                    .map(read::get)
                    .filter(Objects::nonNull)
                    .toList();
            double sum = parts.stream().mapToDouble(Position::notional).sum();
            double amount = nearest(total.sum(), parts.isEmpty() ? debt : sum);
            String place = total.sum().entry().rowName();
            if (parts.size() == positions.size() || (total.rows().isEmpty() && isForAll(total, debt))) {
                grand.add(new Grand(place, amount, 0));
            } else if (total.rows().isEmpty()) {
                account.warnings.add("The total of " + Plain.amount(amount) + " in " + place
                        + " is not the sum of the rows that it stands with.");
            }
            if (!parts.isEmpty() && Collections.disjoint(covered, total.rows())) {
                covered.addAll(total.rows());
                subtotals += amount;
                if (parts.stream().allMatch(part -> part.type() == parts.get(0).type())) {
                    stated.merge(Words.of(parts.get(0).type()), amount, Double::sum);
                }
            }
        }
        // A type has a stated total only if the subtotals cover all of it.
        read.forEach((entry, position) -> {
            if (!covered.contains(entry)) {
                stated.remove(Words.of(position.type()));
            }
        });
        texts.forEach(text -> inWords(text, unit).ifPresent(grand::add));
        if (grand.isEmpty() && covered.containsAll(read.keySet())) {
            grand.add(new Grand("its subtotals", subtotals, 0));
        }
        grand.stream()
                .min(Comparator.comparingDouble(each -> Math.abs(each.amount - debt)))
                .ifPresent(total -> judge(total, debt));
        noteTotals();
        return stated;
    }

    /** The largest total is for the whole list if it is the only one, or is nearer to all of it than to half. */
    private boolean isForAll(StatedTotals.Stated total, double debt) {
        double amount = total.sum().face();
        return totals.stated.stream().allMatch(other -> other.sum().face() <= amount)
                && (totals.stated.size() == 1 || amount > 0.75 * debt);
    }

    private static double nearest(StatedTotals.Sum sum, double to) {
        return Math.abs(sum.whole() - to) < Math.abs(sum.face() - to) ? sum.whole() : sum.face();
    }

    private Optional<Grand> inWords(ListEntry entry, MoneyUnit unit) {
        String text = Plain.tidy(entry.sheet().text(entry.row()));
        return StatedTotals.inSentence(text)
                .filter(match -> StatedTotals.isLabelled(entry))
                .flatMap(match -> {
                    double figure = figures.number(Cell.ofText(match.group(1)));
                    double factor =
                            UnitWords.multiple(UnitWords.scale(match.group(2))) / UnitWords.multiple(unit.scale());
                    if (Double.isNaN(figure)) {
                        return Optional.empty();
                    }
                    account.put(entry, RowUse.Use.TOTAL, "states a total");
                    BigDecimal scaled = BigDecimal.valueOf(Double.isNaN(factor) ? 1 : factor);
                    BigDecimal written = BigDecimal.valueOf(figure).stripTrailingZeros();
                    double rounding =
                            scaled.movePointLeft(Math.max(0, written.scale())).doubleValue() / 2;
                    return Optional.of(
                            new Grand(entry.rowName(), written.multiply(scaled).doubleValue(), rounding));
                });
    }

    private void judge(Grand total, double debt) {
        stated.put(TypeTotal.ALL, total.amount);
        double aside =
                totals.leftOut.stream().mapToDouble(StatedTotals.Sum::face).sum();
        double whole = aside
                + listed.stream().mapToDouble(Securities.Security::notional).sum();
        double face =
                aside + listed.stream().mapToDouble(Securities.Security::face).sum();
        DoublePredicate agrees =
                sum -> totals.agree(total.amount, sum, listed.size()) || Math.abs(total.amount - sum) <= total.rounding;
        String lead = "The file's own total, " + Plain.amount(total.amount) + " in " + total.place + ", ";
        if (agrees.test(debt)) {
            account.notes.add(lead + "agrees with the positions.");
        } else if (agrees.test(whole)) {
            account.notes.add(lead + "is " + Plain.amount(total.amount - debt)
                    + " more than the positions, which is what was left out.");
        } else if (agrees.test(face)) {
            account.notes.add(lead + "agrees with the rows before their uplift.");
        } else {
            account.warnings.add(lead + "is " + Plain.amount(Math.abs(total.amount - debt))
                    + (total.amount > debt ? " more" : " less") + " than the positions, " + Plain.amount(debt)
                    + ". The positions are what counts.");
        }
    }

    private void noteTotals() {
        List<String> rows = totals.stated.stream()
                .map(total -> total.sum().entry())
                .map(entry -> entry.rowName()
                        + (totals.stated.size() > 3
                                ? ""
                                : " (" + Plain.quoted(entry.sheet().text(entry.row())) + ")"))
                .toList();
        if (!rows.isEmpty()) {
            account.notes.add("Left out, as totals: " + Words.list(rows) + ".");
        }
    }
}
