package org.curvedesk.importing.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.Maturity;

/** Gathers the rows of each security, and finds its amount with the uplift. */
final class Securities {
    /**
     * A security and its reopenings.
     *
     * @param first the row that gives its terms
     * @param face its amount without any uplift that stands apart
     */
    record Security(
            String id, ListEntry first, List<ListEntry> rows, Maturity maturity, double face, double notional) {}

    private final Figures figures;
    private final RowAccount account;
    private final PortfolioChoices choices;

    Securities(Figures figures, RowAccount account, PortfolioChoices choices) {
        this.figures = figures;
        this.account = account;
        this.choices = choices;
    }

    List<Security> of(List<ListEntry> entries) {
        Map<String, List<ListEntry>> groups = group(entries);
        List<List<ListEntry>> uplifted = groups.values().stream()
                .filter(rows -> sum(rows, PortfolioField.UPLIFT) != 0)
                .toList();
        Uplift uplift = uplifted.isEmpty() ? Uplift.ADDED : uplift(uplifted);
        List<Security> securities = new ArrayList<>();
        groups.forEach((id, rows) -> {
            ListEntry first = rows.stream().filter(ListEntry::dated).findFirst().orElse(rows.get(0));
            Maturity maturity = figures.when(first, first.maturity(), "maturity");
            if (rows.stream().allMatch(row -> row.amount().isMissing())) {
                throw new InputException(
                        first.place() + ": the notional " + first.amount().quoted() + " is not an amount");
            }
            securities.add(new Security(id, first, rows, maturity, face(rows), notional(rows, uplift)));
        });
        List<String> reopened = securities.stream()
                .filter(each -> each.rows.size() > 1)
                .map(Security::id)
                .toList();
        if (!reopened.isEmpty()) {
            account.notes.add("Reopenings are added to their first issue: " + Words.list(reopened) + ".");
        }
        return securities;
    }

    private Map<String, List<ListEntry>> group(List<ListEntry> entries) {
        Map<String, List<ListEntry>> groups = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        String above = "";
        for (ListEntry entry : entries) {
            String id = entry.id();
            if (id.isEmpty()) {
                // A reopening may leave the cells that it shares empty.
                boolean goesOn = !above.isEmpty()
                        && !entry.opens()
                        && entry.maturity().isMissing()
                        && !entry.cell(PortfolioField.ISSUE_DATE).isMissing();
                id = goesOn
                        ? above
                        : entry.rowName()
                                + (groups.containsKey(entry.rowName())
                                        ? " of " + entry.sheet().name()
                                        : "");
            }
            List<ListEntry> namesakes = groups.get(spellings.getOrDefault(id.toLowerCase(Locale.ROOT), id));
            if (namesakes != null
                    && entry.cell(PortfolioField.ID).isEmpty()
                    && entry.dated()
                    && !sameMaturity(namesakes.get(0), entry)) {
                id += " " + entry.maturity().text(); // a name such as "Treasury bill" is no id
            }
            spellings.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
            above = spellings.getOrDefault(id.toLowerCase(Locale.ROOT), id);
            List<ListEntry> rows = groups.computeIfAbsent(above, each -> new ArrayList<>());
            for (ListEntry earlier : rows) {
                if (!reopens(earlier, entry)) {
                    throw new InputException(
                            entry.place() + ": the id " + id + " is a duplicate of " + earlier.rowName()
                                    + "; rows of one id are added only if coupon and maturity agree and the issue dates differ");
                }
            }
            rows.add(entry);
        }
        return groups;
    }

    private boolean reopens(ListEntry earlier, ListEntry later) {
        Cell one = earlier.cell(PortfolioField.ISSUE_DATE);
        Cell other = later.cell(PortfolioField.ISSUE_DATE);
        // A row without an amount adds nothing, so it may share its date.
        boolean apart = !one.isMissing()
                && !other.isMissing()
                && (!one.equals(other) || later.amount().isMissing());
        double gap = Names.rate(earlier.cell(PortfolioField.COUPON)) - Names.rate(later.cell(PortfolioField.COUPON));
        return apart && (Double.isNaN(gap) || Math.abs(gap) < 1e-9) && sameMaturity(earlier, later);
    }

    private boolean sameMaturity(ListEntry one, ListEntry other) {
        return one.maturity().isMissing()
                || other.maturity().isMissing()
                || figures.when(one, one.maturity(), "maturity")
                        .equals(figures.when(other, other.maturity(), "maturity"));
    }

    /** What a column of uplift is to the notional. */
    private enum Uplift {
        ADDED,
        ALREADY_IN,
        WHOLE
    }

    private Uplift uplift(List<List<ListEntry>> uplifted) {
        ListEntry first = uplifted.get(0).get(0);
        String label = Plain.quoted(first.heading().label(PortfolioField.UPLIFT));
        if (!first.heading().has(PortfolioField.NOTIONAL) || first.heading().has(PortfolioField.INDEXED_AMOUNT)) {
            return Uplift.ALREADY_IN;
        }
        // The notional holds it already if it is another column plus the uplift, apart from the odd buy-back.
        boolean included = first.heading()
                .unused()
                .anyMatch(column -> 2
                                * uplifted.stream()
                                        .filter(rows -> {
                                            double other = rows.stream()
                                                    .mapToDouble(row -> figures.number(
                                                            row.sheet().cell(row.row(), column)))
                                                    .sum();
                                            double uplift = sum(rows, PortfolioField.UPLIFT);
                                            return Math.abs(other + uplift - face(rows)) < 0.02 * Math.abs(uplift);
                                        })
                                        .count()
                        > uplifted.size());
        if (included) {
            account.notes.add("The amounts already hold the uplift in " + label + ".");
            return Uplift.ALREADY_IN;
        }
        if (!choices.columns().containsKey(PortfolioField.UPLIFT)) {
            if (uplifted.stream().anyMatch(rows -> sum(rows, PortfolioField.UPLIFT) == face(rows))) {
                account.notes.add(label + " is read as the whole amount with its uplift.");
                return Uplift.WHOLE;
            }
            boolean large = uplifted.stream().allMatch(rows -> sum(rows, PortfolioField.UPLIFT) > face(rows));
            boolean likeRatios = uplifted.stream().allMatch(rows -> {
                double value = sum(rows, PortfolioField.UPLIFT);
                return value > 1 && value < 3 && face(rows) > 50 * value;
            });
            if (large || likeRatios) {
                throw OpenQuestion.column(
                        first.place() + ": " + label
                                + " may be the uplift alone, the indexed-amount or the index-ratio",
                        PortfolioField.UPLIFT);
            }
        }
        account.notes.add("The uplift in " + label + " is added to the amounts.");
        return Uplift.ADDED;
    }

    private double notional(List<ListEntry> rows, Uplift uplift) {
        double total = 0;
        for (ListEntry row : rows) {
            double face = figures.amountOrZero(row, row.amount());
            double indexed = figures.amountOrZero(row, row.cell(PortfolioField.INDEXED_AMOUNT));
            double extra = figures.amountOrZero(row, row.cell(PortfolioField.UPLIFT));
            double ratio = Numbers.rate(row.cell(PortfolioField.INDEX_RATIO));
            if (indexed != 0) {
                total += indexed(row, face, indexed);
            } else if (extra != 0) {
                total += switch (uplift) {
                    case ADDED -> face + extra;
                    case ALREADY_IN -> face;
                    case WHOLE -> extra;
                };
            } else {
                total += ratio > 0 ? face * ratio(row, ratio) : face;
            }
        }
        return total;
    }

    private double indexed(ListEntry row, double face, double indexed) {
        String label = Plain.quoted(row.heading().label(PortfolioField.INDEXED_AMOUNT));
        // Prices have never fallen by a fifth.
        if (indexed < 0.8 * face && !choices.columns().containsKey(PortfolioField.INDEXED_AMOUNT)) {
            throw OpenQuestion.column(
                    row.place() + ": " + label
                            + " is well below the notional, so it may be the uplift alone and not the indexed-amount",
                    PortfolioField.UPLIFT);
        }
        account.notes.add("Where " + label + " has an amount, that is the notional.");
        return indexed;
    }

    private double ratio(ListEntry row, double ratio) {
        String label = Plain.quoted(row.heading().label(PortfolioField.INDEX_RATIO));
        // In our own format the notional has its uplift.
        if (Plain.of(row.heading().amountLabel()).equals("notional")
                && !choices.columns().containsKey(PortfolioField.INDEX_RATIO)) {
            account.notes.add(
                    "The notional is taken to hold its uplift, so " + label + " is not used unless you map it.");
            return 1;
        }
        if (ratio < 0.8 || ratio > 20) {
            throw OpenQuestion.column(
                    row.place() + ": " + Words.number(ratio) + " in " + label + " is not plausible as an index ratio",
                    PortfolioField.INDEX_RATIO);
        }
        account.notes.add("The amounts are multiplied by " + label + ".");
        return ratio;
    }

    private double face(List<ListEntry> rows) {
        return rows.stream()
                .mapToDouble(row -> figures.amountOrZero(row, row.amount()))
                .sum();
    }

    private double sum(List<ListEntry> rows, PortfolioField field) {
        return rows.stream()
                .mapToDouble(row -> figures.amountOrZero(row, row.cell(field)))
                .sum();
    }
}
